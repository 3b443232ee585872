package loopwright.tuning.optimum;

import static loopwright.tuning.Structure.PI;
import static loopwright.tuning.Structure.PID;
import static loopwright.tuning.optimum.SearchRequests.analysis;
import static loopwright.tuning.optimum.SearchRequests.margins;
import static loopwright.tuning.optimum.SearchRequests.plant;
import static loopwright.tuning.optimum.SearchRequests.refusal;
import static loopwright.tuning.optimum.SearchRequests.tune;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import loopwright.analysis.Loop;
import loopwright.analysis.Margins;
import loopwright.model.Pid;
import loopwright.model.Plant;
import loopwright.model.Refusal;
import loopwright.model.Setup;
import loopwright.numerics.Progress;
import loopwright.tuning.Structure;
import loopwright.tuning.Tuned;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MinIaeTest {
  /** By SciPy's differential evolution, with Ms on a dense grid and the IAE by an inverse FFT. */
  @ParameterizedTest
  @CsvSource({
    "exp(-0.1s)/(s-1),      PID, 1.6, 1.6, objective=load,     0.11094",
    "exp(-0.2s)/(s-1),      PI,  2,   2,   objective=load,     1.1307",
    "exp(-0.5s)/(s^2+0.2s+1), PID, 1.8, 1.8, objective=load,   5.3519",
    "exp(-s)/s,             PI,  1.4, 1.4, objective=load,     25.841",
    "-2exp(-s)/(4s^2+5s+1), PID, 1.6, 1.6, objective=setpoint, 2.2045",
    "exp(-5s)/(s+1),        PPI, 1.6, 1.6, kpred=0.5,          7.9504",
    "1/(s+1)^3,             PID, 1.6, 1.6, noiseGain=15,       1.2871",
    "exp(-s)/(10s+1),       PI,  2,   1.1, objective=load,     1.2928",
    "exp(-s)/(s+1),         PI,  10,  10,  objective=load,     1.5196",
    "(1-2s)/(s+1)^3,        PID, 2,   2,   objective=load,     5.7899",
  })
  void matchesAnIndependentSearch(
      String plant, Structure structure, double ms, double mt, String option, double iae) {
    Tuned tuned = tune(plant, "min-iae", structure, "ms=" + ms + " mt=" + mt + " " + option);
    var figures = option.endsWith("setpoint") ? analysis(tuned).setpoint() : analysis(tuned).load();
    assertEquals(iae, figures.iae(), 1e-3 * iae);
    assertTrue(margins(tuned).ms() <= ms && margins(tuned).mt() <= mt);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "exp(-s)/(0.05s+1)",
        "exp(-0.3s)/(s(s+1))",
        "9/((s+1)(s^2+s+9))",
        "(3s+1)exp(-s)/(s+1)^2"
      })
  void noNeighbourWithinTheLimitsIsBetter(String text) {
    Plant plant = plant(text);
    Limits limits = Limits.both(1.7);
    Optimum best =
        new Optimiser(plant, Family.pid(10)).best(Objective.LOAD, limits, Progress.IGNORED);
    Pid.Parallel gains = best.controller().parallel();
    Random random = new Random(4);
    int admitted = 0;
    for (int i = 0; i < 300; i++) {
      double reach = i % 2 == 0 ? 0.03 : 0.3;
      double kp = gains.kp() * Math.exp(reach * random.nextGaussian());
      double td = gains.kd() / gains.kp() * Math.exp(reach * random.nextGaussian());
      Loop loop =
          new Loop(
              plant,
              new Pid.Parallel(
                  kp, gains.ki() * Math.exp(reach * random.nextGaussian()), kp * td, td / 10));
      Margins margins = Margins.of(loop);
      if (margins != null && limits.admit(margins)) {
        admitted++;
        assertTrue(Objective.LOAD.of(loop) >= best.error() * (1 - 1e-4));
      }
    }
    assertTrue(admitted > 20);
  }

  @Test
  void unitsAndSignDoNotMatter() {
    Pid.Parallel plain = tune("exp(-s)/(3s+1)", "min-iae", PID, "").controller().parallel();
    Pid.Parallel scaled =
        tune("-500exp(-0.00001s)/(0.00003s+1)", "min-iae", PID, "").controller().parallel();
    assertEquals(1, -500 * scaled.kp() / plain.kp(), 2e-3);
    assertEquals(1, -500e-5 * scaled.ki() / plain.ki(), 2e-3);
  }

  @Test
  void anAnswerDoesNotDependOnEarlierOnes() {
    Optimiser optimiser = new Optimiser(plant("1/(s+1)^4"), Family.pid(10));
    Optimum first = optimiser.best(Objective.LOAD, Limits.both(1.4), Progress.IGNORED);
    optimiser.best(Objective.SETPOINT, Limits.both(2), Progress.IGNORED);
    assertEquals(first, optimiser.best(Objective.LOAD, Limits.both(1.4), Progress.IGNORED));
  }

  @ParameterizedTest
  @CsvSource({
    "max-ki, PI, exp(-0.9s)/(s-1)",
    "min-iae, PI, exp(-0.5s)/(s-1)",
    "min-iae, PID, exp(-0.9s)/(s-1)",
    "min-iae, PID, exp(-0.2s)/((s-1)(0.3s+1))"
  })
  void theLeastMsThatARefusalNamesIsTheEdgeOfWhatCanBeMet(
      String method, Structure structure, String plant) {
    Refusal refusal = refusal(plant, method, structure, "ms=1.2");
    assertEquals("options.ms", refusal.field());
    Matcher last = Pattern.compile(".*least Ms found is ([0-9.]+)\\. ").matcher(refusal.reason());
    assertTrue(last.find(), refusal.reason());
    double least = Double.parseDouble(last.group(1));
    assertTrue(margins(tune(plant, method, structure, "ms=" + least)).ms() <= least);
    refusal(plant, method, structure, "ms=" + 0.98 * least);
  }

  /** No PI holds e^(−Ls)/(s − 1) once L reaches 1, and none with kp below 1. */
  @Test
  void aRefusalNamesTheLimitAtFault() {
    assertTrue(
        refusal("exp(-1.1s)/(s-1)", "min-iae", PI, "")
            .reason()
            .contains("makes this plant stable"));
    assertEquals(
        "options.noiseGain", refusal("exp(-0.1s)/(s-1)", "min-iae", PI, "noiseGain=0.9").field());
    assertEquals("options.mt", refusal("exp(-0.2s)/(s-1)", "min-iae", PI, "ms=3 mt=1.05").field());
    assertEquals("plant", refusal("s/(s+1)^2", "min-iae", PI, "").field());
  }

  @ParameterizedTest
  @CsvSource({
    "2/(5s+1), PI",
    "1/s, PID",
    "1/((s+1)(3s+1)), PID",
    "(s+2)/(s+1)^2, PI",
    "1/(s-1), PI",
    "1/s^2, PID"
  })
  void anUnboundedGainIsRefusedUntilTheNoiseGainIsLimited(String plant, Structure structure) {
    Refusal refusal = refusal(plant, "min-iae", structure, "ms=1.6");
    assertTrue(refusal.reason().contains("noiseGain") && refusal.field().equals("plant.delay"));
    Tuned tuned = tune(plant, "min-iae", structure, "ms=1.6 noiseGain=40");
    Pid.Parallel gains = tuned.controller().parallel();
    double noiseGain = gains.kp() + (gains.kd() == 0 ? 0 : gains.kd() / gains.tdf());
    assertTrue(noiseGain <= 40 && noiseGain > 39.9, "" + noiseGain);
    assertTrue(margins(tuned).ms() <= 1.6);
  }

  @Test
  void aLimitOfOneOnMtCanBeMet() {
    assertEquals(1, margins(tune("exp(-s)/(4s+1)", "min-iae", PID, "ms=2 mt=1")).mt(), 1e-9);
  }

  /** A vanishing gain once passed for a start here, and its response took seconds to follow. */
  @Test
  void noStartHasItsCrossoverBelowTheFrequencyGrid() {
    TuningProblem problem =
        new TuningProblem(Setup.ideal(plant("exp(-s)/(s(0.6s+1))")), Family.pid(10));
    var seeds =
        new ShapeGridSearch(problem, new Limits(3, 1.009), Objective.LOAD)
            .seeds(true, Progress.IGNORED);
    assertTrue(seeds.stream().allMatch(seed -> seed.gains().ki() > 1e-11));
  }

  @Test
  void aListenerCanStopTheSearch() {
    Optimiser optimiser = new Optimiser(plant("1/(s+1)^4"), Family.pid(10));
    assertThrows(
        IllegalStateException.class,
        () ->
            optimiser.best(
                Objective.LOAD,
                Limits.both(1.4),
                fraction -> {
                  if (fraction > 0.3) {
                    throw new IllegalStateException();
                  }
                }));
  }
}
