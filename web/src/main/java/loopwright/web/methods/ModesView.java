package loopwright.web.methods;

import java.util.ArrayList;
import java.util.List;
import loopwright.design.document.InnerDesign;
import loopwright.design.editing.Pick;
import loopwright.design.editing.PlantKind;
import loopwright.model.Plant;
import loopwright.tuning.LagModel;
import loopwright.tuning.ModalResponses;
import loopwright.tuning.Solution;
import loopwright.tuning.rules.Multiscale;
import loopwright.web.app.App;
import loopwright.web.compute.Answer;
import loopwright.web.compute.queries.ModesQuery;
import loopwright.web.plot.Axis;
import loopwright.web.plot.Pen;
import loopwright.web.plot.Plot;
import loopwright.web.plot.Sketch;
import loopwright.web.ui.El;
import loopwright.web.ui.Formula;
import loopwright.web.ui.View;

/** The plant as a sum of modes, and for multi-scale PID the two layers built on them. */
final class ModesView implements View {

  private final App app;
  private final Plot plot;
  private final El hint = El.of("p.hint");
  private final El fractions = El.of("div.formula").attr("tabindex", "0").control("method.modes");
  private final LayerScheme scheme = new LayerScheme();
  private final El element;

  ModesView(App app) {
    this.app = app;
    plot = app.newPlot("Step responses of the modes");
    element =
        El.of(
            "div.method-part",
            El.of(
                "div.side-by-side.modes",
                El.of("div.stack", hint, fractions, scheme.working()),
                El.of("div.method-part", scheme.element(), plot.element())));
  }

  @Override
  public El element() {
    return element;
  }

  @Override
  public void update() {
    Pick pick = Pick.of(app.store().tuning());
    Solution solution =
        pick != null && pick.method() instanceof Multiscale
            ? app.results().solution(pick).value()
            : null;
    LagModel model = solution == null ? null : solution.model();
    scheme.element().shown(model != null);
    scheme.working().shown(model != null);
    if (solution != null && model != null) {
      scheme.show(solution, model);
    }
    Plant plant = app.design().plant();
    Answer<ModalResponses> answer =
        app.scheduler().ask(new ModesQuery(plant, 4 * Methods.typicalTime(plant)));
    Sketch sketch =
        new Sketch(
                Axis.linear("Time (" + app.timeUnit() + ")"),
                Axis.linear("Response to a unit step"))
            .withLegend();
    ModalResponses responses = answer.value();
    if (responses == null) {
      hint.text("The modes cannot be plotted. " + answer.reasonOr(""));
    } else {
      boolean named = model != null && model.origin() == LagModel.Origin.EXACT;
      describe(responses, plant.delay() > 0, named, sketch);
    }
    plot.draw(sketch);
  }

  private void describe(ModalResponses responses, boolean delayed, boolean named, Sketch sketch) {
    List<String> terms = new ArrayList<>();
    responses.modes().forEach(mode -> terms.add(PlantKind.tex(mode)));
    Formula.set(
        fractions,
        "P(s) "
            + (delayed ? "\\approx " : "= ")
            + String.join(" + ", terms)
            + (named ? " = " + LayerScheme.MODES : ""));
    hint.text(
        (app.design().section(InnerDesign.SECTION) == null
                ? "The plant"
                : "The outer plant, without the inner loop,")
            + " as a sum of modes, slowest first."
            + (delayed
                ? " In this view alone the dead time is replaced by (1 − Ls/2)/(1 + Ls/2)."
                : ""));
    for (int i = 0; i < responses.parts().size(); i++) {
      if (responses.parts().get(i).length > 0) {
        sketch.line(0, "Mode " + i, responses.time(), responses.parts().get(i), Pen.tuning(i));
      }
    }
    sketch.line(0, "Their sum", responses.time(), responses.sum(), Pen.INK);
    sketch.line(0, "The plant", responses.time(), responses.whole(), Pen.GUIDE);
  }
}
