package loopwright.design.classroom;

import com.eclipsesource.json.Json;
import com.eclipsesource.json.JsonArray;
import com.eclipsesource.json.JsonObject;
import com.eclipsesource.json.JsonValue;
import java.util.Objects;
import loopwright.design.document.Design;
import loopwright.design.document.DesignJson;
import loopwright.design.json.Fields;
import loopwright.model.Refusal;
import loopwright.numerics.Internal;
import org.jspecify.annotations.Nullable;

/**
 * What a student has done in a lesson: the open step, and each step's tick, settings and answers.
 * It comes from a browser's storage, so whatever cannot be read counts as not done.
 */
@Internal
public final class LessonProgress {
  private static final String STEP = "step";

  /** Its names are "step", "passed.STEP", "work.STEP" and "answer.STEP.GOAL". */
  private final JsonObject entries;

  private LessonProgress(JsonObject entries) {
    this.entries = entries;
  }

  public static LessonProgress parse(String text) {
    try {
      return new LessonProgress(text.isEmpty() ? new JsonObject() : Fields.parse(text).json());
    } catch (Refusal damaged) {
      return new LessonProgress(new JsonObject());
    }
  }

  /** Tells lessons apart by all that a student's work rests on. Rewording a text keeps it. */
  public static String keyOf(Design first) {
    JsonArray basis = new JsonArray().add(DesignJson.write(first.with(Lesson.SECTION, null)));
    JsonObject lesson = Objects.requireNonNull(first.section(Lesson.SECTION)).source();
    for (JsonValue step : lesson.get("steps").asArray()) {
      basis.add("" + step.asObject().get("design") + step.asObject().get("goals"));
    }
    return "loopwright.lesson." + basis.toString().hashCode();
  }

  public String text() {
    return entries.toString();
  }

  public boolean isEmpty() {
    return entries.isEmpty();
  }

  public int step(Lesson lesson) {
    double step = number(STEP);
    return step >= 0 && step < lesson.steps().size() ? (int) step : 0;
  }

  public LessonProgress at(int step) {
    return with(STEP, step == 0 ? null : Json.value(step));
  }

  public boolean hasPassed(int step) {
    return entries.get("passed." + step) != null;
  }

  public int passed(Lesson lesson) {
    int count = 0;
    for (int step = 0; step < lesson.steps().size(); step++) {
      count += hasPassed(step) ? 1 : 0;
    }
    return count;
  }

  public LessonProgress passing(int step) {
    return with("passed." + step, Json.TRUE);
  }

  /** The design as the student left it in this step, without the lesson; null if untouched. */
  public @Nullable Design work(int step) {
    JsonValue work = entries.get("work." + step);
    try {
      return work == null ? null : DesignJson.read(Fields.of(work, ""));
    } catch (Refusal damaged) {
      return null;
    }
  }

  public LessonProgress withWork(int step, @Nullable Design work) {
    return with(
        "work." + step, work == null ? null : DesignJson.write(work.with(Lesson.SECTION, null)));
  }

  /** NaN where the question is not answered. */
  public double answer(int step, int goal) {
    return number("answer." + step + "." + goal);
  }

  public LessonProgress withAnswer(int step, int goal, double answer) {
    return with(
        "answer." + step + "." + goal, !Double.isFinite(answer) ? null : Json.value(answer));
  }

  /** Without the step's settings and answers. Its tick stays. */
  public LessonProgress restarting(int step, Lesson lesson) {
    LessonProgress next = withWork(step, null);
    for (int goal = 0; goal < lesson.steps().get(step).goals().size(); goal++) {
      next = next.withAnswer(step, goal, Double.NaN);
    }
    return next;
  }

  private double number(String name) {
    JsonValue value = entries.get(name);
    return value != null && value.isNumber() ? value.asDouble() : Double.NaN;
  }

  private LessonProgress with(String name, @Nullable JsonValue value) {
    JsonObject next = new JsonObject(entries);
    return new LessonProgress(value == null ? next.remove(name) : next.set(name, value));
  }
}
