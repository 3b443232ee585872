package loopwright.identification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import loopwright.identification.fitting.Series;
import loopwright.identification.loops.LoggerFault;
import loopwright.identification.loops.LoopKind;
import loopwright.identification.loops.SettingsMatch;
import loopwright.identification.loops.SimulatedLog;
import loopwright.identification.loops.SimulatedLog.Truth;
import loopwright.identification.today.Today;
import loopwright.model.Pid;
import loopwright.model.Plant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The truth is what was simulated: the seeded loops, or the small loop at the end of this file. */
class TodayTest {
  private static final Plant PLANT = new Plant.Fopdt(2, 60, 8);

  private static final List<SimulatedLog> LOGS =
      IntStream.range(0, 25).mapToObj(SimulatedLog::of).toList();

  @ParameterizedTest
  @EnumSource(LoggerFault.class)
  void givesTheSimulatedSettingsOrNone(LoggerFault fault) {
    List<SettingsMatch> matches =
        LOGS.stream()
            .map(log -> log.loops().get(0))
            .map(truth -> SettingsMatch.of(truth, fault.today(truth.trace(), null).controller()))
            .toList();
    // Twenty of the loops ran under a PID. Noise that the controller never saw hides many.
    int least = fault == LoggerFault.OWN_CLOCKS || fault == LoggerFault.OWN_NOISE ? 5 : 13;
    assertThat(matches)
        .doesNotContain(SettingsMatch.WRONG)
        .filteredOn(SettingsMatch.RIGHT::equals)
        .hasSizeGreaterThanOrEqualTo(least);
  }

  @Test
  void readsEveryPartOfAPid() {
    for (double c : new double[] {0, 1}) {
      Pid.Ideal found =
          new Run(1, 1200, TodayTest::steps, pid(1, 1.5, 50, 4, 0.6, c)).today().controller();
      assertThat(found).isNotNull();
      assertThat(List.of(found.kc(), found.ti(), found.n())).containsExactly(1.5, 50.0, 8.0);
      assertThat(found.td()).isCloseTo(4, withinPercentage(1));
      assertThat(List.of(found.shaping().b(), found.shaping().c())).containsExactly(0.6, c);
    }
  }

  @Test
  void aFilterOfManyRowsIsNotTakenForGain() {
    Pid.Ideal found =
        new Run(0.01, 1000, TodayTest::steps, pid(0.01, 1.5, 50, 4, 1, 0)).today().controller();
    assertSettings(found, 1.5, 50);
    assertThat(found.td()).isCloseTo(4, withinPercentage(10));
  }

  @Test
  void seesThroughALogThatIsFasterThanTheController() {
    DoubleBinaryOperator law = pid(1, 1.5, 50, 0, 1, 1);
    double[] held = new double[2];
    DoubleBinaryOperator everyTenth =
        (aim, level) -> held[1] = held[0]++ % 10 == 0 ? law.applyAsDouble(aim, level) : held[1];
    assertSettings(new Run(0.1, 1200, TodayTest::steps, everyTenth).today().controller(), 1.5, 50);
  }

  @Test
  void settingsThatWereSinceChangedAreNotTodays() {
    DoubleBinaryOperator old = pid(1, 1.5, 50, 0, 1, 1);
    DoubleBinaryOperator since = pid(1, 0.7, 80, 0, 1, 1);
    int[] row = {0};
    DoubleBinaryOperator retuned =
        (aim, level) -> (row[0]++ < 1800 ? old : since).applyAsDouble(aim, level);
    assertThat(new Run(1, 2400, TodayTest::steps, retuned).today().controller()).isNull();
  }

  @Test
  void aLawThatIsNoPidGivesNone() {
    DoubleBinaryOperator root = (aim, level) -> 50 + 4 * Math.cbrt(aim - level);
    assertThat(new Run(1, 1200, TodayTest::steps, root).today().controller()).isNull();
  }

  /** Without dead time the plant's own equation, u = (y + T·y′)/K, has the form of a PD. */
  @Test
  void thePlantIsNotTakenForItsController() {
    double[] time = IntStream.range(0, 600).asDoubleStream().toArray();
    DoubleUnaryOperator level = t -> Math.sin(t / 30) + Math.sin(t / 11);
    DoubleUnaryOperator slope = t -> Math.cos(t / 30) / 30 + Math.cos(t / 11) / 11;
    double[] sent =
        Arrays.stream(time)
            .map(t -> (level.applyAsDouble(t) + 60 * slope.applyAsDouble(t)) / 2)
            .toArray();
    for (Plant plant : Arrays.asList(PLANT, null)) {
      assertThat(
              Today.of(time, new double[600], Arrays.stream(time).map(level).toArray(), sent, plant)
                  .controller())
          .isNull();
    }
  }

  @Test
  void aLoopInManualHasNothingToSay() {
    int[] row = {0};
    assertThat(
            new Run(1, 4000, TodayTest::steps, (aim, level) -> row[0]++ % 800 < 400 ? 50 : 60)
                .today())
        .isEqualTo(Today.UNKNOWN);
  }

