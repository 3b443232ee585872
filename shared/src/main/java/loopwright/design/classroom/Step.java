package loopwright.design.classroom;

import com.eclipsesource.json.JsonObject;
import com.eclipsesource.json.JsonValue;
import java.util.ArrayList;
import java.util.List;
import loopwright.design.document.Design;
import loopwright.design.document.DesignJson;
import loopwright.design.document.Tuning;
import loopwright.design.json.Fields;
import loopwright.model.Pid;
import loopwright.model.Plant;
import loopwright.model.Refusal;
import loopwright.numerics.Internal;

/**
 * One step of a lesson.
 *
 * @param changes the fields of the design that it replaces; if empty, the student's work carries on
 * @param shown the ids of the controls that it offers
 * @param locked those that it shows but holds still
 * @param log the text of a log to open, "sample" for the page's own, or empty
 * @param done what the student reads once the goals are met
 */
public record Step(
    String title,
    List<String> paragraphs,
    JsonObject changes,
    List<String> shown,
    List<String> locked,
    String tab,
    String log,
    List<Goal> goals,
    String hint,
    String done) {
  private static final int MOST_GOALS = 8;
  private static final int MOST_ENTRIES = 60;
  private static final int LONGEST_FORMULA = 400;
  private static final List<String> SETTINGS =
      List.of("plant", "controller", "method", "scenario", "uncertainty", "disturbance");

  /** Any design will do for trying whether a step's changes can be read. */
  private static final Design ANY =
      Design.of("", new Plant.Ipdt(1, 0), List.of(new Tuning("", Pid.Ideal.p(1))));

  /** Whether it leaves the design as the student has it. */
  @Internal
  public boolean carriesOn() {
    return changes.isEmpty();
  }

  /** The TeX of a paragraph that is written {@code $$TEX$$}; empty for plain text. */
  @Internal
  public static String formulaIn(String paragraph) {
    int end = paragraph.length() - 2;
    return end > 2
            && end <= LONGEST_FORMULA
            && paragraph.startsWith("$$")
            && paragraph.endsWith("$$")
        ? paragraph.substring(2, end)
        : "";
  }

  static Step read(Fields fields) {
    fields.only("title", "text", "design", "show", "lock", "tab", "log", "goals", "hint", "done");
    JsonObject changes = new JsonObject();
    if (fields.has("design")) {
      changes =
          fields
              .object("design")
              .only(
                  "plant",
                  "otherPlants",
                  "tunings",
                  "scenario",
                  "units",
                  "timeUnit",
                  "uncertainty",
                  "inner",
                  "disturbance",
                  "view")
              .json();
      try {
        changed(ANY, changes);
      } catch (Refusal refusal) {
        throw new Refusal(
            fields.pathOf("design." + refusal.field()),
            "In " + fields.pathOf("design") + ": " + refusal.reason());
      }
    }
    List<Goal> goals = new ArrayList<>();
    fields.objects("goals", MOST_GOALS).forEach(goal -> goals.add(readGoal(goal)));
    return new Step(
        fields.text("title"),
        texts(fields, "text"),
        changes,
        fields.has("show") ? texts(fields, "show") : List.of("controller.gains"),
        texts(fields, "lock"),
        fields.text("tab", ""),
        fields.text("log", ""),
        List.copyOf(goals),
        fields.text("hint", ""),
        fields.text("done", ""));
  }

  static Design changed(Design design, JsonObject changes) {
    JsonObject json = DesignJson.write(design);
    for (JsonObject.Member member : changes) {
      json.set(member.getName(), member.getValue());
    }
    return DesignJson.read(Fields.of(json, ""));
  }

  private static Goal readGoal(Fields fields) {
    if (fields.has("question")) {
      return new Goal.Question(
          fields.only("question", "atLeast", "atMost").text("question"), Bounds.read(fields));
    }
    if (!fields.has("setting")) {
      return new Goal.Reach(
          fields.only("text", "figure", "atLeast", "atMost", "everyPlant").text("text", ""),
          Target.read(fields));
    }
    String path = fields.only("text", "setting", "atLeast", "atMost", "is").text("setting");
    if (!SETTINGS.contains(path.substring(0, Math.max(0, path.indexOf('.'))))) {
      throw new Refusal(
          fields.pathOf("setting"),
          "There is no setting "
              + Refusal.quote(path)
              + ". Give a path such as controller.kc, which starts with "
              + String.join(", ", SETTINGS)
              + ".");
    }
    return new Goal.Setting(
        fields.text("text"),
        path,
        fields.has("is") ? null : Bounds.read(fields),
        fields.text("is", ""));
  }

  /** One text, or a list of them. */
  private static List<String> texts(Fields fields, String name) {
    if (!fields.has(name)) {
      return List.of();
    }
    if (!fields.value(name, "text").isArray()) {
      return List.of(fields.text(name));
    }
    List<String> texts = new ArrayList<>();
    for (JsonValue item : fields.list(name, MOST_ENTRIES)) {
      texts.add(Fields.of(new JsonObject().add(name, item), fields.path()).text(name));
    }
    return List.copyOf(texts);
  }
}
