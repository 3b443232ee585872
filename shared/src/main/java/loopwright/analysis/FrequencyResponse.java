package loopwright.analysis;

import java.util.List;
import org.apache.commons.math3.complex.Complex;

/** A loop's frequency response, and how finely it must be looked at. */
abstract sealed class FrequencyResponse permits ContinuousResponse, SampledResponse {
  /** The angle by which the contour passes to the right of poles and zeros on the axis. */
  static final double INDENT = 1e-7;

  final Loop loop;

  /** 0, or {@link #INDENT} if the loop has an undamped pole or zero. */
  final double indent;

  /** The poles and zeros other than 0, as pairs of real and imaginary parts. */
  private final double[] corners;

  FrequencyResponse(Loop loop) {
    this.loop = loop;
    corners =
        new double
            [2
                * (loop.poles.size()
                    + loop.zeros.size()
                    - loop.den.rootsAtZero()
                    - loop.num.rootsAtZero())];
    int count = 0;
    boolean undamped = false;
    for (List<Complex> roots : List.of(loop.poles, loop.zeros)) {
      for (Complex root : roots) {
        if (Loop.size(root) > 0 && count < corners.length) {
          corners[count++] = root.getReal();
          corners[count++] = root.getImaginary();
          undamped |= isUndamped(root);
        }
      }
    }
    indent = undamped ? INDENT : 0;
  }

  static boolean isUndamped(Complex root) {
    return Math.abs(root.getReal()) < INDENT / 4 * Math.abs(root.getImaginary());
  }

  /** Whether the contour is passing an undamped pole or zero at this frequency. */
  boolean isOnDetour(double omega) {
    for (int i = 0; indent > 0 && i < corners.length; i += 2) {
      double distance = Math.abs(corners[i]) + Math.abs(offset(omega, corners[i + 1]));
      if (distance < 300 * indent * Math.abs(corners[i + 1])) {
        return true;
      }
    }
    return false;
  }

  abstract NyquistPoint at(double omega);

  /** The last frequency that needs a look. */
  abstract double top();

  /** The open loop's unstable poles. */
  int unstablePoles() {
    int count = 0;
    for (Complex pole : loop.poles) {
      count += pole.getReal() > indent * Math.abs(pole.getImaginary()) ? 1 : 0;
    }
    return count;
  }

  /** How far a corner's frequency is from ω. */
  double offset(double omega, double cornerFrequency) {
    return omega - cornerFrequency;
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
      double across = corners[i] - indent * omega;
      double along = offset(omega, corners[i + 1]);
      double distance = Math.sqrt(across * across + along * along);
      nearest = Math.min(nearest, distance);
      turning += 1 / distance;
    }
    boolean far = from.gain > 20 || from.gain < 0.02;
    double step = Math.min(Math.min((far ? 3 : 0.6) * omega, 0.45 * nearest), 1.5 / turning);
    return Math.max(Math.min(step, rippleStep(from, negligible)), 1e-9 * omega);
  }

  /** A step that resolves the predictor's ripple, or a longer one where it does not matter. */
  double rippleStep(NyquistPoint from, double negligible) {
    double kpred = loop.law.kpred();
    double window = loop.law.window();
    double omega = from.omega;
    if (!loop.law.predicts()
        || omega > Math.min(300 * kpred, 10 * kpred + 2000 / window) + 100 / window) {
      return Double.POSITIVE_INFINITY;
    }
    // s·Q = jω + k·(1 − e^(−jωτ)) is never smaller than √(ω² + k²) − k, and its slope is ≤ 1 + kτ.
    double re = kpred * (1 - Math.cos(omega * window));
    double im = omega + kpred * Math.sin(omega * window);
    double size = Math.sqrt(re * re + im * im);
    double least = omega * omega / (Math.sqrt(omega * omega + kpred * kpred) + kpred);
    if (omega > 2 * kpred && 2 * from.gain * size / least < negligible) {
      return 0.25 * omega;
    }
    return Math.min(0.7 / window, 0.5 * size / (1 + kpred * window));
  }
}
