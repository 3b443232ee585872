package loopwright.design.classroom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import loopwright.design.document.Design;
import loopwright.model.Pid;
import loopwright.simulation.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Holds the lessons' words to their figures. The expected values are what a lesson says, or a
 * closed form. {@link StructureClaimsTest} does the same for the lesson on cascades.
 */
class LessonClaimsTest {
  /** Each row quotes a step, and gives the range that those words allow for a figure. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          1-robot-arm       | 1 | 25 × 1.161             |                          | run.finalError     | 1.1605 | 1.1615
          1-robot-arm       | 3 | exactly as before      | kd=25                    | run.finalError     | 0.164 | 0.165
          1-robot-arm       | 4 | The error is zero      | ki=50                    | run.finalError     | 0     | 0.001
          2-windup          | 4 | stops 7.1 °C short     | scenario.integralBand=7  | run.finalError     | 7.05  | 7.15
          3-derivative      | 2 | spike: 84              |                          | run.peakControl    | 83.5  | 84.5
          3-derivative      | 3 | About a third          |                          | run.movement       | 850   | 950
          3-derivative      | 4 | risen to 29 %          |                          | run.overshoot      | 28.5  | 29.5
          4-ziegler-nichols | 3 | about 50 %             | kc=5.05 ti=1.08 td=0.27  | run.overshoot      | 46    | 54
          4-ziegler-nichols | 4 | least Ms               |                          | ms                 | 2.6   | 2.7
          4-ziegler-nichols | 4 | least load IAE         | tuning=2                 | load.iae           | 0.2   | 0.21
          4-ziegler-nichols | 4 | ITAE wins on the load  | tuning=1                 | load.iae           | 0.21  | 1
          4-ziegler-nichols | 4 | ITAE wins on the load  |                          | load.iae           | 0.21  | 1
          4-ziegler-nichols | 4 | is the most fragile    | tuning=1                 | ms                 | 4     | 5
          4-ziegler-nichols | 4 | is the most fragile    | tuning=2                 | ms                 | 2.7   | 4
          5-dead-time       | 1 | Beyond 3.14 s          | plant.delay=3.14         | gainMargin         | 1     | 1.001
          5-dead-time       | 2 | about as much again    | kc=0.2 ti=3              | setpoint.iae       | 15    | 17
          5-dead-time       | 3 | IAE of 10              | kpred=0.5                | setpoint.iae       | 9.99  | 10.01
          5-dead-time       | 3 | no overshoot           | kpred=0.5                | setpoint.overshoot | 0     | 0
          5-dead-time       | 3 | against 15.5           | tuning=1                 | setpoint.iae       | 15.45 | 15.55
          5-dead-time       | 4 | goes from 2 to         | tuning=1                 | setpoint.overshoot | 1.5   | 2.5
          5-dead-time       | 4 | to 13 %                | tuning=1 plant.delay=10  | setpoint.overshoot | 12.5  | 13.5
          5-dead-time       | 4 | Ms stays below 2       | tuning=1 plant.delay=10  | ms                 | 1     | 2
          5-dead-time       | 4 | overshoots by 35 %     | plant.delay=10           | setpoint.overshoot | 34.5  | 35.5
          6-robustness      | 3 | three times as well    |                          | load.iae           | 6.9   | 7.1
          6-robustness      | 3 | three times as well    | tuning=1                 | load.iae           | 20    | 23
          6-robustness      | 3 | risen from 1.3         | tuning=1                 | ms                 | 1.25  | 1.35
          6-robustness      | 3 | to over 2              | tuning=1 plant.gain=2.8 plant.delay=6.5 | ms  | 2     | 2.5
          """)
  void aFigureIsWhatTheTextSays(
      String lesson, int step, String words, String settings, String figure, double from, double to)
      throws IOException {
    Design design = PageData.step(lesson, step, settings);

    assertThat(PageData.stepOf(design, step).toString()).contains(words);
    assertThat(PageData.figure(design, figure)).isBetween(from, to);
  }

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          1-robot-arm,       2, kp=112.7,                           true
          1-robot-arm,       3, kd=22,                              true
          1-robot-arm,       3, kd=35,                              true
          1-robot-arm,       3, kd=15,                              false
          1-robot-arm,       4, ki=50,                              true
          2-windup,          2, 'scenario.antiWindup="conditional"',    true
          2-windup,          2, 'scenario.antiWindup="tracking"',       false
          2-windup,          2, 'scenario.antiWindup="integral-limit"', false
          2-windup,          3, scenario.trackingTime=20,           true
          2-windup,          4, scenario.integralBand=7.5,          true
          3-derivative,      1, td=2,                               true
          3-derivative,      2, c=0,                                true
          3-derivative,      3, n=4,                                true
          3-derivative,      4, b=0.3,                              true
          4-ziegler-nichols, 1, kc=8.2,                             false
          4-ziegler-nichols, 1, kc=8.6,                             false
          5-dead-time,       1, plant.delay=2.5,                    true
          5-dead-time,       1, plant.delay=3,                      true
          5-dead-time,       2, kc=0.2 ti=3,                        true
          5-dead-time,       3, kpred=0.5,                          true
          5-dead-time,       4, plant.delay=6,                      true
          5-dead-time,       4, plant.delay=10,                     true
          6-robustness,      1, kc=1.8,                             true
          6-robustness,      2, kc=1.1,                             true
          6-robustness,      4, kc=0.7 ti=20,                       true
          7-step-test,       3, kc=1.69,                            true
          """)
  void aHintMeetsTheGoalsAndANearMissDoesNot(String lesson, int step, String settings, boolean met)
      throws IOException {
    Design design = PageData.step(lesson, step, settings);

    assertThat(
            PageData.stepOf(design, step).goals().stream()
                .allMatch(goal -> LessonTest.isMet(goal, design)))
        .isEqualTo(met);
  }

  @ParameterizedTest
  @CsvSource({
    "5-dead-time, 4, plant.delay=5",
    "5-dead-time, 4, plant.delay=12",
    "6-robustness, 3, plant.gain=2.8 plant.delay=6.5"
  })
  void theBoldTuningIsUnstableWhereTheCarefulOneIsNot(String lesson, int step, String settings)
      throws IOException {
    assertThat(PageData.trial(PageData.step(lesson, step, settings)).isStable()).isFalse();
    assertThat(PageData.trial(PageData.step(lesson, step, "tuning=1 " + settings)).isStable())
        .isTrue();
  }

  @Test
  void theArmsTorqueAtRestIsItsWeights() throws IOException {
    Trace sunk = PageData.trial(PageData.step("1-robot-arm", 1, null)).run();
    Trace held = PageData.trial(PageData.step("1-robot-arm", 4, "ki=50")).run();

    assertThat(sunk.control()[1000])
        .isCloseTo(29.0, within(0.05))
        .isCloseTo(29.4 * Math.cos(0.161), within(0.01));
    assertThat(held.integral()[1000])
        .isCloseTo(15.9, within(0.05))
        .isCloseTo(29.4 * Math.cos(1), within(0.02));
  }

  @Test
  void theHeaterStaysOnFor160SecondsTooLong() throws IOException {
    Trace run = PageData.trial(PageData.step("2-windup", 1, null)).run();
    int warm = IntStream.range(0, 1001).filter(i -> run.output()[i] > 50).findFirst().orElseThrow();
    int off = IntStream.range(0, 1001).filter(i -> run.control()[i] < 70).findFirst().orElseThrow();

    // At full power the oven takes 5 + 100·ln(70/20) = 130.3 s.
    assertThat(run.time()[warm]).isCloseTo(130.3, within(0.7));
    assertThat(run.time()[off]).isCloseTo(130 + 160, within(5.0));
  }

  /** The slider moves by 1.16 % a step, so the range must be that wide to be within its reach. */
  @Test
  void swingsThatCountAsSteadyChangeByUnderATenthAcrossThePlot() throws IOException {
    Design design = PageData.step("4-ziegler-nichols", 1, null);
    Bounds steady = ((Goal.Setting) PageData.stepOf(design, 1).goals().get(0)).bounds();

    assertThat(steady.atMost() / steady.atLeast()).isGreaterThan(1.0116);
    assertThat(List.of(growth(steady.atLeast()), growth(steady.atMost())))
        .allSatisfy(growth -> assertThat(growth).isBetween(0.9, 1.1));
    assertThat(growth(8.2)).isLessThan(0.8);
    assertThat(growth(8.6)).isGreaterThan(1.2);
  }

