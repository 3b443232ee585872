package loopwright.design.editing;

import java.util.List;
import loopwright.analysis.Loop;
import loopwright.design.document.Design;
import loopwright.design.document.TestPlan;
import loopwright.model.Refusal;
import loopwright.numerics.Digits;
import loopwright.numerics.Internal;
import loopwright.simulation.Event;
import loopwright.simulation.Reach;
import loopwright.simulation.Scenario;
import loopwright.simulation.Simulation;

/** The tests of a first course besides the step, sized and timed for a loop. */
@Internal
public enum StandardTest {
  RAMP("Ramp", "The set point rises evenly."),
  SINE("Sine", "The set point swings at about the loop's crossover frequency."),
  IMPULSE(
      "Impulse",
      "An impulse of the set point; of the load, where the loop has limits or sampling.");

  public final String label;
  public final String meaning;

  StandardTest(String label, String meaning) {
    this.label = label;
    this.meaning = meaning;
  }

  /**
   * The design's test with these events, and its length left to the page.
   *
   * @param settling the time to allow for one response
   */
  public TestPlan on(Design design, Loop loop, double settling) {
    TestPlan test = design.test();
    double step = SetPoint.step(test) == 0 ? test.step() : SetPoint.step(test);
    double crossover = loop.lastCrossover();
    double omega = Digits.rounded(crossover > 0 ? crossover : 10 / settling, 2);
    Reach reach = RunsOn.reach(design);
    boolean limited = Double.isFinite(reach.least()) || Double.isFinite(reach.most());
    List<Event> events =
        switch (this) {
          case RAMP -> List.of(new Event(0, Event.Kind.SETPOINT, step, 0, 0, 2 * settling));
          // A heater cannot swing about its rest, so there the sine rides on the set point.
          case SINE ->
              limited
                  ? List.of(
                      Event.step(0, Event.Kind.SETPOINT, step),
                      Event.sine(
                          settling,
                          Event.Kind.SETPOINT,
                          Digits.rounded(Math.abs(step) / 20, 1),
                          omega))
                  : List.of(Event.sine(0, Event.Kind.SETPOINT, Math.abs(step), omega));
          case IMPULSE -> List.of(Event.impulse(0, impulseKind(test, loop, settling), 1));
        };
    return test.withStep(step).withDuration(0).withEvents(events);
  }

  private static Event.Kind impulseKind(TestPlan test, Loop loop, double duration) {
    List<Event> ofSetpoint = List.of(Event.impulse(0, Event.Kind.SETPOINT, 1));
    try {
      Simulation.outline(
          loop, new Scenario(duration, 2, ofSetpoint, test.hardware(), test.flaws()));
      return Event.Kind.SETPOINT;
    } catch (Refusal takesNone) {
      return Event.Kind.LOAD;
    }
  }
}
