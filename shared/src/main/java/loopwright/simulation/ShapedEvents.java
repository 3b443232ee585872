package loopwright.simulation;

import java.util.List;
import loopwright.model.Refusal;
import loopwright.numerics.Digits;

/** What a run must refuse, or say, of a test's sines and impulses. */
final class ShapedEvents {
  private ShapedEvents() {}

  /**
   * @param solved whether the run is the exact one of a linear, continuous loop
   */
  static void check(Scenario scenario, List<Level> levels, boolean solved, List<String> warnings) {
    for (Event event : scenario.events()) {
      String warning = null;
      if (event.shape() == Event.Shape.SINE && !SineFigures.isDrawn(event, scenario)) {
        warning =
            "The sine is too fast for the run's points, which show a false shape. Shorten the duration to "
                + Digits.of(
                    0.9 * event.period() * (scenario.points() - 1) / SineFigures.LEAST_POINTS, 2)
                + " or less.";
      } else if (event.shape() == Event.Shape.IMPULSE && event.kind() == Event.Kind.SETPOINT) {
        if (!solved) {
          throw new Refusal(
              "scenario.events",
              "An impulse of the set point has no width, so limits, sampling, noise, a real valve or a cascade that passes jumps cannot take it. Put the impulse on the load, or use two steps for a pulse.");
        }
        warning =
            "The impulse acts on the loop, but is itself left out of the set point, the controller's output, the IAE and the movement.";
      } else if (event.shape() == Event.Shape.IMPULSE) {
        for (Level level : levels) {
          if (level.path().relativeDegree() == 0) {
            throw reachesMeasurement();
          }
        }
      }
      if (warning != null && !warnings.contains(warning)) {
        warnings.add(warning);
      }
    }
  }

  static Refusal reachesMeasurement() {
    return new Refusal(
        "scenario.events",
        "This loop passes an impulse straight to a measurement, where it has no value to show. Give the plant a lag and the derivative a filter, or use two steps for a pulse.");
  }
}
