package loopwright.web.ui;

import loopwright.numerics.Digits;

/** What a slider's positions mean. A logarithmic scale keeps the sign of its ends. */
record SliderScale(double from, double to, boolean logarithmic) {
  static final int STEPS = 400;

  /** A decade to either side of the value. */
  static SliderScale around(double value) {
    return new SliderScale(value / 10, value * 10, true);
  }

  /** For a quantity that may pass through zero. */
  static SliderScale acrossZero(double value) {
    double reach = 2 * Math.abs(value);
    return new SliderScale(-reach, reach, false);
  }

  /** From 0 to 1 within the scale; outside that, or NaN, for a value that it does not hold. */
  double share(double value) {
    return logarithmic
        ? Math.log(value / from) / Math.log(to / from)
        : (value - from) / (to - from);
  }

  /** Whether the slider can still move both ways from the value. */
  boolean hasRoomAround(double value) {
    double share = share(value);
    return share > 0.04 && share < 0.96;
  }

  int position(double value) {
    double share = share(value);
    return share > 0 ? (int) (Math.min(1, share) * STEPS + 0.5) : 0;
  }

  /** Rounded to three digits, so that the field shows exactly what is used. */
  double value(int position) {
    if (position <= 0 || position >= STEPS) {
      return position <= 0 ? from : to;
    }
    double share = position / (double) STEPS;
    double exact =
        logarithmic ? from * Math.pow(to / from, share) : from * (1 - share) + to * share;
    boolean narrow = Math.abs(to - from) < 4 * Math.abs(exact) && !logarithmic;
    return Digits.rounded(exact, narrow ? 4 : 3);
  }
}
