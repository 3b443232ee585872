package loopwright.web.workbench;

import java.util.ArrayList;
import java.util.List;
import loopwright.analysis.Analysis;
import loopwright.analysis.Figure;
import loopwright.design.classroom.Assignment;
import loopwright.numerics.Decibels;
import loopwright.numerics.Digits;
import loopwright.web.app.Additions.Column;
import loopwright.web.app.App;
import loopwright.web.app.Outcome;
import loopwright.web.app.Slot;
import loopwright.web.ui.El;
import loopwright.web.ui.View;

/**
 * The tunings side by side, one to a row. All but the main margins and the figures of the plotted
 * run are folded away.
 */
public final class FigureTable {
  private static final List<Figure> MARGINS =
      List.of(Figure.MS, Figure.GAIN_MARGIN, Figure.PHASE_MARGIN);

  private static final List<String> TIMES =
      List.of("delayMargin", "setpoint.riseTime", "setpoint.settlingTime");

  private record Line(El row, El shown, El state, List<El> cells) {}

  private final App app;
  private final El table = El.of("table.figures");
  private final List<Line> lines = new ArrayList<>();
  private final List<Column> columns = new ArrayList<>();
  private List<String> names = List.of();
  private List<String> targeted = List.of();
  private List<RunColumn> ofRun = List.of();
  private int ofStructure;
  private int cheapColumns;
  private boolean unfolded;

  private FigureTable(App app) {
    this.app = app;
  }

  public static void install(App app) {
    FigureTable figures = new FigureTable(app);
    El frame = El.of("div.table-frame", figures.table).control("figures");
    app.add(Slot.RESULTS, 20, View.of(frame, figures::update));
  }

  /** As the figure of an analysis, or dots while a worker has it. */
  public static String text(Figure figure, Outcome outcome, String timeUnit) {
    Analysis analysis = outcome.analysis();
    if (figure.path().contains(".") && outcome.pending()) {
      return "…";
    }
    return analysis == null ? "–" : text(figure, analysis, timeUnit);
  }

  /** A figure with its unit, or a dash where the loop has none. */
  public static String text(Figure figure, Analysis analysis, String timeUnit) {
    Double value = figure.in(analysis);
    String path = figure.path();
    if (value == null) {
      return analysis.stable() && path.equals("gainMargin") ? "∞" : "–";
    }
    return switch (path) {
      case "gainMargin", "gainMarginLower" -> Decibels.withFactor(value);
      case "phaseMargin" -> Digits.of(value, 3) + "°";
      case "setpoint.overshoot" -> Digits.of(value < 0.005 ? 0 : value, 3) + " %";
      case "crossover" -> Digits.of(value) + " rad/" + timeUnit;
      default -> Digits.of(value) + (TIMES.contains(path) ? " " + timeUnit : "");
    };
  }

  private void update() {
    List<String> present = TuningList.names(app.design());
    List<String> wantedPaths = targetedPaths();
    int added = StructureColumns.of(app.design()).size();
    List<RunColumn> runColumns = RunColumn.of(app.design().test());
    if (!runColumns.equals(ofRun)
        || !present.equals(names)
        || !wantedPaths.equals(targeted)
        || added != ofStructure) {
      ofRun = runColumns;
      ofStructure = added;
      names = present;
      targeted = wantedPaths;
      build();
    }
    // A lesson may show any folded figure.
    boolean skipsFolded = app.store().dragging() && !El.root().isWithin(".focused");
    for (int i = 0; i < lines.size(); i++) {
      Line line = lines.get(i);
      Outcome outcome = app.results().of(i);
      line.row.toggle("selected", i == app.store().selected());
      line.shown.checked(outcome.tuning().shown());
      line.state.text(
          outcome.refusal() != null ? "no answer" : outcome.margins() == null ? "unstable" : "");
      for (int j = 0; j < columns.size(); j++) {
        // A feature's folded column may be dear to calculate; the analysis is there anyway.
        boolean wanted =
            unfolded || columns.get(j).alwaysShown() || (j < cheapColumns && !skipsFolded);
        line.cells.get(j).text(wanted ? columns.get(j).text().apply(outcome) : "");
      }
    }
  }