  /** The last peak's height above the mean, over the first one's. */
  private static double growth(double kc) throws IOException {
    Trace run = PageData.trial(PageData.step("4-ziegler-nichols", 1, "kc=" + kc)).run();
    List<Integer> peaks = peaks(run);
    double mean = 0.7 * kc / (1 + 0.7 * kc);
    return (run.output()[peaks.get(peaks.size() - 1)] - mean) / (run.output()[peaks.get(0)] - mean);
  }

  private static List<Integer> peaks(Trace run) {
    double[] y = run.output();
    return IntStream.range(1, y.length - 1)
        .filter(i -> y[i] > y[i - 1] && y[i] >= y[i + 1])
        .boxed()
        .toList();
  }

  @Test
  void theUltimatePointAndTheRulesFollowTheirFormulas() throws IOException {
    // The phase is −180° where 0.6·ω + atan(2ω) = π.
    double omega = 3;
    for (int i = 0; i < 30; i++) {
      omega = (Math.PI - Math.atan(2 * omega)) / 0.6;
    }
    Trace run = PageData.trial(PageData.step("4-ziegler-nichols", 2, null)).run();
    double ratio = 0.6 / 2;

    assertThat(Math.hypot(1, 2 * omega) / 0.7).isCloseTo(8.41, within(0.005));
    assertThat(2 * Math.PI / omega).isCloseTo(2.16, within(0.005));
    assertThat(run.time()[peaks(run).get(0)]).isCloseTo(1.5, within(0.1));
    assertThat(run.time()[peaks(run).get(5)]).isCloseTo(12.3, within(0.1));
    assertRule(
        1,
        (4 / 3.0 + ratio / 4) / (0.7 * ratio),
        0.6 * (32 + 6 * ratio) / (13 + 8 * ratio),
        0.6 * 4 / (11 + 2 * ratio));
    assertRule(
        2,
        1.357 * Math.pow(ratio, -0.947) / 0.7,
        2 / (0.842 * Math.pow(ratio, -0.738)),
        2 * 0.381 * Math.pow(ratio, 0.995));
  }

  private static void assertRule(int tuning, double kc, double ti, double td) throws IOException {
    Pid.Ideal pid =
        (Pid.Ideal) Coursework.start(PageData.step("4-ziegler-nichols", 4, "tuning=" + tuning));

    assertThat(pid.kc()).isCloseTo(kc, withinPercentage(0.01));
    assertThat(pid.ti()).isCloseTo(ti, withinPercentage(0.01));
    assertThat(pid.td()).isCloseTo(td, withinPercentage(0.01));
  }

  @ParameterizedTest
  @MethodSource("loopwright.design.classroom.LessonTest#files")
  void msAndIaeAreExplainedBeforeTheyAreGoals(Path file) throws IOException {
    List<String> read = new ArrayList<>();
    for (Step step : PageData.read(file).section(Lesson.SECTION).steps()) {
      read.addAll(step.paragraphs());
      for (Goal goal : step.goals()) {
        for (String term : List.of("Ms", "IAE")) {
          if (goal.text("s").contains(term)) {
            assertThat(read)
                .as(step.title())
                .anyMatch(text -> text.matches("(?s).*" + term + " is (the|1 divided).*"));
          }
        }
      }
    }
  }
}
