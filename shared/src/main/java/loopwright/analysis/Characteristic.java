package loopwright.analysis;

import java.util.ArrayList;
import java.util.List;
import loopwright.model.ControlLaw;
import loopwright.model.Refusal;
import loopwright.numerics.Delayed;
import loopwright.numerics.FactoredSum;
import loopwright.numerics.LogValue;
import loopwright.numerics.Polynomial;
import loopwright.numerics.Quasipolynomial;
import loopwright.numerics.QuasipolynomialRoots;
import org.apache.commons.math3.complex.Complex;

/**
 * A loop as L = gained/fixed and T = fromSetpoint/(fixed + gained). The polynomials are in s, or
 * for a sampled loop in γ = (z − 1)/period.
 *
 * @param addedRoots how many factors s all three share only to clear a predictor's fraction
 */
record Characteristic(
    Quasipolynomial fixed,
    Quasipolynomial gained,
    Delayed fromSetpoint,
    double period,
    int addedRoots) {
  static Characteristic of(Loop loop) {
    if (loop.period() > 0 && loop.inner != null) {
      throw new Refusal(
          "inner",
          "Poles are not calculated for a cascade in which a controller samples. Make both controllers continuous, or look at the inner loop alone.");
    }
    Characteristic parts =
        loop.period() > 0 ? sampled(loop) : new ClosedLoop(loop).characteristic();
    if (parts.whole().terms().size() == 1 && parts.whole().terms().get(0).polynomial().isZero()) {
      throw new Refusal(
          "controller",
          "The loop's gain is −1 at every frequency, so it has no closed loop. Reverse the sign of the controller's gain.");
    }
    return parts;
  }

  private static Characteristic sampled(Loop loop) {
    double h = loop.period();
    ControlLaw law = loop.law;
    List<Polynomial> plant = new HeldPlant(loop.process, h, 0).fraction(loop.process);
    double delay = HeldPlant.wholeDelay(loop.process.delay(), h);
    int order =
        Math.max(
            law.den().degree(), Math.max(law.onMeasurement().degree(), law.onSetpoint().degree()));
    // δ = γ/(1 + h·γ)
    Polynomial below = ContinuousEquivalent.bilinear(law.den(), order, h).times(plant.get(1));
    Polynomial path = law.predicts() ? plant.get(0).times(Polynomial.S) : plant.get(0);
    return new Characteristic(
        law.predicts() ? predictor(law, h).times(below) : Quasipolynomial.of(below),
        Quasipolynomial.of(
            ContinuousEquivalent.bilinear(law.onMeasurement(), order, h).times(path), delay),
        new Delayed(ContinuousEquivalent.bilinear(law.onSetpoint(), order, h).times(path), delay),
        h,
        law.predicts() ? 1 : 0);
  }

  /** γ·Q = γ + k·(1 − z⁻ᵐ) + k·rest·γ·z⁻ᵐ⁻¹, for a window of m periods and a rest. */
  private static Quasipolynomial predictor(ControlLaw law, double h) {
    double whole = h * Math.floor(law.window() / h);
    double k = law.kpred();
    return Quasipolynomial.of(Polynomial.ascending(k, 1))
        .plus(Quasipolynomial.of(Polynomial.ascending(-k), whole))
        .plus(Quasipolynomial.of(Polynomial.ascending(0, k * (law.window() - whole)), whole + h));
  }

  Quasipolynomial whole() {
    return fixed.plus(gained);
  }

  FactoredSum factored(Quasipolynomial sum) {
    return new FactoredSum(sum, period);
  }

  /** L(s). */
  LogValue.Source loop() {
    FactoredSum above = factored(gained);
    FactoredSum below = factored(fixed);
    return (re, im) -> above.at(re, im).over(below.at(re, im));
  }

  /** The roots of one of its parts up to a frequency; all of them where the part has one term. */
  List<Complex> roots(Quasipolynomial part, double height, double slowest) {
    try {
      return withoutAdded(QuasipolynomialRoots.below(factored(part), height, slowest));
    } catch (ArithmeticException tooMany) {
      throw tooManyPoles();
    }
  }

  static Refusal tooManyPoles() {
    return new Refusal(
        "plant.delay",
        "The dead time is so long against the loop's other times that its poles are too many to find. Leave out the fastest lags and resonances.");
  }

  List<Complex> withoutAdded(List<Complex> roots) {
    List<Complex> own = new ArrayList<>(roots);
    for (int i = 0; i < addedRoots; i++) {
      own.remove(Complex.ZERO);
    }
    return own;
  }
}
