package loopwright.web.methods;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import loopwright.design.editing.Compensator;
import loopwright.design.editing.CompensatorDesign;
import loopwright.design.editing.LevelUpset;
import loopwright.design.editing.Pick;
import loopwright.model.Pid;
import loopwright.model.Refusal;
import loopwright.numerics.Digits;
import loopwright.tuning.Catalogue;
import loopwright.tuning.Declaration;
import loopwright.tuning.Group;
import loopwright.tuning.Knob;
import loopwright.tuning.Method;
import loopwright.tuning.Options;
import loopwright.tuning.Structure;
import loopwright.tuning.structures.AveragingLevel;
import loopwright.web.app.App;
import loopwright.web.ui.Dialog;
import loopwright.web.ui.El;
import loopwright.web.ui.NumberField;
import loopwright.web.ui.View;
import loopwright.web.workbench.CompensatorFields;
import org.jspecify.annotations.Nullable;

/** The line that names the selected tuning's method, and the list to choose another from. */
final class Picker {
  private final App app;
  private final Retuning retuning;
  private final El groups = El.of("div.stack");
  private final El oscillationRules = El.of("div.method-cards");
  private final Dialog dialog = new Dialog("Choose a method", groups).wide();
  private final View measurements;
  private Options measured = Options.NONE;

  Picker(App app, Retuning retuning, Runnable compare) {
    this.app = app;
    this.retuning = retuning;
    measurements =
        View.group(
            El.of("div.measured"),
            View.of(
                El.of(
                    "p.hint",
                    "If you measured the oscillation, enter it: these rules then need no model.")),
            measurement("ku", "Ultimate gain Ku"),
            measurement("tu", "Its period Tu").unit(app::timeUnit));
    dialog.actions(
        El.button(
                "Compare all",
                () -> {
                  dialog.close();
                  compare.run();
                })
            .control("method.compare"));
  }

  View line() {
    El button = El.button("", this::open).attr("aria-haspopup", "dialog").control("method.picker");
    El structures = El.of("select").label("Structure").control("method.structure");
    structures.on(
        "change",
        () -> {
          app.redraw();
          Pick pick = Pick.of(app.store().tuning());
          for (CompensatorDesign kind : CompensatorDesign.values()) {
            if (kind.label.equals(structures.value())) {
              CompensatorFields.begin(app, kind);
              return;
            }
          }
          for (Structure structure : Structure.values()) {
            if (pick != null && structure.id().equals(structures.value())) {
              retuning.change(pick.with(structure));
            }
          }
        });

    return View.of(
        El.of("div.method-line", El.of("span", "Method"), button, structures).control("method"),
        () -> {
          Pick pick = Pick.of(app.store().tuning());
          String name = pick == null ? "Your own settings" : pick.method().declaration().name();
          button.text(name).label("Method: " + name);
          showTypes(structures, pick);
        });
  }

  /** The method's structures, and the compensators, which need no method. */
  private void showTypes(El select, @Nullable Pick pick) {
    Compensator own = Compensator.of(app.store().tuning());
    String now =
        pick != null
            ? pick.structure().id()
            : own == null
                ? ""
                : (own.leads() ? CompensatorDesign.LEAD : CompensatorDesign.LAG).label;
    List<String> values = new ArrayList<>(now.isEmpty() ? List.of("") : List.of());
    List<String> labels = new ArrayList<>(now.isEmpty() ? List.of("Type") : List.of());
    for (Structure structure : pick == null ? List.<Structure>of() : pick.method().structures()) {
      values.add(structure.id());
      labels.add(structure.name());
    }
    for (CompensatorDesign kind : CompensatorDesign.values()) {
      if (CompensatorFields.isAllowed(app)) {
        values.add(kind.label);
        labels.add(kind.label);
      }
    }
    select.list(values, i -> El.option(values.get(i), labels.get(i)));
    select.shown(values.size() > 1).value(now);
  }

  private NumberField measurement(String name, String label) {
    return app.number(
            "method.measured." + name,
            label,
            () -> measured.numbers().getOrDefault(name, Double.NaN),
            value -> {
              measured = Double.isNaN(value) ? measured.without(name) : measured.with(name, value);
              fill(oscillationRules, Group.OSCILLATION);
            })
        .blankMeans(Double.NaN, "model's")
        .withoutSlider();
  }

