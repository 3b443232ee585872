package loopwright.design.classroom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.eclipsesource.json.JsonObject;
import java.util.List;
import java.util.Map;
import loopwright.design.document.Design;
import loopwright.design.document.NamedPlant;
import loopwright.design.document.TestPlan;
import loopwright.design.json.Fields;
import loopwright.model.Controller;
import loopwright.model.Pid;
import loopwright.model.Plant;
import loopwright.simulation.Event;
import org.junit.jupiter.api.Test;

class TrialTest {
  private static final Design LAG = Course.TEACHERS.withPlant(new Plant.Fopdt(1, 4, 0));
  private static final TestPlan STEP =
      TestPlan.AUTOMATIC
          .withDuration(40)
          .withEvents(List.of(Event.step(0, Event.Kind.SETPOINT, -3)));

  private static Check check(Design design, Controller controller, String path, Bounds bounds) {
    Measure measure = Measure.read(Fields.of(new JsonObject().add("figure", path), ""));
    return new Trial(design, controller).check(new Target(measure, bounds, true));
  }

  @Test
  void anUnstableLoopMeetsNoTarget() {
    for (Measure measure : Measure.all()) {
      for (Bounds bounds : List.of(Bounds.from(0), Bounds.upTo(1e20))) {
        assertThat(
                check(Course.TEACHERS.withTest(STEP), Pid.Ideal.pi(7, 4), measure.path(), bounds))
            .isEqualTo(Check.failed("unstable"));
      }
    }
  }

  @Test
  void aMarginThatNothingExhaustsPassesAndALastingErrorFails() {
    assertThat(check(LAG, Pid.Ideal.pi(1, 4), "gainMargin", Bounds.from(100)).met()).isTrue();
    assertThat(check(LAG, Pid.Ideal.p(1), "load.iae", Bounds.upTo(1e9)).met()).isFalse();
  }

  /** The load's offset is −K/(1 + K·kc). */
  @Test
  void anOffsetCountsByItsSize() {
    Check check = check(LAG, Pid.Ideal.p(1), "load.offset", Bounds.upTo(0.1));
    assertThat(check).isEqualTo(new Check(false, 0.5, "0.5"));
  }

  /** The closed loop is 1/(2s + 1), and the output jumps to −6 and returns to −3. */
  @Test
  void figuresOfTheRunHaveTheirClosedForms() {
    Map<String, Double> expected =
        Map.of(
            "run.overshoot",
            0.0,
            "run.settlingTime",
            2 * Math.log(50),
            "run.finalError",
            0.0,
            "run.iae",
            6.0,
            "run.peakControl",
            6.0,
            "run.movement",
            9.0);
    expected.forEach(
        (path, value) ->
            assertThat(check(LAG.withTest(STEP), Pid.Ideal.pi(2, 4), path, Bounds.from(0)).value())
                .as(path)
                .isCloseTo(value, within(path.endsWith("Time") ? 0.04 : 1e-3)));
  }

  /** 1/(s² + s + 1) has the damping 0.5. The later load is no part of the step. */
  @Test
  void theRunsOvershootEndsAtTheNextEvent() {
    Design design =
        LAG.withPlant(Plant.Expression.parse("1/(s*(s+1))"))
            .withTest(
                STEP.withEvents(
                    List.of(
                        Event.step(2, Event.Kind.SETPOINT, 2),
                        Event.step(25, Event.Kind.LOAD, 9))));
    assertThat(check(design, Pid.Ideal.p(1), "run.overshoot", Bounds.from(0)).value())
        .isCloseTo(100 * Math.exp(-Math.PI / Math.sqrt(3)), within(0.01));
  }

  @Test
  void anUnfilteredDerivativeCannotHideItsKick() {
    Controller kicking = new Pid.Ideal(1, 4, 0.3, Pid.UNFILTERED);
    assertThat(
            check(Course.TEACHERS.withTest(STEP), kicking, "run.peakControl", Bounds.upTo(1e6))
                .shown())
        .isEqualTo("∞");
  }

  @Test
  void theWorstPlantDecides() {
    Design design =
        Course.TEACHERS.withOtherPlants(
            List.of(
                new NamedPlant("Hot", new Plant.Fopdt(4, 4, 1)),
                new NamedPlant("Cold", new Plant.Fopdt(0.5, 4, 1))));
    assertThat(check(design, Pid.Ideal.pi(1, 4), "gainMargin", Bounds.from(3)).value())
        .isCloseTo(Math.PI / 2, within(1e-4));
    assertThat(check(design, Pid.Ideal.pi(2, 4), "gainMargin", Bounds.from(3)).shown())
        .isEqualTo("unstable");
  }

  @Test
  void aNearMissIsNotShownAsTheLimit() {
    assertThat(Check.of(1.60004, Bounds.upTo(1.6), "").shown()).isEqualTo("1.60004");
    assertThat(Check.of(1.6, Bounds.upTo(1.6), "").met()).isTrue();
  }

  /** T = (s + 4)/(4s² + 2s + 4), so ωn = 1, ζ = 1/4, and Kv = K·kc/ti = 4. */
  @Test
  void figuresOfThePolesHaveTheirClosedForms() {
    Map.of(
            "poles.damping",
            0.25,
            "poles.frequency",
            1.0,
            "poles.decay",
            0.25,
            "systemType",
            1.0,
            "rampError",
            0.25)
        .forEach(
            (path, value) ->
                assertEquals(
                    value,
                    check(LAG, Pid.Ideal.pi(1, 0.25), path, Bounds.from(0)).value(),
                    1e-12,
                    path));
    assertThat(check(LAG, Pid.Ideal.p(1), "rampError", Bounds.upTo(1e9)).met()).isFalse();
  }
}
