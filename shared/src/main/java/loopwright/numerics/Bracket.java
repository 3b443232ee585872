package loopwright.numerics;

import java.util.function.DoubleUnaryOperator;

/**
 * Finds a zero between two points whose values are known, as the inner loops have them. Commons
 * Math's solvers must work both out again, and are slower for it ({@code bench/run inner-loops}).
 */
public final class Bracket {
  private static final int MOST_ITERATIONS = 80;

  private Bracket() {}

  /** The Anderson–Björck method. The two values must differ in sign. */
  public static double zero(
      DoubleUnaryOperator function,
      double from,
      double atFrom,
      double to,
      double atTo,
      double tolerance) {
    double a = from;
    double fa = atFrom;
    double b = to;
    double fb = atTo;
    for (int i = 0; i < MOST_ITERATIONS && fb != 0; i++) {
      boolean stalling = i > 10 && i % 2 == 0;
      double x = stalling ? (a + b) / 2 : b - fb * (b - a) / (fb - fa);
      if (!((x - a) * (x - b) <= 0)) {
        x = (a + b) / 2;
      }
      if (Math.abs(x - b) <= tolerance && (i > 0 || Math.abs(a - b) <= tolerance)) {
        return x;
      }
      double fx = function.applyAsDouble(x);
      if ((fx < 0) == (fb < 0)) {
        double shrink = 1 - fx / fb;
        fa *= shrink > 1e-3 ? shrink : 0.5;
      } else {
        a = b;
        fa = fb;
      }
      b = x;
      fb = fx;
    }
    return b;
  }
}
