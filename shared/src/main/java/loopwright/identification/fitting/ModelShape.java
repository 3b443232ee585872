package loopwright.identification.fitting;

import loopwright.model.Plant;
import loopwright.numerics.Polynomial;

/**
 * A model without its gain. A second-order model's denominator is ratio·(lag·s/2)² + lag·s + 1: lag
 * is the sum of its time constants and ratio is 1/ζ², which passes smoothly through critical
 * damping, where a fit in two time constants would stall.
 */
record ModelShape(ModelKind kind, double delay, double lag, double ratio) {
  static final int DELAY = 0;
  static final int LAG = 1;
  static final int RATIO = 2;
  static final double LEAST_RATIO = 1e-6;
  private static final double MOST_RATIO = 1e5;

  /** A lag this far below the sampling interval leaves no trace in the samples. */
  private static final double UNSEEN = 0.01;

  int parameters() {
    return 1 + kind.lags;
  }

  ModelShape withDelay(double newDelay) {
    return new ModelShape(kind, newDelay, lag, ratio);
  }

  /** Moved by a change of the delay and of the logarithms of lag and ratio, within bounds. */
  ModelShape moved(double[] change, Samples samples) {
    boolean oscillates = kind == ModelKind.OSCILLATING;
    double longest = samples.watched();
    double later = delay + change[DELAY];
    return new ModelShape(
        kind,
        later < 1e-9 * samples.interval() ? 0 : Math.min(later, 0.95 * longest),
        kind.lags < 1
            ? 0
            : clamp(lag * Math.exp(change[LAG]), UNSEEN * samples.interval(), 1000 * longest),
        kind.lags < 2
            ? 0
            : clamp(
                ratio * Math.exp(change[RATIO]),
                oscillates ? 1 : LEAST_RATIO,
                oscillates ? MOST_RATIO : 1));
  }

  /** Moved in one parameter, whatever the bounds, for a derivative. */
  ModelShape nudged(int parameter, double by) {
    return new ModelShape(
        kind,
        parameter == DELAY ? delay + by : delay,
        parameter == LAG ? lag * Math.exp(by) : lag,
        parameter == RATIO ? ratio * Math.exp(by) : ratio);
  }

  static double nudge(int parameter, Samples samples) {
    return parameter == DELAY ? 1e-4 * samples.interval() : 1e-5;
  }

  /** The longer time constant; for an oscillating model, 1/ω₀. */
  double firstLag() {
    return kind.lags < 2
        ? lag
        : lag / 2 * (ratio > 1 ? Math.sqrt(ratio) : 1 + Math.sqrt(1 - ratio));
  }

  double secondLag() {
    return ratio * lag * lag / 4 / firstLag();
  }

  double damping() {
    return 1 / Math.sqrt(ratio);
  }

  Plant plant(double gain, double interval) {
    return switch (kind) {
      case INTEGRATING -> new Plant.Ipdt(gain, delay);
      case FIRST_ORDER -> new Plant.Fopdt(gain, lag, delay);
      case SECOND_ORDER ->
          secondLag() < UNSEEN * interval
              ? new Plant.Sopdt(gain, firstLag(), 0, delay + secondLag())
              : new Plant.Sopdt(gain, firstLag(), Math.min(firstLag(), secondLag()), delay);
      case INTEGRATING_WITH_LAG ->
          new Plant.Rational(Polynomial.ascending(gain), Polynomial.ascending(0, 1, lag), delay);
      case OSCILLATING ->
          new Plant.Rational(
              Polynomial.ascending(gain),
              Polynomial.ascending(1, lag, ratio * lag * lag / 4),
              delay);
    };
  }

  static double clamp(double value, double least, double most) {
    return Math.max(least, Math.min(most, value));
  }

  /** The logarithm of the gain at a frequency. */
  double logMagnitude(double omega) {
    double real = real(omega);
    double imaginary = imaginary(omega);
    return -Math.log(real * real + imaginary * imaginary) / 2
        - (kind.integrates() ? Math.log(omega) : 0);
  }

  /** The phase that the lags and the dead time take at a frequency. */
  double phaseLag(double omega) {
    return delay * omega + Math.atan2(imaginary(omega), real(omega));
  }

  private double imaginary(double omega) {
    return kind.lags == 0 ? 0 : lag * omega;
  }

  private double real(double omega) {
    return kind.lags < 2 ? 1 : 1 - ratio * lag * lag * omega * omega / 4;
  }

  /** The time until the answer is under way: the dead time and any shorter lag. */
  double promptness() {
    return delay
        + (kind.lags == 2 ? secondLag() : kind == ModelKind.INTEGRATING_WITH_LAG ? lag : 0);
  }
}
