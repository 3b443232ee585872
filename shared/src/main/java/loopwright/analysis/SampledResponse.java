package loopwright.analysis;

import loopwright.model.ControlLaw;
import loopwright.model.TransferFunction;
import loopwright.numerics.HeldResponse;
import loopwright.numerics.Phasor;

/**
 * L(z) on the unit circle, for a controller that samples and holds: exact, with aliasing and with a
 * dead time that need not be a whole number of samples.
 */
final class SampledResponse extends FrequencyResponse {
  private final double period;
  private final double wholeDelay;
  private final HeldResponse held;

  SampledResponse(TransferFunction process, ControlLaw law, double period) {
    super(process, law);
    this.period = period;
    // The sample at t reads the undelayed plant at t − delay, some way into an earlier period. It
    // is taken before the controller acts, so with no dead time it reads the last period's end.
    wholeDelay = period * Math.max(1, Math.ceil(process.delay() / period - 1e-9));
    held =
        new HeldResponse(
            process.num(), process.den(), period, Math.max(0, wholeDelay - process.delay()));
  }

  @Override
  Phasor rationalAt(double omega) {
    double halfSin = Math.sin(omega * period / 2);
    double versine = 2 * halfSin * halfSin;
    double sin = 2 * halfSin * Math.cos(omega * period / 2);
    // δ = (1 − 1/z)/period, and dδ/dω = j/z.
    Phasor controller =
        Phasor.ratio(
            law.onMeasurement(),
            law.den(),
            (versine + indent * omega * period * (1 - versine)) / period,
            sin * (1 - indent * omega * period) / period,
            sin,
            1 - versine);
    return heldAt(omega, versine, sin).times(controller);
  }

  /** The plant behind its hold, without {@link #delay}. */
  private Phasor heldAt(double omega, double versine, double sin) {
    double outward = indent * omega * period;
    double cos = 1 - versine;
    return held.at(outward * cos - versine, sin * (1 + outward), -period * sin, period * cos);
  }

  /** The dead time that lags as much as the plant's own and the hold together, at one frequency. */
  double delayWithHold(double omega) {
    double halfSin = Math.sin(omega * period / 2);
    Phasor lead =
        plantAt(omega).over(heldAt(omega, 2 * halfSin * halfSin, Math.sin(omega * period)));
    return wholeDelay + Math.atan2(lead.im, lead.re) / omega;
  }

  /** Q(z) = 1 + kpred·(period·(z⁻¹ + … + z⁻ᵐ) + rest·z⁻ᵐ⁻¹), for window = m·period + rest. */
  @Override
  Phasor predictorAt(double omega) {
    double whole = Math.floor(law.window() / period);
    double rest = law.window() - whole * period;
    double half = omega * period / 2;
    // With φ = (m + 1)·θ/2, the sum is e^(−jφ)·sin(m·θ/2)/sin(θ/2), and z⁻ᵐ⁻¹ is e^(−2jφ).
    double halfSin = Math.sin(half);
    double sum = period * Math.sin(whole * half) / halfSin;
    double sumSlope =
        period * (period * whole * Math.cos(whole * half) - sum * Math.cos(half)) / (2 * halfSin);
    double cos = Math.cos((whole + 1) * half);
    double sin = Math.sin((whole + 1) * half);
    double twiceCos = 1 - 2 * sin * sin;
    double twiceSin = 2 * sin * cos;
    double rate = (whole + 1) * period / 2;
    double kpred = law.kpred();
    return Phasor.of(
        1 + kpred * (sum * cos + rest * twiceCos),
        -kpred * (sum * sin + rest * twiceSin),
        kpred * (sumSlope * cos - rate * (sum * sin + 2 * rest * twiceSin)),
        -kpred * (sumSlope * sin + rate * (sum * cos + 2 * rest * twiceCos)));
  }

  /** |1 + k·h/(z − 1)| − k·h/|z − 1|, with the period h. */
  @Override
  public double leastPredictor(double omega) {
    double kpred = law.kpred();
    double rate = 2 * Math.abs(Math.sin(omega * period / 2)) / period;
    double share = Math.max(0, 1 - kpred * period);
    return rate * share / (Math.sqrt(rate * rate * share + kpred * kpred) + kpred);
  }

  /** 1/δ = (h/2)·(1 − j·cot(ωh/2)). */
  @Override
  public Phasor integratorAt(double omega) {
    double half = period / 2;
    double cot = half / Math.tan(omega * half);
    return Phasor.withLogSlopes(half, -cot, -cot, half);
  }

  @Override
  public double delay() {
    return wholeDelay;
  }

  @Override
  public double lastFrequency() {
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
  public int unstablePoles() {
    // Q's coefficients fall while kpred·period ≤ 1, which keeps its zeros inside the unit circle
    // (Eneström–Kakeya). Otherwise its winding counts those outside.
    double winding = 0;
    if (law.kpred() * period > 1) {
      int points = (int) Math.min(200_000, 200 * (law.window() / period + 2));
      Phasor last = Phasor.of(1, 0, 0, 0);
      for (int i = 1; i <= points; i++) {
        Phasor next = predictorAt(Math.PI * i / points / period);
        Phasor turn = next.over(last);
        winding += Math.atan2(turn.im, turn.re);
        last = next;
      }
    }
    return super.unstablePoles() + (int) Math.floor(0.5 - winding / Math.PI);
  }
}
