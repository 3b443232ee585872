package loopwright.design.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import loopwright.analysis.Loop;
import loopwright.design.document.Design;
import loopwright.design.document.DesignJson;
import loopwright.design.document.PlotView;
import loopwright.design.document.TestPlan;
import loopwright.design.document.Tuning;
import loopwright.model.Pid;
import loopwright.model.Plant;
import loopwright.model.TimeUnit;
import loopwright.simulation.AntiWindup;
import loopwright.simulation.Event;
import loopwright.simulation.Hardware;
import loopwright.simulation.RunFigures;
import loopwright.simulation.Scenario;
import loopwright.simulation.Simulation;
import loopwright.simulation.SineFigures;
import org.junit.jupiter.api.Test;

/** The loop is L = 2/s, so T = 2/(s + 2). */
class StandardTestTest {
  private static final Design DESIGN =
      Design.of("", new Plant.Fopdt(1, 1, 0), List.of(new Tuning("PI", Pid.Ideal.pi(2, 1))));
  private static final Design HEATER =
      DESIGN.withTest(
          TestPlan.AUTOMATIC.with(Hardware.IDEAL.withLimits(0, 3, AntiWindup.CONDITIONAL)));
  private static final Loop LOOP = new Loop(DESIGN.setup(), Pid.Ideal.pi(2, 1));

  private static Scenario of(StandardTest test, Design design) {
    return test.on(design, LOOP, 4).scenario(4, 0, 1001);
  }

  @Test
  void theSineIsAtTheCrossoverAndBecomesSteadyAlsoOnAHeater() {
    for (Design design : List.of(DESIGN, HEATER)) {
      Scenario test = of(StandardTest.SINE, design);
      SineFigures sine = SineFigures.of(Simulation.run(LOOP, test), test);
      assertThat(sine.amplitudeRatio()).isCloseTo(Math.sqrt(0.5), within(1e-3));
      assertThat(sine.phase()).isCloseTo(-45, within(0.1));
    }
  }

  @Test
  void theRampsErrorIsItsSlopeOverTheVelocityConstant() {
    Scenario test = of(StandardTest.RAMP, DESIGN);
    assertThat(RunFigures.behindRamp(Simulation.run(LOOP, test), test))
        .isCloseTo(1.0 / 8 / 2, within(1e-6));
  }

  @Test
  void theImpulseGoesWhereTheLoopCanTakeIt() {
    assertThat(of(StandardTest.IMPULSE, DESIGN).events().get(0).kind())
        .isEqualTo(Event.Kind.SETPOINT);
    assertThat(of(StandardTest.IMPULSE, HEATER).events().get(0).kind()).isEqualTo(Event.Kind.LOAD);
  }

  @Test
  void shapesAndTheViewAreStoredAndConverted() {
    List<Event> events =
        List.of(Event.sine(0, Event.Kind.SETPOINT, 1, 2), Event.impulse(60, Event.Kind.LOAD, 30));
    Design design =
        new PlotView(List.of(PlotView.Extra.PLANT), "bode")
            .on(DESIGN.withTest(TestPlan.AUTOMATIC.withEvents(events)));
    String json = DesignJson.write(design).toString();
    assertThat(json).contains("\"view\":{\"show\":[\"plant\"],\"tab\":\"bode\"}");
    assertThat(DesignJson.parse(json)).isEqualTo(design);
    assertThatThrownBy(() -> DesignJson.parse(json.replace("[\"plant\"]", "[\"plan\"]")))
        .hasMessageContaining("plant, decibels");
    assertThat(design.setup().step()).isNull();
    assertThat(TimeConversion.to(TimeUnit.MINUTE, design).test().events())
        .containsExactly(
            Event.sine(0, Event.Kind.SETPOINT, 1, 120), Event.impulse(1, Event.Kind.LOAD, 0.5));
  }
}