  @Test
  void logsWithoutSubstanceGiveNothing() {
    for (int rows : new int[] {0, 1, 2, 50}) {
      double[] time = IntStream.range(0, rows).asDoubleStream().toArray();
      for (double value : new double[] {0, Double.NaN}) {
        double[] flat = new double[rows];
        Arrays.fill(flat, value);
        assertThat(Today.of(time, flat, flat, flat, PLANT)).isEqualTo(Today.UNKNOWN);
        assertThat(Today.of(time, null, time, flat, null)).isEqualTo(Today.UNKNOWN);
      }
    }
  }

  /**
   * A relay of ±d swings by K·d·(1 − e^(−L/T)) = 2.5, with a period of 2T·ln(2e^(L/T) − 1) = 30 s.
   */
  @Test
  void namesARelaysCycle() {
    Today today = new Run(0.02, 400, time -> 100, 0, (aim, level) -> level < aim ? 60 : 40).today();
    assertThat(today.controller()).isNull();
    assertThat(today.behaviour())
        .contains("relay", "±2.5 with a period of 30.")
        .doesNotContain("valve", "limit");
  }

  /** atan(60ω) + 8ω = π at a period of 30.4 s, where the ultimate gain is 6.2. */
  @Test
  void blamesTheSettingsForACycleThatTheyExplain() {
    Today today = new Run(0.1, 1500, time -> 105, pid(0.1, 6.5, 1000, 0, 1, 1)).today();
    assertThat(today.behaviour())
        .contains("oscillates steadily", "period of 30.", "settings are enough")
        .doesNotContain("valve");
  }

  @Test
  void suggestsAValveTestWhereNoModelBlamesTheSettings() {
    Truth sticking = truth(LoopKind.STICKING_VALVE);
    assertThat(LoggerFault.NONE.today(sticking.trace(), sticking.plant().plant()).behaviour())
        .contains("oscillates steadily", "test the valve")
        .doesNotContain("stic");
    assertThat(LoggerFault.NONE.today(sticking.trace(), null).behaviour())
        .contains("oscillates steadily", "no model", "test the valve")
        .doesNotContain("stic", "well damped");
  }

  /**
   * Eight cycles of ±1 that lengthen from 900 to 1145 s, in the last quarter of a log with a move.
   */
  @Test
  void findsAnOscillationInAPartOfALog() {
    double[] time = IntStream.range(0, 3200).mapToDouble(row -> 10.0 * row).toArray();
    double[] aim = Arrays.stream(time).map(t -> t < 20_000 ? 50 : 55).toArray();
    double[] level = new double[time.length];
    Random random = new Random(1);
    double cycles = 0;
    for (int row = 0; row < time.length; row++) {
      cycles += time[row] < 23_000 ? 0 : 10 / (900 + 35 * Math.floor(cycles));
      level[row] = aim[row] + Math.sin(2 * Math.PI * cycles) + 0.03 * random.nextGaussian();
    }
    double[] sent = Arrays.stream(time).map(t -> 40 + t / 10_000).toArray();
    assertThat(Today.of(time, aim, level, sent, null).behaviour())
        .contains("oscillates steadily, by ±1", "period of 17.", "as from 23", "test the valve");
  }

  @Test
  void randomLoadsAreNoOscillationInAnyPartOfALog() {
    for (int seed = 0; seed < 40; seed++) {
      Random random = new Random(seed);
      double[] time = IntStream.range(0, 6000).asDoubleStream().toArray();
      double[] level = new double[time.length];
      double[] sent = new double[time.length];
      double[] aim = new double[time.length];
      Arrays.fill(aim, 100);
      DoubleBinaryOperator law = pid(1, 2, 30, 0, 1, 1);
      double load = 0;
      double plant = 100;
      for (int row = 0; row < time.length; row++) {
        level[row] = plant + 0.02 * random.nextGaussian();
        sent[row] = law.applyAsDouble(100, level[row]);
        load += 0.2 * random.nextGaussian() - load / 300;
        plant += (2 * (load + (row < 8 ? 50 : sent[row - 8])) - plant) / 60;
      }
      assertThat(Today.of(time, aim, level, sent, PLANT).behaviour())
          .as("seed " + seed)
          .contains("no steady oscillation");
    }
  }

  /** Of 1600 s that are on, the last 400 are at the upper limit. Then the set point is put to 0. */
  @Test
  void aHeaterThatIsSwitchedOffIsNotAtALimit() {
    DoubleBinaryOperator law = pid(1, 1.5, 50, 0, 1, 1);
    Run run =
        new Run(
            1,
            3000,
            time -> time < 1200 ? steps(time) : time < 1600 ? 400 : 0,
            (aim, level) -> aim == 0 ? 0 : law.applyAsDouble(aim, level));
    assertThat(run.today().behaviour())
        .contains("at a limit for 25 % of the time that the loop was on");
  }

