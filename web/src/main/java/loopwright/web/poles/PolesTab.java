package loopwright.web.poles;

import loopwright.analysis.Poles;
import loopwright.web.app.App;
import loopwright.web.app.Outcome;
import loopwright.web.compute.Answer;
import loopwright.web.compute.queries.LoopSpec;
import loopwright.web.compute.queries.PolesQuery;
import loopwright.web.ui.El;
import loopwright.web.ui.View;
import org.teavm.jso.browser.Window;

/** The closed loop in the s plane: the root locus, and beside it the poles as numbers. */
public final class PolesTab {
  /** Typesetting is a fifth of a frame, and numbers that change in every frame cannot be read. */
  private static final int TEXT_MILLISECONDS = 100;

  private final App app;
  private final LocusPlot plot;
  private final PoleFacts facts;
  private boolean textWaits;
  private boolean textIsDue;

  private PolesTab(App app) {
    this.app = app;
    plot = new LocusPlot(app);
    facts = new PoleFacts(app);
  }

  public static void install(App app) {
    PolesTab tab = new PolesTab(app);
    El side = El.of("div.poles-side", tab.facts.element(), tab.plot.caption());
    El whole = El.of("div.poles", tab.plot.element(), side, tab.facts.transferFunction());
    app.tabs().add("poles", "Poles", 35, View.of(whole, tab::update));
  }

  private void update() {
    Outcome selected = app.results().selected();
    LoopSpec loop = selected.loop().feedbackOnly();
    Answer<Poles> answer = app.scheduler().ask(new PolesQuery(loop));
    if (textIsDue || !app.store().dragging()) {
      textIsDue = false;
      facts.update(selected, answer);
    } else if (!textWaits) {
      textWaits = true;
      Window.setTimeout(this::letTextFollow, TEXT_MILLISECONDS);
    }
    plot.update(selected, answer.value());
  }

  private void letTextFollow() {
    textWaits = false;
    textIsDue = true;
    app.redraw();
  }
}
