package loopwright.web.export;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import loopwright.design.document.Cabinet;
import loopwright.design.editing.ControllerForm;
import loopwright.export.code.Generator;
import loopwright.export.code.Generators;
import loopwright.export.settings.FormUnits;
import loopwright.export.settings.Target;
import loopwright.export.settings.Targets;
import loopwright.export.settings.TextbookForm;
import loopwright.web.app.App;
import loopwright.web.ui.Inputs;
import loopwright.web.ui.View;

/** Everything that a tuning can be exported to, and the design's choice among them. */
final class Destinations {
  record Destination(String id, String name, String group) {}

  private static final List<String> GROUPS =
      List.of("Makers and robots", "PLCs", "Any other controller", "Code", "Scripts");

  private Destinations() {}

  /** The PID blocks, by group. */
  static List<Destination> blocks() {
    List<Destination> all = new ArrayList<>();
    for (Target target : Targets.ALL) {
      boolean plc = target.id().startsWith("siemens") || target.id().startsWith("rockwell");
      all.add(
          new Destination(
              target.id(),
              target.name(),
              GROUPS.get(target instanceof TextbookForm ? 2 : plc ? 1 : 0)));
    }
    all.sort((one, other) -> GROUPS.indexOf(one.group) - GROUPS.indexOf(other.group));
    return all;
  }

  static List<Destination> all() {
    List<Destination> all = blocks();
    for (Generator generator : Generators.ALL) {
      all.add(
          new Destination(
              generator.id(), generator.name(), GROUPS.get(generator.writesController() ? 3 : 4)));
    }
    return all;
  }

  /** The design's choice; until there is one, whatever can hold the selected tuning unchanged. */
  static Cabinet chosen(App app) {
    Cabinet cabinet = app.design().section(Cabinet.SECTION);
    if (cabinet != null && (cabinet.block() != null || Generators.find(cabinet.target()) != null)) {
      return cabinet;
    }
    String form = ControllerForm.of(app.store().tuning().controller()).id;
    return new Cabinet(Targets.find(form) == null ? "c" : form, FormUnits.DESIGN);
  }

  /** A choice is kept with the design, but is no step of undo. */
  static void choose(App app, Cabinet cabinet) {
    cabinet.block(); // Refuses units that the form cannot have.
    app.store().amend(design -> design.with(Cabinet.SECTION, cabinet));
  }

  static View select(App app, List<Destination> choices, Supplier<Cabinet> cabinet) {
    List<String> ids = new ArrayList<>();
    choices.forEach(choice -> ids.add(choice.id));
    return Inputs.choice(
        "export.target",
        "Controller",
        ids,
        id -> choices.get(ids.indexOf(id)).name,
        () -> cabinet.get().target(),
        id -> choose(app, new Cabinet(id, FormUnits.DESIGN)));
  }
}
