package loopwright.design.classroom;

import com.eclipsesource.json.JsonObject;
import java.util.List;
import loopwright.design.json.ControllerJson;
import loopwright.design.json.Fields;
import loopwright.model.Controller;
import loopwright.model.Pid;
import loopwright.model.Shaping;

/** What counts as a PI controller: kp·(b·r − y) + ki·∫(r − y), with no filter but a given one. */
final class PiOnly {
  private PiOnly() {}

  /** The settings decide and not their effect, so that no time is too small to count. */
  static boolean allows(Controller start, Controller now) {
    JsonObject json = ControllerJson.write(now);
    Shaping shaping = now.parallel().shaping();
    return now instanceof Pid
        && json.get("td") == null
        && json.get("kd") == null
        && !shaping.hasLeadLag()
        && (shaping.tf() == 0 || shaping.tf() == start.parallel().shaping().tf())
        // A weight above 1 is a lead on the set point.
        && shaping.b() >= 0
        && shaping.b() <= 1;
  }

  /** The controller itself if it is PI, and else its P and I parts. */
  static Controller part(Controller controller) {
    if (allows(controller, controller)) {
      return controller;
    }
    JsonObject json =
        ControllerJson.write(controller instanceof Pid ? controller : controller.parallel());
    List.of("td", "kd", "n", "tdf", "tf", "leadLag", "c").forEach(json::remove);
    json.set("b", Math.max(0, Math.min(1, json.getDouble("b", 1))));
    return ControllerJson.read(Fields.of(json, "controller"));
  }
}
