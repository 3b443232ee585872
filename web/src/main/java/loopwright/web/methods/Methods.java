package loopwright.web.methods;

import java.util.function.BooleanSupplier;
import loopwright.model.Plant;
import loopwright.numerics.Digits;
import loopwright.tuning.Ultimate;
import loopwright.web.app.App;
import loopwright.web.app.Slot;
import loopwright.web.ui.El;
import loopwright.web.ui.View;

/** The tuning methods in the page: the picker, the knobs, the comparison and the Method tab. */
public final class Methods {
  private Methods() {}

  /** Gives what tells whether the selected tuning still waits for its search. */
  public static BooleanSupplier install(App app) {
    Retuning retuning = new Retuning(app);
    MethodRemarks.install(app);
    PrescribedMarks.install(app);
    Comparison comparison = new Comparison(app);
    Picker picker = new Picker(app, retuning, comparison::open);
    app.add(Slot.CONTROLLER, 20, picker.line());
    app.add(Slot.RESULTS, 19, new Misfit(app, retuning));
    app.add(Slot.CONTROLLER, 30, new Knobs(app, retuning));
    El compare =
        El.button("Compare all", comparison::open)
            .tip("Every method that applies to this plant, in one table.");
    app.add(Slot.CONTROLLER_ACTIONS, 10, View.of(compare.control("method.compare")));
    app.add(Slot.CONTROLLER, 11, new Pairing(app, retuning));
    MethodTab.install(app);
    return retuning::isSearching;
  }

  /** A time on the plant's own scale, for a knob that has no value yet. */
  static double typicalTime(Plant plant) {
    return Digits.rounded(Ultimate.timeScale(plant), 2);
  }
}
