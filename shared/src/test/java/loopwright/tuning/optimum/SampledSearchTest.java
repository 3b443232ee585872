package loopwright.tuning.optimum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.ToDoubleFunction;
import loopwright.analysis.ContinuousEquivalent;
import loopwright.analysis.Loop;
import loopwright.analysis.StepFigures;
import loopwright.model.Controller;
import loopwright.model.Device;
import loopwright.model.Pid;
import loopwright.model.Plant;
import loopwright.model.PredictivePi;
import loopwright.model.Setup;
import loopwright.model.Shaping;
import loopwright.numerics.Progress;
import loopwright.tuning.Options;
import loopwright.tuning.Structure;
import loopwright.tuning.Tuned;
import loopwright.tuning.Tuner;
import loopwright.tuning.optimum.DifferenceLoop.Setting;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The searches on a sampled loop, against brute force on its {@link DifferenceLoop}. */
class SampledSearchTest {
  private static final double LIMIT = 1.4;

  /** Its continuous optimum is unstable once it is sampled. */
  private static final DifferenceLoop COARSE = new DifferenceLoop(1, 2, 0.02, 0.3, 0);

  @ParameterizedTest
  @CsvSource({
    "1, 2, 0.02, 0.3, PI, load",
    "1, 2, 0.02, 0.3, PI, setpoint",
    "1, 2, 0, 0.3, PI, load",
    "2, 5, 1.3, 0.5, PID, load",
    "1, 0.2, 1.5, 1, PI, load",
    "1, 1, 3.3, 0.5, PPI, load",
    "1, 3, 1, 0.15, PI, load",
    "1, 3, 1, 0.015, PI, setpoint"
  })
  void minIaeIsTheBestOfAGrid(
      double gain, double lag, double delay, double period, Structure structure, String objective) {
    double kpred = structure == Structure.PPI ? 0.6 : 0;
    DifferenceLoop loop = new DifferenceLoop(gain, lag, delay, period, kpred);
    boolean setpoint = objective.equals("setpoint");
    Options options = Options.NONE.with("objective", objective).with("kpred", kpred);
    Tuned tuned = Tuner.on(loop.setup()).tune(new MinIae(), structure, options);
    Setting found = setting(tuned.controller());

    double[] peaks = DifferenceLoop.peaks(loop.responses(), found);
    assertThat(Math.max(peaks[0], peaks[1])).isLessThan(LIMIT + 1e-6);
    assertThat(SearchRequests.margins(tuned).ms()).isCloseTo(peaks[0], within(1e-3));
    double best =
        leastOnAGrid(loop, structure.hasDerivative(), LIMIT, tried -> loop.iae(tried, setpoint));
    assertThat(loop.iae(found, setpoint) / best).isBetween(0.99, 1.001);
  }

  @ParameterizedTest
  @CsvSource({"0.02, 0.3", "0, 0.3", "1.3, 0.5"})
  void maxKiIsTheBestOfAGridAndTheTopOfTheCurve(double delay, double period) {
    DifferenceLoop loop = new DifferenceLoop(1, 2, delay, period, 0);
    Tuned tuned = Tuner.on(loop.setup()).tune(new MaxKi(), Structure.PI, Options.NONE);
    Setting found = setting(tuned.controller());
    assertThat(DifferenceLoop.peaks(loop.responses(), found)[0]).isLessThan(LIMIT + 1e-6);
    double least =
        leastOnAGrid(
            loop,
            false,
            Limits.NONE,
            tried -> Double.isFinite(loop.iae(tried, false)) ? 1 / tried.ki() : Limits.NONE);
    assertThat(found.ki() * least).isBetween(0.999, 1.01);
    assertThat(tuned.solution().details()).extracting("name").contains("topFrequency");
  }

  @Test
  void everyOtherSearchMeetsTheSameOptimum() {
    double best = leastOnAGrid(COARSE, false, LIMIT, tried -> COARSE.iae(tried, false));
    Setup setup = COARSE.setup();
    Controller calm =
        Tuner.on(setup).tune(new CalmToFast(), Structure.PI, Options.NONE).controller();
    assertThat(COARSE.iae(setting(calm), false)).isCloseTo(best, withinPercentage(1));

    Controller star =
        new GainPlane(setup, calm, Progress.IGNORED).optimum(Limits.both(LIMIT), Progress.IGNORED);
    assertThat(COARSE.iae(setting(star), false)).isCloseTo(best, withinPercentage(1));

    List<Frontier.Point> frontier =
        Frontier.of(new Optimiser(setup, Family.PI), Objective.LOAD, Progress.IGNORED);
    assertThat(frontier).hasSize(Frontier.POINTS);
    for (Frontier.Point point : frontier) {
      Setting setting = setting(point.optimum().controller());
      assertThat(DifferenceLoop.peaks(COARSE.responses(), setting)[0])
          .isLessThan(point.limit() + 1e-6);
      assertThat(point.optimum().error())
          .isCloseTo(COARSE.iae(setting, false), withinPercentage(0.2));
    }
  }

