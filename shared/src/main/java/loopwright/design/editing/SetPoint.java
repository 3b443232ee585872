package loopwright.design.editing;

import java.util.ArrayList;
import java.util.List;
import loopwright.design.document.Design;
import loopwright.design.document.InnerDesign;
import loopwright.design.document.TestPlan;
import loopwright.design.document.Units;
import loopwright.model.Device;
import loopwright.model.Refusal;
import loopwright.model.Require;
import loopwright.numerics.Digits;
import loopwright.numerics.Internal;
import loopwright.simulation.Event;
import loopwright.simulation.FirstStep;
import loopwright.simulation.Reach;
import org.jspecify.annotations.Nullable;

/** The set point that a design's test goes to first, in the measurement's own units. */
@Internal
public final class SetPoint {
  private SetPoint() {}

  /** Its distance from rest; 0 for a test that never moves it. */
  public static double step(TestPlan test) {
    FirstStep first = test.events() == null ? null : FirstStep.of(test.events());
    return test.events() == null ? test.step() : first == null ? 0 : first.size();
  }

  public static double of(Design design) {
    return design.units().measurement().valueAt(step(design.test()));
  }

  /**
   * Later steps of the set point keep their proportion. Loads and disturbances stay as they are.
   */
  public static Design moved(Design design, double setpoint) {
    TestPlan test = design.test();
    Units.Signal measurement = design.units().measurement();
    double step =
        Digits.rounded(
            Require.finite("scenario.step", "set point", setpoint) - measurement.rest(), 12);
    if (step == 0) {
      throw new Refusal(
          "scenario.step",
          "The measurement rests at "
              + amount(measurement, 0)
              + " already. Give a set point that differs from it.");
    }
    if (test.events() == null) {
      return design.withTest(test.withStep(step));
    }
    List<Event> events = new ArrayList<>();
    for (Event old : test.events()) {
      double size =
          old.kind() == Event.Kind.SETPOINT
              ? Digits.rounded(old.size() * step / step(test), 12)
              : old.size();
      events.add(old.withSize(size));
    }
    return design.withTest(test.withEvents(events));
  }

  /** Why no tuning can run this test, and what would mend it; null where one can. */
  public static @Nullable String whyOutOfReach(Design design) {
    if (design.section(InnerDesign.SECTION) == null) {
      return whyOutOfReach(design, "output");
    }
    String ofValve = whyOutOfReach(Cascades.fromValve(design), "inner output");
    return ofValve != null ? ofValve : whyOutOfReach(design, "outer output");
  }

  private static @Nullable String whyOutOfReach(Design design, String name) {
    Device.Actuator actuator = RunsOn.actuator(design);
    Units.Signal output = design.units().control();
    String limits =
        Digits.of(actuator.min()) + " to " + amount(output, actuator.max() - output.rest());
    if (actuator.rest() < actuator.min() || actuator.rest() > actuator.max()) {
      return "The "
          + name
          + " rests at "
          + amount(output, 0)
          + ", outside its limits of "
          + limits
          + ". Give the output that holds the plant at rest, or correct its span or its limits.";
    }
    double step = step(design.test());
    Reach reach = new Reach(actuator, design.plant());
    // No limit is to blame where a zero at s = 0 lets no output hold any set point.
    if (step == 0 || reach.holds(step) || design.plant().transferFunction().integrators() < 0) {
      return null;
    }
    Units.Signal measurement = design.units().measurement();
    return "The set point of "
        + amount(measurement, step)
        + " is out of reach: an "
        + name
        + " of "
        + limits
        + " holds the measurement only "
        + range(measurement, reach)
        + ". "
        + reach.advice(step);
  }

  private static String range(Units.Signal measurement, Reach reach) {
    if (Double.isInfinite(reach.least())) {
      return "below " + amount(measurement, reach.most());
    }
    return Double.isInfinite(reach.most())
        ? "above " + amount(measurement, reach.least())
        : "between "
            + Digits.of(measurement.valueAt(reach.least()))
            + " and "
            + amount(measurement, reach.most());
  }

  private static String amount(Units.Signal signal, double change) {
    return signal.amount(signal.valueAt(change));
  }
}
