package loopwright.tuning.optimum;

import loopwright.analysis.Loop;
import loopwright.analysis.Margins;
import loopwright.model.Controller;
import loopwright.model.Pid;
import loopwright.model.Plant;
import loopwright.model.PredictivePi;
import loopwright.model.Refusal;
import loopwright.tuning.Structure;
import org.jspecify.annotations.Nullable;

/** A plant and a family of controllers: what the stages of a search share. */
final class TuningProblem {
  /** A loop this many times faster than all of its plant is taken to have no fastest setting. */
  private static final double RUNAWAY = 1e3;

  static final double FREE = -1;

  final Plant plant;
  final Family family;
  final ResponseTable response;
  final TabulatedCurve nyquist;

  /** The same on a third of the frequencies, for ranking shapes. */
  final TabulatedCurve rough;

  /** The derivative time of every controller, or {@link #FREE}. */
  final double heldTd;

  private final double window;

  TuningProblem(Plant plant, Family family) {
    this(plant, family, plant.delay(), FREE);
  }

  /** With a predictor whose dead time may be wrong, or a derivative time that is held. */
  TuningProblem(Plant plant, Family family, double window, double heldTd) {
    this.window = window;
    this.heldTd = heldTd;
    this.plant = plant;
    this.family = family;
    response =
        new ResponseTable(plant.transferFunction(), family.kpred(), window, family.noiseGain(), 1);
    nyquist = new TabulatedCurve(response);
    rough =
        new TabulatedCurve(
            new ResponseTable(response.plant, family.kpred(), window, family.noiseGain(), 1.7));
  }

  /** Whether td is one of the unknowns. */
  boolean seeksDerivative() {
    return family.structure().hasDerivative() && heldTd == FREE;
  }

  /** The derivative time wherever it is not sought. */
  double otherTd() {
    return Math.max(0, heldTd);
  }

  Controller controller(CandidateGains gains) {
    double kp = response.sign * gains.kp();
    double ki = response.sign * gains.ki();
    if (family.structure() == Structure.PPI) {
      return new PredictivePi(kp, ki, family.kpred(), window);
    }
    if (gains.kp() <= 0) {
      return new Pid.Parallel(kp, ki, kp * gains.td(), gains.td() / family.n());
    }
    return new Pid.Ideal(
        kp, kp / ki, gains.td(), gains.hasDerivative() ? family.n() : Pid.UNFILTERED);
  }

  CandidateGains gains(Controller controller) {
    Pid.Parallel parallel = controller.parallel();
    double td = parallel.kd() == 0 ? 0 : parallel.kd() / parallel.kp();
    return new CandidateGains(response.sign * parallel.kp(), response.sign * parallel.ki(), td);
  }

  /** Null where the gains have strayed beyond what can be computed with. */
  @Nullable Loop loop(CandidateGains gains) {
    try {
      return new Loop(plant, controller(gains));
    } catch (Refusal outOfRange) {
      return null;
    }
  }

  /** The true margins; null for an unstable loop. */
  @Nullable Margins margins(CandidateGains gains) {
    Loop loop = loop(gains);
    return loop == null ? null : Margins.of(loop);
  }

  void trace(CandidateGains gains) {
    nyquist.trace(gains.law(family.n()));
  }

  boolean runsAway(CandidateGains gains) {
    if (plant.delay() > 0) {
      return false;
    }
    ForbiddenDisc unitCircle = new ForbiddenDisc(1, 0, -1);
    return nyquist.power(unitCircle, gains.law(family.n()), RUNAWAY * response.fastest()) > 0;
  }
}
