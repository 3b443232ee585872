package loopwright.design.classroom;

import com.eclipsesource.json.JsonObject;
import java.util.ArrayList;
import java.util.List;
import loopwright.analysis.Figure;
import loopwright.design.document.Design;
import loopwright.design.document.Tuning;
import loopwright.design.json.ControllerJson;
import loopwright.design.json.Fields;
import loopwright.model.Controller;
import loopwright.model.Refusal;
import loopwright.numerics.Digits;
import loopwright.numerics.Internal;
import loopwright.numerics.Progress;
import loopwright.tuning.Structure;
import org.jspecify.annotations.Nullable;

/**
 * Targets and a start that suit a plant: a good controller meets the targets, and neither the start
 * nor a controller that does nothing does. The set-point IAE sees to the last, since it counts
 * slowness and a lasting error alike.
 */
@Internal
public final class Proposal {
  private static final double USUAL_MS = 1.6;
  private static final double USUAL_OVERSHOOT = 10;

  /** How much more error than a good controller leaves is allowed. */
  private static final double ROOM = 1.5;

  /** The teacher's own tuning sets the limit instead, if it is within this factor of a good one. */
  private static final double NEAR = 2.5;

  private Proposal() {}

  /** The design with a first assignment, and with a new first tuning if its own would pass. */
  public static Design of(Design design, Progress progress) {
    Trial tuned = reference(design, progress);
    if (tuned == null) {
      return design.with(Assignment.SECTION, Assignment.FIRST);
    }
    Trial good = withinUsual(design, tuned, progress);
    List<Target> targets = new ArrayList<>();
    targets.add(usual(good, Figure.MS, USUAL_MS));
    if (Double.isFinite(value(good, Figure.OVERSHOOT))) {
      targets.add(usual(good, Figure.OVERSHOOT, USUAL_OVERSHOOT));
    }
    Figure error = errorFigure(good);
    double own = Double.POSITIVE_INFINITY;
    for (Tuning tuning : design.tunings()) {
      Trial trial = new Trial(design, tuning.controller());
      own = trial.meets(targets) ? Math.min(own, value(trial, error)) : own;
    }
    double least = value(good, error);
    double limit = error == Figure.LOAD_PEAK ? 1.1 * least : ROOM * least;
    if (limit > 0 && Double.isFinite(limit)) {
      targets.add(upTo(error, own <= NEAR * least ? Math.max(limit, 1.1 * own) : limit));
    }
    Design set = design.with(Assignment.SECTION, Assignment.FIRST.withTargets(targets));
    Design eased = withFailingStart(set);
    return eased == null ? set : eased;
  }

  /**
   * A block without a set-point weight overshoots at the optimum, but need not when it is slower.
   */
  private static Trial withinUsual(Design design, Trial tuned, Progress progress) {
    double error = NEAR * value(tuned, Figure.SETPOINT_IAE);
    if (!(error > 0 && Double.isFinite(error))) {
      return tuned;
    }
    List<Target> usual =
        List.of(
            upTo(Figure.MS, USUAL_MS),
            upTo(Figure.OVERSHOOT, USUAL_OVERSHOOT),
            upTo(Figure.SETPOINT_IAE, error));
    if (tuned.meets(usual)) {
      return tuned;
    }
    TargetSearch search =
        new TargetSearch(design.with(Assignment.SECTION, Assignment.FIRST.withTargets(usual)));
    return search.run(Coursework.start(design), progress)
        ? new Trial(design, search.best())
        : tuned;
  }

  /** The usual limit, or where even a good controller misses that, a little more than it needs. */
  private static Target usual(Trial good, Figure figure, double limit) {
    return upTo(figure, value(good, figure) <= limit ? limit : 1.15 * value(good, figure));
  }

