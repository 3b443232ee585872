package loopwright.simulation;

import java.util.List;
import loopwright.model.Controller;
import loopwright.model.Refusal;
import loopwright.model.Require;

/**
 * A mass at the end of a light rod, turned by a motor against gravity. The angle θ is in rad above
 * the horizontal, and m·l²·θ″ = torque − damping·θ′ − m·g·l·cos θ.
 *
 * @param mass in kg
 * @param length in m
 * @param damping the joint's viscous friction, in N·m·s/rad
 */
public record RobotArm(double mass, double length, double damping) {
  private static final double GRAVITY = 9.8;
  private static final int STEPS = 10_000;
  private static final int STEPS_PER_POINT = 10;
  private static final double LONGEST_RUN = 60;

  /** Sixteen turns: the controller has lost the arm. */
  private static final double RUNAWAY = 100;

  public RobotArm {
    Require.within("arm.mass", "arm's mass, in kg,", mass, 0.1, 1000);
    Require.within("arm.length", "arm's length, in m,", length, 0.1, 10);
    // The bound keeps the friction's time constant, m·l²/damping, above the longest step.
    Require.within("arm.damping", "arm's damping", damping, 0, 100 * mass * length * length);
  }

  /**
   * Lets go of the arm at the horizontal. The controller samples 10 000 times in the run. Of the
   * scenario, the duration, the limits with their anti-windup, and set-point and load steps count.
   */
  public Trace run(Controller controller, Scenario scenario) {
    double duration =
        Require.within(
            "scenario.duration",
            "duration of an arm's run, in s,",
            scenario.duration(),
            0.1,
            LONGEST_RUN);
    for (Event event : scenario.events()) {
      if (event.shape() != Event.Shape.STEP) {
        throw new Refusal(
            "scenario.events",
            "The arm takes steps, and no " + event.shape().id() + ". Leave it out.");
      }
    }
    double step = duration / STEPS;
    SampledController motor =
        new SampledController(controller, scenario.hardware().withSampleTime(step));
    double[][] rows = new double[Trace.SIGNALS][STEPS / STEPS_PER_POINT + 1];
    double[] state = {0, 0};
    double iae = 0;
    double movement = 0;
    double torque = 0;
    int points = 0;
    for (int i = 0; i <= STEPS && Math.abs(state[0]) < RUNAWAY; i++) {
      double time = duration * i / STEPS;
      double setpoint = sum(scenario, Event.Kind.SETPOINT, time);
      double next = motor.update(setpoint, state[0]);
      movement += Math.abs(next - torque);
      torque = next;
      if (i % STEPS_PER_POINT == 0) {
        ControllerSignals action =
            new ControllerSignals(
                torque,
                torque,
                torque,
                motor.proportional(),
                motor.integral(),
                motor.derivative(),
                0,
                0);
        Trace.store(rows, points++, time, setpoint, state[0], action);
      }
      iae += i < STEPS ? step * Math.abs(setpoint - state[0]) : 0;
      advance(state, torque + sum(scenario, Event.Kind.LOAD, time), step);
    }
    return new Trace(rows, points, points < rows[0].length, iae, movement, movement, 0, List.of());
  }

  private static double sum(Scenario scenario, Event.Kind kind, double time) {
    double total = 0;
    for (Event event : scenario.events()) {
      total += event.kind() == kind && event.at() <= time ? event.size() : 0;
    }
    return total;
  }

  /** One classical Runge-Kutta step of the angle and its rate, under a held torque. */
  private void advance(double[] state, double torque, double step) {
    double angle = state[0];
    double rate1 = state[1];
    double push1 = acceleration(angle, rate1, torque);
    double rate2 = rate1 + step / 2 * push1;
    double push2 = acceleration(angle + step / 2 * rate1, rate2, torque);
    double rate3 = rate1 + step / 2 * push2;
    double push3 = acceleration(angle + step / 2 * rate2, rate3, torque);
    double rate4 = rate1 + step * push3;
    double push4 = acceleration(angle + step * rate3, rate4, torque);
    state[0] += step / 6 * (rate1 + 2 * rate2 + 2 * rate3 + rate4);
    state[1] += step / 6 * (push1 + 2 * push2 + 2 * push3 + push4);
  }

  private double acceleration(double angle, double rate, double torque) {
    return (torque - damping * rate - mass * GRAVITY * length * Math.cos(angle))
        / (mass * length * length);
  }
}
