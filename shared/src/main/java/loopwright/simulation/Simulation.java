package loopwright.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import loopwright.analysis.Cautions;
import loopwright.analysis.Loop;
import loopwright.analysis.Margins;
import loopwright.model.ControlLaw;
import loopwright.model.Controller;
import loopwright.model.InnerLoop;
import loopwright.model.Plant;
import loopwright.model.Refusal;
import loopwright.model.Setup;
import loopwright.model.TransferFunction;
import loopwright.numerics.Digits;
import loopwright.numerics.DrivenSystem;
import loopwright.numerics.Internal;
import loopwright.numerics.Waveform;

/** Runs a loop through a scenario, with exact dead time. */
public final class Simulation {
  private static final double OUTLINE_SAMPLES = 5000;

  /** In radians per sample, at the crossover. */
  private static final double OUTLINE_TURN = 0.02;

  private Simulation() {}

  public static Trace run(Plant plant, Controller controller, Scenario scenario) {
    return run(new Loop(new Setup(plant, scenario.hardware().device()), controller), scenario);
  }

  /** The loop's own device counts, whatever the test says of its period, limits and noise. */
  @Internal
  public static Trace run(Loop loop, Scenario test) {
    return run(loop, test, true);
  }

  /** The cautions take an analysis, and for an unstable loop a search for its cure. */
  private static Trace run(Loop loop, Scenario test, boolean withCautions) {
    List<Level> levels = Level.of(loop, test);
    Scenario scenario = test.with(levels.get(0).hardware());
    LoopInputs timeline = new LoopInputs(scenario, loop.setup().disturbance());
    Recorder recorder = new Recorder(levels, scenario, timeline);
    boolean linear = test.flaws().stiction() + test.flaws().backlash() == 0;
    for (Level level : levels) {
      linear &= level.isLinear();
    }
    List<String> warnings = new ArrayList<>();
    for (int i = 0; i < levels.size(); i++) {
      check(levels.get(i), i > 0, linear, warnings);
    }
    boolean solved = linear && !jumpsGoRoundBoth(levels);
    ShapedEvents.check(scenario, levels, solved, warnings);
    if (solved) {
      new LinearRun(loop, scenario, timeline, recorder).run();
    } else if (levels.get(levels.size() - 1).samples()) {
      new SampledRun(levels, scenario, timeline, recorder).run();
    } else {
      new ContinuousRun(levels, scenario, timeline, recorder).run();
    }
    if (withCautions) {
      warnings.addAll(0, Cautions.onMargins(loop, Margins.of(loop)));
    }
    if (loop.setup().device().block() instanceof RunnableBlock block) {
      warnings.addAll(block.unwired(loop.setup(), loop.controller()));
    }
    return recorder.trace(warnings);
  }

  /**
   * Whether jumps come back at every sum of two dead times. The steps of a plan land on each of
   * them, where the linear solver has to search for it. Only that solver takes impulses, though.
   */
  private static boolean jumpsGoRoundBoth(List<Level> levels) {
    double delay = levels.get(levels.size() - 1).path().delay();
    TransferFunction whole = levels.get(0).path();
    return whole.relativeDegree() == 0
        && delay > 0
        && whole.delay() > delay
        && !levels.get(0).law().isImproper()
        && !levels.get(1).law().isImproper();
  }

