package loopwright.web.classroom;

import java.util.ArrayList;
import java.util.List;
import loopwright.design.classroom.Assignment;
import loopwright.design.classroom.Lock;

/**
 * What an assignment hides from a student, and what it locks. Until they start, everything is
 * locked.
 */
record StudentControls(Assignment terms, boolean started) {
  private static final List<String> TEACHERS =
      List.of(
          "design.about",
          "today",
          "plant.log",
          "assignment",
          "share.embed",
          "method.tuneBoth",
          "plant.removeInner",
          "plant.removeDisturbance",
          "diagram.addInner",
          "diagram.addDisturbance");
  private static final List<String> MODEL =
      List.of(
          "plant",
          "disturbance",
          "tab.diagram",
          "tab.method",
          "tab.plants",
          "poles.model",
          "tab.what-if",
          "export",
          "report",
          "file",
          "sweeps",
          "tab.sweep");
  private static final List<String> METHODS =
      List.of(
          "method",
          "method.compare",
          "method.upgrades",
          "knobs",
          "standing",
          "figure.excess",
          "sweeps",
          "tab.sweep",
          "tab.method",
          "tab.gain-plane",
          "tab.benefit",
          "tab.trade-off");
  private static final List<String> ANTI_WINDUP =
      List.of("test.antiWindup", "test.trackingTime", "test.integralBand");

  boolean hides(String id) {
    return TEACHERS.contains(id)
        || (!terms.showsModel() && MODEL.contains(id))
        || (!(terms.showsMethods() && started) && METHODS.contains(id));
  }

  /** The controls for which an embedded page has room, with Response and this tab. */
  List<String> inFrame(String tab) {
    List<String> shown =
        new ArrayList<>(List.of("controller.gains", "plant.model", "poles.model", "targets"));
    shown.addAll(List.of("tab.response", tab));
    if (!terms.locked().contains(Lock.FORM)) {
      shown.add("controller.more");
    }
    if (!terms.locked().contains(Lock.ANTI_WINDUP)) {
      shown.addAll(ANTI_WINDUP);
    }
    return shown;
  }

  boolean locks(String id) {
    if (id.equals("feedforward") || id.equals("disturbance")) {
      return true;
    }
    if (!started) {
      return id.equals("controller")
          || id.startsWith("plant")
          || id.startsWith("test")
          || id.equals("tunings.shown");
    }
    if (id.equals("plant") || id.equals("plant.others")) {
      return terms.locked().contains(Lock.PLANT);
    }
    if (id.startsWith("test.") && !id.equals("test.hardware") && !id.equals("test.terms")) {
      return terms.locked().contains(ANTI_WINDUP.contains(id) ? Lock.ANTI_WINDUP : Lock.TEST);
    }
    boolean locked = terms.locked().contains(Lock.FORM) && id.equals("controller.form");
    String field =
        id.equals("controller.lead") || id.equals("controller.lag") ? "controller.leadLag" : id;
    for (Lock lock : terms.locked()) {
      for (String setting : lock.settings()) {
        locked |= field.equals("controller." + setting);
      }
    }
    return locked;
  }
}
