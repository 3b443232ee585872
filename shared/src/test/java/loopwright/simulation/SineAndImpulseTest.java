package loopwright.simulation;

import static loopwright.simulation.Event.Kind.DISTURBANCE;
import static loopwright.simulation.Event.Kind.LOAD;
import static loopwright.simulation.Event.Kind.OUTPUT;
import static loopwright.simulation.Event.Kind.SETPOINT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import loopwright.analysis.Loop;
import loopwright.model.Controller;
import loopwright.model.Device;
import loopwright.model.InnerLoop;
import loopwright.model.Pid;
import loopwright.model.Plant;
import loopwright.model.Setup;
import loopwright.model.Shaping;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;

/** Sines and impulses in each kind of run, against closed forms. */
class SineAndImpulseTest {
  private static final Plant LAG = new Plant.Fopdt(1, 1, 0);
  private static final Plant INTEGRATOR = new Plant.Ipdt(1, 0);
  private static final Controller PI = Pid.Ideal.pi(2, 1);

  /** Limits that are never reached make the run a stepped one, and leave the loop linear. */
  private static final Hardware WIDE = Hardware.IDEAL.withLimits(-1e3, 1e3, AntiWindup.CONDITIONAL);

  private static Scenario test(double duration, Event... events) {
    return new Scenario(duration, 1001, List.of(events));
  }

  private static void assertFollows(
      Trace trace, double[] signal, DoubleUnaryOperator exact, double tolerance) {
    assertThat(signal).hasSize(1001);
    for (int i = 0; i < signal.length; i++) {
      double time = trace.time()[i];
      assertThat(signal[i])
          .as("at " + time)
          .isCloseTo(exact.applyAsDouble(time), within(tolerance));
    }
  }

  private static void assertSwings(Loop loop, Scenario test, Complex exact) {
    SineFigures figures = SineFigures.of(Simulation.run(loop, test), test);
    assertThat(figures.amplitudeRatio()).isCloseTo(exact.abs(), within(1e-3 * exact.abs()));
    assertThat(figures.phase()).isCloseTo(Math.toDegrees(exact.getArgument()), within(0.05));
  }

  @Test
  void aSineFollowsItsClosedFormFromTheStart() {
    // T = 2/(s + 2), so sin 3t gives 2·(2·sin 3t − 3·cos 3t + 3·e^(−2t))/13.
    DoubleUnaryOperator exact =
        t ->
            t < 0 ? 0 : 2 * (2 * Math.sin(3 * t) - 3 * Math.cos(3 * t) + 3 * Math.exp(-2 * t)) / 13;
    Scenario test = test(10, Event.sine(1, SETPOINT, 1, 3));
    Trace solved = Simulation.run(LAG, PI, test);
    assertFollows(solved, solved.output(), t -> exact.applyAsDouble(t - 1), 1e-6);
    Trace stepped = Simulation.run(LAG, PI, test.with(WIDE));
    assertFollows(stepped, stepped.output(), t -> exact.applyAsDouble(t - 1), 2e-4);
    assertThat(RunFigures.of(solved, test).overshoot()).isNaN();
  }

  @Test
  void theSteadySwingIsTheFrequencyResponseWithExactDeadTime() {
    Loop loop = new Loop(new Plant.Fopdt(2, 3, 0.7), Pid.Ideal.pi(0.8, 2.5));
    for (double omega : new double[] {0.2, 1.3, 4}) {
      Complex s = new Complex(0, omega);
      Complex plant = s.multiply(-0.7).exp().multiply(2).divide(s.multiply(3).add(1));
      Complex open = plant.multiply(s.multiply(2.5).reciprocal().add(1).multiply(0.8));
      Complex sensitivity = open.add(1).reciprocal();
      for (Hardware hardware : List.of(Hardware.IDEAL, WIDE)) {
        assertSwings(
            loop,
            test(120, Event.sine(0, SETPOINT, -2, omega)).with(hardware),
            open.multiply(sensitivity));
        assertSwings(
            loop,
            test(120, Event.sine(3, LOAD, 2, omega)).with(hardware),
            plant.multiply(sensitivity));
        assertSwings(loop, test(120, Event.sine(0, OUTPUT, 2, omega)).with(hardware), sensitivity);
      }
    }
  }

