package loopwright.web.examples;

import java.util.ArrayList;
import java.util.List;
import loopwright.web.app.App;
import loopwright.web.app.Part;
import loopwright.web.app.Slot;
import loopwright.web.ui.El;
import loopwright.web.ui.View;
import org.teavm.jso.dom.html.HTMLElement;

/** The open example's notes, with a button for each of its sights. */
final class ExampleNotes {
  private final App app;
  private final El above = El.of("div");
  private final El beside = El.of("div");
  private final El text = El.of("p");
  private final El buttons = El.of("div.example-sights").attr("role", "group").label("What to see");
  private final El seen = El.of("p").attr("aria-live", "polite").control("example.sight");
  private final List<El> sightButtons = new ArrayList<>();
  private final El card;
  private El holder = above;

  /** The notes of the example that was opened last; empty once they are dismissed. */
  private String notes = "";

  ExampleNotes(App app) {
    this.app = app;
    El close =
        El.button(
            "×",
            () -> {
              notes = "";
              app.redraw();
            });
    card =
        El.of(
                "div.notice.example-notes",
                close.withClass("quiet").label("Hide the notes"),
                text,
                buttons,
                seen)
            .control("example.notes");
    app.add(Slot.BANNER, 20, View.of(above).when(() -> holder.equals(above) && applies()));
    app.add(Slot.SIDE, 5, View.of(beside).when(() -> holder.equals(beside) && applies()));
  }

  private boolean applies() {
    return !notes.isEmpty() && notes.equals(app.whole().notes());
  }

  /** Notes with sights are long. Where there is a side column they go there, and spare the plot. */
  void show(List<Sight> sights, boolean hasSide) {
    notes = app.whole().notes();
    text.text(notes);
    holder = hasSide && !sights.isEmpty() ? beside : above;
    holder.add(card);
    buttons.clear().shown(!sights.isEmpty());
    seen.shown(!sights.isEmpty());
    sightButtons.clear();
    for (Sight sight : sights) {
      int index = sightButtons.size();
      sightButtons.add(
          El.button(
              sight.label(),
              () -> {
                app.store().focus(Part.MAIN);
                app.store().restate(sight::arranged);
                app.store().select(0);
                app.tabs().open(sight.tab());
                describe(sight, index);
              }));
      buttons.add(sightButtons.get(index));
    }
    if (!sights.isEmpty()) {
      describe(sights.get(0), 0);
      ((HTMLElement) app.slot(Slot.SIDE).node().getParentNode()).setScrollTop(0);
    }
  }

  private void describe(Sight sight, int index) {
    seen.text(sight.text());
    for (int i = 0; i < sightButtons.size(); i++) {
      sightButtons.get(i).attr("aria-pressed", "" + (i == index));
    }
  }
}
