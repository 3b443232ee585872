package loopwright.design.classroom;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import loopwright.analysis.Analysis;
import loopwright.analysis.Figure;
import loopwright.analysis.Loop;
import loopwright.analysis.Margins;
import loopwright.analysis.Poles;
import loopwright.analysis.StepFigures;
import loopwright.design.document.Design;
import loopwright.design.document.TestPlan;
import loopwright.model.ControlLaw;
import loopwright.model.Controller;
import loopwright.model.Refusal;
import loopwright.simulation.Event;
import loopwright.simulation.RobotArm;
import loopwright.simulation.RunFigures;
import loopwright.simulation.Scenario;
import loopwright.simulation.Simulation;
import loopwright.simulation.Trace;
import org.jspecify.annotations.Nullable;

/**
 * One controller on a design's plant, held to targets. Each part is calculated when first needed.
 */
public final class Trial {
  private static final int POINTS = 1001;

  /** An overshoot below this, in percent, shows as 0 and counts as 0. */
  private static final double NO_OVERSHOOT = 0.005;

  private final Design design;
  private final Controller controller;
  private final @Nullable RobotArm arm;
  private final List<Trial> onOtherPlants = new ArrayList<>();
  private @Nullable Analysis margins;
  private @Nullable Analysis analysis;
  private @Nullable Trace trace;
  private @Nullable Poles poles;

  public Trial(Design design, Controller controller) {
    this.design = design;
    this.controller = controller;
    Lesson lesson = design.section(Lesson.SECTION);
    arm = lesson == null ? null : lesson.arm();
  }

  /** Takes a run that is already at hand in place of its own. */
  public Trial knowing(@Nullable Trace run) {
    trace = run;
    return this;
  }

  /** Takes an analysis that is already at hand in place of its own. */
  public Trial knowing(@Nullable Analysis known) {
    analysis = known;
    return this;
  }

  boolean meets(List<Target> targets) {
    for (Target target : targets) {
      if (!check(target).met()) {
        return false;
      }
    }
    return true;
  }

  /** With every plant, the worst one decides. */
  public Check check(Target target) {
    Check worst = checkHere(target);
    if (target.everyPlant()) {
      for (int i = onOtherPlants.size(); i < design.otherPlants().size(); i++) {
        onOtherPlants.add(
            new Trial(design.withPlant(design.otherPlants().get(i).plant()), controller));
      }
      for (Trial other : onOtherPlants) {
        Check there = other.checkHere(target);
        boolean worse =
            !(target.bounds().excess(there.value()) <= target.bounds().excess(worst.value()));
        worst = worse && !Double.isNaN(worst.value()) ? there : worst;
      }
    }
    return worst;
  }

  private Check checkHere(Target target) {
    Measure measure = target.measure();
    try {
      boolean onArm = arm != null && measure.needsRun();
      if (onArm ? run().diverged() : !margins().stable()) {
        return Check.failed("unstable");
      }
      double value =
          measure.needsRun()
              ? fromRun(measure)
              : Measure.OF_POLES.contains(measure)
                  ? Math.abs(measure.in(poles()))
                  : fromAnalysis(Figure.at(measure.path()));
      value = measure.path().endsWith("overshoot") && value < NO_OVERSHOOT ? 0 : value;
      return Check.of(value, target.bounds(), measure.unitIn(design));
    } catch (Refusal refusal) {
      return Check.failed(refusal.reason());
    }
  }

  /** A margin that nothing exhausts is infinite, and so is the integral of a lasting error. */
  private double fromAnalysis(Figure figure) {
    Double value = figure.in(Measure.of(figure).needsSteps() ? analysis() : margins());
    if (value != null) {
      return Math.abs(value);
    }
    return switch (figure) {
      case GAIN_MARGIN_LOWER -> 0;
      case CROSSOVER, OVERSHOOT, RISE_TIME, SETTLING_TIME -> Double.NaN;
      default -> Double.POSITIVE_INFINITY;
    };
  }

  private double fromRun(Measure measure) {
    if (run().diverged()) {
      return Double.NaN;
    }
    // A run leaves out the impulses of an unfiltered derivative, which no actuator can follow.
    boolean onControl = measure.equals(Measure.PEAK_CONTROL) || measure.equals(Measure.MOVEMENT);
    if (onControl
        && arm == null
        && design.setup().sampleTime() == 0
        && ControlLaw.of(controller).isImproper()
        && controller.parallel().shaping().c() != 0) {
      return Double.POSITIVE_INFINITY;
    }
    for (Event event : scenario().events()) {
      if (onControl
          && event.shape() == Event.Shape.IMPULSE
          && event.kind() == Event.Kind.SETPOINT) {
        throw new Refusal(
            "scenario.events",
            "The output's peak and movement leave out an impulse of the set point. Put the impulse on the load.");
      }
    }
    return measure.in(Objects.requireNonNull(RunFigures.atPoints(run(), scenario())));
  }

  /** False also where the loop cannot be analysed. */
  boolean isStable() {
    try {
      return margins().stable();
    } catch (Refusal noAnswer) {
      return false;
    }
  }

  /** Without the step figures, which are slow to find for a loop that rings. */
  private Analysis margins() {
    if (margins == null) {
      margins = new Analysis(Margins.of(loop()), StepFigures.NONE, StepFigures.NONE);
    }
    return margins;
  }

  private Loop loop() {
    return new Loop(design.setup(), controller);
  }

  private Poles poles() {
    if (poles == null) {
      poles = new Poles(loop());
    }
    return poles;
  }

  private Analysis analysis() {
    if (analysis == null) {
      analysis = Analysis.of(loop());
    }
    return analysis;
  }

  /** The run of the design's test; in a lesson with an arm, on that arm. */
  public Trace run() {
    if (trace == null) {
      Scenario scenario = scenario();
      trace = arm == null ? Simulation.run(loop(), scenario) : arm.run(controller, scenario);
    }
    return trace;
  }

  /** Whether the test is the same whatever the controller, as figures read from it require. */
  public static boolean isFixed(TestPlan test) {
    return test.duration() > 0 && test.events() != null;
  }

  private Scenario scenario() {
    if (!isFixed(design.test())) {
      throw new Refusal(
          "scenario.duration",
          "This figure needs a test with a duration and steps of its own. Give the scenario both.");
    }
    return design.test().scenario(0, 0, POINTS);
  }
}
