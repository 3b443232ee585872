package loopwright.web.plants;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import loopwright.design.document.NamedPlant;
import loopwright.design.editing.PlantKind;
import loopwright.design.editing.PlantNumber;
import loopwright.model.Plant;
import loopwright.web.app.App;
import loopwright.web.ui.Dialog;
import loopwright.web.ui.El;
import loopwright.web.ui.Inputs;
import loopwright.web.ui.View;
import loopwright.web.workbench.PlantReading;

/** The dialog in which other plants are added, changed and removed. */
final class PlantEditor {
  private final App app;
  private final View list;
  private final Dialog dialog;

  PlantEditor(App app) {
    this.app = app;
    list = View.rows(El.of("div.stack"), () -> app.design().otherPlants().size(), this::row);
    dialog =
        new Dialog(
            "Other plants",
            El.of(
                "p.hint",
                "Methods tune for the nominal plant. Each tuning is then also checked on the plants listed here. In a cascade, each loop has a list of its own."),
            list.element());
    dialog.actions(
        El.button("Add a copy of the nominal plant", this::addCopy),
        El.button("Done", dialog::close).withClass("primary"));
    app.watch(dialog, list::update);
  }

  void open() {
    dialog.open();
    list.update();
  }

  private View row(int index) {
    El swap = El.button("Swap with the nominal plant", () -> swap(index)).withClass("link");
    El remove = El.button("Remove", () -> edit(others -> others.remove(index))).withClass("link");
    return View.group(
        El.of("div.stack.other-plant"),
        Inputs.text(
            "other.name",
            "Name",
            () -> other(index).name(),
            name -> edit(others -> others.set(index, new NamedPlant(name, other(index).plant())))),
        number(index, PlantNumber.GAIN),
        number(index, PlantNumber.LAG),
        number(index, PlantNumber.LAG2),
        number(index, PlantNumber.DELAY),
        Inputs.formula(
            "other.text",
            "G(s) =",
            () -> ((Plant.Expression) PlantKind.EXPRESSION.from(other(index).plant())).text(),
            text -> set(index, Plant.Expression.parse(text))),
        PlantReading.of("other", () -> other(index).plant())
            .when(() -> other(index).plant() instanceof Plant.Expression),
        View.of(El.of("div.row", swap, remove)));
  }

  private View number(int index, PlantNumber number) {
    return app.number(
            "other." + number.id(),
            number.label,
            () -> number.in(other(index).plant()),
            value -> set(index, number.with(other(index).plant(), value)))
        .unit(() -> number == PlantNumber.GAIN ? "" : app.timeUnit())
        .when(() -> number.isIn(other(index).plant()));
  }

  private NamedPlant other(int index) {
    return app.design().otherPlants().get(index);
  }

  private void addCopy() {
    edit(
        others -> others.add(new NamedPlant("Plant " + (others.size() + 2), app.design().plant())));
    app.tabs().open(OtherPlants.TAB);
  }

  private void set(int index, Plant plant) {
    edit(others -> others.set(index, new NamedPlant(other(index).name(), plant)));
  }

  private void swap(int index) {
    List<NamedPlant> others = new ArrayList<>(app.design().otherPlants());
    Plant chosen =
        others.set(index, new NamedPlant("Former nominal", app.design().plant())).plant();
    app.store().edit(design -> design.withPlant(chosen).withOtherPlants(others));
  }

  private void edit(Consumer<List<NamedPlant>> change) {
    List<NamedPlant> others = new ArrayList<>(app.design().otherPlants());
    change.accept(others);
    app.store().edit(design -> design.withOtherPlants(others));
  }
}
