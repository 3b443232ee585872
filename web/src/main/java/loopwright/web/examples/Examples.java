package loopwright.web.examples;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import loopwright.design.document.Design;
import loopwright.design.document.Tuning;
import loopwright.model.Refusal;
import loopwright.web.app.App;
import loopwright.web.app.Part;
import loopwright.web.app.Slot;
import loopwright.web.ui.Dialog;
import loopwright.web.ui.El;
import loopwright.web.ui.View;
import org.teavm.jso.browser.Window;

/** The worked examples: their menu, their addresses, and their notes above the workbench. */
public final class Examples {
  private static final String START = "#/examples/";
  private static final int PHONE_PIXELS = 800;

  private final App app;
  private final El text = El.of("p");
  private final El buttons = El.of("div.row");
  private final El banner =
      El.of("div.notice.example-notes", text, buttons).control("example.notes");

  /** The notes of the example that was opened last; empty once they are dismissed. */
  private String notes = "";

  private Examples(App app) {
    this.app = app;
  }

  public static void install(App app) {
    Examples examples = new Examples(app);
    app.router().add(START, examples::open);
    app.add(
        Slot.HEADER_START, 10, View.of(El.button("Examples", examples::list).control("examples")));
    app.add(
        Slot.BANNER,
        20,
        View.of(examples.banner)
            .when(() -> !examples.notes.isEmpty() && examples.notes.equals(app.whole().notes())));
  }

  /** On a phone the groups start folded, so that all their headings are in sight. */
  private void list() {
    El groups = El.of("div.stack");
    Dialog dialog = new Dialog("Worked examples", groups).wide();
    Map<String, List<Example>> grouped = new LinkedHashMap<>();
    for (Example entry : Example.all()) {
      grouped.computeIfAbsent(entry.group(), group -> new ArrayList<>()).add(entry);
    }
    grouped.forEach(
        (group, entries) -> {
          El cards = El.of("div.method-cards");
          entries.forEach(entry -> cards.add(card(entry, dialog)));
          El heading = El.of("summary", El.of("strong", group)).addText(" " + entries.size());
          groups.add(
              El.of("details.method-group", heading, cards)
                  .flag("open", Window.current().getInnerWidth() > PHONE_PIXELS));
        });
    dialog.open();
  }

  private El card(Example entry, Dialog dialog) {
    return El.button(
            "",
            () -> {
              dialog.close();
              app.router().go(START + entry.id());
            })
        .add(El.of("strong", entry.design().name()), El.of("span.hint", entry.summary()))
        .control("example." + entry.id());
  }

  private void open(String id) {
    List<String> ids = new ArrayList<>();
    for (Example entry : Example.all()) {
      if (id.equals(entry.id())) {
        show(entry);
        return;
      }
      ids.add(entry.id());
    }
    throw new Refusal(
        "link",
        "There is no example "
            + Refusal.quote(id)
            + ". Use one of "
            + String.join(", ", ids)
            + ".");
  }

  private void show(Example entry) {
    Design design = entry.design();
    app.tabs().open("response");
    app.store().openExample(design);
    notes = design.notes();
    text.text(notes);
    buttons.clear();
    entry.sets().forEach((label, names) -> buttons.add(El.button(label, () -> showOnly(names))));
    El close =
        El.button(
            "×",
            () -> {
              notes = "";
              app.redraw();
            });
    buttons.add(close.withClass("quiet").label("Hide the notes"));
  }

  private void showOnly(List<String> names) {
    app.store().focus(Part.MAIN);
    List<Tuning> tunings = new ArrayList<>();
    int first = -1;
    for (Tuning tuning : app.whole().tunings()) {
      boolean shown = names.contains(tuning.name());
      first = first < 0 && shown ? tunings.size() : first;
      tunings.add(tuning.withShown(shown));
    }
    app.store().editWhole(design -> design.withTunings(tunings));
    app.store().select(first);
  }
}
