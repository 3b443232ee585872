package loopwright.design.editing;

import loopwright.analysis.Loop;
import loopwright.analysis.Margins;
import loopwright.model.Controller;
import loopwright.model.Pid;
import loopwright.model.Refusal;
import loopwright.model.Setup;
import loopwright.numerics.Digits;
import loopwright.numerics.Internal;
import loopwright.tuning.Ultimate;
import org.jspecify.annotations.Nullable;

/**
 * Lead and lag design as a first course has it, on the exact loop. A lead has its largest phase at
 * the crossover, and a lag has its zero a decade below it.
 */
@Internal
public enum CompensatorDesign {
  LEAD("Lead", "Adds phase at the crossover, for more phase margin and a faster loop."),
  LAG("Lag", "Keeps a high gain at low frequencies, for a small error with enough phase margin.");

  /** The phase margin of a start, in degrees. */
  private static final double USUAL_MARGIN = 50;

  private static final double USUAL_MS = 2;
  private static final double MOST_RATIO = 1000;
  private static final double SCAN = 1.12;
  private static final int SCAN_STEPS = 70;

  public final String label;
  public final String use;

  CompensatorDesign(String label, String use) {
    this.label = label;
    this.use = use;
  }

  /**
   * A gain with such a compensator. A gain that is given stays, if it can have the usual margin.
   */
  public Controller start(Setup setup, double givenGain) {
    requireRoom(setup);
    if (givenGain != 0) {
      try {
        return placed(setup, Pid.Ideal.p(givenGain), USUAL_MARGIN);
      } catch (Refusal needsAnotherGain) {
        return strongest(setup);
      }
    }
    return strongest(setup);
  }

  /**
   * The controller with a mild compensator about its crossover, for a user who must do the rest.
   */
  public Controller addedTo(Setup setup, Controller controller) {
    requireRoom(setup);
    if (!(controller instanceof Pid)) {
      throw new Refusal(
          "controller.leadLag", "Predictive PI takes no lead or lag. Choose another form first.");
    }
    double crossover = new Loop(setup, controller).lastCrossover();
    double omega = crossover > 0 ? crossover : 1 / Ultimate.timeScale(setup.roughPath());
    return around(controller, Digits.rounded(omega, 1), this == LEAD ? 1.25 : 0.8);
  }

  private static void requireRoom(Setup setup) {
    if (!BlockTerms.heeds(setup.device(), ControllerSetting.LEAD)) {
      throw new Refusal(
          "controller.leadLag",
          "The controller that this loop runs on has no lead or lag. Under Runs on, choose Ideal or generated code.");
    }
  }

  /** The highest gain with the usual margins; where none has them, the least Ms. */
  private Controller strongest(Setup setup) {
    double sign = setup.roughPath().transferFunction().controllerSign();
    Loop bare = new Loop(setup, Pid.Ideal.p(sign));
    double top =
        Math.min(
            10 / Ultimate.timeScale(setup.roughPath()),
            2 / (setup.wholePlant().delay() + setup.loopPeriod()));
    Controller best = null;
    double bestScore = Double.NEGATIVE_INFINITY;
    for (double ratio : this == LEAD ? new double[] {10, 4, 2} : new double[] {10, 2}) {
      for (int step = 0; step < SCAN_STEPS; step++) {
        double omega = top / Math.pow(SCAN, step);
        // The compensator's gain at the crossover.
        double own = Math.sqrt(this == LEAD ? ratio : 101 / (100 * ratio * ratio + 1));
        double gain = sign / (own * bare.at(omega).abs());
        if (gain == 0 || !Double.isFinite(gain)) {
          continue;
        }
        Controller tried = around(Pid.Ideal.p(Digits.rounded(gain, 3)), omega, own);
        Margins margins = Margins.of(new Loop(setup, tried));
        boolean usual = margins != null && margins.ms() <= USUAL_MS && of(margins) >= USUAL_MARGIN;
        double score = margins == null ? bestScore : usual ? Math.abs(gain) : -margins.ms();
        best = score > bestScore ? tried : best;
        bestScore = Math.max(score, bestScore);
        if (usual) {
          break;
        }
      }
    }
    if (best == null) {
      throw new Refusal(
          "controller.leadLag",
          "No gain with "
              + noun()
              + " was found that keeps this plant stable. Try a method for PID.");
    }
    return best;
  }

  /** The mildest such compensator that gives the phase margin. The rest of the controller stays. */
  public Controller placed(Setup setup, Controller controller, double margin) {
    Controller rest = ControllerSetting.LAG.with(ControllerSetting.LEAD.with(controller, 0), 0);
    Loop bare = new Loop(setup, rest);
    double most = of(Margins.of(bare));
    double near = bare.lastCrossover();
    if (near == 0 || most >= margin) {
      throw new Refusal(
          "controller.leadLag",
          "Without "
              + noun()
              + (near == 0
                  ? " the loop's gain never crosses 1, so there is no phase margin to mend. Change the gain first."
                  : " the phase margin is "
                      + Digits.of(most, 3)
                      + "° already. Ask for more, or raise the gain."));
    }
    for (int step = 0; step < SCAN_STEPS; step++) {
      double far = this == LEAD ? near * SCAN : near / SCAN;
      double reached = marginAt(bare, rest, far);
      if (reached >= margin) {
        for (int halving = 0; halving < 14; halving++) {
          double middle = Math.sqrt(near * far);
          if (marginAt(bare, rest, middle) >= margin) {
            far = middle;
          } else {
            near = middle;
          }
        }
        return around(rest, far, 1 / bare.at(far).abs());
      }
      most = Math.max(most, reached);
      near = far;
    }
    throw new Refusal(
        "controller.leadLag",
        "At this gain "
            + noun()
            + (most > 0
                ? " gives about " + Digits.of(Math.floor(most)) + "° at most"
                : " leaves the loop unstable")
            + ", and you asked for "
            + Refusal.quote(margin)
            + "°. Lower the gain"
            + (this == LEAD ? ", or use a lag." : ", or use a lead."));
  }

  /** With the compensator that moves the crossover there; 0 where none of this kind does. */
  private double marginAt(Loop bare, Controller rest, double omega) {
    double own = 1 / bare.at(omega).abs();
    double ratio = this == LEAD ? own * own : 1 / own;
    return ratio >= 1 && ratio <= MOST_RATIO
        ? of(Margins.of(new Loop(bare.setup(), around(rest, omega, own))))
        : 0;
  }

  /** With the compensator whose own gain at this crossover is as given. */
  private Controller around(Controller rest, double omega, double own) {
    // A lead's gain at its peak is √(lead/lag). A lag's is |1 + 10j|/|1 + jω·lag|.
    double lead = (this == LEAD ? own : 10) / omega;
    double lag = (this == LEAD ? 1 / own : Math.sqrt(101 / (own * own) - 1)) / omega;
    return ControllerSetting.LEAD.with(
        ControllerSetting.LAG.with(rest, Digits.rounded(lag, 5)), Digits.rounded(lead, 5));
  }

  /** The phase margin; 0 for a loop that is unstable or has no crossover. */
  private static double of(@Nullable Margins margins) {
    Double margin = margins == null ? null : margins.phaseMargin();
    return margin == null ? 0 : margin;
  }

  private String noun() {
    return this == LEAD ? "a lead" : "a lag";
  }
}
