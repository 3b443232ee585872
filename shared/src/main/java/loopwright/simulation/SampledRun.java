package loopwright.simulation;

import loopwright.analysis.Loop;

/** A run whose controller samples and holds. */
final class SampledRun extends SteppedRun {
  private final SampledController controller;

  SampledRun(Loop loop, Scenario scenario, LoopInputs timeline, Recorder recorder) {
    super(loop, scenario, timeline, recorder);
    controller = new SampledController(loop.controller(), scenario.hardware());
  }

  @Override
  ControllerSignals jump() {
    if (!plan.isSample(time)) {
      return action;
    }
    double noise = timeline.nextNoise();
    double control =
        controller.update(
            timeline.at(Event.Kind.SETPOINT, time, 1), outputNow(action.valve()) + noise);
    return new ControllerSignals(
        control,
        valveFor(control),
        controller.proportional(),
        controller.integral(),
        controller.derivative(),
        noise);
  }

  @Override
  ControllerSignals advance(double until) {
    drivePlant(until, action.valve());
    return action;
  }
}
