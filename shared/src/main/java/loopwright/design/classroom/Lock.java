package loopwright.design.classroom;

import com.eclipsesource.json.JsonObject;
import java.util.List;
import java.util.Objects;
import loopwright.design.json.ControllerJson;
import loopwright.model.Controller;
import loopwright.numerics.Internal;

/** What an assignment can keep a student from changing. */
public enum Lock {
  PLANT("plant", "The plant"),
  TEST("test", "The test"),
  ANTI_WINDUP("antiWindup", "Anti-windup"),
  FORM("form", "Form, filters and weights", "tf", "leadLag", "b", "c", "n", "tdf"),
  GAIN("gain", "The gain", "kc", "kp"),
  INTEGRAL("integral", "The integral action", "ti", "ki"),
  DERIVATIVE("derivative", "The derivative action", "td", "kd"),
  /** No derivative, lead, lag, predictor or further filter, in any form. */
  @Internal
  PI_ONLY("piOnly", "PI only", "td", "kd", "leadLag", "tf", "n", "tdf", "c");

  private final String id;
  private final String label;

  @SuppressWarnings("ImmutableEnumChecker") // List.of cannot be changed.
  private final List<String> settings;

  Lock(String id, String label, String... settings) {
    this.id = id;
    this.label = label;
    this.settings = List.of(settings);
  }

  public String id() {
    return id;
  }

  public String label() {
    return label;
  }

  /** The fields of a controller's JSON that it holds, in whichever form. */
  public List<String> settings() {
    return settings;
  }

  /** A derivative that a student switches on needs a filter, so one that is not given is free. */
  boolean holds(String setting, JsonObject start) {
    boolean filter = setting.equals("n") || setting.equals("tdf");
    return settings.contains(setting) && !(filter && start.get(setting) == null);
  }

  /** What a student or a teacher reads of a tuning that breaks it. */
  @Internal
  public String breach() {
    return this == PI_ONLY
        ? "PI only: this controller is more than PI."
        : label + ": locked, but changed.";
  }

  boolean isBroken(Controller start, Controller now) {
    if (this == PI_ONLY) {
      return !PiOnly.allows(start, now);
    }
    JsonObject before = ControllerJson.write(start);
    JsonObject after = ControllerJson.write(now);
    boolean broken = this == FORM && !before.get("form").equals(after.get("form"));
    for (String setting : settings) {
      broken |= holds(setting, before) && !Objects.equals(before.get(setting), after.get(setting));
    }
    return broken;
  }
}
