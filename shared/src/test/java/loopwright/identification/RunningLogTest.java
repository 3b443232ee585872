package loopwright.identification;

import static loopwright.identification.Trend.csv;
import static loopwright.identification.Trend.isFittedBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.eclipsesource.json.JsonObject;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import loopwright.design.logs.FittedLog;
import loopwright.design.logs.LogExamination;
import loopwright.design.operations.IdentifyQuery;
import loopwright.numerics.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The expected values are those of the loop that {@link Trend} simulates. */
class RunningLogTest {
  private static Trend stepped() {
    return new Trend(400, row -> row < 30 ? 40 : row < 220 ? 60 : 48);
  }

  private static double[] column(int rows, IntToDoubleFunction value) {
    double[] column = new double[rows];
    Arrays.setAll(column, value);
    return column;
  }

  /**
   * Two set-point steps in eleven hours, with an upset, a shutdown, a frozen sensor and glitches.
   */
  private static Trend troubled() {
    Trend trend = new Trend(20_000, row -> row < 3000 ? 40 : row < 15_000 ? 50 : 42);
    trend.load = row -> (row > 6000 ? -6 : 0) + (row > 9000 && row < 9500 ? -8 : 0);
    trend.manual = row -> row >= 9000 && row < 9500 ? 0 : Double.NaN;
    trend.run();
    Arrays.fill(trend.measured, 12_000, 12_300, trend.measured[12_000]);
    trend.measured[3040] = -999;
    trend.measured[7000] = 400;
    return trend;
  }

  @Test
  void theThreeSignalsAreToldApartInEveryOrderWithoutNames() {
    Trend loop = stepped().run();
    double[][] signals = {loop.setpoint, loop.measured, loop.sent};
    for (String order : List.of("012", "021", "102", "120", "201", "210")) {
      Reply reply =
          isFittedBy(
                  Reply.of(
                      csv(
                          "",
                          signals[order.charAt(0) - '0'],
                          signals[order.charAt(1) - '0'],
                          signals[order.charAt(2) - '0'])))
              .isTrusted("good");
      reply.chose("" + (order.indexOf('2') + 2), "" + (order.indexOf('1') + 2));
      assertEquals("" + (order.indexOf('0') + 2), reply.column("setpoint"));
    }
  }

  @Test
  void theRunningSettingsAreInTheReply() {
    JsonObject controller = Reply.of(stepped().run().csv()).json().get("controller").asObject();
    // A log cannot show whether a sample's ki·dt·e = 0.06·e belongs to the P or the I term.
    assertEquals(1.5, controller.get("kc").asDouble(), 0.06);
    assertEquals(50, controller.get("ti").asDouble(), 2);
  }

  @Test
  void anUnnamedSetPointIsNeverTheInput() {
    Trend loop = stepped().run();
    Reply.refused(csv("", loop.setpoint, loop.measured), "", "input", "behaves as a set point");
  }

  @Test
  void termsRatesTotalsAndClocksAreNoSignals() {
    Trend loop = stepped().run();
    double[] total = loop.sent.clone();
    Arrays.parallelPrefix(total, Double::sum);
    double[] error = column(400, i -> loop.setpoint[i] - loop.measured[i]);
    double[] rate = column(400, i -> 6 * (loop.measured[i] - loop.measured[Math.max(0, i - 5)]));
    Reply reply =
        Reply.of(
            csv(
                "a,b,c,d,e,f,g",
                error,
                rate,
                total,
                column(400, i -> 1.7e12 + 2000 * i + i % 7),
                column(400, i -> loop.sent[i] - 1.5 * error[i]),
                loop.sent,
                loop.measured));
    assertEquals("", isFittedBy(reply).chose("f", "g").column("disturbance"));
    Reply.refused(csv("T,b", loop.measured, rate), "", "input", "was not found");
  }

