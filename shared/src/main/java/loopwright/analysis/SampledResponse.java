package loopwright.analysis;

import loopwright.numerics.HeldResponse;
import org.apache.commons.math3.complex.Complex;

/**
 * L(z) on the unit circle, for a controller that samples and holds: exact, with aliasing and with a
 * dead time that need not be a whole number of samples.
 */
final class SampledResponse extends FrequencyResponse {
  private final double period;
  private final double wholeDelay;
  private final HeldResponse held;

  SampledResponse(Loop loop) {
    super(loop);
    period = loop.sampleTime();
    // The sample at t reads the undelayed plant at t − delay, some way into an earlier period. It
    // is taken before the controller acts, so with no dead time it reads the last period's end.
    double samples = Math.max(1, Math.ceil(loop.process.delay() / period - 1e-9));
    wholeDelay = samples * period;
    held =
        new HeldResponse(
            loop.process.num(),
            loop.process.den(),
            period,
            Math.max(0, wholeDelay - loop.process.delay()));
  }

  @Override
  double top() {
    return Math.PI / period * (1 - 1e-7);
  }

  @Override
  double offset(double omega, double cornerFrequency) {
    double offset = omega - cornerFrequency;
    double sampling = 2 * Math.PI / period;
    return offset - sampling * Math.floor(offset / sampling + 0.5);
  }

  @Override
  double step(NyquistPoint from, double negligible) {
    // Sampling adds zeros of its own, on the negative real axis and perhaps next to z = −1.
    double rate = Math.abs(from.gainSlope) + Math.abs(from.phaseSlope + wholeDelay);
    double toNyquist = Math.PI / period - from.omega;
    double step =
        Math.min(Math.min(0.3 / period, 0.7 * toNyquist), Math.max(1 / rate, 1e-8 * from.omega));
    return Math.min(super.step(from, negligible), step);
  }

  @Override
  NyquistPoint at(double omega) {
    double nudge = (indent > 0 ? 1e-8 : 1e-6) * omega;
    Complex value = undelayed(omega);
    Complex slope =
        undelayed(omega + nudge).subtract(undelayed(omega - nudge)).divide(value).divide(2 * nudge);
    return new NyquistPoint(
        omega,
        wholeDelay,
        value.getReal(),
        value.getImaginary(),
        slope.getReal(),
        slope.getImaginary());
  }

  private Complex undelayed(double omega) {
    Complex zLessOne =
        turnLessOne(omega * period)
            .add(turnLessOne(omega * period).add(1).multiply(indent * omega * period));
    // Every backward difference replaces s by (1 − 1/z)/period.
    Complex difference = zLessOne.divide(zLessOne.add(1)).divide(period);
    Complex response =
        held.at(zLessOne)
            .multiply(loop.law.onMeasurement().at(difference))
            .divide(loop.law.den().at(difference));
    return loop.law.predicts() ? response.divide(predictor(omega * period)) : response;
  }

  /** Q(z) = 1 + kpred·(period·(z⁻¹ + … + z⁻ᵐ) + rest·z⁻ᵐ⁻¹), for window = m·period + rest. */
  private Complex predictor(double angle) {
    double whole = Math.floor(loop.law.window() / period);
    double rest = loop.law.window() - whole * period;
    Complex sum = turnLessOne(-whole * angle).divide(turnLessOne(angle)).multiply(-period);
    return sum.add(turnLessOne(-(whole + 1) * angle).add(1).multiply(rest))
        .multiply(loop.law.kpred())
        .add(1);
  }

  /** e^(j·angle) − 1. */
  private static Complex turnLessOne(double angle) {
    double halfSin = Math.sin(angle / 2);
    return new Complex(-2 * halfSin * halfSin, Math.sin(angle));
  }

  @Override
  int unstablePoles() {
    // Q's coefficients fall while kpred·period ≤ 1, which keeps its zeros inside the unit circle
    // (Eneström–Kakeya). Otherwise its winding counts those outside.
    double winding = 0;
    if (loop.law.kpred() * period > 1) {
      int points = (int) Math.min(200_000, 200 * (loop.law.window() / period + 2));
      Complex last = Complex.ONE;
      for (int i = 1; i <= points; i++) {
        Complex next = predictor(Math.PI * i / points);
        Complex turn = next.divide(last);
        winding += Math.atan2(turn.getImaginary(), turn.getReal());
        last = next;
      }
    }
    return super.unstablePoles() + (int) Math.floor(0.5 - winding / Math.PI);
  }
}
