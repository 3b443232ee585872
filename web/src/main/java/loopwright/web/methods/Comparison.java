package loopwright.web.methods;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import loopwright.analysis.Figure;
import loopwright.design.document.Tuning;
import loopwright.design.editing.Pick;
import loopwright.model.Pid;
import loopwright.model.Setup;
import loopwright.numerics.Decibels;
import loopwright.numerics.Digits;
import loopwright.simulation.RunFigures;
import loopwright.simulation.Scenario;
import loopwright.tuning.Catalogue;
import loopwright.tuning.Method;
import loopwright.tuning.Structure;
import loopwright.web.app.App;
import loopwright.web.compute.Answer;
import loopwright.web.compute.queries.PicksQuery;
import loopwright.web.compute.queries.PicksQuery.Row;
import loopwright.web.ui.Dialog;
import loopwright.web.ui.El;
import loopwright.web.workbench.RunColumn;
import org.jspecify.annotations.Nullable;

/** Every method that applies to the plant, in a table that sorts. A click adds one to the plots. */
final class Comparison {

  private static final String EVERY_STRUCTURE = "All";

  private record Column(
      String label, String meaning, @Nullable String path, ToDoubleFunction<Row> value) {}

  private final App app;

  private final El head = El.of("tr");
  private final El body = El.of("tbody");
  private final El status = El.of("span.hint").attr("role", "status");
  private final El filter = El.of("select").label("Structure").control("compare.structure");
  private final Dialog dialog;
  private final List<Column> columns = new ArrayList<>();
  private final List<El> headings = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();
  private final List<PicksQuery> batches = new ArrayList<>();
  private int sortedBy = -1;
  private boolean descending;

  Comparison(App app) {
    this.app = app;

    filter.add(El.option(EVERY_STRUCTURE, "All structures")).on("change", this::show);
    for (Structure structure : Structure.values()) {
      filter.add(El.option(structure.id(), structure.label()));
    }
    El hint =
        El.of(
            "p.hint",
            "Click a heading to sort, and a name to add that tuning to the plots. Settings are in ideal form, and derivatives are filtered where the controller can. Overshoot and settling time are those of your test on your controller. An Ms above 2 leaves little margin.");
    dialog =
        new Dialog(
                "Compare all methods",
                El.of("div.row", filter, status),
                hint,
                El.of("div.table-frame", El.of("table.comparison", El.of("thead", head), body)))
            .wide();
    dialog.actions(El.button("Done", dialog::close).withClass("primary"));
    app.watch(dialog, this::update);
  }

  void open() {
    buildHead();
    rows.clear();
    batches.clear();
    Setup setup = app.design().setup().feedbackOnly();
    Scenario test = app.results().scenarioForOthers();
    List<Pick> quick = new ArrayList<>();
    for (Method method : Catalogue.ALL) {
      for (Structure structure : method.structures()) {
        if (method.isSlow()) {
          batches.add(new PicksQuery(setup, List.of(Pick.of(method, structure)), test));
        } else {
          quick.add(Pick.of(method, structure));
        }
      }
    }
    batches.add(0, new PicksQuery(setup, quick, test));
    dialog.open();
    show();
    app.redraw();
  }

  /** The quick rules come at once, and then each slow method as it is ready. */
  private void update() {
    while (!batches.isEmpty()) {
      Answer<List<Row>> answer = app.scheduler().ask(batches.get(0));
      if (answer.value() == null) {
        if (!answer.isPending()) {
          status.text(answer.reasonOr(""));
        }
        return;
      }
      batches.remove(0);
      rows.addAll(answer.value());
      rows.removeIf(row -> row.controller() == null);
      show();
    }
  }

  private void buildHead() {
    String time = " (" + app.timeUnit() + ")";
    columns.clear();
    columns.add(new Column("Kc", "The gain.", null, row -> row.gain(Pid.Parallel::kp)));
    columns.add(
        new Column(
            "Ti" + time,
            "The integral time.",
            null,
            row -> row.gain(gains -> gains.kp() / gains.ki())));
    columns.add(
        new Column(
            "Td" + time,
            "The derivative time.",
            null,
            row -> row.gain(gains -> gains.kd() == 0 ? Double.NaN : gains.kd() / gains.kp())));
    addColumn(Figure.MS, "");
    addColumn(Figure.GAIN_MARGIN, "");
    addColumn(Figure.PHASE_MARGIN, " (°)");
    addColumn(RunColumn.OVERSHOOT, " (%)", RunFigures::overshoot);
    addColumn(RunColumn.SETTLING_TIME, time, RunFigures::settlingTime);
    addColumn(Figure.SETPOINT_IAE, ", unit step");
    addColumn(Figure.LOAD_IAE, ", unit step");

    headings.clear();
    head.clear().add(heading("Method", "Sorts by name."));
    columns.forEach(column -> head.add(heading(column.label, column.meaning).withClass("numeric")));
  }

