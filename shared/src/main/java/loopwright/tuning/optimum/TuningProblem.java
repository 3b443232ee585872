package loopwright.tuning.optimum;

import loopwright.analysis.Loop;
import loopwright.analysis.Margins;
import loopwright.model.ControlLaw;
import loopwright.model.Controller;
import loopwright.model.Pid;
import loopwright.model.PredictivePi;
import loopwright.model.Refusal;
import loopwright.model.Setup;
import loopwright.model.Shaping;
import loopwright.model.TransferFunction;
import loopwright.tuning.Structure;
import org.jspecify.annotations.Nullable;

/** A setup and a family of controllers: what the stages of a search share. */
final class TuningProblem {
  /** A loop this many times faster than all of its plant is taken to have no fastest setting. */
  private static final double RUNAWAY = 1e3;

  static final double FREE = -1;

  final Setup setup;
  final Family family;

  /** The sign of ki in a stable loop. The tables are multiplied by it. */
  final double sign;

  final ResponseTable table;
  final TabulatedCurve nyquist;

  /** The same on a third of the frequencies, for ranking shapes. */
  final TabulatedCurve rough;

  /** The derivative time of every controller, or {@link #FREE}. */
  final double heldTd;

  private final double window;
  private final Shaping shaping;

  TuningProblem(Setup setup, Family family) {
    this(setup, family, setup.plant().delay(), FREE, Shaping.NONE);
  }

  /**
   * With a predictor whose dead time may be wrong, or a derivative time and filters that are held.
   */
  TuningProblem(Setup setup, Family family, double window, double heldTd, Shaping shaping) {
    this.setup = setup;
    this.family = family;
    this.window = window;
    this.heldTd = heldTd;
    this.shaping = shaping;
    // The characteristic function of a stable loop has one sign from s = 0 to s = ∞.
    TransferFunction plant = setup.plant().transferFunction();
    sign =
        Math.signum(plant.num().coefficient(0)) * Math.signum(plant.den().leading()) < 0 ? -1 : 1;
    ControlLaw held =
        ControlLaw.of(
            family.structure() == Structure.PPI
                ? new PredictivePi(sign, 0, family.kpred(), window)
                : Pid.Ideal.p(sign).withShaping(shaping));
    table = new ResponseTable(setup, held, family.noiseGain(), 1);
    nyquist = new TabulatedCurve(table);
    rough = new TabulatedCurve(new ResponseTable(setup, held, family.noiseGain(), 1.7));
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
    double kp = sign * gains.kp();
    double ki = sign * gains.ki();
    if (family.structure() == Structure.PPI) {
      return new PredictivePi(kp, ki, family.kpred(), window);
    }
    if (gains.kp() <= 0) {
      return new Pid.Parallel(kp, ki, kp * gains.td(), gains.td() / family.n(), shaping);
    }
    return new Pid.Ideal(
        kp, kp / ki, gains.td(), gains.hasDerivative() ? family.n() : Pid.UNFILTERED, shaping);
  }

  CandidateGains gains(Controller controller) {
    Pid.Parallel parallel = controller.parallel();
    double td = parallel.kd() == 0 ? 0 : parallel.kd() / parallel.kp();
    return new CandidateGains(sign * parallel.kp(), sign * parallel.ki(), td);
  }

  /** Null where the gains have strayed beyond what can be computed with. */
  @Nullable Loop loop(CandidateGains gains) {
    try {
      return new Loop(setup, controller(gains));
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
    if (table.lag > 0) {
      return false;
    }
    ForbiddenDisc unitCircle = new ForbiddenDisc(1, 0, -1);
    return nyquist.power(unitCircle, gains.law(family.n()), RUNAWAY * table.fastest()) > 0;
  }
}
