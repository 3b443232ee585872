package loopwright.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import loopwright.model.ControlLaw;
import loopwright.model.Setup;
import loopwright.model.TransferFunction;
import loopwright.numerics.Internal;
import loopwright.numerics.Phasor;
import loopwright.numerics.Polynomial;
import org.apache.commons.math3.complex.Complex;

/**
 * The frequency response of a linear law on a setup, L = P·onMeasurement/(den·Q), for the analysis
 * and the searches alike.
 *
 * <p>A law is a ratio of polynomials in its device's operator: s, or the backward difference δ = (1
 * − 1/z)/h. Any difference equation can be written so: a trapezoid integral is 1/δ − h/2, and a
 * sample's delay is 1 − h·δ. A subclass supplies the operator, and the plant as the controller sees
 * it.
 */
@Internal
public abstract sealed class FrequencyResponse permits ContinuousResponse, SampledResponse {
  /** The angle by which the contour passes to the right of poles and zeros on the axis. */
  static final double INDENT = 1e-7;

  final TransferFunction process;
  final ControlLaw law;
  final Polynomial num;
  final Polynomial den;

  /** The roots of den, smallest first. */
  final List<Complex> poles;

  /** Poles at s = 0, less zeros there. */
  final int integrators;

  /** k in the low-frequency asymptote k/sⁿ. */
  final double lowGain;

  /** 0, or {@link #INDENT} if the loop has an undamped pole or zero. */
  final double indent;

  /** The poles and zeros other than 0, as pairs of real and imaginary parts. */
  private final double[] corners;

  FrequencyResponse(TransferFunction process, ControlLaw law) {
    this.process = process;
    this.law = law;
    num = process.num().times(law.onMeasurement());
    den = process.den().times(law.den());
    poles = new ArrayList<>(process.den().roots());
    poles.addAll(law.poles());
    poles.sort(Comparator.comparingDouble(FrequencyResponse::size));
    integrators = den.rootsAtZero() - num.rootsAtZero();
    lowGain =
        num.coefficient(num.rootsAtZero())
            / den.coefficient(den.rootsAtZero())
            / (1 + law.kpred() * law.window());

    List<List<Complex>> roots = List.of(poles, process.num().roots(), law.onMeasurement().roots());
    double[] found = new double[2 * (poles.size() + roots.get(1).size() + roots.get(2).size())];
    int count = 0;
    boolean undamped = false;
    for (List<Complex> some : roots) {
      for (Complex root : some) {
        if (root.getReal() != 0 || root.getImaginary() != 0) {
          found[count++] = root.getReal();
          found[count++] = root.getImaginary();
          undamped |= isUndamped(root);
        }
      }
    }
    corners = Arrays.copyOf(found, count);
    indent = undamped ? INDENT : 0;
  }

  public static FrequencyResponse of(Setup setup, ControlLaw law) {
    TransferFunction process = setup.plant().transferFunction();
    return setup.sampleTime() > 0
        ? new SampledResponse(process, law, setup.sampleTime())
        : new ContinuousResponse(process, law);
  }

  /** L without its dead time and its predictor. */
  abstract Phasor rationalAt(double omega);

  /** The predictor Q. */
  abstract Phasor predictorAt(double omega);

  /** The least that |Q| can be, whatever the phase of its window; 0 if there is no such bound. */
  public abstract double leastPredictor(double omega);

  /** The response of the device's integrator. */
  public abstract Phasor integratorAt(double omega);

  /** The dead time that is split off L, so that the rest turns slowly. */
  public abstract double delay();

  /** Where the frequency axis ends: just short of the Nyquist frequency, or at infinity. */
  public abstract double lastFrequency();

  /** L. */
  public final Phasor at(double omega) {
    Phasor rational = rationalAt(omega);
    return (law.predicts() ? rational.over(predictorAt(omega)) : rational).delayed(omega, delay());
  }

  final NyquistPoint pointAt(double omega) {
    Phasor rational = rationalAt(omega);
    if (!law.predicts()) {
      return new NyquistPoint(omega, delay(), rational, 1);
    }
    Phasor predictor = predictorAt(omega);
    return new NyquistPoint(omega, delay(), rational.over(predictor), predictor.square());
  }

