package loopwright.tuning.optimum;

import java.util.ArrayList;
import java.util.List;
import loopwright.model.TransferFunction;
import org.apache.commons.math3.complex.Complex;

/**
 * The frequency response of all that a search holds fixed: the plant and the predictor. It is
 * computed once, at frequencies placed by the poles, zeros and dead time, and signed so that a
 * stable loop has a positive ki.
 */
final class ResponseTable {
  /** The angle by which the contour passes to the right of poles and zeros on the axis. */
  private static final double INDENT = 1e-7;

  /** The most that the response turns, in radians, from one frequency to the next. */
  private static final double TURN = 0.3;

  final double[] omega;
  final double[] real;
  final double[] imaginary;

  /** |P|², without the predictor. */
  final double[] plantSquare;

  /** The sign of ki in a stable loop. */
  final double sign;

  /** Above this the dead time turns so fast that the worst phase is taken at every frequency. */
  final double blurredFrom;

  final TransferFunction plant;
  final int unstablePoles;
  private final double[] num;
  private final double[] den;
  private final double kpred;
  private final double window;
  private final double indent;
  private final double coarseness;
  private final List<Complex> corners = new ArrayList<>();
  private double slowest = Double.POSITIVE_INFINITY;
  private double fastest;

  /**
   * @param window the predictor's dead time
   * @param gain a controller gain whose crossover the frequencies must cover; infinite for none
   * @param coarseness 1, or more for fewer frequencies
   */
  ResponseTable(
      TransferFunction plant, double kpred, double window, double gain, double coarseness) {
    this.coarseness = coarseness;
    this.plant = plant;
    this.kpred = window > 0 ? kpred : 0;
    this.window = window;
    // The characteristic function of a stable loop has one sign from s = 0 to s = ∞.
    sign =
        Math.signum(plant.num().coefficient(0)) * Math.signum(plant.den().leading()) < 0 ? -1 : 1;
    num = plant.num().times(sign).toAscending();
    den = plant.den().toAscending();
    corners.addAll(plant.den().roots());
    unstablePoles = countUnstable(corners);
    corners.addAll(plant.num().roots());
    corners.removeIf(corner -> corner.abs() == 0);
    boolean undamped = false;
    for (Complex corner : corners) {
      undamped |= Math.abs(corner.getReal()) < INDENT / 4 * corner.abs();
    }
    indent = undamped ? INDENT : 0;
    findRates(gain);
    double delay = Math.max(plant.delay(), this.kpred > 0 ? window : 0);
    blurredFrom = Math.min(60 / (coarseness * coarseness) + 20 * this.kpred * window, 600) / delay;
    omega = frequencies(delay);
    real = new double[omega.length];
    imaginary = new double[omega.length];
    plantSquare = new double[omega.length];
    double[] value = new double[2];
    for (int i = 0; i < omega.length; i++) {
      rationalAt(omega[i], value);
      plantSquare[i] = value[0] * value[0] + value[1] * value[1];
      at(omega[i], value);
      real[i] = value[0];
      imaginary[i] = value[1];
    }
  }

  private static int countUnstable(List<Complex> poles) {
    int count = 0;
    for (Complex pole : poles) {
      count += pole.getReal() > INDENT / 4 * pole.abs() ? 1 : 0;
    }
    return count;
  }

  private void findRates(double gain) {
    corners.forEach(corner -> noteRate(corner.abs()));
    noteRate(1 / plant.delay());
    if (plant.relativeDegree() > 0 && plant.delay() == 0) {
      double high = gain * Math.abs(plant.num().leading() / plant.den().leading());
      double crossover = Math.pow(high, 1.0 / plant.relativeDegree());
      noteRate(crossover > fastest ? crossover : 0);
    }
    if (plant.integrators() > 0) {
      double low = gain * Math.abs(plant.lowFrequencyGain());
      double crossover = Math.pow(low, 1.0 / plant.integrators());
      noteRate(crossover < slowest ? crossover : 0);
    }
    noteRate(fastest == 0 ? 1 : 0);
  }