  @Test
  void aSampledLoopFollowsItsDifferenceEquation() {
    // For 1/s under P: y[k+1] = y[k] + h·2·(r[k] − y[k]) + the load's area over the sample.
    Scenario test =
        test(
                10,
                Event.sine(0, SETPOINT, 1, 2),
                Event.sine(0, LOAD, 1, 5),
                Event.impulse(3.05, LOAD, 2))
            .with(Hardware.IDEAL.withSampleTime(0.1));
    Trace trace = Simulation.run(INTEGRATOR, Pid.Ideal.p(2), test);
    double y = 0;
    for (int k = 0; k < 100; k++) {
      assertThat(trace.output()[10 * k]).isCloseTo(y, within(1e-4));
      double area = (Math.cos(0.5 * k) - Math.cos(0.5 * (k + 1))) / 5 + (k == 30 ? 2 : 0);
      y += 0.2 * (Math.sin(0.2 * k) - y) + area;
    }
  }

  @Test
  void anImpulseOfTheSetPointGivesTheImpulseResponseAndItsTerms() {
    // y = 2·e^(−2t); u = 2(s + 1)/(s + 2) less its impulse; I = 2·(1 − ∫y).
    Trace trace = Simulation.run(LAG, PI, test(8, Event.impulse(0, SETPOINT, 1)));
    assertFollows(trace, trace.output(), t -> 2 * Math.exp(-2 * t), 1e-5);
    assertFollows(trace, trace.control(), t -> -2 * Math.exp(-2 * t), 1e-5);
    assertFollows(trace, trace.integral(), t -> 2 * Math.exp(-2 * t), 1e-5);
    assertFollows(trace, trace.setpoint(), t -> 0, 0);
    assertThat(trace.iae()).isCloseTo(1, within(1e-5));
    assertThat(trace.warnings()).anyMatch(warning -> warning.contains("left out of the set point"));

    Controller shaped = Pid.Ideal.pi(2, 1).withShaping(Shaping.NONE.withFilter(0.5));
    Trace filtered = Simulation.run(LAG, shaped, test(8, Event.impulse(0, SETPOINT, 1)));
    // T = 4/(s² + 2s + 4), and I = y since the PI cancels the lag.
    DoubleUnaryOperator exact = t -> 4 / Math.sqrt(3) * Math.exp(-t) * Math.sin(Math.sqrt(3) * t);
    assertFollows(filtered, filtered.output(), exact, 1e-5);
    assertFollows(filtered, filtered.integral(), exact, 2e-3);
  }

  @Test
  void anImpulseOfTheLoadComesRoundTheDeadTime() {
    // e^(−s)/s under P 0.5, by the method of steps: 1 from t = 1, less (t − 2)/2, plus (t − 3)²/8.
    DoubleUnaryOperator exact =
        t -> t < 1 ? 0 : 1 - Math.max(0, t - 2) / 2 + Math.pow(Math.max(0, t - 3), 2) / 8;
    for (Hardware hardware : List.of(Hardware.IDEAL, WIDE)) {
      Scenario test = test(4, Event.impulse(0, LOAD, 1)).with(hardware);
      Trace trace = Simulation.run(new Plant.Ipdt(1, 1), Pid.Ideal.p(0.5), test);
      assertFollows(trace, trace.output(), exact, 1e-4);
    }
  }

  @Test
  void anImpulseOfTheLoadIsAnsweredWithinTheLimits() {
    // The output stays at −1 until y is 1/2, at t = 1.5.
    Scenario test =
        test(4, Event.impulse(0, LOAD, 2)).with(Hardware.IDEAL.withLimits(-1, 1, AntiWindup.NONE));
    Trace trace = Simulation.run(INTEGRATOR, Pid.Ideal.p(2), test);
    assertFollows(trace, trace.output(), t -> t < 1.5 ? 2 - t : Math.exp(3 - 2 * t) / 2, 1e-4);
  }

