package loopwright.design.logs;

import java.util.ArrayList;
import java.util.List;
import loopwright.design.document.Design;
import loopwright.design.document.FitNote;
import loopwright.design.document.MethodChoice;
import loopwright.design.document.TestPlan;
import loopwright.design.document.Tuning;
import loopwright.design.document.Units;
import loopwright.design.editing.Pick;
import loopwright.model.Controller;
import loopwright.model.Plant;
import loopwright.model.TimeUnit;
import loopwright.numerics.Internal;
import loopwright.tuning.optimum.CalmToFast;
import org.jspecify.annotations.Nullable;

/** Makes a fit the design's plant. A built-in example gives way; the user's own design is kept. */
@Internal
public final class Adoption {
  private Adoption() {}

  /**
   * The design with the fit's plant, uncertainty and units.
   *
   * @param example the example that the design stems from, if any
   * @param isNewLog false where only the choices for the same log have changed
   */
  public static Design of(
      Design design, @Nullable Design example, String logName, FittedLog fit, boolean isNewLog) {
    FitNote earlier = design.section(FitNote.SECTION);
    boolean takesName =
        example != null || (earlier != null && design.name().equals(earlier.title()));
    Design ready = isNewLog ? prepared(design, example, fit) : design;
    ready = isNewLog && takesName ? ready.withName(FitNote.titleOf(logName)) : ready;
    return withFit(ready, logName, fit, takesName ? ready.name() : "");
  }

  private static Design withFit(Design design, String logName, FittedLog fit, String title) {
    Units old = design.units();
    Plant plant = fit.plantIn(design.timeUnit());
    return design
        .withPlant(plant)
        .withUncertainty(fit.uncertainty())
        .withUnits(
            new Units(
                signal(fit.units().measurement(), old.measurement()),
                signal(fit.units().control(), old.control())))
        .with(
            FitNote.SECTION,
            new FitNote(
                logName,
                plant,
                fit.rowsUsed(),
                fit.rmse(),
                String.join(" ", fit.warnings()),
                title));
  }

  /** What the user has typed for the same signal stays, where the log does not say otherwise. */
  private static Units.Signal signal(Units.Signal logged, Units.Signal old) {
    String name = logged.name();
    Units.Signal kept =
        name.isEmpty() || old.name().isEmpty() || name.equals(old.name())
            ? old
            : Units.Signal.PLAIN;
    String unit = logged.unit().isEmpty() ? kept.unit() : logged.unit();
    double span = kept.span() == 0 && unit.equals("%") ? 100 : kept.span();
    return new Units.Signal(name.isEmpty() ? kept.name() : name, unit, logged.rest(), span);
  }

  /**
   * The design, ready for a new log: with a calm-to-fast tuning, and without what belonged to an
   * example.
   */
  private static Design prepared(Design design, @Nullable Design example, FittedLog fit) {
    List<Tuning> tunings = new ArrayList<>(design.tunings());
    Design prepared = design;
    if (example != null) {
      // Settings that the user typed over an example's, such as today's, are worth comparing.
      tunings.removeIf(
          tuning ->
              tuning.method() != null
                  || tuning.origin() == Tuning.Origin.EDITED
                  || example.tunings().contains(tuning));
      prepared = withoutExample(prepared, example, !tunings.isEmpty());
    }
    boolean lacksOne = tunings.size() < Design.MOST_TUNINGS && placeOfCalm(tunings) < 0;
    Controller calm = fit.calm();
    if (lacksOne && calm != null) {
      tunings.add(example != null ? 0 : tunings.size(), Pick.calm().tuning(calm));
    }
    return tunings.isEmpty() ? prepared : prepared.withTunings(tunings);
  }

  /** Only the parts that the user has changed stay, and with them the unit of their times. */
  private static Design withoutExample(Design design, Design example, boolean keepsTunings) {
    boolean keepsTest = !design.test().equals(example.test());
    boolean keepsPlants = !design.otherPlants().equals(example.otherPlants());
    return design
        .withNotes(design.notes().equals(example.notes()) ? "" : design.notes())
        .withUnits(design.units().equals(example.units()) ? Units.NONE : design.units())
        .withTest(keepsTest ? design.test() : TestPlan.AUTOMATIC)
        .withOtherPlants(keepsPlants ? design.otherPlants() : List.of())
        .withTimeUnit(
            keepsTunings || keepsTest || keepsPlants ? design.timeUnit() : TimeUnit.SECOND);
  }

  /** The index of the first calm-to-fast tuning; −1 where there is none. */
  public static int placeOfCalm(List<Tuning> tunings) {
    for (int i = 0; i < tunings.size(); i++) {
      MethodChoice method = tunings.get(i).method();
      if (method != null && method.id().equals(CalmToFast.ID)) {
        return i;
      }
    }
    return -1;
  }
}
