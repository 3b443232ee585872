package loopwright.design.classroom;

import com.eclipsesource.json.JsonObject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import loopwright.design.document.Design;
import loopwright.design.json.ControllerJson;
import loopwright.design.json.Fields;
import loopwright.model.Controller;
import loopwright.model.Pid;
import loopwright.model.PidForms;
import loopwright.model.Refusal;
import loopwright.numerics.Digits;
import loopwright.numerics.Progress;
import loopwright.tuning.Catalogue;
import loopwright.tuning.Options;
import loopwright.tuning.Structure;
import loopwright.tuning.Tuner;
import loopwright.tuning.optimum.CalmToFast;
import org.apache.commons.math3.exception.TooManyEvaluationsException;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a controller that meets an assignment's targets within its locks. It polishes the most
 * promising starts by Nelder-Mead on the sum of the misses. Finding none does not prove that none
 * exists.
 */
final class TargetSearch {
  private static final int MOST_STARTS = 4;
  private static final int TRIALS_PER_START = 150;
  private static final double HOPELESS = 1e6;
  private static final List<String> SCALED = List.of("kc", "kp", "ti", "ki", "td", "kd", "kpred");

  private final Design design;
  private final Assignment terms;
  private final Controller start;
  private Controller best;
  private double leastMiss = Double.POSITIVE_INFINITY;

  TargetSearch(Design design) {
    this.design = design;
    terms = Assignment.in(design);
    start = Coursework.start(design);
    best = start;
  }

  /** The controller that meets the targets, or else the nearest miss. */
  Controller best() {
    return best;
  }

  /** Whether a controller was found. The hint is tried first. */
  boolean run(Controller hint, Progress progress) {
    if (miss(hint) == 0) {
      return true;
    }
    Map<Controller, Double> misses = new LinkedHashMap<>();
    for (Controller seed : seeds(hint, progress.between(0, 0.2))) {
      if (leastMiss > 0 && !misses.containsKey(seed)) {
        misses.put(seed, miss(seed));
      }
    }
    List<Controller> ranked = new ArrayList<>(misses.keySet());
    ranked.sort(Comparator.comparingDouble(seed -> misses.getOrDefault(seed, HOPELESS)));
    for (int i = 0; i < Math.min(MOST_STARTS, ranked.size()) && leastMiss > 0; i++) {
      progress.report(0.2 + 0.8 * i / MOST_STARTS);
      polish(ranked.get(i));
    }
    return leastMiss == 0;
  }

  private List<Controller> seeds(Controller hint, Progress progress) {
    List<Controller> seeds = new ArrayList<>(List.of(hint, hint.times(0.3)));
    design.tunings().forEach(tuning -> seeds.add(tuning.controller()));
    for (Structure structure : List.of(Structure.PI, Structure.PID, Structure.PPI)) {
      for (int speed = 10; speed < 100; speed += 40) {
        Controller tuned = tuned(design, structure, speed, progress);
        if (tuned == null) {
          break;
        }
        seeds.add(tuned);
      }
    }
    List<Controller> allowed = new ArrayList<>();
    for (Controller seed : seeds) {
      try {
        allowed.add(allowed(seed));
      } catch (Refusal noSuchForm) {
        allowed.add(start);
      }
    }
    return allowed;
  }

  /** What calm to fast gives; null where the structure does not fit the plant or the device. */
  static @Nullable Controller tuned(
      Design design, Structure structure, int speed, Progress progress) {
    try {
      return Tuner.on(design.setup())
          .solve(
              Catalogue.named(CalmToFast.ID),
              structure,
              Options.NONE.with("speed", speed),
              progress.between(0, 0))
          .controller();
    } catch (Refusal doesNotFit) {
      return null;
    }
  }

  /** The controller as a student could type it. */
  Controller allowed(Controller wanted) {
    JsonObject json =
        ControllerJson.write(
            terms.locksBroken(start, wanted).isEmpty() ? wanted : withinLocks(wanted));
    List<String> free = free(json);
    return moved(json, free, new double[free.size()]);
  }