  /** With a further target that idle controllers miss and another meets; null if none is found. */
  static @Nullable Design withErrorTarget(Design design, Progress progress) {
    Trial good = reference(design, progress);
    if (good == null) {
      return null;
    }
    Assignment terms = Assignment.in(design);
    Figure error = errorFigure(good);
    // The other targets and the locks may allow only a slower controller.
    for (double room : List.of(ROOM, 4.0, 15.0)) {
      double limit = room * value(good, error);
      List<Target> targets = new ArrayList<>(terms.targets());
      if (!(limit > 0 && Double.isFinite(limit)) || targets.size() == Assignment.MOST_TARGETS) {
        break;
      }
      targets.add(upTo(error, limit));
      Design stricter = design.with(Assignment.SECTION, terms.withTargets(targets));
      if (IdleControllers.passing(stricter) == null
          && new TargetSearch(stricter).run(Coursework.start(design), progress)) {
        return stricter;
      }
    }
    return null;
  }

  /**
   * If the start passes, the design with another before it: stable, in round numbers that give
   * little away, and failing. Null if it needs none, or none is found.
   */
  static @Nullable Design withFailingStart(Design design) {
    TargetSearch search = new TargetSearch(design);
    Controller start = Coursework.start(design);
    if (!search.passes(start) || design.tunings().size() == Design.MOST_TUNINGS) {
      return null;
    }
    for (boolean plain : List.of(true, false)) {
      for (double factor : List.of(0.3, 0.1, 0.6, 1.0, 2.0)) {
        try {
          Controller other =
              search.allowed(rough(design, (plain ? PiOnly.part(start) : start).times(factor)));
          if (new Trial(design, other).isStable() && !search.passes(other)) {
            List<Tuning> tunings = new ArrayList<>(design.tunings());
            tunings.add(0, new Tuning("Students' start", other));
            return design.withTunings(tunings);
          }
        } catch (Refusal noSuchController) {
          break;
        }
      }
    }
    return null;
  }

  /** One digit to a setting, half the integral action, and no weight but a block's own. */
  private static Controller rough(Design design, Controller controller) {
    JsonObject json = ControllerJson.write(controller);
    for (String name : List.of("kc", "kp", "ti", "ki", "td", "kd")) {
      double share = name.equals("ti") ? 2 : name.equals("ki") ? 0.5 : 1;
      if (json.get(name) != null) {
        json.set(name, Digits.rounded(share * json.getDouble(name, 0), 1));
      }
    }
    return ControllerJson.read(
        Fields.of(design.setup().device().block() == null ? json.remove("b") : json, "controller"));
  }

  /** A robust PI if there is one, so that the targets suit "PI only" too; else the most robust. */
  private static @Nullable Trial reference(Design design, Progress progress) {
    Trial best = null;
    for (Structure structure : List.of(Structure.PI, Structure.PID)) {
      if (best == null || value(best, Figure.MS) > USUAL_MS) {
        best = moreRobust(design, best, TargetSearch.tuned(design, structure, 50, progress));
      }
    }
    for (Tuning tuning : best == null ? design.tunings() : List.<Tuning>of()) {
      best = moreRobust(design, best, tuning.controller());
    }
    return best;
  }

  private static @Nullable Trial moreRobust(
      Design design, @Nullable Trial best, @Nullable Controller other) {
    if (other == null) {
      return best;
    }
    Trial trial = new Trial(design, other);
    return value(trial, Figure.MS)
            < (best == null ? Double.POSITIVE_INFINITY : value(best, Figure.MS))
        ? trial
        : best;
  }

  /** A plant that cannot hold a set point can still be judged by a load. */
  private static Figure errorFigure(Trial good) {
    return Double.isFinite(value(good, Figure.SETPOINT_IAE))
        ? Figure.SETPOINT_IAE
        : Figure.LOAD_PEAK;
  }

  private static double value(Trial trial, Figure figure) {
    return trial.check(upTo(figure, 1)).value();
  }

  private static Target upTo(Figure figure, double most) {
    return new Target(Measure.of(figure), Bounds.upTo(Digits.rounded(most, 2)));
  }
}
