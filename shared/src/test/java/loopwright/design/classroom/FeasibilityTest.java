package loopwright.design.classroom;

import static loopwright.design.classroom.Course.TERMS;
import static org.assertj.core.api.Assertions.assertThat;

import com.eclipsesource.json.JsonObject;
import java.util.List;
import java.util.Set;
import loopwright.analysis.Figure;
import loopwright.design.document.Design;
import loopwright.design.document.DesignJson;
import loopwright.design.document.TestPlan;
import loopwright.design.document.Tuning;
import loopwright.design.json.ControllerJson;
import loopwright.design.json.Fields;
import loopwright.design.operations.Request;
import loopwright.model.Controller;
import loopwright.model.Pid;
import loopwright.numerics.Progress;
import loopwright.simulation.AntiWindup;
import loopwright.simulation.Event;
import loopwright.simulation.Hardware;
import org.junit.jupiter.api.Test;

class FeasibilityTest {
  private static Target upTo(Figure figure, double most) {
    return new Target(Measure.of(figure), Bounds.upTo(most));
  }

  /** Without the teacher's own solution to copy. */
  private static Design setting(Assignment terms) {
    return Course.setting(terms).withoutTuning(1);
  }

  private static JsonObject search(Design design) {
    return new Feasibility().run(Request.of(DesignJson.write(design).toString()), Progress.IGNORED);
  }

  private static Controller found(JsonObject reply) {
    assertThat(reply.getBoolean("found", false)).as("%s", reply).isTrue();
    return ControllerJson.read(Fields.of(reply, "").object("controller"));
  }

  @Test
  void whatItFindsPassesWhenHandedIn() {
    Design design =
        setting(
            TERMS.withTargets(
                List.of(
                    upTo(Figure.MS, 1.6),
                    upTo(Figure.OVERSHOOT, 2),
                    upTo(Figure.SETTLING_TIME, 6),
                    upTo(Figure.LOAD_IAE, 1.9))));
    assertThat(Mark.of(design, Course.work(design, "Student 1", found(search(design)))).result())
        .isEqualTo("pass");
  }

  /** With ti held at 4, a gain margin from 3 to 3.1 needs kc from 2π/3.1 to 2π/3. */
  @Test
  void keepsToTheLocks() {
    Assignment terms =
        TERMS
            .withLock(Lock.FORM, true)
            .withLock(Lock.INTEGRAL, true)
            .withLock(Lock.DERIVATIVE, true)
            .withTargets(List.of(new Target(Measure.of(Figure.GAIN_MARGIN), new Bounds(3, 3.1))));
    Pid.Ideal controller = (Pid.Ideal) found(search(setting(terms)));
    assertThat(controller).isEqualTo(Pid.Ideal.pi(controller.kc(), 4));
    assertThat(controller.kc()).isBetween(2 * Math.PI / 3.1, 2 * Math.PI / 3);
  }

  /** The error is 1 throughout the dead time, so no IAE is below 1. */
  @Test
  void namesTheTargetThatItCannotMeet() {
    JsonObject reply = search(setting(TERMS.withTargets(List.of(upTo(Figure.SETPOINT_IAE, 0.9)))));
    assertThat(reply.getBoolean("found", true)).isFalse();
    assertThat(reply.getString("text", "")).contains("misses Set-point IAE at most 0.9");
  }

  @Test
  void warnsOfAStartThatAlreadyPasses() {
    JsonObject reply = search(Course.TEACHERS.withoutTuning(0));
    assertThat(reply.getBoolean("sound", true)).isFalse();
    assertThat(reply.getString("text", "")).contains("already meets");
  }

  /** The IAE exceeds the dead time, which is 1.5 in four of the corners. */
  @Test
  void triesTheExtremesOfTheVariation() {
    JsonObject reply =
        search(
            setting(TERMS.withVariation(50).withTargets(List.of(upTo(Figure.SETPOINT_IAE, 1.49)))));
    assertThat(reply.getString("text", "")).contains("None was found for 4 of the 8");
  }

  @Test
  void triesAntiWindupWhereThatIsFree() {
    TestPlan test =
        TestPlan.AUTOMATIC
            .withDuration(40)
            .withEvents(List.of(Event.step(0, Event.Kind.SETPOINT, 1)))
            .with(Hardware.IDEAL.withLimits(0, 1.1, AntiWindup.NONE));
    Assignment terms =
        new Assignment(
            "",
            List.of(new Target(Measure.OVERSHOOT, Bounds.upTo(1))),
            Set.of(Lock.FORM, Lock.GAIN, Lock.INTEGRAL, Lock.DERIVATIVE),
            true,
            false,
            0);
    Design design =
        setting(terms).withTest(test).withTuning(0, new Tuning("Start", Pid.Ideal.pi(1.4, 4)));
    assertThat(search(design).getString("text", "")).startsWith("With conditional anti-windup");
  }
}
