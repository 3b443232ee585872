package loopwright.web.workbench;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import loopwright.design.document.Design;
import loopwright.design.document.Tuning;
import loopwright.web.app.App;
import loopwright.web.app.Slot;
import loopwright.web.app.Store;
import loopwright.web.plot.Pen;
import loopwright.web.ui.El;
import loopwright.web.ui.Inputs;
import loopwright.web.ui.View;

/** Chooses which tuning the controller panel edits, and adds, names and removes tunings. */
public final class TuningList {
  private final Store store;
  private final El chips =
      El.of("div.chips").attr("role", "group").label("Tunings").control("tunings");
  private final Map<Integer, El> buttons = new HashMap<>();

  private TuningList(Store store) {
    this.store = store;
  }

  public static void install(App app) {
    Store store = app.store();
    TuningList list = new TuningList(store);

    El add =
        El.button("+", list::addCopy)
            .label("+ Tuning")
            .withClass("add-tuning")
            .tip("Adds a copy of this tuning, to change and compare.");
    El row = El.of("div.tuning-row", list.chips, add.control("tunings.add"));
    app.add(Slot.CONTROLLER, 10, View.of(row, list::update));
    app.add(
        Slot.CONTROLLER_MORE,
        5,
        Inputs.text(
            "tunings.name",
            "Name",
            () -> store.tuning().name(),
            name ->
                store.editTuning(
                    tuning ->
                        tuning.named(
                            name, name.isBlank() ? Tuning.Origin.UNNAMED : Tuning.Origin.USER))));
  }

  /** A short piece of the tuning's line, in its colour and dash. */
  public static El swatch(int index) {
    Pen pen = Pen.tuning(index);
    return El.of("span.swatch")
        .style("color", "var(" + pen.colour() + ")")
        .attr("data-dash", pen.dash());
  }

  private void update() {
    List<String> names = names(store.design());
    chips.list(names, index -> chip(index, names));
    buttons.forEach(
        (index, button) -> button.attr("aria-pressed", "" + (index == store.selected())));
  }

  private El chip(int index, List<String> names) {
    String name = names.get(index);
    El button =
        El.button("", () -> store.select(index)).add(swatch(index), El.of("span.name", name));
    buttons.put(index, button.attr("title", name));
    El chip = El.of("span.chip", button);
    if (names.size() > 1) {
      chip.add(
          El.button("×", () -> store.edit(design -> design.withoutTuning(index)))
              .label("Remove " + name)
              .withClass("remove")
              .control("tunings.remove"));
    }
    return chip;
  }

  private void addCopy() {
    List<String> names = names(store.design());
    int number = names.size() + 1;
    while (names.contains("Tuning " + number)) {
      number++;
    }
    store.addTuning(
        store.tuning().named("Tuning " + number, Tuning.Origin.UNNAMED).withShown(true));
  }

  public static List<String> names(Design design) {
    List<String> names = new ArrayList<>();
    for (Tuning tuning : design.tunings()) {
      names.add(tuning.name().isBlank() ? "Tuning " + (names.size() + 1) : tuning.name());
    }
    return names;
  }
}
