package loopwright.design.classroom;

import com.eclipsesource.json.JsonArray;
import com.eclipsesource.json.JsonObject;
import com.eclipsesource.json.JsonValue;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import loopwright.analysis.Figure;
import loopwright.design.document.Design;
import loopwright.design.document.Lengths;
import loopwright.design.document.Section;
import loopwright.design.json.Fields;
import loopwright.design.json.Values;
import loopwright.model.Controller;
import loopwright.model.Refusal;
import loopwright.model.Require;

/**
 * What turns a design into an exercise. Students start from its first tuning.
 *
 * @param variation each student's gain, lags and dead time differ by up to this many percent
 */
public record Assignment(
    String task,
    List<Target> targets,
    Set<Lock> locked,
    boolean showsModel,
    boolean showsMethods,
    double variation) {
  public static final Section<Assignment> SECTION =
      new Section<>("assignment", Assignment.class, Assignment::read, Assignment::write);
  public static final int MOST_TARGETS = 12;
  private static final int LONGEST_TASK = 4000;
  private static final double MOST_VARIATION = 50;

  /**
   * Targets for any plant. The editor starts with a {@link Proposal}, which also asks for speed.
   */
  public static final Assignment FIRST =
      new Assignment(
          "Tune the controller so that it meets every target.",
          List.of(
              new Target(Measure.of(Figure.MS), Bounds.upTo(1.6)),
              new Target(Measure.of(Figure.OVERSHOOT), Bounds.upTo(10)),
              new Target(Measure.of(Figure.LOAD_OFFSET), Bounds.upTo(0))),
          Set.of(Lock.PLANT, Lock.TEST, Lock.ANTI_WINDUP),
          true,
          false,
          0);

  public Assignment {
    Lengths.text("assignment.task", task, LONGEST_TASK);
    if (targets.isEmpty()) {
      throw new Refusal(
          "assignment.targets",
          "The assignment has 0 targets, but it needs one to be marked by. Add a target.");
    }
    targets = Lengths.list("assignment.targets", "targets", targets, MOST_TARGETS);
    locked = Set.copyOf(locked);
    variation =
        Require.within(
                "assignment.variation",
                "variation of the plant, in percent,",
                variation,
                0,
                MOST_VARIATION)
            + 0.0;
  }

  /** The design's assignment, or a refusal if it has none. */
  public static Assignment in(Design design) {
    Assignment assignment = design.section(SECTION);
    if (assignment == null) {
      throw new Refusal(
          "assignment",
          "The design "
              + Refusal.quote(design.name())
              + " is not an assignment. Open the assignment's own link or file.");
    }
    return assignment;
  }

  public Assignment withTask(String other) {
    return new Assignment(other, targets, locked, showsModel, showsMethods, variation);
  }

  public Assignment withTargets(List<Target> others) {
    return new Assignment(task, others, locked, showsModel, showsMethods, variation);
  }

  public Assignment withLock(Lock lock, boolean on) {
    Set<Lock> others = new HashSet<>(locked);
    if (on) {
      others.add(lock);
    } else {
      others.remove(lock);
    }
    return new Assignment(task, targets, others, showsModel, showsMethods, variation);
  }

  public Assignment showing(boolean model, boolean methods) {
    return new Assignment(task, targets, locked, model, methods, variation);
  }

  public Assignment withVariation(double percent) {
    return new Assignment(task, targets, locked, showsModel, showsMethods, percent);
  }

  public boolean needsRun() {
    for (Target target : targets) {
      if (target.measure().needsRun()) {
        return true;
      }
    }
    return false;
  }

  /** The locks on the controller that a change from the starting one breaks. */
  public List<Lock> locksBroken(Controller start, Controller now) {
    List<Lock> broken = new ArrayList<>(List.of(Lock.values()));
    broken.removeIf(lock -> !locked.contains(lock) || !lock.isBroken(start, now));
    return broken;
  }

  private static Assignment read(Fields fields) {
    fields.only("task", "targets", "locked", "showModel", "showMethods", "variation");
    List<Target> targets = new ArrayList<>();
    for (Fields target : fields.objects("targets", MOST_TARGETS)) {
      targets.add(Target.read(target.only("figure", "atLeast", "atMost", "everyPlant")));
    }
    Set<Lock> locked = new HashSet<>();
    for (JsonValue id :
        fields.has("locked") ? fields.list("locked", Lock.values().length) : List.<JsonValue>of()) {
      locked.add(
          Fields.of(new JsonObject().add("locked", id), fields.path())
              .choice("locked", Lock.values(), Lock::id));
    }
    return new Assignment(
        fields.text("task", ""),
        targets,
        locked,
        fields.flag("showModel", true),
        fields.flag("showMethods", false),
        fields.number("variation", 0));
  }

  private JsonObject write() {
    JsonArray list = new JsonArray();
    targets.forEach(target -> list.add(target.write()));
    JsonArray locks = new JsonArray();
    for (Lock lock : Lock.values()) {
      if (locked.contains(lock)) {
        locks.add(lock.id());
      }
    }
    JsonObject json =
        new JsonObject()
            .add("task", task)
            .add("targets", list)
            .add("locked", locks)
            .add("showModel", showsModel)
            .add("showMethods", showsMethods);
    Values.addUnless(json, "variation", variation, 0);
    return json;
  }
}
