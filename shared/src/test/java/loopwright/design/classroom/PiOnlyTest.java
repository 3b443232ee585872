package loopwright.design.classroom;

import static loopwright.design.classroom.Course.TEACHERS;
import static loopwright.design.classroom.Course.TERMS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import loopwright.design.document.Design;
import loopwright.design.document.Tuning;
import loopwright.design.editing.BlockTerms;
import loopwright.design.editing.RunsOn;
import loopwright.export.settings.Targets;
import loopwright.model.Controller;
import loopwright.model.Pid;
import loopwright.model.PredictivePi;
import loopwright.model.Shaping;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PiOnlyTest {
  private static final Design ASKED = Course.setting(TERMS.withLock(Lock.PI_ONLY, true));
  private static final Design IMPLIED = Course.setting(TERMS.withLock(Lock.DERIVATIVE, true));
  private static final Pid PI = Pid.Ideal.pi(1, 4);

  static List<Controller> dodges() {
    return List.of(
        PI.withShaping(Shaping.NONE.withLeadLag(0.4, 0.05)),
        PI.withShaping(Shaping.NONE.withLeadLag(0, 0.1)),
        PI.parallel().withShaping(Shaping.NONE.withLeadLag(1e-3, 1e-4)),
        PI.withShaping(Shaping.NONE.withFilter(0.1)),
        PI.withShaping(Shaping.NONE.withWeights(1.2, 1)),
        new Pid.Ideal(1, 4, 1e-9, 10),
        new Pid.Series(1, 4, 1e3, 1.001),
        new Pid.Parallel(1, 0.25, 1e3, 1e4),
        new PredictivePi(1, 0.25, 0.25, 1));
  }

  @ParameterizedTest
  @MethodSource("dodges")
  void moreThanPiIsRefusedOnThePageAndFlaggedInAHandIn(Controller dodge) {
    for (Design teachers : List.of(ASKED, IMPLIED)) {
      Design work = Course.work(teachers, "Ada", PI);
      Design dodged = work.withTuning(0, new Tuning("Mine", dodge));

      assertThatThrownBy(() -> Coursework.withinLocks(work, dodged))
          .hasMessageContaining("PI only");
      assertThat(Mark.of(teachers, Coursework.handIn(dodged, 0)).edits())
          .contains(Lock.PI_ONLY.breach());
      assertThat(
              Mark.of(teachers, dodged.with(Assignment.SECTION, Assignment.in(IMPLIED))).result())
          .isEqualTo("flagged");
    }
  }

  @Test
  void piPassesInEveryForm() {
    for (Controller honest :
        List.of(
            PI,
            PI.parallel(),
            new Pid.Series(1, 4, 0, 10),
            PI.withShaping(Shaping.NONE.withWeights(0.9, 1)))) {
      assertThat(Mark.of(IMPLIED, Course.work(IMPLIED, "Ada", honest)).result()).isEqualTo("pass");
    }
  }

  @Test
  void studentsStartFromThePiPartOfTheFirstTuning() {
    for (Controller first :
        List.of(new Pid.Ideal(1, 4, 0.5, 10), new PredictivePi(1, 0.25, 1, 1))) {
      Design given = Coursework.giveOut(ASKED.withTuning(0, new Tuning("Start", first)));
      assertThat(Coursework.start(given).parallel()).isEqualTo(PI.parallel());
    }
  }

  /** Its derivative's filter is no filter without a derivative, and a block adds nothing. */
  @Test
  void onEveryBlockAPiStaysOne() {
    for (var target : Targets.ALL) {
      var setup = RunsOn.choose(TEACHERS, target.id()).setup();
      assertThat(setup.device().actual(new Pid.Parallel(1, 0.25, 0, 3)).parallel().shaping())
          .as(target.id())
          .isEqualTo(setup.device().actual(PI).parallel().shaping());
      assertThat(PiOnly.allows(PI, BlockTerms.conformed(setup, PI))).as(target.id()).isTrue();
    }
  }
}