  @Test
  void ofTwoLoopsTheFirstIsFittedAndTheOtherOffered() {
    Trend first = stepped().run();
    Trend second = new Trend(400, row -> 70);
    second.isRelay = true;
    second.before = 0;
    second.run();
    String log = csv("T1,T2,Q2,Q1", first.measured, second.measured, second.sent, first.sent);
    assertEquals(
        "[{\"input\":\"Q2\",\"output\":\"T2\"}]",
        isFittedBy(Reply.of(log)).chose("Q1", "T1").json().get("otherLoops").toString());
    assertEquals(
        "[{\"input\":\"Q1\",\"output\":\"T1\"}]",
        isFittedBy(Reply.of(log, "input=Q2&output=T2")).json().get("otherLoops").toString());
  }

  @ParameterizedTest
  @CsvSource({"false,0,taken as 0", "true,0,taken as 0", "false,8,before the first row"})
  void aLoopThatIsSwitchedOnWithItsLog(boolean isRelay, double before, String words) {
    Trend loop = new Trend(300, row -> 60);
    loop.before = before;
    loop.isRelay = isRelay;
    Reply reply = isFittedBy(Reply.of(loop.run().csv())).isTrusted("good").warns(words);
    assertEquals(before, reply.json().get("inputBefore").asDouble(), 0.5);
  }

  @Test
  void aLogThatBeginsInTheMiddleOfAMove() {
    Trend loop = stepped().run();
    isFittedBy(
        Reply.of(
            csv(
                "SP,PV,OP",
                Arrays.copyOfRange(loop.setpoint, 42, 400),
                Arrays.copyOfRange(loop.measured, 42, 400),
                Arrays.copyOfRange(loop.sent, 42, 400))));
  }

  @ParameterizedTest
  @ValueSource(doubles = {100, 80})
  void anOutputThatWasLoggedBeforeItsLimit(double limit) {
    Trend loop = new Trend(400, row -> row < 30 ? 40 : row < 220 ? 150 : 120);
    loop.limit = limit;
    isFittedBy(Reply.of(loop.run().csv())).warns("logged before its limits");
  }

  @Test
  void aLongTrendIsFittedAroundItsMoves() {
    Reply reply =
        isFittedBy(Reply.of(troubled().csv()))
            .isTrusted("good")
            .warns("as a glitch")
            .warns("Left out");
    assertThat(List.of(2000.0, 6050.0, 12_050.0, 18_500.0, 24_300.0, 30_050.0))
        .map(reply::useAt)
        .containsExactly("quiet", "fitted", "upset", "shutdown", "frozen", "fitted");
  }

  @Test
  void loadsUnderFeedbackDoNotBiasTheFit() {
    Random random = new Random(8);
    double[] load = column(3000, row -> 0.04 * random.nextGaussian());
    Arrays.parallelPrefix(load, Double::sum);
    Trend loop = new Trend(3000, row -> 40 + 6 * (row / 250 % 2));
    loop.load = row -> 5 * load[row];
    Reply reply = Reply.of(loop.run().csv());
    assertEquals(2 / 60.0, reply.plant("gain") / reply.plant("lag"), 0.002);
    assertEquals(8, reply.plant("delay"), 1);
  }

  @Test
  void anUpsetDuringAStepTestIsCutOut() {
    Trend test = new Trend(600, row -> 0);
    test.manual = row -> row < 30 ? 10 : row < 400 ? 20 : 12;
    test.load = row -> row > 220 ? -5 : 0;
    test.run();
    assertEquals(
        "upset", isFittedBy(Reply.of(csv("valve,temp", test.sent, test.measured))).useAt(460));
  }

