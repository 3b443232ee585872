package loopwright.tuning;

import java.util.ArrayList;
import java.util.List;
import loopwright.model.Plant;
import loopwright.model.Refusal;
import loopwright.model.TransferFunction;
import loopwright.numerics.Digits;
import loopwright.tuning.LagModel.Origin;
import org.apache.commons.math3.complex.Complex;

/** Reduces a plant to one or two lags and a dead time. */
final class ModelReduction {
  private ModelReduction() {}

  static LagModel of(Plant plant, int count) {
    if (plant instanceof Plant.Fopdt first) {
      return new LagModel(first.gain(), first.lag(), 0, first.delay(), Origin.EXACT, 0);
    }
    if (plant instanceof Plant.Sopdt second) {
      return halfRule(
          second.gain(),
          List.of(second.lag(), second.lag2()),
          second.delay(),
          count,
          Origin.EXACT,
          0);
    }
    TransferFunction whole = plant.transferFunction();
    int integrators = whole.den().rootsAtZero();
    TransferFunction settling =
        new TransferFunction(whole.num(), whole.den().overPowerOfS(integrators), whole.delay());
    checkSettles(settling, integrators);

    List<Double> lags = new ArrayList<>();
    if (integrators == 1) {
      lags.add(LagModel.INTEGRATOR);
    }
    if (!suitsHalfRule(settling)) {
      LagModel fit = StepFit.of(settling, integrators == 1 ? 1 : count);
      lags.add(fit.lag());
      lags.add(fit.lag2());
      return halfRule(fit.gain(), lags, fit.delay(), count, Origin.STEP_FIT, fit.misfit());
    }
    settling.den().roots().forEach(pole -> lags.add(-1 / pole.getReal()));
    double delay = whole.delay();
    for (Complex zero : whole.num().roots()) {
      // 1 − τs ≈ e^(−τs), with τ = 1/zero; a conjugate pair adds twice the real part.
      delay += zero.reciprocal().getReal();
    }
    Origin origin = whole.num().degree() == 0 ? Origin.EXACT : Origin.HALF_RULE;
    return halfRule(whole.lowFrequencyGain(), lags, delay, count, origin, 0);
  }

  /**
   * Skogestad's half rule: the largest lag that is dropped goes half to the smallest one kept and
   * half to the dead time. All smaller lags go to the dead time.
   */
  private static LagModel halfRule(
      double gain, List<Double> lags, double delay, int count, Origin origin, double misfit) {
    List<Double> sorted = new ArrayList<>(lags);
    sorted.sort((one, other) -> Double.compare(other, one));
    double[] kept = new double[2];
    double dropped = 0;
    for (int i = 0; i < sorted.size(); i++) {
      double lag = sorted.get(i);
      if (i < count) {
        kept[i] = lag;
      } else if (i == count) {
        kept[count - 1] += lag / 2;
        dropped += lag / 2;
      } else {
        dropped += lag;
      }
    }
    return new LagModel(
        gain,
        Math.max(kept[0], kept[1]),
        Math.min(kept[0], kept[1]),
        delay + dropped,
        origin == Origin.EXACT && dropped > 0 ? Origin.HALF_RULE : origin,
        misfit);
  }

  private static boolean suitsHalfRule(TransferFunction plant) {
    for (Complex pole : plant.den().roots()) {
      if (pole.getImaginary() != 0) {
        return false;
      }
    }
    for (Complex zero : plant.num().roots()) {
      if (zero.getReal() <= 1e-9 * zero.abs()) {
        return false;
      }
    }
    return true;
  }

  private static void checkSettles(TransferFunction plant, int integrators) {
    if (plant.num().rootsAtZero() > 0) {
      throw new Refusal(
          "plant",
          "The plant has a zero at s = 0, so it has no steady gain for this rule to work from.");
    }
    if (integrators > 1) {
      throw new Refusal(
          "plant",
          "The plant has "
              + integrators
              + " integrators, but a model of lags and dead time has at most one.");
    }
    for (Complex pole : plant.den().roots()) {
      if (pole.getReal() >= -1e-9 * pole.abs()) {
        String fault =
            pole.getReal() > 1e-9 * pole.abs()
                ? "is unstable (a pole has the real part " + Digits.of(pole.getReal()) + ")"
                : "oscillates without damping (at the frequency " + Digits.of(pole.abs()) + ")";
        throw new Refusal("plant", "The plant " + fault + ", but this rule needs a stable one.");
      }
    }
  }
}
