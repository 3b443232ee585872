package loopwright.numerics;

import static loopwright.numerics.Radau.NODES;
import static loopwright.numerics.Radau.POINTS;

/** The polynomial over a step that is nearest, in least squares, to a signal made of pieces. */
final class LeastSquaresProjection {
  /** Turns a signal's moments ∫xᵏ·f dx/2 into that polynomial's values at the points. */
  static final double[] FROM_MOMENTS = fromMoments();

  private static final double[] NO_SHIFT = computeShift(0);

  /** The shifts by ½, ¼, ⅛ and so on, which are the usual ones. */
  private static final double[][] HALVINGS = halvings(20);

  private LeastSquaresProjection() {}

  /**
   * Adds the moments of a piece, given by its values at its own points and its place in the step.
   */
  static void addMoments(double[] values, double first, double width, double[] moments) {
    for (int i = 0; i < POINTS; i++) {
      double x = 2 * (first + width * NODES[i]) - 1;
      double term = values[i] * width * Radau.weight(i);
      for (int k = 0; k < POINTS; k++) {
        moments[k] += term;
        term *= x;
      }
    }
  }

  /**
   * The matrix from a polynomial's coefficients to its projection once delayed by part of a step.
   */
  static double[] shift(double fraction) {
    if (fraction == 0) {
      return NO_SHIFT;
    }
    double halving = 0.5;
    for (double[] matrix : HALVINGS) {
      if (fraction == halving) {
        return matrix;
      }
      halving /= 2;
    }
    return computeShift(fraction);
  }

  private static double[] computeShift(double fraction) {
    double[] matrix = new double[POINTS * POINTS];
    double[] values = {1, 1, 1, 1, 1, 1, 1};
    for (int power = 0; power < POINTS; power++) {
      double[] column = new double[POINTS];
      addMoments(values, fraction, 1 - fraction, column);
      Radau.apply(FROM_MOMENTS, column, 0, column, 0);
      for (int i = 0; i < POINTS; i++) {
        matrix[i * POINTS + power] = fraction == 0 ? values[i] : column[i];
        values[i] *= 2 * (1 - fraction) * NODES[i] - 1;
      }
    }
    return matrix;
  }

  private static double[][] halvings(int count) {
    double[][] matrices = new double[count][];
    for (int i = 0; i < count; i++) {
      matrices[i] = computeShift(Math.scalb(0.5, -i));
    }
    return matrices;
  }

  private static double[] fromMoments() {
    // The points' Lagrange polynomials are orthogonal, each with its weight as its mean square.
    double[] matrix = new double[POINTS * POINTS];
    for (int i = 0; i < POINTS; i++) {
      for (int k = 0; k < POINTS; k++) {
        matrix[i * POINTS + k] = Radau.TO_POWERS[k * POINTS + i] / Radau.weight(i);
      }
    }
    return matrix;
  }
}
