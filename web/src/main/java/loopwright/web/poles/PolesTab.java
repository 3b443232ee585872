package loopwright.web.poles;

import loopwright.analysis.Poles;
import loopwright.web.app.App;
import loopwright.web.app.Outcome;
import loopwright.web.compute.Answer;
import loopwright.web.compute.queries.PolesQuery;
import loopwright.web.ui.El;
import loopwright.web.ui.View;

/** The closed loop in the s plane: the root locus, and beside it the poles as numbers. */
public final class PolesTab {
  private PolesTab() {}

  public static void install(App app) {
    LocusPlot plot = new LocusPlot(app);
    PoleFacts facts = new PoleFacts(app);
    El side = El.of("div.poles-side", facts.element(), plot.caption());
    app.tabs()
        .add(
            "poles",
            "Poles",
            35,
            View.of(
                El.of("div.poles", plot.element(), side, facts.transferFunction()),
                () -> {
                  Outcome selected = app.results().selected();
                  Answer<Poles> answer =
                      app.scheduler().ask(new PolesQuery(selected.loop().feedbackOnly()));
                  facts.update(selected, answer);
                  plot.update(selected, answer.value());
                }));
  }
}
