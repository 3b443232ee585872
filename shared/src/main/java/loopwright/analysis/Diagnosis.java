package loopwright.analysis;

import java.util.function.Supplier;
import loopwright.model.Pid;
import loopwright.model.Refusal;
import loopwright.model.TransferFunction;
import loopwright.numerics.Decibels;
import loopwright.numerics.Digits;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * Why a loop is unstable or has no delay margin, and what mends it. Faults of structure are known
 * from the polynomials. Any other cause is the term whose change is found to mend the loop.
 */
final class Diagnosis {
  /** A cure that leaves a larger Ms is given only if no other is found. */
  private static final double TOLERABLE_MS = 4;

  private static final String TOO_MUCH_GAIN = "There is too much gain.";

  private final Loop loop;
  private final Alteration asItIs;
  private final Pid.Parallel gains;
  private String cause = "";
  private @Nullable Cure cure;

  private Diagnosis(Loop loop) {
    this.loop = loop;
    asItIs = Alteration.none(loop);
    gains = loop.controller().parallel();
  }

  /** The cause, and the cure where one is found. */
  static String ofUnstable(Loop loop) {
    Diagnosis diagnosis = new Diagnosis(loop);
    if (!diagnosis.findFaultOfStructure()) {
      // Settings that are fragile even without sampling are not mended by sampling faster.
      Margins unsampled = SlowSampling.blamingMargins(loop, null);
      if (unsampled == null || unsampled.ms() > TOLERABLE_MS) {
        diagnosis.findTerm();
      }
      if (unsampled != null && diagnosis.cure == null) {
        return SlowSampling.warning(loop, null, unsampled);
      }
    }
    diagnosis.cause += diagnosis.limit();
    return diagnosis.sentences();
  }

  /** The same for a stable loop that lacks a delay margin; empty where nothing is found. */
  static String ofBrittle(Loop loop) {
    Diagnosis diagnosis = new Diagnosis(loop);
    if (!diagnosis.findUnfilteredDerivative()) {
      diagnosis.findTerm();
      return diagnosis.cure == null ? "" : diagnosis.sentences();
    }
    return diagnosis.sentences();
  }

  private String sentences() {
    return cure == null ? cause : cause + " " + cure.sentence();
  }

  /** Where less gain is the cure, the gain margin of the cured loop tells the limit. */
  private String limit() {
    Margins margins =
        cure == null || !cause.equals(TOO_MUCH_GAIN) ? null : cure.alteration().margins();
    Double room = margins == null ? null : margins.gainMargin();
    if (cure == null || room == null || gains.kp() == 0) {
      return "";
    }
    double factor =
        room * cure.alteration().controller().parallel().kp() / loop.wanted.parallel().kp();
    return Math.abs(factor - 1) < 1e-6
        ? " The present gain is just at the limit of stability."
        : " The limit of stability is at "
            + Digits.of(factor, factor > 0.99 ? 6 : 3)
            + "× the present gain"
            + Decibels.after(factor)
            + ".";
  }

  private boolean findFaultOfStructure() {
    TransferFunction plant = loop.process;
    Complex hidden = hiddenPole(plant);
    if (hidden != null) {
      double turning = Math.abs(hidden.getImaginary());
      cause =
          "A zero of the plant cancels one of its poles that does not die out, at s = "
              + Digits.of(FrequencyResponse.isUndamped(hidden) ? 0 : hidden.getReal())
              + (turning == 0 ? "" : " ± " + Digits.of(turning) + "j")
              + ", so no controller can reach that motion. If the factor is not real, strike it from the model, or put minreal(…) round its formula.";
    } else if (plant.num().coefficient(0) == 0 && gains.ki() != 0) {
      cause =
          "The plant has a zero at s = 0, which cancels the controller's integrator: no steady output holds the measurement off its rest, so the integral drifts for ever.";
      cure = gains.kp() == 0 ? null : mended(asItIs.withoutIntegral());
    } else if (plant.den().coefficient(0) == 0 && gains.kp() == 0 && gains.ki() == 0) {
      cause =
          "A derivative alone has a zero at s = 0, which leaves the plant's integrator to drift.";
    } else {
      return findWrongSign() || findUnfilteredDerivative();
    }
    return true;
  }

  private static @Nullable Complex hiddenPole(TransferFunction plant) {
    for (Complex pole : plant.den().roots()) {
      if (pole.getReal() >= -FrequencyResponse.INDENT * pole.abs()
          && plant.num().at(pole).abs()
              <= FrequencyResponse.INDENT * plant.num().termSizesAt(pole.abs())) {
        return pole;
      }
    }
    return null;
  }