  /** What an assignment is marked by stays in sight. */
  private List<String> targetedPaths() {
    List<String> paths = new ArrayList<>();
    Assignment terms = app.design().section(Assignment.SECTION);
    if (terms != null) {
      terms.targets().forEach(target -> paths.add(target.measure().path()));
    }
    return paths;
  }

  /** Whether a figure of the run would be taken for the unit step's, on which a target is set. */
  private boolean rivalsTarget(String path) {
    if (!path.startsWith("run.") || targeted.contains(path)) {
      return false;
    }
    String name = path.equals("run.dip") ? "peak" : path.substring("run.".length());
    return targeted.contains("setpoint." + name) || targeted.contains("load." + name);
  }

  /** The main margins, and the figures of the plotted run. */
  public static List<Column> mainColumns(App app) {
    List<Column> main = new ArrayList<>();
    MARGINS.forEach(figure -> main.add(column(app, figure, true)));
    for (RunColumn run : RunColumn.of(app.design().test())) {
      main.add(run.column(app));
    }
    return main;
  }

  private static Column column(App app, Figure figure, boolean alwaysShown) {
    return new Column(
        figure.path(),
        figure.label(),
        figure.meaning(),
        alwaysShown,
        outcome -> text(figure, outcome, app.timeUnit()));
  }

  /** A heading that tells a unit step's figure from the plotted run's. */
  public static El heading(El cell, String path, String label) {
    boolean ofUnitStep =
        path.startsWith("setpoint.") || path.startsWith("load.") || path.startsWith("disturbance.");
    cell.text(label);
    return ofUnitStep ? cell.add(El.of("small.unit-step", " unit step, no limits")) : cell;
  }

  private void build() {
    columns.clear();
    for (Column main : mainColumns(app)) {
      columns.add(
          new Column(
              main.path(), main.label(), main.meaning(), !rivalsTarget(main.path()), main.text()));
    }
    columns.addAll(StructureColumns.of(app.design()));

    for (Figure figure : Figure.values()) {
      if (!MARGINS.contains(figure)) {
        columns.add(column(app, figure, targeted.contains(figure.path())));
      }
    }
    cheapColumns = columns.size();
    columns.addAll(app.additions().columns());

    El head = El.of("tr", El.of("th", foldButton()).attr("scope", "col"));
    for (Column column : columns) {
      head.add(
          heading(cell("th", column), column.path(), column.label())
              .attr("scope", "col")
              .attr("tabindex", "0"));
    }
    El body = El.of("tbody");
    lines.clear();
    names.forEach(name -> body.add(addLine(name)));
    table.clear().add(El.of("thead", head), body);
  }

  private El foldButton() {
    El button =
        El.of("button.link", unfolded ? "Main figures" : "All figures").attr("type", "button");
    return button
        .control("figures.all")
        .on(
            "click",
            () -> {
              unfolded = !unfolded;
              table.toggle("unfolded", unfolded);
              button.text(unfolded ? "Main figures" : "All figures");
              app.redraw();
            });
  }

  private El addLine(String name) {
    int index = lines.size();
    El shown =
        El.of("input").attr("type", "checkbox").label("Show " + name).control("tunings.shown");
    shown.on(
        "change",
        () ->
            app.store()
                .edit(
                    design ->
                        design.withTuning(
                            index, design.tunings().get(index).withShown(shown.checked()))));
    El pick =
        El.button("", () -> app.store().select(index))
            .withClass("link")
            .add(TuningList.swatch(index), El.of("span.name", name));
    El state = El.of("span.badge.bad");
    El row = El.of("tr", El.of("th", El.of("div.row", shown, pick, state)).attr("scope", "row"));
    List<El> cells = new ArrayList<>();
    for (Column column : columns) {
      El cell = cell("td", column).attr("data-figure", column.path());
      cells.add(cell);
      row.add(cell);
    }
    lines.add(new Line(row, shown, state, cells));
    return row;
  }

  private static El cell(String tag, Column column) {
    El cell = El.of(tag).toggle("folded", !column.alwaysShown()).control("figure." + column.path());
    return tag.equals("th") ? cell.tip(column.meaning()) : cell.attr("data-tip", column.meaning());
  }
}
