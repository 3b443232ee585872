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
import loopwright.model.Controller;
import loopwright.model.Refusal;
import loopwright.numerics.Progress;
import loopwright.simulation.Scenario;
import loopwright.simulation.Simulation;
import loopwright.simulation.Trace;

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
    List<HandIn> entries = new ArrayList<>();
    for (Fields source : fields.objects("sources", HandIn.MOST + 1)) {
      entries.addAll(HandIn.allIn(source.text("name", ""), source.text("text")));
      if (entries.size() > HandIn.MOST) {
        throw new Refusal(
            "sources",
            "There are more than "
                + HandIn.MOST
                + " lines and files, which is the limit. Mark them in parts.");
      }
    }
    MarkSheet sheet = new MarkSheet(teachers);
    for (HandIn entry : entries) {
      progress.report(0.5 * sheet.rows().size() / entries.size());
      sheet.add(entry);
    }
    JsonArray marks = new JsonArray();
    JsonArray broken = new JsonArray();
    for (MarkSheet.Row row : sheet.rows()) {
      progress.report(0.5 + 0.5 * marks.size() / entries.size());
      JsonObject json =
          new JsonObject()
              .add("source", row.source())
              .add("remarks", String.join(" ", row.remarks()));
      Mark mark = row.mark();
      if (mark == null) {
        broken.add(json);
      } else {
        marks.add(json.merge(write(mark, scenario)));
      }
    }
    return new JsonObject().add("marks", marks).add("broken", broken).add("csv", sheet.csv());
  }

  private static JsonObject write(Mark mark, Scenario scenario) {
    JsonArray checks = new JsonArray();
    mark.checks()
        .forEach(
            check ->
                checks.add(new JsonObject().add("met", check.met()).add("shown", check.shown())));
    Design judged = mark.judged();
    Controller controller = Coursework.start(judged);
    JsonObject json =
        new JsonObject()
            .add("name", mark.student().name())
            .add("comment", mark.student().comment())
            .add("result", mark.result())
            .add("settings", MarkSheet.settings(controller))
            .add("checks", checks);
    try {
      Trace trace =
          Simulation.run(
              new Loop(judged.setup(), controller), scenario.with(judged.test().hardware()));
      return json.add("stable", mark.stable()).add("output", Values.numbers(trace.output()));
    } catch (Refusal noRun) {
      // The mark stands without its line in the overlay.
      return json.add("stable", false).add("output", new JsonArray());
    }
  }
}
