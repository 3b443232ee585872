package loopwright.web.plants;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import loopwright.analysis.Analysis;
import loopwright.analysis.Figure;
import loopwright.design.document.NamedPlant;
import loopwright.design.document.Tuning;
import loopwright.design.document.Units;
import loopwright.model.Refusal;
import loopwright.simulation.Trace;
import loopwright.web.app.Additions.Column;
import loopwright.web.app.App;
import loopwright.web.app.Outcome;
import loopwright.web.plot.Plot;
import loopwright.web.plot.Sketch;
import loopwright.web.ui.El;
import loopwright.web.ui.View;
import loopwright.web.workbench.FigureTable;
import loopwright.web.workbench.ResponseTab;
import loopwright.web.workbench.RunColumn;
import loopwright.web.workbench.TuningList;

/** The test's run on one of the other plants, beside a table of every tuning on every plant. */
final class OtherPlantsTab implements View {
  private static final List<String> FIGURES = List.of("ms", "setpoint.overshoot", "load.iae");

  private final App app;

  private final Plot plot;
  private final El select = El.of("select").label("Plant to plot").control("plants.plotted");
  private final El note = El.of("span.hint");
  private final El body = El.of("tbody");
  private final Column total;
  private final El element;

  OtherPlantsTab(App app, Runnable edit) {
    this.app = app;

    plot = app.newPlot("Response on another plant");
    select.on("change", app::redraw);
    El head = El.of("tr", El.of("th", "Tuning").attr("scope", "col"));
    for (String path : FIGURES) {
      head.add(
          El.of("th.numeric", Figure.at(path).label())
              .attr("scope", "col")
              .attr("tabindex", "0")
              .tip(Figure.at(path).meaning()));
    }
    total = RunColumn.IAE.column(app);
    head.add(
        El.of("th.numeric", "Total IAE")
            .attr("scope", "col")
            .attr("tabindex", "0")
            .tip(total.meaning()));
    element =
        El.of(
            "div.method-part",
            El.of("div.row", select, El.button("Edit…", edit).control("plant.others"), note),
            El.of(
                "div.side-by-side.other-plants",
                plot.element(),
                El.of("div.table-frame", El.of("table", El.of("thead", head), body))));
  }

  @Override
  public El element() {
    return element;
  }

  @Override
  public void update() {
    List<NamedPlant> others = app.design().otherPlants();
    List<String> present = new ArrayList<>();
    others.forEach(other -> present.add(other.name()));
    select.options(present);
    if (!others.isEmpty()) {
      draw(Integer.parseInt(select.value()));
    }
    body.clear();
    for (int i = 0; i < others.size(); i++) {
      int plant = i;
      addRows(others.get(i).name(), tuning -> app.results().on(plant, tuning));
    }
    addRows("Nominal", app.results()::of);
  }

  private void draw(int plant) {

    Units.Signal measurement = app.design().units().measurement();
    Sketch sketch = ResponseTab.measurementAxes(app.design(), app.results().scenario());
    String problem = "The faint lines are the nominal plant's.";
    for (Outcome outcome : app.results().shown()) {

      Trace nominal = outcome.trace();
      if (nominal != null) {
        sketch
            .line(
                0,
                "",
                nominal.time(),
                measurement.values(nominal.output()),
                outcome.pen().wide(1).faded(0.4))
            .rangedBy(outcome.margins() == null ? 0 : Integer.MAX_VALUE);
      }
      Outcome there = app.results().on(plant, outcome.index());
      Trace trace = there.trace();
      Refusal refusal = there.traceRefusal();
      if (trace != null) {

        sketch
            .line(
                0,
                outcome.tuning().name(),
                trace.time(),
                measurement.values(trace.output()),
                outcome.pen())
            .rangedBy(there.margins() != null ? Integer.MAX_VALUE : 1);
      } else if (refusal != null) {
        problem = outcome.tuning().name() + " is not plotted. " + refusal.reason();
      }
    }
    note.text(problem);
    plot.draw(sketch);
  }

  private void addRows(String name, IntFunction<Outcome> outcomes) {
    body.add(
        El.of(
            "tr.plant-name",
            El.of("th", name)
                .attr("colspan", "" + (FIGURES.size() + 2))
                .attr("scope", "rowgroup")));
    for (int i = 0; i < app.design().tunings().size(); i++) {
      Tuning tuning = app.design().tunings().get(i);
      if (!tuning.shown()) {
        continue;
      }
      El row =
          El.of(
              "tr",
              El.of("th", TuningList.swatch(i)).addText(" " + tuning.name()).attr("scope", "row"));
      Outcome outcome = outcomes.apply(i);
      Analysis analysis = outcome.analysis();
      if (analysis == null || !analysis.stable()) {
        row.add(
            El.of(
                    "td.numeric",
                    El.of("span.badge.bad", analysis == null ? "no answer" : "unstable"))
                .attr("colspan", "" + (FIGURES.size() + 1)));
      } else {
        FIGURES.forEach(
            path ->
                row.add(
                    El.of("td.numeric", FigureTable.text(Figure.at(path), outcome, app.timeUnit()))
                        .attr("data-figure", path)));
        row.add(El.of("td.numeric", total.text().apply(outcome)).attr("data-figure", total.path()));
      }
      body.add(row);
    }
  }
}
