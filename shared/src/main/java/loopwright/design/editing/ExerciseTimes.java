package loopwright.design.editing;

import com.eclipsesource.json.JsonArray;
import com.eclipsesource.json.JsonObject;
import com.eclipsesource.json.JsonValue;
import java.util.ArrayList;
import java.util.List;
import loopwright.design.classroom.Assignment;
import loopwright.design.classroom.Bounds;
import loopwright.design.classroom.Lesson;
import loopwright.design.classroom.Target;
import loopwright.design.document.Design;
import loopwright.design.document.DesignJson;
import loopwright.design.json.Fields;
import loopwright.model.Plant;
import loopwright.model.TimeUnit;
import loopwright.tuning.Catalogue;
import loopwright.tuning.Method;
import loopwright.tuning.Structure;

/** An assignment's targets and a lesson's steps in another time unit. */
final class ExerciseTimes {
  private static final List<String> TIMED_PARTS =
      List.of("plant", "otherPlants", "tunings", "scenario", "inner", "disturbance");

  private ExerciseTimes() {}

  static Assignment of(Assignment assignment, TimeFactor factor) {
    List<Target> targets = new ArrayList<>();
    for (Target target : assignment.targets()) {
      int power = timePower(target.measure().path());
      Bounds bounds =
          new Bounds(
              factor.of(target.bounds().atLeast(), power),
              factor.of(target.bounds().atMost(), power));
      targets.add(new Target(target.measure(), bounds, target.everyPlant()));
    }
    return assignment.withTargets(targets);
  }

  /** The answer to a question stays, since the question's words name its unit. */
  static Lesson of(Lesson lesson, Design design, TimeUnit unit) {
    JsonArray steps = new JsonArray();
    for (JsonValue written : lesson.source().get("steps").asArray()) {
      Design opening = lesson.opening(design, steps.size()).with(Lesson.SECTION, null);
      JsonObject step = new JsonObject(written.asObject());
      JsonObject changes = lesson.steps().get(steps.size()).changes();
      if (!changes.isEmpty()) {
        step.set("design", changes(changes, TimeConversion.to(unit, opening)));
      }
      if (!lesson.steps().get(steps.size()).goals().isEmpty()) {
        JsonArray goals = new JsonArray();
        step.get("goals")
            .asArray()
            .forEach(goal -> goals.add(goal(goal.asObject(), opening, unit)));
        step.set("goals", goals);
      }
      steps.add(step);
    }
    return Lesson.SECTION
        .reader()
        .apply(Fields.of(new JsonObject(lesson.source()).set("steps", steps), "lesson"));
  }

  /** A step that names a time unit relabels what it inherits, so it must now state all of that. */
  private static JsonObject changes(JsonObject old, Design converted) {
    JsonObject whole = DesignJson.write(converted);
    JsonObject changes = new JsonObject(old).remove("timeUnit");
    for (String part : TIMED_PARTS) {
      if (whole.get(part) != null && (old.get(part) != null || old.get("timeUnit") != null)) {
        changes.set(part, whole.get(part));
      }
    }
    return changes;
  }

  private static JsonObject goal(JsonObject old, Design opening, TimeUnit unit) {
    JsonValue named = old.get("figure") != null ? old.get("figure") : old.get("setting");
    String path = named != null && named.isString() ? named.asString() : "";
    int power =
        path.equals("plant.gain") && opening.plant() instanceof Plant.Ipdt ? -1 : timePower(path);
    JsonObject goal = new JsonObject(old);
    for (String end : List.of("atLeast", "atMost")) {
      if (power != 0 && old.get(end) != null && old.get(end).isNumber()) {
        goal.set(
            end, TimeFactor.between(opening.timeUnit(), unit).of(old.get(end).asDouble(), power));
      }
    }
    return goal;
  }

  /** The power of time in the unit of a figure or a setting. */
  private static int timePower(String path) {
    if (path.startsWith("method.options.")) {
      return ofOption(path.substring("method.options.".length()));
    }
    if (path.startsWith("uncertainty.")) {
      return 0;
    }
    return switch (path.substring(path.lastIndexOf('.') + 1)) {
      case "itae" -> 2;
      case "iae",
          "ise",
          "delayMargin",
          "rampError",
          "ti",
          "td",
          "kd",
          "tf",
          "tdf",
          "lead",
          "lag",
          "lag2",
          "delay",
          "duration" ->
          1;
      case "crossover", "frequency", "decay", "ki", "kpred", "rateLimit" -> -1;
      default -> path.endsWith("Time") ? 1 : 0;
    };
  }

  private static int ofOption(String name) {
    for (Method method : Catalogue.ALL) {
      for (Structure structure : method.structures()) {
        int power = TimeConversion.timePower(Pick.of(method, structure).knob(name));
        if (power != 0) {
          return power;
        }
      }
    }
    return 0;
  }
}