  @Test
  void aStandingIsAgainstTheSampledOptimum() {
    Setup setup = COARSE.setup();
    Controller continuous =
        Tuner.on(Setup.ideal(setup.plant()))
            .tune(new MinIae(), Structure.PI, Options.NONE)
            .controller();
    assertThat(Standing.of(setup, continuous, Objective.LOAD)).isNull();

    Pid own = Pid.Ideal.pi(3, 2);
    Standing standing = Standing.of(setup, own, Objective.LOAD);
    double[] peaks = DifferenceLoop.peaks(COARSE.responses(), setting(own));
    double limit = Math.max(peaks[0], peaks[1]);
    double best = leastOnAGrid(COARSE, false, limit, limit, tried -> COARSE.iae(tried, false));
    assertThat(1 + standing.excess(setup, Objective.LOAD, Progress.IGNORED))
        .isCloseTo(COARSE.iae(setting(own), false) / best, withinPercentage(1));
  }

  @Test
  void anUpgradeSavesWhatItSaysOnTheSampledLoop() {
    DifferenceLoop loop = new DifferenceLoop(1, 5, 1, 0.2, 0);
    Upgrade upgrade =
        Upgrade.from(loop.setup(), Structure.PI, Options.NONE, 0, Progress.IGNORED).get(0);
    double pi = leastOnAGrid(loop, false, LIMIT, tried -> loop.iae(tried, false));
    double pid = leastOnAGrid(loop, true, LIMIT, tried -> loop.iae(tried, false));
    assertThat(upgrade.structure()).isEqualTo(Structure.PID);
    assertThat(upgrade.saving()).isCloseTo(1 - pid / pi, within(0.01));
  }

  @Test
  void veryFineSamplingGivesTheContinuousOptimum() {
    Plant plant = new Plant.Sopdt(2, 10, 3, 1);
    Optimum continuous = best(Setup.ideal(plant));
    assertThat(best(new Setup(plant, new Device(1e-6))).error())
        .isCloseTo(continuous.error(), withinPercentage(0.01));
  }

  @Test
  void aDefaultPredictorIsNoFasterThanItsSampling() {
    Tuned tuned = Tuner.on(COARSE.setup()).tune(new CalmToFast(), Structure.PPI, Options.NONE);
    assertThat(((PredictivePi) tuned.controller()).kpred()).isEqualTo(0.5 / COARSE.period());
    assertThat(SearchRequests.margins(tuned).ms()).isLessThan(LIMIT + 1e-6);
  }

  /** The analysis follows these sample by sample, which the tests above hold to the equations. */
  @ParameterizedTest
  @ValueSource(strings = {"exp(-1.003s)/(3s+1)", "exp(-1.003s)", "(1-s)exp(-0.5s)/((2s+1)(s+1))"})
  void theContinuousEquivalentIsCloseWhereItSaysSo(String plant) {
    Setup setup = new Setup(SearchRequests.plant(plant), new Device(0.015));
    Shaping shaping = Shaping.NONE.withFilter(0.1).withLeadLag(0.3, 0.2).withWeights(0.7, 0);
    for (Controller controller :
        List.of(new Pid.Ideal(0.3, 0.7, 0.1, 10, shaping), new PredictivePi(0.3, 0.6, 1, 0.9))) {
      Loop loop = new Loop(setup, controller);
      ContinuousEquivalent equivalent = new ContinuousEquivalent(loop);
      assertThat(equivalent.turnPerSample()).isBetween(0.003, ContinuousEquivalent.CLOSE);
      assertThat(equivalent.figures(false).iae())
          .isCloseTo(StepFigures.load(loop).iae(), withinPercentage(0.01));
      assertThat(equivalent.figures(true).iae())
          .isCloseTo(StepFigures.setpoint(loop).iae(), withinPercentage(0.01));
    }
  }

  private static Optimum best(Setup setup) {
    return new Optimiser(setup, Family.pid(10))
        .best(Objective.LOAD, Limits.both(LIMIT), Progress.IGNORED);
  }

  private static Setting setting(Controller controller) {
    Pid.Parallel gains = controller.parallel();
    return new Setting(gains.kp(), gains.ki(), gains.kd() / gains.kp());
  }

  private static double leastOnAGrid(
      DifferenceLoop loop, boolean derivative, double mt, ToDoubleFunction<Setting> error) {
    return leastOnAGrid(loop, derivative, LIMIT, mt, error);
  }

  /**
   * A logarithmic grid of shapes (ti, td), drawn again and again round its best point. Each shape
   * has the largest gain within the limits, found by bisection.
   */
  private static double leastOnAGrid(
      DifferenceLoop loop,
      boolean derivative,
      double ms,
      double mt,
      ToDoubleFunction<Setting> error) {
    Complex[][] responses = loop.responses();
    double time = loop.delay() + loop.period();
    double[] best = {Double.POSITIVE_INFINITY, 2 * time, derivative ? time / 4 : 0};
    for (double step = 1; step > 0.005; step /= 3) {
      double[] centre = best;
      for (int i = -3; i <= 3; i++) {
        for (int j = derivative ? -2 : 0; j <= (derivative ? 2 : 0); j++) {
          double ti = centre[1] * Math.exp(i * step);
          double td = centre[2] * Math.exp(j * step);
          double low = 1e-3;
          double high = 2 * (1 + loop.lag() / time) / loop.gain();
          while (high > 1.0002 * low) {
            double kp = Math.sqrt(low * high);
            double[] peaks = DifferenceLoop.peaks(responses, new Setting(kp, kp / ti, td));
            boolean within = peaks[0] <= ms && peaks[1] <= mt;
            low = within ? kp : low;
            high = within ? high : kp;
          }
          double value = error.applyAsDouble(new Setting(low, low / ti, td));
          best = value < best[0] ? new double[] {value, ti, td} : best;
        }
      }
    }
    return best[0];
  }
}
