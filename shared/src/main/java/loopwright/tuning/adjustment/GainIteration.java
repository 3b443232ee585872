package loopwright.tuning.adjustment;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import loopwright.numerics.Digits;
import loopwright.tuning.Solution;
import loopwright.tuning.formula.Equation;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;

/** Repeats one update: find the frequency of the prescribed phase, change kc, reset ti and td. */
final class GainIteration {
  private static final int MOST_ITERATIONS = 500;
  private static final double TOLERANCE = 1e-8;

  private final PhaseSearch search;
  private final Prescription wanted;
  private final GainUpdate update;
  private final Equation equation;
  private final List<Solution.Iteration> iterations = new ArrayList<>();
  private Equation.@Nullable Worked firstStep;
  private boolean nearSingular;
  private double kc;
  private double ti;
  private double omega;

  private GainIteration(PhaseSearch search, Prescription wanted, GainUpdate update) {
    this.search = search;
    this.wanted = wanted;
    this.update = update;
    this.equation = Equation.of(update.text);
  }

  /** The start's frequency says where to look for the first one. */
  static Run run(
      PhaseSearch search, Prescription wanted, GainUpdate update, Solution.Iteration start) {
    GainIteration state = new GainIteration(search, wanted, update);
    state.kc = start.kc();
    state.ti = start.ti();
    state.omega = start.omega();
    String failure = state.iterate();
    if (failure != null && state.nearSingular) {
      failure = "met its singular point Re N = 1, where the gain does not move |N|";
    }
    return new Run(
        update.id,
        update.label,
        List.copyOf(state.iterations),
        state.firstStep,
        failure == null ? null : "The update " + update.id + " " + failure + ".");
  }

  /** Gives what went wrong, or null. */
  private @Nullable String iterate() {
    for (int count = 1; count <= MOST_ITERATIONS; count++) {
      // Newton's method moves the frequency itself, once it has one.
      if ((update != GainUpdate.NEWTON || count == 1) && !hasArrived() && !findFrequency()) {
        return "lost its frequency at iteration "
            + count
            + ": with kc "
            + Digits.of(kc)
            + " and ti "
            + Digits.of(ti)
            + " the target never has its prescribed phase";
      }
      Complex loop = loopAt(omega, ti);
      iterations.add(new Solution.Iteration(kc, ti, omega, wanted.target().of(loop).abs()));
      if (hasArrived()) {
        return null;
      }
      double change = step(loop) / kc;
      if (!(change > 0
          && change < 1e9
          && omega > 0
          && Math.abs(kc * change / iterations.get(0).kc()) < 1e12)) {
        return "ran away at iteration "
            + count
            + ", where its step took the gain or the frequency past 0 or out of all bounds";
      }
      kc *= change;
      ti = wanted.tiFactor() / omega;
    }
    return "did not converge in " + MOST_ITERATIONS + " iterations";
  }

  private boolean hasArrived() {
    return Math.abs(omega * ti / wanted.tiFactor() - 1) < TOLERANCE
        && loopAt(omega, ti).divide(wanted.loop()).subtract(1).abs() < TOLERANCE;
  }

  private boolean findFrequency() {
    Double found =
        search.nearest(omega, at -> wanted.target().of(loopAt(at, ti)).divide(wanted.value()));
    if (found != null) {
      omega = found;
    }
    return found != null;
  }

  private Complex loopAt(double frequency, double integralTime) {
    return search.plantAt(frequency).multiply(wanted.shape(frequency * integralTime)).multiply(kc);
  }

  /** The next gain; undefined at a singular point. */
  private double step(Complex loop) {
    Map<String, Double> symbols = GainUpdate.symbols(loop, wanted.loop());
    symbols.put("kc0", kc);
    symbols.put("damping", wanted.damping());
    if (update == GainUpdate.NEWTON) {
      symbols.put("step", newtonStep());
    }
    if (firstStep == null) {
      firstStep = equation.workedWith(symbols);
    }
    if (update == GainUpdate.SENSITIVITY_EXACT) {
      double slope = PrescribedFunction.COMPLEMENTARY.of(loop).getReal();
      double slopeAtAnswer = PrescribedFunction.COMPLEMENTARY.of(wanted.loop()).getReal();
      // Re M = 1 − Re N. With opposite signs, the singular point lies between here and the answer.
      nearSingular |= Math.abs(slope) < 0.05 || slope * slopeAtAnswer <= 0;
      if (Math.abs(slope) < 1e-3) {
        return Double.NaN;
      }
    }
    return equation.term().value(symbols);
  }

  /**
   * Eq. 14 to 20: moves ω, and gives the undamped change of kc. Here ti and td follow ω at once.
   */
  private double newtonStep() {
    Complex loop = loopAt(omega, wanted.tiFactor() / omega);
    Complex value = wanted.target().of(loop);
    Complex plantSlope =
        search
            .plantAt(omega * (1 + 1e-6))
            .divide(search.plantAt(omega * (1 - 1e-6)))
            .log()
            .divide(2e-6);
    // Relative changes of the target, for relative changes of kc and ω: amplitude real, phase
    // imaginary.
    Complex byGain = wanted.target().logSlope(loop);
    Complex byOmega = byGain.multiply(plantSlope);
    double amplitudeError = wanted.value().abs() / value.abs() - 1;
    double phaseError = wanted.value().divide(value).getArgument();
    double determinant =
        byGain.getReal() * byOmega.getImaginary() - byGain.getImaginary() * byOmega.getReal();
    omega *=
        1
            + wanted.damping()
                * (byGain.getReal() * phaseError - byGain.getImaginary() * amplitudeError)
                / determinant;
    return kc
        * (amplitudeError * byOmega.getImaginary() - phaseError * byOmega.getReal())
        / determinant;
  }
}
