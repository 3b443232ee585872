package loopwright.design.classroom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import loopwright.design.document.Design;
import loopwright.design.document.Link;
import loopwright.design.document.PlotView;
import loopwright.model.Plant;
import loopwright.numerics.Polynomial;
import loopwright.numerics.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The examples and ready assignments on the familiar plants. */
class FirstCourseTest {
  /** The motors' answers are the ones that courses usually arrive at. */
  @ParameterizedTest
  @CsvSource({
    // (s + 6)(s + 7)² = s³ + (10 + 10)s² + (20 + 113)s + 294
    "mass-spring,    kp=113 ki=294 kd=10,   kp=0.0001",
    "cruise-control, kp=500 ki=50,          kp=0.0001",
    "motor-speed,    kp=100 ki=200 kd=10,   kp=0.0001",
    "motor-position, kp=21 ki=500 kd=0.15,  kp=0.0001",
    "two-heaters,    kc=5 ti=100,           kc=0.0001"
  })
  void anAssignmentCanBePassedButNotByItsStartOrByDoingNothing(
      String id, String answer, String idle) throws IOException {
    Design teachers = PageData.example("task-" + id);
    Design work = Coursework.sign(Link.read(Link.of(Coursework.giveOut(teachers))), "Ada");

    assertThat(teachers.plant()).isEqualTo(PageData.example(id).plant());
    assertThat(teachers.tunings()).as("students can open it too, so it holds no answer").hasSize(1);
    assertThat(List.of(PageData.with(work, answer), work, PageData.with(work, idle)))
        .map(attempt -> Mark.of(teachers, Coursework.handIn(attempt, 0)).result())
        .containsExactly("pass", "fail", "fail");
    assertThat(Feasibility.of(teachers, Progress.IGNORED).sound()).isTrue();
  }

  @Test
  void theAssignmentOnPolesOpensOnThemForStudents() throws IOException {
    assertThat(PlotView.of(Coursework.giveOut(PageData.example("task-mass-spring"))).tab())
        .isEqualTo("poles");
  }

  /** Each row quotes an example's notes. An offset under P is 1/(1 + Kp·gain). */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          mass-spring    | stops 6 % short         | tuning=2     | setpoint.offset | 0.0624 | 0.0626
          mass-spring    | P alone overshoots      | tuning=2     | run.overshoot   | 20     | 50
          mass-spring    | D removes the overshoot | tuning=1     | run.overshoot   | 0      | 0
          mass-spring    | I the offset            |              | run.finalError  | 0      | 0.0001
          cruise-control | stays 6 % short         | tuning=2     | setpoint.offset | 0.0588 | 0.0589
          cruise-control | more on the hill        | tuning=2     | run.finalError  | 1.16   | 1.17
          cruise-control | slow pole still shows   | tuning=1     | poles.decay     | 0.0499 | 0.0501
          motor-speed    | stays 9 % short         | tuning=2     | setpoint.offset | 0.0909 | 0.0911
          motor-speed    | its supply has 24 V     |              | run.peakControl | 24     | 24
          motor-position | an error of 1/Kp        | tuning=1     | load.offset     | 0.4999 | 0.5001
          motor-position | three quarters          |              | run.overshoot   | 0      | 1
          motor-position | see the overshoot       | b=1          | run.overshoot   | 10     | 20
          """)
  void aFigureIsWhatTheNotesSay(
      String id, String words, String settings, String figure, double from, double to)
      throws IOException {
    Design design = PageData.with(PageData.example(id), settings);

    assertThat(design.notes()).contains(words);
    assertThat(PageData.figure(design, figure)).isBetween(from, to);
  }

  @Test
  void theMotorsFollowFromTheConstantsInTheirNotes() throws IOException {
    assertMotor("motor-speed", 0.01, 0.01 * 0.5, 0.01 * 1 + 0.1 * 0.5, 0.1 * 1 + 0.01 * 0.01);
    assertMotor("motor-position", 0.0274, 3.2284e-6 * 4, 3.5077e-6 * 4 + 0.0274 * 0.0274, 0);
  }

  private static void assertMotor(String id, double k, double second, double first, double constant)
      throws IOException {
    Plant plant = PageData.example(id).plant();
    Polynomial den = plant.transferFunction().den();

    assertThat(den.times(k / plant.transferFunction().num().leading()).toDescending())
        .containsExactly(new double[] {second, first, constant}, within(1e-13));
  }

  @Test
  void theLabKitsFeedforwardTakesMostOfTheSecondHeatersError() throws IOException {
    Design kit = PageData.example("two-heaters");
    Design without = PageData.with(kit, "disturbance.feedforward.gain=0");

    assertThat(List.of(kit, without))
        .map(
            design -> Arrays.stream(PageData.trial(design).run().output()).max().orElseThrow() - 29)
        .satisfiesExactly(
            fed -> assertThat(fed).isLessThan(0.3), unfed -> assertThat(unfed).isGreaterThan(2));
  }
}