  @Test
  void anImpulseOfTheLoadStrikesAnOscillatingPlant() {
    // 6/(2s² + 4s + 4) under P 1 gives 3/((s + 1)² + 4).
    for (Hardware hardware : List.of(Hardware.IDEAL, WIDE)) {
      Scenario test = test(8, Event.impulse(1, LOAD, 1)).with(hardware);
      Trace trace = Simulation.run(Plant.Expression.parse("6/(2*s^2+4*s+4)"), Pid.Ideal.p(1), test);
      assertFollows(
          trace,
          trace.output(),
          t -> t < 1 ? 0 : 1.5 * Math.exp(1 - t) * Math.sin(2 * t - 2),
          2e-4);
    }
  }

  @Test
  void aCascadeTakesBoth() {
    // 1/s under P 2, within 1/s under P 1: T = 2/(s² + 2s + 2), and half of that from the load.
    Setup setup =
        Setup.ideal(INTEGRATOR).withInner(new InnerLoop(INTEGRATOR, Device.IDEAL, Pid.Ideal.p(2)));
    Loop loop = new Loop(setup, Pid.Ideal.p(1));
    for (Hardware hardware : List.of(Hardware.IDEAL, WIDE)) {
      Trace trace = Simulation.run(loop, test(8, Event.impulse(0, LOAD, 1)).with(hardware));
      assertFollows(trace, trace.output(), t -> Math.exp(-t) * Math.sin(t), 1e-4);
      assertSwings(
          loop,
          test(50, Event.sine(0, SETPOINT, 1, 2)).with(hardware),
          new Complex(2).divide(new Complex(-2, 4)));
    }
    Trace trace = Simulation.run(loop, test(8, Event.impulse(0, SETPOINT, 1)));
    assertFollows(trace, trace.output(), t -> 2 * Math.exp(-t) * Math.sin(t), 1e-5);
  }

  @Test
  void aSwingThatIsNotSteadyOrNotResolvedHasNoFigures() {
    Scenario ringing = test(30, Event.sine(0, SETPOINT, 1, 1));
    Trace trace = Simulation.run(new Plant.Ipdt(1, 1), Pid.Ideal.p(1.5), ringing);
    assertThat(SineFigures.of(trace, ringing)).isNull();
    Scenario fast = test(30, Event.sine(0, SETPOINT, 1, 100));
    Trace aliased = Simulation.run(LAG, PI, fast);
    assertThat(SineFigures.of(aliased, fast)).isNull();
    assertThat(aliased.warnings()).anyMatch(warning -> warning.contains("too fast"));
  }

  @Test
  void whatHasNoValueIsRefusedByName() {
    Scenario kick = test(5, Event.impulse(0, SETPOINT, 1));
    assertThatThrownBy(() -> Simulation.run(LAG, PI, kick.with(WIDE)))
        .hasMessageContaining("on the load");
    assertThatThrownBy(
            () ->
                Simulation.run(
                    Plant.Expression.parse("1/(s+1)^2"),
                    new Pid.Parallel(1, 1, 1, 0, Shaping.NONE),
                    kick))
        .hasMessageContaining("no filter");
    Plant direct = Plant.Expression.parse("(s+2)/(s+1)");
    assertThatThrownBy(() -> Simulation.run(direct, PI, kick)).hasMessageContaining("straight to");
    assertThatThrownBy(
            () -> Simulation.run(direct, PI, test(5, Event.impulse(0, LOAD, 1)).with(WIDE)))
        .hasMessageContaining("straight to");
    assertThatThrownBy(() -> Event.impulse(0, OUTPUT, 1)).hasMessageContaining("takes no impulse");
    assertThatThrownBy(() -> Event.sine(0, DISTURBANCE, 1, 1))
        .hasMessageContaining("takes no sine");
    assertThatThrownBy(() -> Event.sine(0, LOAD, 1, 0)).hasMessageContaining("frequency");
    assertThatThrownBy(() -> new RobotArm(1, 1, 1).run(PI, kick))
        .hasMessageContaining("no impulse");
  }
}