  private void open() {
    Pick current = Pick.of(app.store().tuning());
    // A measurement belongs to a tuning: it must not linger here once another design is open.
    measured = Options.NONE;
    for (String name : List.of("ku", "tu")) {
      Double value = current == null ? null : current.options().numbers().get(name);
      measured = value == null ? measured : measured.with(name, value);
    }
    measurements.update();
    groups.clear();
    for (Group group : Group.values()) {
      El cards = group == Group.OSCILLATION ? oscillationRules : El.of("div.method-cards");
      String count = fill(cards, group);
      El section =
          El.of(
              "details.method-group",
              El.of("summary", El.of("strong", group.label())).addText(" " + count),
              cards);
      if (group == Group.OSCILLATION) {
        section.add(measurements.element());
      }
      boolean open =
          group == Group.STANDARD
              || group == Group.OPTIMAL
              || (current != null && current.method().declaration().group() == group);
      groups.add(section.flag("open", open).shown(cards.node().hasChildNodes()));
    }
    El compensators = El.of("div.method-cards");
    for (CompensatorDesign kind : CompensatorDesign.values()) {
      compensators.add(
          El.button(
                  "",
                  () -> {
                    dialog.close();
                    CompensatorFields.begin(app, kind);
                  })
              .add(El.of("strong", kind.label + " compensator"), El.of("span.hint", kind.use)));
    }
    groups.add(
        El.of(
                "details.method-group",
                El.of("summary", El.of("strong", "Lead and lag compensators")),
                compensators)
            .shown(CompensatorFields.isAllowed(app)));
    dialog.open();
  }

  /** Gives how many of the group's methods apply, in words. */
  private String fill(El cards, Group group) {
    cards.clear();
    int all = 0;
    int applying = 0;
    for (Method method : Catalogue.ALL) {
      if (method.declaration().group() == group) {
        Pick pick = firstPick(method);
        Refusal refusal = whyNot(pick);
        cards.add(card(pick, refusal));
        all++;
        applying += refusal == null ? 1 : 0;
      }
    }
    return applying == all ? all + " methods" : applying + " of " + all + " apply";
  }

  private El card(Pick pick, @Nullable Refusal refusal) {
    Declaration declared = pick.method().declaration();
    List<String> structures = new ArrayList<>();
    pick.method().structures().forEach(structure -> structures.add(structure.name()));
    Pick current = Pick.of(app.store().tuning());
    // A greyed card stays focusable, so that its reason can be heard.
    return El.button(
            "",
            () -> {
              if (refusal == null) {
                retuning.choose(pick);
                dialog.close();
              }
            })
        .add(
            El.of("strong", declared.name()),
            El.of("span.badge", String.join(" ", structures)),
            El.of("span.hint", refusal == null ? declared.use() : refusal.reason()))
        .attr("aria-disabled", refusal == null ? null : "true")
        .attr("aria-pressed", "" + (current != null && current.method().id().equals(declared.id())))
        .control("method." + declared.id());
  }

  /** The method with the tuning's present structure if that has an answer, else with another. */
  private Pick firstPick(Method method) {
    Pid.Parallel gains = app.store().tuning().controller().parallel();
    Pick current = Pick.of(app.store().tuning());
    Structure wanted =
        method.nearest(
            current != null ? current.structure() : gains.kd() != 0 ? Structure.PID : Structure.PI);
    for (Structure structure : List.of(wanted, method.nearest(Structure.PI))) {
      Pick pick = completed(Pick.of(method, structure));
      if (whyNot(pick) == null) {
        return pick;
      }
    }
    return completed(Pick.of(method, wanted));
  }

  /** Adds what was measured, and a first value for a knob that has no default on this plant. */
  private Pick completed(Pick bare) {
    Options options =
        bare.method() instanceof AveragingLevel ? LevelUpset.first(app.design()) : bare.options();
    for (Map.Entry<String, Double> entry : measured.numbers().entrySet()) {
      options =
          bare.knob(entry.getKey()) == null
              ? options
              : options.with(entry.getKey(), entry.getValue());
    }
    Refusal refusal = whyNot(bare.with(options));
    for (Knob knob : bare.knobs()) {
      if (refusal != null
          && refusal.field().equals("options." + knob.name())
          && !options.has(knob.name())
          && knob instanceof Knob.Quantity quantity) {
        options = options.with(knob.name(), firstValue(quantity));
      }
    }
    return bare.with(options);
  }

  private double firstValue(Knob.Quantity knob) {
    Knob.Bounds usual = knob.usual();
    if (usual == null) {
      return knob.isTime() ? Methods.typicalTime(app.design().plant()) / 2 : 1;
    }
    return Digits.rounded(
        usual.least() > 0
            ? Math.sqrt(usual.least() * usual.most())
            : (usual.least() + usual.most()) / 2,
        2);
  }

  private @Nullable Refusal whyNot(Pick pick) {
    return app.results().solution(pick).refusal();
  }
}