  private void addColumn(Figure figure, String unit) {
    columns.add(
        new Column(
            figure.label() + unit, figure.meaning(), figure.path(), row -> row.figure(figure)));
  }

  private void addColumn(RunColumn figure, String unit, ToDoubleFunction<RunFigures> value) {
    columns.add(
        new Column(
            figure.label + unit,
            figure.meaning,
            figure.path,
            row -> {
              RunFigures run = row.run();
              return run == null ? Double.NaN : value.applyAsDouble(run);
            }));
  }

  private El heading(String label, String meaning) {
    int index = headings.size();
    El button =
        El.button(
            label,
            () -> {
              descending = sortedBy == index && !descending;
              sortedBy = index;
              show();
            });
    El heading = El.of("th", button.withClass("link").tip(meaning)).attr("scope", "col");
    headings.add(heading);
    return heading;
  }

  private void show() {
    List<Row> listed = new ArrayList<>(rows);
    listed.removeIf(
        row ->
            !filter.value().equals(EVERY_STRUCTURE)
                && !filter.value().equals(row.pick().structure().id()));
    listed.sort(this::order);
    for (int i = 0; i < headings.size(); i++) {
      headings
          .get(i)
          .attr("aria-sort", i != sortedBy ? null : descending ? "descending" : "ascending");
    }
    body.clear();
    listed.forEach(row -> body.add(line(row)));
    status.text(listed.size() + " tunings" + (!batches.isEmpty() ? " so far…" : ""));
  }

  /** Rows without the figure come last, whichever way the column runs. */
  private int order(Row one, Row other) {
    int direction = descending ? -1 : 1;
    if (sortedBy < 0) {
      return Catalogue.ALL.indexOf(one.pick().method())
          - Catalogue.ALL.indexOf(other.pick().method());
    }
    if (sortedBy == 0) {
      return direction * one.pick().name().compareToIgnoreCase(other.pick().name());
    }
    double first = columns.get(sortedBy - 1).value.applyAsDouble(one);
    double second = columns.get(sortedBy - 1).value.applyAsDouble(other);
    if (!Double.isFinite(first) || !Double.isFinite(second)) {
      return Boolean.compare(Double.isFinite(second), Double.isFinite(first));
    }
    return direction * Double.compare(first, second);
  }

  private El line(Row row) {
    Pick pick = row.pick();
    El line = El.of("tr").toggle("selected", indexInDesign(pick) >= 0);
    El name =
        El.button(
            pick.method().declaration().name(),
            () -> {
              add(row);
              line.withClass("selected");
            });
    name.withClass("link").label("Add " + pick.name()).tip(pick.method().declaration().use());
    El title = El.of("th", name, El.of("span.badge", pick.structure().name())).attr("scope", "row");
    if (!row.analysis().stable()) {
      title.add(El.of("span.badge.bad", "unstable"));
    }
    if (!row.warning().isEmpty()) {
      title.add(El.of("span.badge.warn", "warning").attr("tabindex", "0").tip(row.warning()));
    }
    line.add(title);
    for (Column column : columns) {
      double value = column.value.applyAsDouble(row);
      double shown = RunColumn.OVERSHOOT.path.equals(column.path) && value < 0.005 ? 0 : value;
      String missing = "gainMargin".equals(column.path) && row.analysis().stable() ? "∞" : "–";
      El cell =
          El.of(
              "td.numeric",
              !Double.isFinite(value)
                  ? missing
                  : "gainMargin".equals(column.path)
                      ? Decibels.withFactor(value)
                      : Digits.of(shown, column.path == null ? 4 : 3));
      line.add(
          cell.attr("data-figure", column.path)
              .toggle("fragile", "ms".equals(column.path) && value > 2));
    }
    return line;
  }

  private int indexInDesign(Pick pick) {
    List<Tuning> tunings = app.design().tunings();
    int index = tunings.size() - 1;
    while (index >= 0 && !pick.equals(Pick.of(tunings.get(index)))) {
      index--;
    }
    return index;
  }

  private void add(Row row) {
    int index = indexInDesign(row.pick());
    if (index < 0) {
      app.store().addTuning(row.pick().tuning(Objects.requireNonNull(row.controller())));
    } else {
      app.store().select(index);
      app.store().editTuning(tuning -> tuning.withShown(true));
    }
    status.text(row.pick().name() + " is in the plots.");
  }
}
