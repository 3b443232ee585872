package loopwright.tuning.optimum;

import java.util.List;
import java.util.function.DoubleFunction;
import loopwright.numerics.Progress;
import org.jspecify.annotations.Nullable;

/**
 * The tightest limit that was met on the way to a wanted one, and gains that meet it. Where few
 * gains meet a limit, the grid of shapes misses them: they are followed from a looser limit
 * instead.
 */
record LimitContinuation(double limit, CandidateGains gains) {
  private static final double LOOSEST = 1e4;

  /** Null if no stable loop is found at all. The limits must loosen as their argument grows. */
  static @Nullable LimitContinuation towards(
      double wanted, DoubleFunction<Limits> limits, TuningProblem problem, Progress progress) {
    LimitContinuation best = null;
    for (boolean derivative : problem.seeksDerivative() ? List.of(true, false) : List.of(false)) {
      LimitContinuation reach = follow(wanted, limits, problem, derivative, progress);
      best = best == null || (reach != null && reach.limit < best.limit) ? reach : best;
      if (best != null && best.limit <= wanted) {
        break;
      }
    }
    return best;
  }

  /**
   * The same, to be named as the least that can be met. Where that is reached only as ki → 0, the
   * continuation stalls a few percent short, and fresh starts at tighter limits get nearer.
   */
  static @Nullable LimitContinuation least(
      double wanted, DoubleFunction<Limits> limits, TuningProblem problem, Progress progress) {
    LimitContinuation best = towards(wanted, limits, problem, progress);
    while (best != null && 0.99 * best.limit > wanted) {
      double tighter = 0.99 * best.limit;
      LimitContinuation next =
          fromSeeds(tighter, tighter, limits, problem, best.gains.hasDerivative(), progress);
      if (next == null) {
        break;
      }
      best = next;
    }
    return best;
  }

  private static @Nullable LimitContinuation follow(
      double wanted,
      DoubleFunction<Limits> limits,
      TuningProblem problem,
      boolean derivative,
      Progress progress) {
    LimitContinuation best = null;
    double limit = wanted;
    for (int round = 0; best == null && limit < LOOSEST; round++) {
      best = fromSeeds(limit, wanted, limits, problem, derivative, progress);
      limit *= 1.3 + 0.3 * round * round;
    }
    return best;
  }

  /**
   * The best of the grid's first few starts at one limit, each tightened towards the wanted one.
   */
  private static @Nullable LimitContinuation fromSeeds(
      double limit,
      double wanted,
      DoubleFunction<Limits> limits,
      TuningProblem problem,
      boolean derivative,
      Progress progress) {
    List<ShapeGridSearch.Seed> seeds =
        new ShapeGridSearch(problem, limits.apply(limit), Objective.INTEGRATED_ERROR)
            .seeds(derivative, progress.between(0, 0));
    LimitContinuation best = null;
    for (ShapeGridSearch.Seed seed : seeds.subList(0, Math.min(4, seeds.size()))) {
      LimitContinuation reach = tighten(seed.gains(), limit, wanted, limits, problem);
      best = best == null || (reach != null && reach.limit < best.limit) ? reach : best;
    }
    return best;
  }

  private static @Nullable LimitContinuation tighten(
      CandidateGains start,
      double from,
      double wanted,
      DoubleFunction<Limits> limits,
      TuningProblem problem) {
    LimitContinuation reach = meet(start, from, limits, problem);
    double stride = 0.1;
    for (int i = 0; i < 300 && reach != null && reach.limit > wanted && stride > 1e-4; i++) {
      LimitContinuation next =
          meet(reach.gains, Math.max(wanted, reach.limit / (1 + stride)), limits, problem);
      stride *= next == null ? 0.4 : 1.3;
      reach = next == null ? reach : next;
    }
    return reach;
  }

  private static @Nullable LimitContinuation meet(
      CandidateGains start, double limit, DoubleFunction<Limits> limits, TuningProblem problem) {
    FeasibleSet feasible = new FeasibleSet(problem, limits.apply(limit), start);
    FeasibleSet.FeasiblePoint place = feasible.restore(feasible.point(start), 15);
    if (place == null) {
      return null;
    }
    CandidateGains gains = feasible.gains(place.point());
    return problem.margins(gains) == null ? null : new LimitContinuation(limit, gains);
  }
}
