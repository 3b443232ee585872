package loopwright.web.poles;

import loopwright.analysis.Poles;
import loopwright.web.app.App;
import loopwright.web.app.Outcome;
import loopwright.web.compute.Answer;
import loopwright.web.compute.queries.LoopSpec;
import loopwright.web.compute.queries.PolesQuery;
import loopwright.web.ui.El;
import loopwright.web.ui.View;
import org.jspecify.annotations.Nullable;

/** The closed loop in the s plane: the root locus, and beside it the poles as numbers. */
public final class PolesTab {
  /** Typesetting is a fifth of a frame, and numbers that change in every frame cannot be read. */
  private static final int FRAMES_PER_TEXT = 4;

  private final App app;
  private final LocusPlot plot;
  private final PoleFacts facts;
  private @Nullable LoopSpec last;
  private int frames;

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
    if (app.store().dragging() && !loop.equals(last) && ++frames % FRAMES_PER_TEXT != 0) {
      // The text catches up in the next frame if the slider rests.
      app.redraw();
    } else {
      facts.update(selected, answer);
    }
    last = loop;
    plot.update(selected, answer.value());
  }
}
