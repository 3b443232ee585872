package loopwright.tuning;

import loopwright.numerics.Internal;

/** f(s) = s/(s + kpred·(1 − e^(−delay·s))): a predictive PI is a plain PI in series with it. */
@Internal
public record PredictionFilter(double kpred, double delay) {
  private static final int POINTS = 900;

  /** Its gain to a slow signal. */
  public double lowGain() {
    return 1 / (1 + kpred * delay);
  }

  public double gainAt(double omega) {
    double real = kpred * (1 - Math.cos(omega * delay));
    double imaginary = imaginary(omega);
    return omega / Math.sqrt(real * real + imaginary * imaginary);
  }

  /**
   * Frequencies, and the gains there. A peak can be narrower than the spacing. It then lies where
   * the denominator is real, so the next point is moved there.
   */
  public double[][] curve(double from, double to) {
    double[] omega = new double[POINTS];
    double[] gain = new double[POINTS];
    double last = from;
    for (int i = 0; i < POINTS; i++) {
      double next = from * Math.pow(to / from, i / (POINTS - 1.0));
      double before = imaginary(last);
      double after = imaginary(next);
      omega[i] = before * after < 0 ? last + (next - last) * before / (before - after) : next;
      gain[i] = gainAt(omega[i]);
      last = next;
    }
    return new double[][] {omega, gain};
  }

  private double imaginary(double omega) {
    return omega + kpred * Math.sin(omega * delay);
  }
}
