package loopwright.identification.fitting;

import loopwright.numerics.Internal;

/**
 * What unmeasured loads add to the measurement: a random walk through the plant's lag, and one on
 * the measurement itself. Each is sized by the time over which it outgrows the mean of the sensor's
 * noise; an infinite time leaves it out.
 */
@Internal
public record Drift(double lag, double loadTime, double levelTime) {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  public static Drift none(double lag) {
    return new Drift(lag, NEVER, NEVER);
  }

  /** The one under which these residuals are likeliest, among those no quicker than a time. */
  static Drift likeliest(Samples samples, double[] residual, double lag, double quickest) {
    double span = samples.size() * samples.interval();
    Drift best = none(lag);
    // A drift must earn its place by three standard deviations.
    double least = new DriftFilter(samples, best).misfit(residual) - 9;
    for (int round = 0; round < 3; round++) {
      Drift held = best;
      for (double time = quickest; time < 2.5 * span; time *= 1.8) {
        double tried = time > span ? NEVER : time;
        Drift drift =
            round == 1
                ? new Drift(lag, held.loadTime, tried)
                : new Drift(lag, tried, held.levelTime);
        double misfit = new DriftFilter(samples, drift).misfit(residual);
        if (misfit < least) {
          least = misfit;
          best = drift;
        }
      }
    }
    return best;
  }
}
