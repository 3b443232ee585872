package loopwright.simulation;

import loopwright.model.Shaping;

/** A continuous signal on its way through the controller's filter and lead-lag. */
record InputFilterState(Shaping shaping, double input, double smoothed, double lagged) {
  static InputFilterState atRest(Shaping shaping) {
    return new InputFilterState(shaping, 0, 0, 0);
  }

  /** After a step over which the input moves evenly to a new value. A length of 0 is a jump. */
  InputFilterState after(double length, double to) {
    double next = lag(shaping.tf(), smoothed, length, input, to);
    return new InputFilterState(
        shaping, to, next, lag(shaping.lag(), lagged, length, smoothed, next));
  }

  /** After an impulse of the input. What passes straight through is not kept. */
  InputFilterState struck(double area) {
    return shaping.tf() > 0
        ? new InputFilterState(shaping, input, smoothed + area / shaping.tf(), lagged)
        : new InputFilterState(
            shaping, input, smoothed, lagged + (shaping.hasLeadLag() ? area / shaping.lag() : 0));
  }

  double value() {
    // (lead·s + 1)/(lag·s + 1) = lead/lag + (1 − lead/lag)/(lag·s + 1)
    return shaping.hasLeadLag()
        ? lagged + shaping.lead() / shaping.lag() * (smoothed - lagged)
        : smoothed;
  }

  /** The value's derivative, where the shaping is strictly proper. */
  double slope() {
    double smoothedSlope = shaping.tf() > 0 ? (input - smoothed) / shaping.tf() : 0;
    if (!shaping.hasLeadLag()) {
      return smoothedSlope;
    }
    double laggedSlope = (smoothed - lagged) / shaping.lag();
    return laggedSlope + shaping.lead() / shaping.lag() * (smoothedSlope - laggedSlope);
  }

  /** The exact state of 1/(time·s + 1) after its input has moved evenly over a step. */
  static double lag(double time, double state, double length, double from, double to) {
    if (time == 0) {
      return to;
    }
    double x = length / time;
    double meanDecay = x < 1e-4 ? 1 - x / 2 + x * x / 6 : (1 - Math.exp(-x)) / x;
    return state + (from - state) * x * meanDecay + (to - from) * (1 - meanDecay);
  }
}
