package loopwright.simulation;

import static loopwright.simulation.Event.Kind.LOAD;
import static loopwright.simulation.Event.Kind.OUTPUT;
import static loopwright.simulation.Event.Kind.SETPOINT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import loopwright.analysis.Loop;
import loopwright.analysis.Margins;
import loopwright.analysis.RandomLoops;
import loopwright.model.Controller;
import loopwright.model.Pid;
import loopwright.model.Plant;
import loopwright.model.PredictivePi;
import loopwright.model.Shaping;
import org.junit.jupiter.api.Test;

/** The expected signals are closed forms. */
class LinearSimulationTest {
  private static final List<Event> STEP = List.of(Event.step(0, SETPOINT, 1));
  private static final Plant INTEGRATOR = new Plant.Ipdt(1, 0);

  static void assertFollows(
      double[] time, double[] signal, DoubleUnaryOperator expected, double tolerance) {
    for (int i = 0; i < time.length; i++) {
      assertThat(signal[i])
          .as("at %s", time[i])
          .isCloseTo(expected.applyAsDouble(time[i]), within(tolerance));
    }
  }

  /** The step response of k·e^(−s)/s in a loop, by the method of steps. */
  private static double delayedIntegrator(double k, double time) {
    double sum = 0;
    double factorial = 1;
    for (int n = 1; n < time; n++) {
      factorial *= n;
      sum -= Math.pow(-k * (time - n), n) / factorial;
    }
    return sum;
  }

  @Test
  void deadTimeIsExact() {
    Trace trace =
        Simulation.run(new Plant.Fopdt(1, 3, 1), Pid.Ideal.pi(1.5, 3), new Scenario(20, 333, STEP));
    assertThat(trace.time()).hasSize(333).startsWith(0).endsWith(20);
    assertFollows(trace.time(), trace.output(), t -> delayedIntegrator(0.5, t), 1e-7);
    assertFollows(
        trace.time(), trace.proportional(), t -> 1.5 * (1 - delayedIntegrator(0.5, t)), 1e-6);
    assertFollows(trace.time(), trace.integral(), t -> delayedIntegrator(0.5, t + 1), 1e-6);
  }

  @Test
  void anUnfilteredDerivativesImpulseActsOnThePlantButNotInTheTrace() {
    // Series PID on its own two lags leaves 0.5·e^(−s)/s. Until t = 1, u = kp + ki·t.
    Trace trace =
        Simulation.run(
            new Plant.Sopdt(1, 2, 1, 1),
            new Pid.Series(1, 2, 1, Pid.UNFILTERED),
            new Scenario(10, 101, STEP));
    assertFollows(trace.time(), trace.output(), t -> delayedIntegrator(0.5, t), 1e-7);
    assertThat(trace.control()[5]).isCloseTo(1.75, within(1e-6));
    assertThat(trace.derivative()[15]).isCloseTo(-0.5, within(1e-5));
    assertThat(trace.warnings()).singleElement().asString().contains("impulse");
  }

  @Test
  void matchedPredictivePiHoldsItsOutputStill() {
    Trace trace =
        Simulation.run(
            new Plant.Fopdt(1, 1, 5), new PredictivePi(1, 1, 1, 5), new Scenario(30, 121, STEP));
    assertFollows(trace.time(), trace.output(), t -> t < 5 ? 0 : 1 - Math.exp(5 - t), 1e-6);
    assertFollows(trace.time(), trace.control(), t -> 1, 1e-6);
    assertThat(trace.movement()).isCloseTo(1, within(1e-4));
  }

  @Test
  void aRampIsFollowedWithALag() {
    Trace trace =
        Simulation.run(
            INTEGRATOR,
            Pid.Ideal.p(1),
            new Scenario(12, 49, List.of(new Event(1, SETPOINT, 8, 0, 0, 4))));
    DoubleUnaryOperator ramp = t -> t < 0 ? 0 : 2 * (t - 1 + Math.exp(-t));
    assertFollows(
        trace.time(),
        trace.output(),
        t -> ramp.applyAsDouble(t - 1) - ramp.applyAsDouble(t - 5),
        1e-6);
    assertThat(trace.setpoint()[12]).isEqualTo(4);
  }

