package loopwright.identification.fitting;

/** A model's exact output at any rising times. The dead time need not fit the sampling. */
final class ModelResponse {
  /** Smaller states are set to 0: subnormal numbers would slow every later step a hundredfold. */
  static final double NEGLIGIBLE = 1e-140;

  private ModelResponse() {}

  /** The answer to the input from rest, with a gain of 1. */
  static double[] forced(ModelShape shape, HeldInput input, double[] time) {
    return run(shape, input.at, input.level, time, 0, 0);
  }

  /** How the output dies away from a level or from a slope at the first time, with no input. */
  static double[] free(ModelShape shape, double[] time, double level, double slope) {
    return run(shape, new double[0], new double[0], time, level, slope);
  }

  private static double[] run(
      ModelShape shape,
      double[] changeAt,
      double[] levels,
      double[] time,
      double level,
      double slope) {
    // Steps up to a change and up to a sample alternate, and each kind repeats its own length.
    StateTransition toChange = new StateTransition(shape);
    StateTransition toSample = new StateTransition(shape);
    double[] output = new double[time.length];
    double delay = shape.delay();
    double now = changeAt.length == 0 ? time[0] : Math.min(time[0], changeAt[0] + delay);
    double x = level;
    double v = slope;
    double u = 0;
    int next = 0;
    for (int i = 0; i < time.length; ) {
      boolean changes = next < changeAt.length && changeAt[next] + delay < time[i];
      double until = changes ? changeAt[next] + delay : time[i];
      StateTransition step = changes ? toChange : toSample;
      step.over(until - now);
      double moved = step.xx * x + step.xv * v + step.xu * u;
      v = step.vx * x + step.vv * v + step.vu * u;
      v = Math.abs(v) < NEGLIGIBLE ? 0 : v;
      x = Math.abs(moved) < NEGLIGIBLE ? 0 : moved;
      now = until;
      if (changes) {
        u = levels[next++];
      } else {
        output[i++] = x;
      }
    }
    return output;
  }

  /** The answer from rest to an input that rises by 1 at the first time. */
  static double[] step(ModelShape shape, double[] time) {
    return run(shape, new double[] {time[0]}, new double[] {1}, time, 0, 0);
  }
}