  private void noteRate(double rate) {
    if (rate > 0 && rate < Double.POSITIVE_INFINITY) {
      slowest = Math.min(slowest, rate);
      fastest = Math.max(fastest, rate);
    }
  }

  /**
   * Whether a small enough gain meets any limit: nothing is unstable but one integrator at most.
   */
  boolean takesLowGain() {
    return unstablePoles == 0 && indent == 0 && plant.integrators() < 2;
  }

  /** The least of the plant's corner frequencies. */
  double slowest() {
    return slowest;
  }

  double fastest() {
    return fastest;
  }

  private double[] frequencies(double delay) {
    List<Double> placed = new ArrayList<>();
    double top = (delay > 0 ? 1e3 : 1e6) * fastest;
    for (double at = 1e-6 * slowest; at < top && isComputable(at); at += step(at, delay)) {
      placed.add(at);
    }
    if (plant.relativeDegree() == 0 && isComputable(1e6 * top)) {
      placed.add(1e6 * top);
    }
    double[] frequencies = new double[placed.size()];
    for (int i = 0; i < frequencies.length; i++) {
      frequencies[i] = placed.get(i);
    }
    return frequencies;
  }

  private boolean isComputable(double frequency) {
    return plant.den().termSizesAt(frequency) + plant.num().termSizesAt(frequency) < 1e300;
  }

  private double step(double at, double delay) {
    double turning = at < blurredFrom ? delay : 0;
    for (Complex corner : corners) {
      double across = corner.getReal() - indent * at;
      double along = at - corner.getImaginary();
      turning += 1 / Math.sqrt(across * across + along * along);
    }
    if (kpred > 0 && at < blurredFrom) {
      // w = jω + k·(1 − e^(−jωτ)) has a slope of 1 + kτ at most, and comes near 0 once a turn.
      double re = kpred * (1 - Math.cos(at * window));
      double im = at + kpred * Math.sin(at * window);
      double ripple = (1 + kpred * window) / Math.sqrt(re * re + im * im);
      turning += at * window > 1 ? Math.min(ripple, 1e3 * window) : 0;
    }
    double ratio = at < 1e-3 * slowest || at > 30 * fastest ? 0.5 * coarseness : 0.2;
    return Math.max(coarseness * Math.min(ratio * at, TURN / turning), 1e-9 * at);
  }

  private void rationalAt(double frequency, double[] value) {
    double sigma = indent * frequency;
    evaluate(den, sigma, frequency, value);
    double re = value[0];
    double im = value[1];
    evaluate(num, sigma, frequency, value);
    divide(value, re, im);
  }

  /** Writes the real and imaginary parts at any frequency. */
  void at(double frequency, double[] value) {
    rationalAt(frequency, value);
    if (frequency >= blurredFrom) {
      // The predictor's gain is at most ω/(√(ω² + k²) − k).
      double most = (Math.sqrt(frequency * frequency + kpred * kpred) + kpred) / frequency;
      value[0] *= most;
      value[1] *= most;
      return;
    }
    divide(value, Math.cos(frequency * plant.delay()), Math.sin(frequency * plant.delay()));
    if (kpred > 0) {
      double half = Math.sin(frequency * window / 2);
      divide(
          value,
          1 + kpred * Math.sin(frequency * window) / frequency,
          -2 * kpred * half * half / frequency);
    }
  }

  /** Horner's rule at σ + jω. */
  private static void evaluate(double[] ascending, double sigma, double omega, double[] value) {
    double re = 0;
    double im = 0;
    for (int i = ascending.length - 1; i >= 0; i--) {
      double kept = re * sigma - im * omega + ascending[i];
      im = re * omega + im * sigma;
      re = kept;
    }
    value[0] = re;
    value[1] = im;
  }

  /** Scaled first, so that the squares of a high-order polynomial cannot overflow. */
  private static void divide(double[] value, double re, double im) {
    double scale = 1 / (Math.abs(re) + Math.abs(im));
    double x = re * scale;
    double y = im * scale;
    double norm = scale / (x * x + y * y);
    double kept = (value[0] * x + value[1] * y) * norm;
    value[1] = (value[1] * x - value[0] * y) * norm;
    value[0] = kept;
  }
}
