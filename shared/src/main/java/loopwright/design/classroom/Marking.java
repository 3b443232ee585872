package loopwright.design.classroom;

import com.eclipsesource.json.JsonArray;
import com.eclipsesource.json.JsonObject;
import java.util.ArrayList;
import java.util.List;
import loopwright.analysis.Loop;
import loopwright.design.document.Design;
import loopwright.design.document.DesignJson;
import loopwright.design.json.Fields;
import loopwright.design.json.ScenarioJson;
import loopwright.design.json.Values;
import loopwright.design.operations.Operation;
import loopwright.design.operations.Request;
import loopwright.model.Refusal;
import loopwright.model.TimeUnit;
import loopwright.numerics.Internal;
import loopwright.numerics.Progress;
import loopwright.simulation.Scenario;
import loopwright.simulation.Simulation;

/**
 * Marks hand-ins. The request has the teacher's {@code design}, the {@code scenario} on which to
 * draw the responses, and {@code sources}, each with a {@code text} and perhaps a file's {@code
 * name}.
 */
public final class Marking implements Operation {
  public static final String NAME = "mark";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String summary() {
    return "Marks hand-ins by the teacher's own assignment.";
  }

  @Override
  public JsonObject run(Request request, Progress progress) {
    Fields fields = request.json().only("design", "scenario", "sources");
    Design teachers = DesignJson.read(fields.object("design"));
    Scenario scenario = ScenarioJson.read(fields.object("scenario"));
    Marks all = of(teachers, scenario, MarkingRound.sources(fields), progress);
    JsonArray marks = new JsonArray();
    all.marks().forEach(entry -> marks.add(write(entry)));
    JsonArray broken = new JsonArray();
    all.unread()
        .forEach(
            entry ->
                broken.add(
                    new JsonObject()
                        .add("source", entry.source())
                        .add("remarks", entry.remarks())));
    return new JsonObject().add("marks", marks).add("broken", broken).add("csv", all.csv());
  }

  /** Each hand-in is also run through the scenario, which is in the time unit last given out. */
  @Internal
  public static Marks of(
      Design teachers, Scenario scenario, List<Marks.Source> sources, Progress progress) {
    List<HandIn> entries = new ArrayList<>();
    for (Marks.Source source : sources) {
      entries.addAll(HandIn.allIn(source.name(), source.text()));
      if (entries.size() > HandIn.MOST) {
        throw new Refusal(
            "sources",
            "There are more than "
                + HandIn.MOST
                + " lines and files, which is the limit. Mark them in parts.");
      }
    }
    TimeUnit timeUnit = Handouts.candidates(teachers).get(0).timeUnit();
    MarkSheet sheet = new MarkSheet(teachers);
    for (HandIn entry : entries) {
      progress.report(0.5 * sheet.rows().size() / entries.size());
      sheet.add(entry);
    }
    List<String> targets = sheet.targets();
    List<Marks.Entry> marks = new ArrayList<>();
    List<Marks.Unread> unread = new ArrayList<>();
    for (MarkSheet.Row row : sheet.rows()) {
      progress.report(0.5 + 0.5 * marks.size() / entries.size());
      String remarks = String.join(" ", row.remarks());
      Mark mark = row.mark();
      if (mark == null) {
        unread.add(new Marks.Unread(row.source(), remarks));
        continue;
      }
      List<Marks.Cell> cells = new ArrayList<>();
      for (String target : targets) {
        Check check = mark.on(target);
        cells.add(
            check == null ? new Marks.Cell(false, "") : new Marks.Cell(check.met(), check.shown()));
      }
      double[] output =
          mark.version().timeUnit() == timeUnit ? response(mark.judged(), scenario) : new double[0];
      marks.add(
          new Marks.Entry(
              row.source(),
              mark.student().name(),
              mark.outcome(),
              cells,
              MarkSheet.settings(Coursework.start(mark.judged())),
              remarks,
              mark.student().comment(),
              mark.stable() && output.length > 0,
              output));
    }
    return new Marks(targets, marks, unread, sheet.csv());
  }

  /** Empty where the run is refused: the mark stands without its line in the overlay. */
  private static double[] response(Design judged, Scenario scenario) {
    try {
      return Simulation.run(
              new Loop(judged.setup(), Coursework.start(judged)),
              scenario.with(judged.test().hardware()))
          .output();
    } catch (Refusal noRun) {
      return new double[0];
    }
  }

  private static JsonObject write(Marks.Entry entry) {
    JsonArray checks = new JsonArray();
    entry
        .cells()
        .forEach(
            cell -> checks.add(new JsonObject().add("met", cell.met()).add("shown", cell.shown())));
    return new JsonObject()
        .add("source", entry.source())
        .add("remarks", entry.remarks())
        .add("name", entry.name())
        .add("comment", entry.comment())
        .add("result", entry.result().id())
        .add("settings", entry.settings())
        .add("checks", checks)
        .add("stable", entry.stable())
        .add("output", Values.numbers(entry.output()));
  }
}