  boolean passes(Controller controller) {
    return terms.locksBroken(start, controller).isEmpty()
        && new Trial(design, controller).meets(terms.targets());
  }

  /** The seed in the starting form, with the locked settings put back. */
  private Controller withinLocks(Controller seed) {
    Controller converted =
        start instanceof Pid.Ideal
            ? PidForms.toIdeal(seed.parallel())
            : start instanceof Pid.Series
                ? PidForms.toSeries(seed.parallel())
                : start instanceof Pid ? seed.parallel() : seed;
    JsonObject json = ControllerJson.write(converted);
    JsonObject given = ControllerJson.write(start);
    for (Lock lock : Lock.values()) {
      for (String setting : lock.settings()) {
        if (isLocked(setting) && given.get(setting) == null) {
          json.remove(setting);
        } else if (isLocked(setting)) {
          json.set(setting, given.get(setting));
        }
      }
    }
    return ControllerJson.read(Fields.of(json, "controller"));
  }

  private boolean isLocked(String setting) {
    JsonObject given = ControllerJson.write(start);
    boolean locked = false;
    for (Lock lock : terms.locked()) {
      locked |= lock.holds(setting, given);
    }
    return locked;
  }

  private List<String> free(JsonObject controller) {
    List<String> free = new ArrayList<>(SCALED);
    free.removeIf(setting -> controller.getDouble(setting, 0) == 0 || isLocked(setting));
    if (controller.get("kpred") == null && !isLocked("b")) {
      free.add("b");
    }
    return free;
  }

  private void polish(Controller seed) {
    JsonObject json = ControllerJson.write(seed);
    List<String> free = free(json);
    if (free.isEmpty()) {
      return;
    }
    try {
      // Once the targets are met every point counts as 0, which ends the search.
      new SimplexOptimizer(1e-4, 1e-9)
          .optimize(
              new MaxEval(TRIALS_PER_START),
              new ObjectiveFunction(moves -> leastMiss == 0 ? 0 : missAfter(json, free, moves)),
              GoalType.MINIMIZE,
              new InitialGuess(new double[free.size()]),
              new NelderMeadSimplex(free.size(), -0.4));
    } catch (TooManyEvaluationsException spent) {
      // The best point so far has been kept.
    }
  }

  /** Settings have the four digits that the page shows, so that typing them meets the targets. */
  private static Controller moved(JsonObject seed, List<String> free, double[] moves) {
    JsonObject json = new JsonObject(seed);
    for (int i = 0; i < moves.length; i++) {
      double old = seed.getDouble(free.get(i), 1);
      double value =
          free.get(i).equals("b")
              ? Math.max(0, Math.min(1, old + moves[i]))
              : old * Math.exp(Math.max(-10, Math.min(10, moves[i])));
      json.set(free.get(i), Digits.rounded(value, 4));
    }
    return ControllerJson.read(Fields.of(json, "controller"));
  }

  private double missAfter(JsonObject seed, List<String> free, double[] moves) {
    try {
      return miss(moved(seed, free, moves));
    } catch (Refusal outOfRange) {
      return HOPELESS;
    }
  }

  /** 0 where all targets are met; else the sum of the misses, each as the log of a ratio. */
  private double miss(Controller controller) {
    if (!terms.locksBroken(start, controller).isEmpty()) {
      return 2 * HOPELESS;
    }
    Trial trial = new Trial(design, controller);
    double miss = 0;
    for (Target target : terms.targets()) {
      Check check = trial.check(target);
      double excess = target.bounds().excess(check.value());
      miss +=
          check.met()
              ? 0
              : excess < HOPELESS
                  ? Math.log(1 + excess)
                  : Double.isNaN(excess) ? HOPELESS : Math.log(HOPELESS);
    }
    if (miss < leastMiss) {
      leastMiss = miss;
      best = controller;
    }
    return miss;
  }
}
