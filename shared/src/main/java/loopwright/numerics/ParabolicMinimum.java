package loopwright.numerics;

import java.util.function.DoubleUnaryOperator;

/**
 * A smooth function's minimum, by successive parabolic interpolation (Brent, Algorithms for
 * Minimization without Derivatives). It starts from three values that a search has in its table.
 * Commons Math's optimiser cannot, and is slower for it ({@code bench/run inner-loops}).
 */
@Internal
public record ParabolicMinimum(double at, double value) {
  private static final int MOST_ITERATIONS = 12;

  /** Of the gap between the outer points. */
  private static final double TOLERANCE = 2e-4;

  /** The middle point's value must be the least of the three. */
  public static ParabolicMinimum between(
      DoubleUnaryOperator function,
      double from,
      double atFrom,
      double middle,
      double atMiddle,
      double to,
      double atTo) {
    double low = from;
    double best = middle;
    double high = to;
    double atLow = atFrom;
    double atBest = atMiddle;
    double atHigh = atTo;
    for (int i = 0; i < MOST_ITERATIONS; i++) {
      double left = (best - low) * (atHigh - atBest);
      double right = (high - best) * (atLow - atBest);
      double move = ((high - best) * right - (best - low) * left) / (2 * (left + right));
      if (!(Math.abs(move) > TOLERANCE * (to - from))) {
        break;
      }
      double next = best + move;
      double atNext = function.applyAsDouble(next);
      boolean better = atNext < atBest;
      if (better == (move > 0)) {
        low = better ? best : next;
        atLow = better ? atBest : atNext;
      } else {
        high = better ? best : next;
        atHigh = better ? atBest : atNext;
      }
      best = better ? next : best;
      atBest = Math.min(atBest, atNext);
    }
    return new ParabolicMinimum(best, atBest);
  }
}
