package loopwright.web.examples;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import loopwright.model.Refusal;
import loopwright.web.app.App;
import loopwright.web.app.Slot;
import loopwright.web.ui.Dialog;
import loopwright.web.ui.El;
import loopwright.web.ui.View;
import org.teavm.jso.browser.Window;

/** The worked examples: their list and their addresses. */
public final class Examples {
  private static final String START = "#/examples/";
  private static final int PHONE_PIXELS = 800;

  private final App app;
  private final ExampleNotes notes;

  private Examples(App app) {
    this.app = app;
    notes = new ExampleNotes(app);
  }

  public static void install(App app) {
    Examples examples = new Examples(app);
    app.router().add(START, examples::open);
    app.add(
        Slot.HEADER_START, 10, View.of(El.button("Examples", examples::list).control("examples")));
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
          groups.add(El.of("details.method-group", heading, cards).flag("open", isWide()));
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
    app.tabs().open("response");
    app.store().openExample(entry.design());
    notes.show(entry.sights(), isWide());
  }

  private static boolean isWide() {
    return Window.current().getInnerWidth() > PHONE_PIXELS;
  }
}