  /** The most that |L| can be, whatever the phase of the predictor's window. */
  public final double envelopeAt(double omega) {
    return rationalAt(omega).abs() / (law.predicts() ? leastPredictor(omega) : 1);
  }

  /** The plant's own response, unsampled and without its dead time. */
  public final Phasor plantAt(double omega) {
    return Phasor.ratio(process.num(), process.den(), indent * omega, omega);
  }

  /** The plant times the law, in s and without the predictor. */
  public final TransferFunction inS() {
    return new TransferFunction(num, den, process.delay());
  }

  /** The open loop's unstable poles. */
  public int unstablePoles() {
    int count = 0;
    for (Complex pole : poles) {
      count += pole.getReal() > indent * Math.abs(pole.getImaginary()) ? 1 : 0;
    }
    return count;
  }

  public final boolean hasUndampedCorner() {
    return indent > 0;
  }

  /** The distances from 0 of the poles and zeros other than 0. */
  public final double[] cornerFrequencies() {
    double[] sizes = new double[corners.length / 2];
    for (int i = 0; i < sizes.length; i++) {
      sizes[i] = Math.sqrt(square(corners[2 * i]) + square(corners[2 * i + 1]));
    }
    return sizes;
  }

  /** The most that the poles and zeros turn the phase, per unit of frequency. */
  public final double cornerTurning(double omega) {
    double turning = 0;
    for (int i = 0; i < corners.length; i += 2) {
      turning += 1 / distanceToCorner(i, omega);
    }
    return turning;
  }

  /** The same for the predictor: s·Q has a slope of 1 + kτ at most, and nears 0 once a turn. */
  public final double predictorTurning(double omega) {
    return (1 + law.kpred() * law.window()) * integratorAt(omega).abs() / predictorAt(omega).abs();
  }

  private double distanceToCorner(int index, double omega) {
    return Math.sqrt(
        square(corners[index] - indent * omega) + square(offset(omega, corners[index + 1])));
  }

  /** How far a corner's frequency is from ω. */
  double offset(double omega, double cornerFrequency) {
    return omega - cornerFrequency;
  }

  /** Whether the contour is passing an undamped pole or zero at this frequency. */
  final boolean isOnDetour(double omega) {
    for (int i = 0; indent > 0 && i < corners.length; i += 2) {
      double distance = Math.abs(corners[i]) + Math.abs(offset(omega, corners[i + 1]));
      if (distance < 300 * indent * Math.abs(corners[i + 1])) {
        return true;
      }
    }
    return false;
  }

  /**
   * A step from this point over which the poles and zeros bend the response only gently.
   *
   * @param negligible the predictor's ripple is passed over while |L| stays below this
   */
  double step(NyquistPoint from, double negligible) {
    double omega = from.omega;
    double nearest = Double.POSITIVE_INFINITY;
    double turning = 0;
    for (int i = 0; i < corners.length; i += 2) {
      double distance = distanceToCorner(i, omega);
      nearest = Math.min(nearest, distance);
      turning += 1 / distance;
    }
    boolean far = from.gain > 20 || from.gain < 0.02;
    double step = Math.min(Math.min((far ? 3 : 0.6) * omega, 0.45 * nearest), 1.5 / turning);
    return Math.max(Math.min(step, rippleStep(from, negligible)), 1e-9 * omega);
  }

  /** A step that resolves the predictor's ripple, or a longer one where it does not matter. */
  final double rippleStep(NyquistPoint from, double negligible) {
    double kpred = law.kpred();
    double window = law.window();
    double omega = from.omega;
    if (!law.predicts()
        || omega > Math.min(300 * kpred, 10 * kpred + 2000 / window) + 100 / window) {
      return Double.POSITIVE_INFINITY;
    }
    double size = Math.sqrt(from.predictorSquare);
    if (omega > 2 * kpred && 2 * from.gain * size < negligible * leastPredictor(omega)) {
      return 0.25 * omega;
    }
    return Math.min(0.7 / window, 0.5 * size / (integratorAt(omega).abs() * (1 + kpred * window)));
  }

  static boolean isUndamped(Complex root) {
    return Math.abs(root.getReal()) < INDENT / 4 * Math.abs(root.getImaginary());
  }

  private static double size(Complex root) {
    return Math.sqrt(square(root.getReal()) + square(root.getImaginary()));
  }

  private static double square(double value) {
    return value * value;
  }
}
