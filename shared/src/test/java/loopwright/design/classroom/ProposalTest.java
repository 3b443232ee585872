package loopwright.design.classroom;

import static loopwright.design.classroom.Course.TEACHERS;
import static loopwright.design.classroom.Course.TERMS;
import static org.assertj.core.api.Assertions.assertThat;

import com.eclipsesource.json.JsonObject;
import java.util.List;
import loopwright.analysis.Figure;
import loopwright.design.document.Design;
import loopwright.design.document.Tuning;
import loopwright.design.editing.Cascades;
import loopwright.design.editing.RunsOn;
import loopwright.design.json.Fields;
import loopwright.design.json.PlantJson;
import loopwright.model.Controller;
import loopwright.model.Pid;
import loopwright.model.Plant;
import loopwright.numerics.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What the editor starts with, and what it makes of targets that ask for nothing. */
class ProposalTest {
  private static Design on(String formula, double kc, double ti) {
    Plant plant =
        PlantJson.read(
            Fields.of(new JsonObject().add("type", "expression").add("text", formula), "plant"));
    return Design.of("", plant, List.of(new Tuning("Mine", Pid.Ideal.pi(kc, ti))));
  }

  static List<Design> designs() {
    return List.of(
        on("exp(-s)/(4s+1)", 1.2, 4),
        on("exp(-s)/(4s+1)", 1e-4, 4),
        on("exp(-s)/(4s+1)", 50, 4),
        on("-0.002*exp(-30s)/(400s+1)", -2000, 300),
        on("5000/(0.001s+1)", 1e-3, 1e-3),
        on("exp(-s)/s", 0.4, 10),
        on("-0.5/(s*(2s+1))", -0.3, Pid.NO_INTEGRAL),
        on("exp(-0.2s)/(s-1)", 2.5, 3),
        on("1/s^2", 1, 10),
        on("1/(s^2+0.2s+1)", 0.1, 2),
        on("(1-2s)/(s+1)^3", 0.2, 2),
        on("s*exp(-0.1s)/((s+1)*(2s+1))", 3, Pid.NO_INTEGRAL),
        RunsOn.choose(on("2*exp(-20s)/(120s+1)", 1, 120), "marlin"),
        Cascades.add(on("exp(-s)/(4s+1)", 1.2, 4)));
  }

  @ParameterizedTest
  @MethodSource("designs")
  void theDefaultsCanBeMetButNotByDoingNothing(Design design) {
    Design proposed = Proposal.of(design, Progress.IGNORED);

    Feasibility.Finding finding = Feasibility.of(proposed, Progress.IGNORED);

    assertThat(finding.sound()).as(finding.text()).isTrue();
    assertThat(result(proposed, finding.controller())).isEqualTo("pass");
    assertThat(result(proposed, Coursework.start(proposed))).isEqualTo("fail");
    for (double kc : List.of(1e-4, -1e-4)) {
      assertThat(result(proposed, Pid.Ideal.p(kc))).isEqualTo("fail");
    }
    assertThat(proposed.tunings()).containsAll(design.tunings());
  }

  private static String result(Design teachers, Controller controller) {
    return Mark.of(teachers, Course.work(teachers, "Ada", controller)).result();
  }

  /** Each of these passes as the gain goes to 0, if need be with an integral that creeps. */
  @ParameterizedTest
  @CsvSource({
    "exp(-s)/(4s+1), setpoint.overshoot, 10",
    "exp(-s)/(4s+1), setpoint.settlingTime, 20",
    "exp(-s)/(4s+1), setpoint.offset, 0.01",
    "-exp(-s)/(4s+1), load.offset, 0",
    "exp(-s)/s, setpoint.offset, 0",
    "exp(-s)/s, load.offset, 0",
    "1/s^2, setpoint.overshoot, 10"
  })
  void targetsThatAskForNothingAreToldAndMended(String plant, String figure, double most) {
    List<Target> targets =
        List.of(
            new Target(Measure.of(Figure.MS), Bounds.upTo(1.3)),
            new Target(Measure.of(Figure.at(figure)), Bounds.upTo(most)));
    Design easy = on(plant, 9, 4).with(Assignment.SECTION, TERMS.withTargets(targets));

    Feasibility.Finding finding = Feasibility.of(easy, Progress.IGNORED);

    assertThat(finding.text()).contains("next to nothing");
    assertThat(result(easy, finding.controller())).isEqualTo("pass");
    Design mended = finding.remedy().design();
    assertThat(result(mended, finding.controller())).isEqualTo("fail");
    assertThat(Feasibility.of(mended, Progress.IGNORED).sound()).isTrue();
  }

  @Test
  void doingNothingIsSeenOnADeviceToo() {
    Assignment robust = TERMS.withTargets(Assignment.FIRST.targets().subList(0, 2));

    assertThat(IdleControllers.passing(RunsOn.choose(Course.setting(robust), "marlin")))
        .isNotNull();
  }

  @Test
  void aLockedGainLeavesNoWayOfDoingNothing() {
    Assignment robust =
        TERMS.withTargets(List.of(new Target(Measure.of(Figure.MS), Bounds.upTo(1.6))));

    assertThat(IdleControllers.passing(Course.setting(robust.withLock(Lock.INTEGRAL, true))))
        .isNotNull();
    assertThat(IdleControllers.passing(Course.setting(robust.withLock(Lock.GAIN, true)))).isNull();
  }

  @Test
  void aStartThatPassesIsOfferedAnother() {
    Design solved = TEACHERS.withoutTuning(0);

    Design mended = Feasibility.of(solved, Progress.IGNORED).remedy().design();

    assertThat(result(mended, Coursework.start(mended))).isEqualTo("fail");
    assertThat(mended.withoutTuning(0)).isEqualTo(solved);
  }
}
