package loopwright.design.classroom;

import com.eclipsesource.json.JsonObject;
import java.util.ArrayList;
import java.util.List;
import loopwright.design.document.Design;
import loopwright.design.document.DesignJson;
import loopwright.design.document.Tuning;
import loopwright.design.json.ControllerJson;
import loopwright.design.operations.Operation;
import loopwright.design.operations.Request;
import loopwright.model.Controller;
import loopwright.numerics.Internal;
import loopwright.numerics.Progress;
import loopwright.simulation.AntiWindup;
import loopwright.simulation.Hardware;
import org.jspecify.annotations.Nullable;

/** Tells a teacher whether an assignment can be done. The request is the teacher's design. */
public final class Feasibility implements Operation {
  public static final String NAME = "feasibility";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String summary() {
    return "Looks for a controller that meets an assignment's targets.";
  }

  @Override
  public JsonObject run(Request request, Progress progress) {
    Finding finding = of(DesignJson.read(request.json()), progress);
    return new JsonObject()
        .add("found", finding.found)
        .add("sound", finding.sound)
        .add("controller", ControllerJson.write(finding.controller))
        .add("text", finding.text);
  }

  /**
   * What the search came to. The assignment is sound if it can be met, but neither by its starting
   * tuning nor by a controller that does nothing.
   *
   * @param controller the nearest, where none was found
   * @param remedy null where none is needed or known
   */
  @Internal
  public record Finding(
      boolean found, boolean sound, Controller controller, String text, @Nullable Remedy remedy) {}

  /** The design with other targets or another first tuning, and what its button says. */
  @Internal
  public record Remedy(String label, Design design) {}

  @Internal
  public static Finding of(Design teachers, Progress progress) {
    Design design = asGiven(teachers);
    Assignment terms = Assignment.in(design);
    Controller start = Coursework.start(design);
    Controller idle = IdleControllers.passing(design);
    if (idle != null) {
      return tooEasy(teachers, idle, progress);
    }
    TargetSearch search = new TargetSearch(design);
    boolean found = search.run(start, progress.between(0, terms.variation() > 0 ? 0.2 : 1));
    Design tried = design;
    List<String> sentences = new ArrayList<>();
    for (AntiWindup mode : List.of(AntiWindup.CONDITIONAL, AntiWindup.TRACKING)) {
      Hardware set = design.test().hardware();
      if (!found
          && terms.needsRun()
          && set.hasLimits()
          && set.antiWindup() != mode
          && !terms.locked().contains(Lock.ANTI_WINDUP)) {
        Design cured =
            design.withTest(design.test().with(set.withLimits(set.min(), set.max(), mode)));
        TargetSearch again = new TargetSearch(cured);
        found = again.run(search.best(), progress.between(0, 0));
        if (found) {
          search = again;
          tried = cured;
          sentences.add("With " + mode.id() + " anti-windup:");
        }
      }
    }
    Controller best = search.best();
    boolean trivial = found && sentences.isEmpty() && best.equals(start);
    String settings = MarkSheet.settings(best);
    if (trivial) {
      sentences.add(
          "The starting tuning already meets every target. Tighten a target, or start the students from another tuning.");
    } else if (found) {
      sentences.add("A controller meets every target: " + settings + ".");
    } else {
      sentences.add(
          "No controller was found that meets every target, though one may exist. The nearest ("
              + settings
              + ") misses "
              + misses(design, best)
              + ".");
    }
    int hard =
        found && terms.variation() > 0 ? cornersMissed(tried, best, progress.between(0.2, 1)) : 0;
    if (hard > 0) {
      sentences.add(
          "None was found for "
              + hard
              + " of the 8 most extreme plants that a name can give. Ease the targets, or lower the variation.");
    } else if (found && terms.variation() > 0) {
      sentences.add(
          "One was also found for each of the 8 most extreme plants that a name can give.");
    }
    return new Finding(
        found,
        found && !trivial && hard == 0,
        best,
        String.join(" ", sentences),
        trivial ? otherStart(teachers) : null);
  }

  /** Whether a controller that does next to nothing meets every target. */
  @Internal
  public static boolean idlePasses(Design teachers) {
    return IdleControllers.passing(asGiven(teachers)) != null;
  }

  /** The teacher's other tunings stay, as places for the search to start from. */
  private static Design asGiven(Design teachers) {
    return teachers
        .with(Assignment.SECTION, Coursework.terms(teachers))
        .withTuning(0, new Tuning("", Coursework.opening(teachers)));
  }

  private static Finding tooEasy(Design teachers, Controller idle, Progress progress) {
    Design stricter = Proposal.withErrorTarget(asGiven(teachers), progress);
    Remedy remedy = null;
    if (stricter != null) {
      List<Target> targets = Assignment.in(stricter).targets();
      remedy =
          new Remedy(
              "Add " + targets.get(targets.size() - 1).textIn(teachers),
              teachers.with(Assignment.SECTION, Assignment.in(teachers).withTargets(targets)));
    }
    return new Finding(
        true,
        false,
        idle,
        "A controller that does next to nothing ("
            + MarkSheet.settings(idle)
            + ") meets every target. Add a target that asks for action, such as an IAE.",
        remedy);
  }

  private static @Nullable Remedy otherStart(Design teachers) {
    Design eased = Proposal.withFailingStart(asGiven(teachers));
    if (eased == null) {
      return null;
    }
    List<Tuning> tunings = new ArrayList<>(teachers.tunings());
    tunings.add(0, eased.tunings().get(0));
    return new Remedy("Start from a rougher tuning", teachers.withTunings(tunings));
  }

  private static String misses(Design design, Controller nearest) {
    Trial trial = new Trial(design, nearest);
    List<String> misses = new ArrayList<>();
    for (Target target : Assignment.in(design).targets()) {
      Check check = trial.check(target);
      if (!check.met()) {
        misses.add(target.textIn(design) + " (" + check.shown() + ")");
      }
    }
    return String.join(" and ", misses);
  }

  private static int cornersMissed(Design design, Controller witness, Progress progress) {
    List<Variation> corners = Variation.corners(Assignment.in(design).variation());
    int missed = 0;
    for (int i = 0; i < corners.size(); i++) {
      Variation corner = corners.get(i);
      Progress part = progress.between((double) i / corners.size(), (i + 1.0) / corners.size());
      missed +=
          new TargetSearch(corner.on(design)).run(witness.times(1 / corner.gain()), part) ? 0 : 1;
    }
    return missed;
  }
}
