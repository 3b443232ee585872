package loopwright.identification;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import loopwright.identification.fitting.Estimate;
import loopwright.identification.fitting.Fit;
import loopwright.identification.fitting.ModelKind;
import loopwright.model.Plant;
import loopwright.numerics.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The expected values are those of the simulated plants, whose responses are closed forms. */
class FitTest {
  private static final Map<String, DoubleUnaryOperator> INPUTS =
      Map.of(
          "step", t -> t < 30 ? 40 : 50,
          "doublet", t -> t < 30 ? 40 : t < 90 ? 50 : t < 150 ? 30 : 40,
          "ramp", t -> Math.min(60, 40 + Math.max(0, t - 30) / 4),
          "steps", t -> t < 20 ? 40 : 40 + 10 * Math.sin(Math.pow(Math.floor(t / 17), 2)));

  private static void assertRecovers(KnownPlant plant, Fit fit, double tolerance) {
    assertEquals(plant.kind(), fit.kind());
    for (Estimate estimate : fit.estimates()) {
      double truth = plant.truth().get(estimate.name());
      assertEquals(
          truth,
          estimate.value(),
          tolerance * Math.abs(truth),
          () -> estimate + " of " + plant.truth());
    }
  }

  @ParameterizedTest
  @EnumSource(ModelKind.class)
  void eachKindIsRecoveredAndRecommendedFromAnyInput(ModelKind kind) {
    KnownPlant plant = KnownPlant.typical(kind);
    INPUTS
        .values()
        .forEach(input -> assertRecovers(plant, new Experiment(plant, 300, input).fit(), 1e-4));
  }

  @ParameterizedTest
  @EnumSource(ModelKind.class)
  void thePlantHasTheTransferFunctionOfTheFit(ModelKind kind) {
    double[] expected =
        switch (kind) {
          case INTEGRATING -> new double[] {1, 0};
          case FIRST_ORDER -> new double[] {30, 1};
          case INTEGRATING_WITH_LAG -> new double[] {20, 1, 0};
          case SECOND_ORDER -> new double[] {35 * 12, 35 + 12, 1};
          case OSCILLATING -> new double[] {9 * 9, 2 * 0.3 * 9, 1};
        };
    KnownPlant known = KnownPlant.typical(kind);
    Plant plant = Experiment.step(known, 300).fit(kind).plant();
    assertArrayEquals(expected, plant.transferFunction().den().toDescending(), 1e-2);
    assertArrayEquals(
        new double[] {known.truth().get("gain")},
        plant.transferFunction().num().toDescending(),
        1e-5);
  }