  /** Refuses a controller that the run cannot take, or adds what must be said of it. */
  private static void check(Level level, boolean inner, boolean linear, List<String> warnings) {
    Controller controller = level.loop().controller();
    ControlLaw law = level.law();
    String which = inner ? "inner " : "";
    if (law.isImproper() && !level.samples()) {
      if (!linear) {
        throw new Refusal(
            (inner ? "inner." : "") + ControlLaw.filterField(controller),
            "The "
                + which
                + "derivative has no filter, so it gives impulses that "
                + (inner || level.loop().setup().inner() != null
                    ? "limits, noise, a real valve or a cascade that samples cannot take. Give it a filter, such as n = 10, or give its controller a sample time."
                    : "limits, noise or a real valve cannot take. Give it a filter, such as n = 10, or give the scenario a sample time."));
      }
      warnings.add(
          "The "
              + which
              + "derivative has no filter, so a jump in its input gives an impulse. Impulses act on"
              + " the plant but are left out of the controller's output and its movement.");
    }
    Hardware hardware = level.hardware();
    if (law.predicts()
        && hardware.hasLimits()
        && hardware.antiWindup() == AntiWindup.INTEGRAL_LIMIT) {
      warnings.add(
          "At rest, "
              + (inner ? "the inner " : "")
              + "predictive PI's integral term is "
              + Digits.of(1 + law.kpred() * law.window(), 3)
              + " times its output, so keeping it within the limits can leave an offset. Prefer conditional or tracking anti-windup.");
    }
  }

  /**
   * A run for its outline only, without the cautions on its loop. A block that samples far more
   * finely than its loop moves is run at a longer period, which adds a phase lag of 0.01 rad at
   * most.
   */
  @Internal
  public static Trace outline(Loop loop, Scenario test) {
    Setup setup = loop.setup();
    double period = outlinePeriod(loop, test);
    InnerLoop inner = setup.inner();
    if (inner != null && inner.device().sampleTime() > 0) {
      double own = inner.device().sampleTime();
      Loop alone = new Loop(inner.alone(), inner.controller());
      double longest = outlinePeriod(alone, test);
      // A continuous controller is read only at the inner samples, and sampling it there is
      // quicker.
      period = period == 0 && own * loop.lastCrossover() < OUTLINE_TURN ? own : period;
      // The outer period stays a whole multiple of the inner one.
      period = period == loop.sampleTime() ? period : own * Math.floor(period / own + 1e-6);
      if (longest > own) {
        double fitted = period > 0 ? period / Math.ceil(period / longest - 1e-6) : longest;
        setup = setup.withInner(inner.with(inner.device().withSampleTime(fitted)));
      }
    }
    if (period != loop.sampleTime()) {
      setup = setup.with(setup.device().withSampleTime(period));
    }
    return run(setup.equals(loop.setup()) ? loop : new Loop(setup, loop.controller()), test, false);
  }

  private static double outlinePeriod(Loop loop, Scenario test) {
    double own = loop.sampleTime();
    double period = test.duration() / OUTLINE_SAMPLES;
    return loop.setup().device().block() == null || own == 0 || period < 2 * own
        ? own
        : Math.max(own, Math.min(period, OUTLINE_TURN / loop.lastCrossover()));
  }

  /** The plant's own response to a unit step, at even times from 0 to the duration. */
  public static double[] plantStep(Plant plant, double duration, int points) {
    TransferFunction process = plant.transferFunction();
    Waveform response = undelayedStep(process, duration);
    double[] values = new double[points];
    Arrays.setAll(
        values,
        i -> response.near(duration * i / (points - 1) - process.delay(), 1e-12 * duration));
    return values;
  }

  /**
   * The response to a unit step without the dead time. It ends early if it takes too many steps.
   */
  static Waveform undelayedStep(TransferFunction process, double duration) {
    DrivenSystem system = new DrivenSystem(process.num(), process.den(), duration);
    for (int i = 1; i <= 256 && system.steps() < StepPlan.MOST_STEPS; i++) {
      system.advance(duration * i / 256, 1, 1);
    }
    return system.output();
  }

  static Refusal tooManySteps(Scenario scenario, double feasibleDuration) {
    return new Refusal(
        "scenario.duration",
        "The duration "
            + Refusal.quote(scenario.duration())
            + " would take too many steps for a loop this fast"
            + (scenario.hardware().sampleTime() > 0
                ? " with the sample time " + Refusal.quote(scenario.hardware().sampleTime())
                : "")
            + ". Shorten it to about "
            + Digits.of(0.9 * feasibleDuration, 2)
            + ".");
  }
}
