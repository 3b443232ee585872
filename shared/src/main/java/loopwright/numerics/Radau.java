package loopwright.numerics;

import java.util.Arrays;

/**
 * Collocation at the seven Radau points of a step (Radau IIA; Hairer and Wanner, Solving Ordinary
 * Differential Equations II): order 13 at the step's end, and stable however stiff the system. A
 * signal over a step is its values at these points. Commons Math has no integrator for stiff
 * systems or for delays.
 */
final class Radau {
  static final int POINTS = 7;

  /** The points, as fractions of the step: the zeros of P₇ − P₆ (Legendre), moved to (0, 1]. */
  static final double[] NODES = nodes();

  /** Turns values at the points into coefficients of powers of x, where x runs from −1 to 1. */
  static final double[] TO_POWERS = toPowers();

  /** Turns values at the points into their integral from the start of a unit step. */
  static final double[] INTEGRAL = integral();

  static final double[] DOUBLE_INTEGRAL = Matrices.product(INTEGRAL, INTEGRAL, POINTS);

  private Radau() {}

  /** The weight of a point in the mean over a step, which is exact up to degree 12. */
  static double weight(int point) {
    return INTEGRAL[(POINTS - 1) * POINTS + point];
  }

  /** One of these matrices times the values that start at {@code from}. In place is allowed. */
  static void apply(double[] matrix, double[] values, int from, double[] result, int to) {
    double v0 = values[from];
    double v1 = values[from + 1];
    double v2 = values[from + 2];
    double v3 = values[from + 3];
    double v4 = values[from + 4];
    double v5 = values[from + 5];
    double v6 = values[from + 6];
    for (int i = 0; i < POINTS; i++) {
      int row = i * POINTS;
      result[to + i] =
          (matrix[row] * v0 + matrix[row + 1] * v1 + matrix[row + 2] * v2)
              + (matrix[row + 3] * v3 + matrix[row + 4] * v4)
              + (matrix[row + 5] * v5 + matrix[row + 6] * v6);
    }
  }

  /** The polynomial whose coefficients start at {@code from}, at x. */
  static double valueAt(double[] powers, int from, double x) {
    double square = x * x;
    double even =
        ((powers[from + 6] * square + powers[from + 4]) * square + powers[from + 2]) * square
            + powers[from];
    double odd = (powers[from + 5] * square + powers[from + 3]) * square + powers[from + 1];
    return even + x * odd;
  }

  /** How far the polynomial may be from the signal: its last Chebyshev coefficients. */
  static double roughness(double[] powers, int from) {
    return Math.abs(powers[from + 6]) / 32 + Math.abs(powers[from + 5]) / 256;
  }

  private static double[] nodes() {
    Polynomial lower = Polynomial.ONE;
    Polynomial upper = Polynomial.S;
    for (int n = 1; n < POINTS; n++) {
      // (n + 1)·Pₙ₊₁ = (2n + 1)·x·Pₙ − n·Pₙ₋₁
      Polynomial next =
          upper.times(Polynomial.S).times(2.0 * n + 1).plus(lower.times(-n)).times(1.0 / (n + 1));
      lower = upper;
      upper = next;
    }
    double[] nodes = new double[POINTS];
    int count = 0;
    for (var root : upper.plus(lower.times(-1)).roots()) {
      nodes[count++] = (root.getReal() + 1) / 2;
    }
    Arrays.sort(nodes);
    nodes[POINTS - 1] = 1;
    return nodes;
  }

  private static double[] toPowers() {
    double[] vandermonde = new double[POINTS * POINTS];
    for (int i = 0; i < POINTS; i++) {
      for (int k = 0; k < POINTS; k++) {
        vandermonde[i * POINTS + k] = Math.pow(2 * NODES[i] - 1, k);
      }
    }
    return Matrices.invert(vandermonde, POINTS);
  }

  private static double[] integral() {
    double[] ofPowers = new double[POINTS * POINTS];
    for (int i = 0; i < POINTS; i++) {
      for (int k = 0; k < POINTS; k++) {
        ofPowers[i * POINTS + k] =
            (Math.pow(2 * NODES[i] - 1, k + 1) - Math.pow(-1, k + 1)) / (2 * (k + 1));
      }
    }
    return Matrices.product(ofPowers, TO_POWERS, POINTS);
  }
}