  @Test
  void aSignalThatMovesOnItsOwnIsADisturbanceAndAFollowerIsNot() {
    Trend loop = stepped();
    loop.load = row -> row > 124 ? -5 : 0;
    loop.run();
    double[] follower = loop.sent.clone();
    Random random = new Random(4);
    for (int i = 1; i < 400; i++) {
      follower[i] = 0.9 * follower[i - 1] + 0.1 * loop.sent[i - 1] + 0.02 * random.nextGaussian();
    }
    String log =
        csv(
            "SP,PV,OP,jacket,feed",
            loop.setpoint,
            loop.measured,
            loop.sent,
            follower,
            column(400, row -> row > 120 ? 60 : 50));
    Reply reply = isFittedBy(Reply.of(log));
    JsonObject way = reply.json().get("disturbance").asObject();
    assertEquals("feed", reply.column("disturbance"));
    assertEquals(-1, way.get("gain").asDouble(), 0.05);
    assertEquals(60, way.get("lag").asDouble(), 5);
    assertEquals("", Reply.of(log, "disturbance=none").column("disturbance"));
    Reply.refused(log, "disturbance=OP", "disturbance", "already");
  }

  @Test
  void aSecondDriveThatMovesWithTheFirstIsNoDisturbance() {
    Trend test = new Trend(400, row -> 0);
    test.manual = row -> row < 30 ? 10 : row < 200 ? 20 : 12;
    test.run();
    Reply reply =
        isFittedBy(
            Reply.of(
                csv(
                    "duty 1,speed 1,duty 2",
                    test.sent,
                    test.measured,
                    column(400, i -> Math.sqrt(test.sent[i])))));
    assertEquals("", reply.column("disturbance"));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aLoopThatOnlyAnswersLoadsIsUnusableAndGetsATest(boolean logsSetPoint) {
    Trend loop = new Trend(1500, row -> 40);
    loop.load = row -> row > 300 && row < 900 ? 4 : 0;
    loop.run();
    Reply reply =
        Reply.of(logsSetPoint ? loop.csv() : csv("PV,OP", loop.measured, loop.sent))
            .isTrusted("unusable")
            .warns("Nothing was moved on purpose");
    assertThat(reply.json().get("warnings").toString())
        .containsPattern("Step the set point by about [0-9.]+.*Hold it for [0-9.]+ (s|min)");
  }

  @Test
  void twoHalvesThatDisagreeAreNotTrusted() {
    Trend test = new Trend(600, row -> 0);
    test.manual = row -> row / 150 % 2 == 0 ? 10 : 20;
    test.load = row -> row >= 454 ? 25 : 0;
    test.run();
    assertThat(Reply.of(csv("valve,temp", test.sent, test.measured)).json().get("trust").asString())
        .isNotEqualTo("good");
  }

  @Test
  void theUserOverrulesEachRemedy() {
    Trend cold = new Trend(300, row -> 60);
    cold.before = 0;
    cold.run();
    assertEquals(
        cold.sent[0],
        Reply.of(cold.csv(), "start=rest").json().get("inputBefore").asDouble(),
        0.01);
    String log = troubled().csv();
    assertEquals(
        20_000, Reply.of(log, "stretches=all&glitches=keep").json().get("rowsUsed").asInt());
    assertEquals(
        401, isFittedBy(Reply.of(log, "stretches=29800-30600")).json().get("rowsUsed").asInt());
    Reply.refused(log, "stretches=900-100", "stretches", "rising");
    Reply.refused(log, "stretches=5-9", "stretches", "wider");
    Reply.refused(log, "inputMin=5&inputMax=1", "inputMax", "higher");
  }

  /** The plant rests where the measurement is 20 plus twice the output. */
  @Test
  void theOperatingPointOfALogThatBeginsUnderWayIsASteadyState() {
    Trend loop = new Trend(400, row -> 60);
    loop.isRelay = true;
    loop.run();
    FittedLog fit =
        fit(
            csv(
                "heater,temperature",
                Arrays.copyOfRange(loop.sent, 103, 400),
                Arrays.copyOfRange(loop.measured, 103, 400)),
            Map.of());
    assertEquals(20 + 2 * fit.units().control().rest(), fit.units().measurement().rest(), 0.5);
  }

  @Test
  void anIdleHeaterBesideARunningOneIsPassedOver() {
    Trend loop = stepped().run();
    isFittedBy(
            Reply.of(
                csv(
                    "bed temperature,bed power,hotend target,hotend temperature,hotend power",
                    column(400, i -> 21),
                    new double[400],
                    loop.setpoint,
                    loop.measured,
                    loop.sent)))
        .chose("hotend power", "hotend temperature");
  }

  @Test
  void aSetPointThatTracksItsMeasurementInManual() {
    Trend test = new Trend(300, row -> 0);
    test.manual = row -> row < 30 ? 10 : row < 170 ? 20 : 12;
    test.run();
    isFittedBy(Reply.of(csv("TIC1.SP,TIC1.PV,TIC1.OP", test.measured, test.measured, test.sent)))
        .chose("TIC1.OP", "TIC1.PV");
  }

  /** The heater gives 100 for a share of every 10 rows, so its state has 100 times the gain. */
  @Test
  void aTimeProportionedHeaterIsFittedByItsSetPointsMovesAndNotByItsRipple() {
    int rows = 6000;
    double[] wanted = column(rows, row -> row < 2000 ? 100 : row < 4000 ? 130 : 110);
    double[] state = new double[rows];
    double[] measured = new double[rows];
    Random random = new Random(2);
    double heat = 80;
    double integral = 40;
    double duty = 0;
    for (int i = 0; i < rows; i++) {
      measured[i] = 20 + heat + 0.05 * random.nextGaussian();
      integral += 0.004 * (wanted[i] - measured[i]);
      duty = i % 10 == 0 ? wanted[i] - measured[i] + integral : duty;
      state[i] = i % 10 < duty / 10 ? 1 : 0;
      heat += (1 - Math.exp(-2 / 600.0)) * (200 * (i < 15 ? 0.4 : state[i - 15]) - heat);
    }
    Reply reply = Reply.of(csv("SP,PV,heater", wanted, measured, state));
    assertEquals(200, reply.plant("gain"), 0.05 * 200);
    assertEquals(600, reply.plant("lag"), 0.08 * 600);
    assertEquals(30, reply.plant("delay"), 2);
  }

  @Test
  void aGainThatChangesWithTheLevelIsNamed() {
    Trend test = new Trend(800, row -> 0);
    double[] valve = column(800, row -> new double[] {10, 14, 10, 24, 28, 24}[row / 134]);
    test.manual = row -> Math.pow(valve[row], 3) / 100;
    test.run();
    Reply.of(csv("valve,temp", valve, test.measured))
        .isTrusted("unusable")
        .warns("not linear")
        .warns("where the gain is highest");
  }

  @Test
  void aLogThatIsTooSlowIsToldHowFastToLog() {
    Trend loop = new Trend(60_000, row -> 40 + 10 * (row / 9000 % 2)).run();
    String log =
        csv(
            "SP,PV,OP",
            column(200, i -> loop.setpoint[300 * i + 150]),
            column(200, i -> loop.measured[300 * i + 150]),
            column(200, i -> loop.sent[300 * i + 150]));
    Reply.of(log).isTrusted("unusable").warns("or faster");
  }

  @Test
  void whatWasFoundGivesTheSameFitWhenItIsStated() {
    Trend cold = new Trend(300, row -> 150);
    cold.before = 0;
    cold.limit = 100;
    for (String log : List.of(troubled().csv(), cold.run().csv(), Reply.clean())) {
      FittedLog found = fit(log, Map.of());
      FittedLog stated = fit(log, found.choices());
      assertEquals(found.rowsUsed(), stated.rowsUsed());
      for (int i = 0; i < found.estimates().size(); i++) {
        double value = found.estimates().get(i).value();
        assertEquals(value, stated.estimates().get(i).value(), 0.005 * value);
      }
    }
  }

  private static FittedLog fit(String log, Map<String, String> choices) {
    return Objects.requireNonNull(
        new LogExamination(
                log.getBytes(StandardCharsets.UTF_8), new IdentifyQuery(choices), Progress.IGNORED)
            .findings()
            .fit());
  }
}