  @Test
  void anOutputEventPassesItsOwnLagAndDelay() {
    // s/(s + 1) times a step through 1/(2s + 1).
    Trace trace =
        Simulation.run(
            INTEGRATOR,
            Pid.Ideal.p(1),
            new Scenario(12, 49, List.of(new Event(1, OUTPUT, 1, 2, 0.3, 0))));
    assertFollows(
        trace.time(),
        trace.output(),
        t -> t < 1.3 ? 0 : Math.exp((1.3 - t) / 2) - Math.exp(1.3 - t),
        1e-6);
  }

  @Test
  void theErrorsAreaDoesNotDependOnThePoints() {
    // Without overshoot, a load leaves the area size/ki.
    Scenario scenario = new Scenario(200, 2, List.of(Event.step(3, LOAD, -2)));
    Plant plant = new Plant.Fopdt(1, 3, 1);
    double coarse = Simulation.run(plant, Pid.Ideal.pi(0.9, 3), scenario).iae();
    assertThat(coarse).isCloseTo(2 / 0.3, withinPercentage(1e-3));
    assertThat(Simulation.run(plant, Pid.Ideal.pi(0.9, 3), scenario.withPoints(5000)).iae())
        .isEqualTo(coarse);
  }

  @Test
  void aLoopJustInsideItsGainMarginSettlesAndOneJustOutsideGrows() {
    RandomLoops loops = new RandomLoops(6, 3);
    int tried = 0;
    for (int trial = 0; trial < 40; trial++) {
      Loop loop = loops.nextStable(4);
      Margins margins = Margins.of(loop);
      if (margins.gainMargin() != null
          && margins.gainMargin() < 50
          && margins.phaseCrossover() > 0) {
        double duration = 2000 / margins.phaseCrossover();
        assertThat(growth(loop, 0.99 * margins.gainMargin(), duration))
            .as("trial %d", trial)
            .isLessThan(1);
        assertThat(growth(loop, 1.01 * margins.gainMargin(), duration))
            .as("trial %d", trial)
            .isGreaterThan(1);
        tried++;
      }
    }
    assertThat(tried).isGreaterThan(15);
  }

  /** The output's swing over the run's last quarter, against that over its second. */
  private static double growth(Loop loop, double factor, double duration) {
    Controller controller = loop.controller().times(factor);
    Trace trace = Simulation.run(loop.plant(), controller, new Scenario(duration, 4000, STEP));
    return trace.diverged()
        ? Double.POSITIVE_INFINITY
        : swing(trace.output(), 3000) / (swing(trace.output(), 1000) + 1e-6);
  }

  private static double swing(double[] signal, int from) {
    var range = Arrays.stream(signal, from, from + 1000).summaryStatistics();
    return range.getMax() - range.getMin();
  }

  @Test
  void aRunThatDivergesStopsAndSaysSo() {
    Trace trace =
        Simulation.run(
            new Plant.Fopdt(1, 1, 1), Pid.Ideal.pi(10, 1), new Scenario(1000, 1001, STEP));
    assertThat(trace.diverged()).isTrue();
    assertThat(trace.output().length).isBetween(10, 100);
    assertThat(Arrays.stream(trace.output())).allMatch(Double::isFinite);
    assertThat(trace.warnings().get(0)).contains("diverged");
  }

  @Test
  void aScenarioWithoutEventsStaysAtRest() {
    Trace trace = Simulation.run(INTEGRATOR, Pid.Ideal.pi(1, 4), new Scenario(5, 11, List.of()));
    assertThat(trace.output()).hasSize(11).containsOnly(0);
    assertThat(trace.diverged()).isFalse();
  }

  @Test
  void thePlantsOwnStep() {
    double[] step = Simulation.plantStep(new Plant.Fopdt(-2, 0.003, 1.5), 4, 801);
    assertThat(step[299]).isZero();
    assertThat(step[301]).isCloseTo(-2 * (1 - Math.exp(-5.0 / 3)), within(1e-6));
  }

  /** On e^(−s)/s, 0.8 + 0.6·s gives y = 0.6 + 0.8·(t − 1) until t = 2, where y drops by 0.36. */
  @Test
  void theOvershootCountsAPeakJustBeforeAJump() {
    Loop loop = new Loop(new Plant.Ipdt(1, 1), new Pid.Parallel(0.8, 0, 0.6, 0, Shaping.NONE));
    Scenario scenario = new Scenario(20, 101, List.of(Event.step(0, Event.Kind.SETPOINT, -2)));
    assertEquals(
        40,
        Objects.requireNonNull(RunFigures.of(Simulation.run(loop, scenario), scenario)).overshoot(),
        1e-4);
  }
}