  @Test
  void equalLags() {
    KnownPlant plant = KnownPlant.secondOrder(1, 20, 20, 3.3);
    assertRecovers(plant, Experiment.step(plant, 300).fit(), 1e-2);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-6, 86_400})
  void microsecondsAndDaysBehaveAlike(double unit) {
    KnownPlant plant = KnownPlant.secondOrder(2, 35 * unit, 12 * unit, 7.4 * unit);
    assertRecovers(
        plant,
        new Experiment(plant, 300, row -> row * unit, t -> t < 30 * unit ? 0 : 1).fit(),
        1e-4);
  }

  @Test
  void closedLoopData() {
    KnownPlant plant = KnownPlant.typical(ModelKind.FIRST_ORDER);
    assertRecovers(plant, Experiment.closedLoop(plant, 0.8, 0.03, 0.1).fit(), 0.03);
  }

  /** A square wave has a valley at every half period of dead time, with the gain's sign turned. */
  @Test
  void theGlobalOptimumAmongManyValleys() {
    KnownPlant plant = KnownPlant.firstOrder(1.5, 4, 87.3);
    assertRecovers(
        plant,
        new Experiment(plant, 600, t -> Math.floor(t / 12) % 2).noisy(0.03, 0, 1).fit(),
        0.05);
  }

  @Test
  void aLightlyDampedPlant() {
    KnownPlant plant = KnownPlant.oscillating(1, 2.1, 0.02, 11.6);
    assertRecovers(plant, Experiment.step(plant, 900).noisy(0.2, 0, 1).fit(), 0.05);
  }

  @Test
  void aFastPlantInALongLog() {
    KnownPlant plant = KnownPlant.secondOrder(2, 6, 2, 3.5);
    assertRecovers(
        plant,
        new Experiment(plant, 12_000, t -> Math.floor(t / 900) % 2).noisy(0.01, 0, 1).fit(),
        0.05);
  }

  @Test
  void aShortLagAndDeadTimeBesideALongLagInALongLog() {
    KnownPlant plant = KnownPlant.secondOrder(2, 3000, 25, 12.5);
    assertRecovers(plant, Experiment.step(plant, 12_000).noisy(0.002, 0, 1).fit(), 0.05);
    KnownPlant ramp = KnownPlant.integratingWithLag(0.001, 15, 6.5);
    assertRecovers(ramp, Experiment.step(ramp, 12_000).noisy(0.001, 0, 1).fit(), 0.1);
  }

  @Test
  void aVeryLongLogIsSearchedInBlocksUnlessItsPlantIsTooQuickForThem() {
    for (KnownPlant plant :
        List.of(KnownPlant.secondOrder(2, 900, 200, 75), KnownPlant.firstOrder(2, 6, 3.5))) {
      assertRecovers(plant, Experiment.step(plant, 31_000).noisy(0.01, 0, 1).fit(), 0.02);
    }
  }

  /** No optimum can have a larger error than the plant that made the data. */
  @Test
  void noFitIsWorseThanTheTruth() {
    Random random = new Random(11);
    for (int seed = 0; seed < 100; seed++) {
      double lag = Math.exp(4.5 * random.nextDouble());
      double delay = 120 * Math.pow(random.nextDouble(), 2);
      KnownPlant plant =
          switch (seed % 5) {
            case 0 -> KnownPlant.firstOrder(1, lag, delay);
            case 1 -> KnownPlant.secondOrder(-1, lag, lag * random.nextDouble(), delay);
            case 2 ->
                KnownPlant.oscillating(1, 1 + lag / 3, 0.03 + 0.8 * random.nextDouble(), delay);
            case 3 -> KnownPlant.integrating(0.02, delay);
            default -> KnownPlant.integratingWithLag(0.02, lag, delay);
          };
      DoubleUnaryOperator input =
          INPUTS.get(List.of("step", "doublet", "ramp", "steps").get(seed % 4));
      double[] clean = new Experiment(plant, 350, input).output;
      Experiment noisy = new Experiment(plant, 350, input).noisy(0.3, 0.5, seed);
      double squares = 0;
      for (int i = 0; i < clean.length; i++) {
        squares += Math.pow(noisy.output[i] - clean[i], 2);
      }
      assertTrue(
          noisy.fit(plant.kind()).rmse() <= Math.sqrt(squares / clean.length),
          plant.truth() + " " + seed);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.9})
  void noiseDoesNotBuyAFurtherLag(double correlation) {
    int simple = 0;
    for (int seed = 0; seed < 20; seed++) {
      Fit fit =
          Experiment.step(KnownPlant.typical(ModelKind.FIRST_ORDER), 300)
              .noisy(0.5, correlation, seed)
              .fit();
      simple += fit.kind() == ModelKind.FIRST_ORDER ? 1 : 0;
    }
    assertTrue(simple >= 19, simple + " of 20");
  }

  @ParameterizedTest
  @EnumSource(ModelKind.class)
  void aFreeStartRecoversAPlantThatWasStillMoving(ModelKind kind) {
    KnownPlant plant = KnownPlant.typical(kind);
    Experiment test = new Experiment(plant, 300, t -> t < 80 ? 40 : t < 180 ? 50 : 35);
    for (int i = 0; i < 300; i++) {
      test.output[i] += 12 * plant.step(i + 15);
    }
    assertRecovers(plant, Fit.of(test.samples(true), null, false, Progress.IGNORED), 1e-3);
    assertTrue(test.fit().rmse() > 0.1);
  }

  @Test
  void ignoredGlitchesDoNotPullTheFit() {
    KnownPlant plant = KnownPlant.typical(ModelKind.FIRST_ORDER);
    Experiment test = Experiment.step(plant, 300).noisy(0.05, 0, 1);
    test.output[38] += 40;
    test.output[39] += 40;
    test.output[100] = -9999;
    Arrays.fill(test.output, 200, 208, 0);
    Fit fit = Fit.of(test.samples(false), null, true, Progress.IGNORED);
    assertRecovers(plant, fit, 0.02);
    assertArrayEquals(
        new double[] {38, 39, 100, 200, 201, 202, 203, 204, 205, 206, 207}, fit.ignoredTimes());
  }
}
