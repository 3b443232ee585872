package loopwright.simulation;

import static loopwright.simulation.Event.Kind.SETPOINT;

import java.util.List;

/** Steps a loop or a cascade with limits, sampling, noise or a poor valve. */
abstract sealed class SteppedRun permits SampledRun, ContinuousRun {
  final LoopInputs timeline;
  final StepPlan plan;
  final DrivenPlant plant;
  final Controllers controllers;
  final Valve valve;
  private final Scenario scenario;
  private final Recorder recorder;
  private final int lastLevel;
  double time;
  ControllerSignals action = ControllerSignals.REST;

  SteppedRun(List<Level> levels, Scenario scenario, LoopInputs timeline, Recorder recorder) {
    this.scenario = scenario;
    this.timeline = timeline;
    this.recorder = recorder;
    lastLevel = levels.size() - 1;
    plan = new StepPlan(levels, scenario, timeline);
    plant = new DrivenPlant(levels, scenario.duration(), timeline);
    controllers = new Controllers(levels, scenario, timeline, plant);
    valve = new Valve(scenario.flaws());
  }

  /** The action just after the present time, which differs from the one before where it jumps. */
  abstract ControllerSignals jump();

  /** Where the step that is planned to end at this time must end. */
  double cutShort(double until) {
    return until;
  }

  /** Runs the plant and the controllers on, and returns the action just before the new time. */
  abstract ControllerSignals advance(double until);

  final void run() {
    while (true) {
      plant.takeImpulses(time);
      action = jump();
      recorder.moveTo(action.control(), action.driving());
      if (time >= scenario.duration() - timeline.instant) {
        break;
      }
      plant.mark(time);
      double until = cutShort(plan.after(time));
      ControllerSignals next = advance(until);
      double reached = plant.measurement(0, until, -1);
      if (recorder.diverges(time, reached, next.driving())) {
        return;
      }
      if (plant.steps() > 5 * StepPlan.MOST_STEPS) {
        throw Simulation.tooManySteps(scenario, time);
      }
      recorder.moveTo(next.control(), next.driving());
      recorder.addError(
          until - time,
          error(time, 1),
          error((time + until) / 2, 1),
          timeline.at(SETPOINT, until, -1) - reached);
      while (recorder.wantsPointBefore(until)) {
        double at = recorder.nextTime();
        recorder.addPoint(
            plant.measurement(0, at, 1),
            lastLevel == 0 ? 0 : plant.measurement(lastLevel, at, 1),
            action.towards(next, Math.max(0, at - time) / (until - time)));
      }
      time = until;
      action = next;
    }
    while (recorder.wantsPointBefore(Double.POSITIVE_INFINITY)) {
      recorder.addPoint(
          plant.measurementNow(0, time, action.valve()),
          plant.measurementNow(lastLevel, time, action.valve()),
          action);
    }
  }

  private double error(double at, int side) {
    return timeline.at(SETPOINT, at, side) - plant.measurement(0, at, side);
  }

  final void drivePlant(double until, double finalValve) {
    plant.drive(time, until, action.valve(), finalValve);
  }
}