  private boolean findWrongSign() {
    double sign = loop.process.controllerSign();
    boolean slowestWrong = (gains.ki() != 0 ? gains.ki() : gains.kp()) * sign < 0;
    if (!slowestWrong && gains.kp() * sign >= 0 && gains.kd() * sign >= 0) {
      return false;
    }
    // A series form's parallel gains may differ in sign though its own gain is right.
    boolean ownSigns = !(loop.wanted instanceof Pid.Ideal || loop.wanted instanceof Pid.Series);
    Cure signed = slowestWrong || ownSigns ? mended(asItIs.signed(sign)) : null;
    if (signed == null && !(slowestWrong && gains.ki() != 0)) {
      return false;
    }
    cause =
        "The controller pushes the wrong way: this plant needs "
            + (sign > 0 ? "positive" : "negative")
            + " gains.";
    cure = signed;
    return true;
  }

  /** Where |L| does not fall below 1 at high frequency, no sample time is short enough. */
  private boolean findUnfilteredDerivative() {
    FrequencyResponse response = loop.response;
    boolean passes =
        loop.isImproper()
            || Math.abs(response.num.coefficient(response.den.degree()) / response.den.leading())
                >= 1;
    if (!loop.law.isImproper() || !passes) {
      return false;
    }
    cause =
        "The derivative has no filter, so the fastest changes come round the loop undiminished.";
    Alteration filtered = asItIs.filtered(10);
    cure = Cure.by(filtered);
    consider(cause, () -> Cure.byFactor(asItIs::derivativeOver));
    consider(cause, () -> Cure.withGain(filtered));
    consider(cause, () -> mended(asItIs.withoutDerivative()));
    return true;
  }

  /** The alteration, with whatever else the loop then needs. */
  private @Nullable Cure mended(Alteration start) {
    Cure best = Cure.withGain(start);
    if (!isTolerable(best) && start.controller().parallel().ki() != 0) {
      best = Cure.better(best, withLessIntegral(start));
    }
    return best;
  }

  private static @Nullable Cure withLessIntegral(Alteration start) {
    Cure best = Cure.byFactor(start::integralOver);
    for (double factor = 10; factor <= 1000 && !isTolerable(best); factor *= 10) {
      best = Cure.better(best, Cure.withGain(start.integralOver(factor)));
    }
    return best;
  }

  private void findTerm() {
    boolean runsAway = Robustness.runsAway(loop.plant());
    cause =
        (runsAway ? "The plant runs away by itself, and no" : "No")
            + " simple change of these settings makes the loop stable"
            + (gains.kd() == 0 && loop.process.integrators() > 1
                ? ": a plant that integrates twice needs a derivative."
                : ".");
    boolean integrates = gains.ki() != 0 && gains.kp() != 0;
    boolean differentiates = gains.kd() != 0 && gains.kp() != 0;
    if (integrates && isTolerable(Cure.by(asItIs.withoutIntegral()))) {
      consider("There is too much integral action.", () -> Cure.byFactor(asItIs::integralOver));
    }
    if (differentiates && isTolerable(Cure.by(asItIs.withoutDerivative()))) {
      consider("There is too much derivative action.", () -> Cure.byFactor(asItIs::derivativeOver));
    }
    consider(
        gains.kp() == 0 && gains.ki() != 0 ? "There is too much integral action." : TOO_MUCH_GAIN,
        () -> Cure.byFactor(asItIs::gainOver));
    if (runsAway) {
      consider(
          "There is too little gain to hold a plant that runs away by itself.",
          () -> Cure.byFactor(asItIs::gainTimes));
    }
    if (loop.law.predicts()) {
      consider(
          "The prediction is too strong for this plant.",
          () -> Cure.byFactor(asItIs::predictionOver));
    }
    if (integrates) {
      consider("The integral action is too fast for this plant.", () -> withLessIntegral(asItIs));
    }
    if (differentiates) {
      consider(
          "There is too little derivative action.", () -> Cure.byFactor(asItIs::derivativeTimes));
      consider("The derivative action does harm here.", () -> mended(asItIs.withoutDerivative()));
    }
  }

  /** Tries another cause, unless the cure in hand will do. */
  private void consider(String otherCause, Supplier<@Nullable Cure> search) {
    if (isTolerable(cure)) {
      return;
    }
    try {
      Cure found = search.get();
      if (found != null && found.equals(Cure.better(cure, found))) {
        cause = otherCause;
        cure = found;
      }
    } catch (Refusal noSuchController) {
      // The change would leave no term at all, so it is no cure.
    }
  }

  private static boolean isTolerable(@Nullable Cure cure) {
    return cure != null && cure.ms() <= TOLERABLE_MS;
  }
}
