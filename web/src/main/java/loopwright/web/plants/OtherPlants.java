package loopwright.web.plants;

import java.util.ArrayList;
import java.util.List;
import loopwright.design.document.NamedPlant;
import loopwright.model.Refusal;
import loopwright.web.app.App;
import loopwright.web.app.Outcome;
import loopwright.web.app.Slot;
import loopwright.web.ui.El;
import loopwright.web.ui.View;

/** Further plants beside the nominal one, and what each tuning does on each. */
public final class OtherPlants {
  static final String TAB = "plants";

  private final App app;

  private OtherPlants(App app) {
    this.app = app;
  }

  public static void install(App app) {
    OtherPlants plants = new OtherPlants(app);
    PlantEditor editor = new PlantEditor(app);
    El edit =
        El.button("Other plants…", editor::open)
            .tip("Check the tunings on the same process at other loads, or on a worse model.");
    app.add(Slot.PLANT_MORE, 30, View.of(El.of("div.row", edit).control("plant.others")));
    El tab = app.tabs().add(TAB, "Other plants", 55, new OtherPlantsTab(app, editor::open));
    app.watch(() -> tab.shown(!app.design().otherPlants().isEmpty()));
    app.additions().addRemarks(plants::remarks);
  }

  private List<String> remarks(Outcome outcome) {
    List<String> unstable = new ArrayList<>();
    List<NamedPlant> others = app.design().otherPlants();
    for (int i = 0; i < others.size(); i++) {
      if (app.results().on(i, outcome.index()).isUnstable()) {
        unstable.add(Refusal.quote(others.get(i).name()));
      }
    }
    return unstable.isEmpty()
        ? List.of()
        : List.of(
            "It is unstable on "
                + (unstable.size() == 1 ? "the other plant " : "the other plants ")
                + String.join(", ", unstable)
                + ".");
  }
}
