package loopwright.design.classroom;

import static loopwright.design.classroom.Course.TEACHERS;
import static loopwright.design.classroom.Course.TERMS;
import static loopwright.design.classroom.Course.column;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.eclipsesource.json.JsonObject;
import java.util.List;
import loopwright.analysis.Figure;
import loopwright.design.document.Design;
import loopwright.design.document.Link;
import loopwright.design.document.TestPlan;
import loopwright.design.document.Tuning;
import loopwright.design.editing.Cascades;
import loopwright.design.editing.RunsOn;
import loopwright.design.editing.TimeConversion;
import loopwright.model.Pid;
import loopwright.model.Plant;
import loopwright.model.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What was given out is frozen. The expected figures are the closed forms of {@link Course}. */
class HandoutsTest {
  private static final Design GIVEN = give(TEACHERS.with(Handouts.SECTION, Handouts.NONE));

  private static Design give(Design teachers) {
    return Link.read(
        Link.of(
            teachers.with(
                Handouts.SECTION, Handouts.in(teachers).with(Coursework.giveOut(teachers)))));
  }

  private static Design handIn(Design teachers, String name, double kc) {
    return Link.read(
        Link.of(Coursework.handIn(Course.work(teachers, name, Pid.Ideal.pi(kc, 4)), 0)));
  }

  private static Assignment margin(double least) {
    return TERMS.withTargets(
        List.of(new Target(Measure.of(Figure.GAIN_MARGIN), Bounds.from(least))));
  }

  static List<Design> edited() {
    return List.of(
        GIVEN.withPlant(new Plant.Fopdt(9, 4, 1)),
        GIVEN.withTest(TestPlan.AUTOMATIC.withDuration(9)),
        GIVEN.with(Assignment.SECTION, margin(99)),
        GIVEN.with(Assignment.SECTION, TERMS.withLock(Lock.GAIN, true).withVariation(30)),
        TimeConversion.to(TimeUnit.MINUTE, GIVEN),
        RunsOn.choose(GIVEN, "marlin"),
        Cascades.add(GIVEN));
  }

  @ParameterizedTest
  @MethodSource("edited")
  void noLaterEditTouchesAnHonestMark(Design edited) {
    for (Design teachers : List.of(edited, give(edited))) {
      Mark mark = Mark.of(teachers, handIn(GIVEN, "Ada", 1));

      assertThat(mark.result()).isEqualTo("pass");
      assertThat(mark.checks().get(0).value()).isCloseTo(2 * Math.PI, within(1e-4));
      assertThat(mark.checks().get(1).value()).isCloseTo(4, within(1e-4));
      assertThat(Mark.of(teachers, handIn(edited, "Ben", 0.2)).edits()).isEmpty();
    }
  }

  @Test
  void aHandInCannotVouchForItself() {
    Design forger = give(Course.setting(margin(1)));
    Design forged = handIn(forger, "Eve", 3).with(Handouts.SECTION, Handouts.in(forger));

    Mark mark = Mark.of(GIVEN, forged);

    assertThat(mark.result()).isEqualTo("flagged");
    assertThat(Assignment.in(mark.version()).targets()).isEqualTo(TERMS.targets());
    assertThat(mark.checks().get(0).met()).isFalse();
  }

  @Test
  void noneCanBorrowFromAnotherVersion() {
    Plant easy = new Plant.Fopdt(0.5, 4, 1);
    Design second = give(GIVEN.withPlant(easy).with(Assignment.SECTION, margin(20)));

    assertThat(Mark.of(second, handIn(GIVEN, "Eve", 3).withPlant(easy)).result())
        .isEqualTo("flagged");
    Mark backdated =
        Mark.of(
            second,
            handIn(second, "Eve", 1).withPlant(GIVEN.plant()).with(Assignment.SECTION, TERMS));
    assertThat(backdated.result()).isEqualTo("flagged");
    assertThat(backdated.met()).isZero();
  }

  @Test
  void eachVersionHasItsOwnColumnsUntilItIsWithdrawn() {
    Design second = give(GIVEN.with(Assignment.SECTION, margin(7)));
    String text = Link.of(handIn(GIVEN, "Ada", 1)) + "\n" + Link.of(handIn(second, "Ben", 1));

    JsonObject reply = Course.mark(second, "", text);

    assertThat(column(reply, "marks", "result")).containsExactly("pass", "fail");
    assertThat(column(reply, "marks", "remarks"))
        .containsExactly("Marked against version 1 of 2.", "");
    List<String> csv = reply.getString("csv", "").lines().toList();
    assertThat(csv.get(0)).containsSubsequence("at least 7×", "at least 3×", "IAE at most 5");
    assertThat(csv.get(1)).startsWith("line 1,Ada,pass,2,2,,,6.283");
    assertThat(csv.get(2)).startsWith("line 2,Ben,fail,0,1,6.283").contains(",no,,,,,1,");
    Design withdrawn = second.with(Handouts.SECTION, Handouts.in(second).without(0));
    assertThat(column(Course.mark(withdrawn, "", text), "marks", "result"))
        .containsExactly("flagged", "fail");
  }

  @Test
  void aLockedSettingIsThatOfTheStudentsOwnVersion() {
    Design first = give(Course.setting(TERMS.withLock(Lock.INTEGRAL, true)));
    Design second = give(first.withTuning(0, new Tuning("Start", Pid.Ideal.pi(0.2, 8))));

    assertThat(Mark.of(second, handIn(first, "Ada", 1)).result()).isEqualTo("pass");
    assertThat(Mark.of(second, handIn(second, "Ben", 1)).result()).isEqualTo("flagged");
  }

  @Test
  void rewordingMakesNoVersionAndStudentsGetNone() {
    Design again =
        give(GIVEN.with(Assignment.SECTION, TERMS.withTask("Other words.")).withNotes("More."));

    assertThat(Handouts.in(again).versions()).hasSize(1);
    assertThat(Coursework.giveOut(again).sections().keySet())
        .containsExactlyInAnyOrder(Assignment.SECTION, Student.SECTION);
  }

  @Test
  void aRoundKeepsOnlyWhatMarkingReads() {
    String page =
        "<html data-start=\"" + Link.of(handIn(GIVEN, "Ada", 1)) + "\">" + "x".repeat(100_000);
    String kept =
        MarkingRound.write(
            List.of(
                MarkingRound.file("a.html", page),
                MarkingRound.file("b.pdf", "%PDF".repeat(9999))));

    assertThat(kept.length()).isLessThan(2000);
    assertThat(
            column(
                Course.mark(GIVEN, "a.html", MarkingRound.read(kept).get(0).text()),
                "marks",
                "result"))
        .containsExactly("pass");
    assertThat(MarkingRound.read(kept.substring(0, 99))).isEmpty();
  }
}