  @Test
  void timeProportioningIsNoThermostat() {
    DoubleBinaryOperator law = pid(0.25, 1, 60, 0, 1, 1);
    int[] row = {0};
    DoubleBinaryOperator pulsed =
        (aim, level) -> row[0]++ % 40 < 0.4 * law.applyAsDouble(aim, level) ? 100 : 0;
    assertThat(new Run(0.25, 3000, time -> time < 1500 ? 100 : 130, pulsed).today().behaviour())
        .contains("time-proportioned", "every 10 s")
        .doesNotContain("thermostat");
    assertThat(
            new Run(
                    0.25,
                    3000,
                    time -> time < 1500 ? 100 : 130,
                    (aim, level) -> level < aim ? 100 : 0)
                .today()
                .behaviour())
        .contains("thermostat");
  }

  /**
   * The derivative moves the output by noise that nine in ten readings, which are not logged, held.
   */
  @Test
  void aDerivativeOfNoiseBetweenTheRowsGivesNoSettings() {
    Run run = new Run(0.1, 1500, time -> 100, pid(0.1, 1.5, 50, 5, 1, 0));
    int[] rows = IntStream.range(0, 1500).map(row -> 10 * row).toArray();
    assertThat(
            Today.of(
                    Series.pick(run.time, rows),
                    Series.pick(run.setpoint, rows),
                    Series.pick(run.measured, rows),
                    Series.pick(run.sent, rows),
                    PLANT)
                .controller())
        .isNull();
  }

  @Test
  void neitherLoadsNorARegularSetPointAreAnOscillation() {
    assertThat(LoggerFault.NONE.today(truth(LoopKind.LOADS_ONLY).trace(), null).behaviour())
        .contains("no steady oscillation");
    assertThat(new Run(1, 6000, TodayTest::steps, pid(1, 1.5, 50, 0, 1, 1)).today().behaviour())
        .contains("no steady oscillation");
  }

  @Test
  void givesTheNoise() {
    String line = new Run(1, 6000, TodayTest::steps, pid(1, 1.5, 50, 0, 1, 1)).today().behaviour();
    String figure = line.substring(line.indexOf("noise is about ") + 15, line.length() - 1);
    assertThat(Double.parseDouble(figure)).isCloseTo(0.05, withinPercentage(5));
  }

  /** Full output holds 200, so the output is at its limit from when the set point becomes 400. */
  @Test
  void givesTheTimeAtALimit() {
    Today today =
        new Run(1, 1600, time -> time < 1200 ? steps(time) : 400, pid(1, 1.5, 50, 0, 1, 1)).today();
    assertSettings(today.controller(), 1.5, 50);
    assertThat(today.behaviour()).contains("at a limit for 25 % of the time");
  }

  private static double steps(double time) {
    return time % 600 < 100 || time % 600 > 400 ? 100 : 105;
  }

  private static Truth truth(LoopKind kind) {
    return LOGS.stream().filter(log -> log.kind() == kind).findFirst().orElseThrow().loops().get(0);
  }

  private static void assertSettings(Pid.Ideal found, double kc, double ti) {
    assertThat(found).isNotNull();
    assertThat(found.kc()).isCloseTo(kc, withinPercentage(5));
    assertThat(found.ti()).isCloseTo(ti, withinPercentage(5));
  }

  /** By backward differences, with n = 8, and at rest at 100. */
  private static DoubleBinaryOperator pid(
      double period, double kc, double ti, double td, double b, double c) {
    double[] integral = {0};
    double[] lagged = {0};
    return (aim, level) -> {
      integral[0] += (aim - level) * period / ti;
      double slope = (c * (aim - 100) - (level - 100) - lagged[0]) / (td / 8 + period);
      lagged[0] += slope * period;
      return 50 + kc * (b * (aim - 100) - (level - 100) + integral[0] + td * slope);
    };
  }

  /** {@link #PLANT} from rest at 100, under a law of the set point and the measurement. */
  private static final class Run {
    private final double[] time;
    private final double[] setpoint;
    private final double[] measured;
    private final double[] sent;

    Run(double period, double duration, DoubleUnaryOperator aim, DoubleBinaryOperator law) {
      this(period, duration, aim, 0.05, law);
    }

    Run(
        double period,
        double duration,
        DoubleUnaryOperator aim,
        double noise,
        DoubleBinaryOperator law) {
      time =
          IntStream.range(0, (int) (duration / period)).mapToDouble(row -> row * period).toArray();
      setpoint = Arrays.stream(time).map(aim).toArray();
      measured = new double[time.length];
      sent = new double[time.length];
      Random random = new Random(7);
      int delay = (int) Math.round(8 / period);
      double level = 100;
      for (int row = 0; row < time.length; row++) {
        measured[row] = level + noise * random.nextGaussian();
        sent[row] = Math.max(0, Math.min(100, law.applyAsDouble(setpoint[row], measured[row])));
        level +=
            (2 * (row < delay ? 50 : sent[row - delay]) - level) * (1 - Math.exp(-period / 60));
      }
    }

    Today today() {
      return Today.of(time, setpoint, measured, sent, PLANT);
    }
  }
}
