package loopwright.web.classroom;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import loopwright.design.classroom.Marks;
import loopwright.design.classroom.Marks.Entry;
import loopwright.design.document.Design;
import loopwright.design.document.Units;
import loopwright.simulation.Scenario;
import loopwright.web.app.App;
import loopwright.web.plot.Axis;
import loopwright.web.plot.Pen;
import loopwright.web.plot.Plot;
import loopwright.web.plot.PlotSeries;
import loopwright.web.plot.Sketch;
import loopwright.web.ui.El;
import loopwright.web.workbench.ResponseTab;

/** The class's marks as a table, and their responses in one plot. */
final class MarksView {
  private static final List<Marks.Result> RESULTS = List.of(Marks.Result.values());
  private static final List<String> TONES = List.of("good", "bad", "warn");

  final El element = El.of("div.stack.marks").shown(false);
  private final El broken = El.of("ul.notice.problem.broken");
  private final El table = El.of("table");
  private final Plot plot;
  private List<Entry> marks = List.of();
  private final List<El> picks = new ArrayList<>();
  private Supplier<Sketch> blank = () -> new Sketch(Axis.linear(""), Axis.linear(""));
  private double duration;
  private int points;
  private Units.Signal measurement = Units.Signal.PLAIN;
  private int picked = -1;

  MarksView(App app) {
    plot = new Plot("The responses of all hand-ins", app.store()::dragging);
    El frame =
        El.of("div.table-frame", table).attr("tabindex", "0").attr("role", "region").label("Marks");
    element.add(
        broken,
        frame,
        El.of(
            "p.hint",
            "Solid green lines pass, dashed red ones fail, dotted ones are flagged. Choose a name to pick out its line."),
        plot.element());
  }

  void clear() {
    element.shown(false);
    plot.dispose();
  }

  /** Returns a sentence that sums it up; empty if there is nothing to show. */
  String show(Design design, Scenario scenario, Marks all) {
    marks = all.marks();
    List<Marks.Unread> unread = all.unread();
    broken.clear().shown(!unread.isEmpty());
    unread.forEach(
        entry ->
            broken.add(
                El.of("li", El.of("strong", entry.source() + ": ")).addText(entry.remarks())));

    El head = El.of("tr", heading("Student"), heading("Result"));
    all.targets().forEach(target -> head.add(heading(target).withClass("target")));
    El body = El.of("tbody");
    picks.clear();
    int[] counts = new int[RESULTS.size()];
    for (Entry mark : marks) {
      body.add(row(mark));
      counts[kind(mark)]++;
    }
    table.clear().add(El.of("thead", head.add(heading("Controller"), heading("Remarks"))), body);
    element.shown(marks.size() + unread.size() > 0);
    duration = scenario.duration();
    points = scenario.points();
    measurement = design.units().measurement();
    blank = () -> ResponseTab.measurementAxes(design, scenario);
    pick(-1);
    return marks.size() + unread.size() == 0
        ? ""
        : marks.size()
            + " marked: "
            + counts[0]
            + " pass, "
            + counts[1]
            + " fail, "
            + counts[2]
            + " flagged."
            + (unread.isEmpty() ? "" : " " + unread.size() + " could not be read.");
  }

  private static El heading(String text) {
    return El.of("th", text).attr("scope", "col");
  }

  private static int kind(Entry mark) {
    return RESULTS.indexOf(mark.result());
  }

  private El row(Entry mark) {
    int index = picks.size();
    El name = El.button(mark.name(), () -> pick(picked == index ? -1 : index)).withClass("link");
    picks.add(name);
    El row =
        El.of(
            "tr",
            El.of("th", name).attr("scope", "row"),
            El.of("td", El.of("span.badge." + TONES.get(kind(mark)), mark.result().id())));
    for (Marks.Cell cell : mark.cells()) {
      if (cell.shown().isEmpty()) {
        row.add(El.of("td.target.hint", "not set"));
        continue;
      }
      row.add(
          El.of("td.target", cell.shown() + (cell.met() ? " ✓" : " ✗"))
              .attr("data-met", "" + cell.met()));
    }
    El remarks = El.of("td.texts", El.of("p", mark.remarks()), El.of("p.hint", mark.comment()));
    return row.add(El.of("td.hint.texts", mark.settings()), remarks);
  }

  private void pick(int index) {
    picked = index;
    for (int i = 0; i < picks.size(); i++) {
      picks.get(i).attr("aria-pressed", "" + (i == index));
    }
    plot.element().shown(!marks.isEmpty());
    if (marks.isEmpty()) {
      return;
    }
    Sketch sketch = blank.get();
    for (Entry mark : marks) {
      Pen pen =
          new Pen(
              "--" + TONES.get(kind(mark)),
              List.of("", "8 4", "2 3").get(kind(mark)),
              1.5,
              index < 0 ? 0.8 : 0.25);
      addLine(sketch, mark, pen);
    }
    if (index >= 0) {
      addLine(sketch, marks.get(index), Pen.INK.wide(3));
    }
    plot.draw(sketch);
  }

  private void addLine(Sketch sketch, Entry mark, Pen pen) {
    double[] output = mark.output();
    double[] time = new double[output.length];

    for (int i = 0; i < time.length; i++) {
      time[i] = duration * i / (points - 1);
    }
    PlotSeries line = sketch.line(0, mark.name(), time, measurement.values(output), pen);
    if (!mark.stable()) {
      line.outsideRange();
    }
  }
}
