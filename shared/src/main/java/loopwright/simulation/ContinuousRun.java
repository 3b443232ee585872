package loopwright.simulation;

import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import loopwright.analysis.Loop;
import loopwright.numerics.Bracket;

/** A run with a continuous controller, whose output moves in a straight line over each step. */
final class ContinuousRun extends SteppedRun {
  private final ContinuousController controller;

  ContinuousRun(Loop loop, Scenario scenario, LoopInputs timeline, Recorder recorder) {
    super(loop, scenario, timeline, recorder);
    controller = new ContinuousController(loop.controller(), scenario.hardware());
  }

  @Override
  ControllerSignals jump() {
    if (!plan.isCorner(time)) {
      return action;
    }
    return settle(time, 1, delay <= timeline.instant, control -> outputNow(valveFor(control)));
  }

  @Override
  ControllerSignals advance(double until) {
    boolean feelsItself = delay < until - time - timeline.instant;
    ControllerSignals next =
        settle(
            until,
            -1,
            feelsItself,
            control -> {
              if (feelsItself) {
                plant.rewind();
                drivePlant(until, valveFor(control));
              }
              return output(until, -1);
            });
    plant.rewind();
    drivePlant(until, next.valve());
    return next;
  }

  /** Finds the control that, through the plant and the predictor, gives itself; then keeps it. */
  private ControllerSignals settle(
      double at, int side, boolean feelsItself, DoubleUnaryOperator outputFor) {
    double setpoint = timeline.at(Event.Kind.SETPOINT, at, side);
    double noise = timeline.continuousNoise(at);
    DoubleFunction<ContinuousController.ControllerState> trial =
        control ->
            controller.tryStep(at, setpoint, outputFor.applyAsDouble(control) + noise, control);
    double supposed = action.control();
    if (feelsItself || controller.predicts()) {
      supposed = zeroNear(supposed, control -> trial.apply(control).limited().output() - control);
    }
    ContinuousController.ControllerState state = trial.apply(supposed);
    controller.keep(at, state);
    double control = state.limited().output();
    return new ControllerSignals(
        control,
        valveFor(control),
        state.proportional(),
        state.limited().integral(),
        state.derivative(),
        noise);
  }

  /** The gap is straight but for the limits' corners, so a secant or two nearly always ends it. */
  private static double zeroNear(double start, DoubleUnaryOperator gap) {
    double last = start;
    double lastGap = gap.applyAsDouble(start);
    double next = start + lastGap;
    double tolerance = 1e-7 * Math.abs(lastGap) + 1e-15 * Math.abs(start);
    for (int i = 0; i < 8 && Math.abs(lastGap) > tolerance; i++) {
      double nextGap = gap.applyAsDouble(next);
      if (lastGap * nextGap < 0) {
        return Bracket.zero(gap, last, lastGap, next, nextGap, tolerance);
      }
      double secant =
          nextGap == lastGap
              ? next + nextGap
              : next - nextGap * (next - last) / (nextGap - lastGap);
      last = next;
      lastGap = nextGap;
      next = secant;
    }
    return next;
  }
}
