package loopwright.tuning.optimum;

import java.util.List;
import loopwright.numerics.Matrices;
import org.jspecify.annotations.Nullable;

/**
 * The step d that makes g·d + ½·d·H·d least while slack + gradient·d ≥ 0 for every constraint. With
 * three unknowns at most, it is quickest to try the sets of active constraints in turn. Commons
 * Math has no quadratic programming, and its matrices are too slow at this size (see {@link
 * Matrices}).
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record QuadraticStep(double[] step, double[] multipliers) {

  /** Null where the constraints contradict each other. The matrix is H⁻¹, by rows. */
  static @Nullable QuadraticStep solve(
      double[] inverse, double[] gradient, List<LinearisedConstraint> constraints) {
    double[] free = times(inverse, gradient, -1);
    double[][] pushes = new double[constraints.size()][];
    for (int i = 0; i < pushes.length; i++) {
      pushes[i] = times(inverse, constraints.get(i).gradient(), 1);
    }
    for (int set = 0; set < 1 << pushes.length; set++) {
      if (Integer.bitCount(set) <= gradient.length) {
        QuadraticStep step = withActive(set, free, pushes, constraints);
        if (step != null) {
          return step;
        }
      }
    }
    return null;
  }

  /** The step that holds these constraints at 0, if it meets the Karush-Kuhn-Tucker conditions. */
  private static @Nullable QuadraticStep withActive(
      int set, double[] free, double[][] pushes, List<LinearisedConstraint> constraints) {
    int count = Integer.bitCount(set);
    int[] active = new int[count];
    for (int i = 0, k = 0; k < count; i++) {
      if ((set >> i & 1) == 1) {
        active[k++] = i;
      }
    }
    double[] coupling = new double[count * count];
    double[] shortfall = new double[count];
    for (int i = 0; i < count; i++) {
      LinearisedConstraint constraint = constraints.get(active[i]);
      shortfall[i] = -constraint.after(free);
      for (int j = 0; j < count; j++) {
        coupling[i * count + j] = dot(constraint.gradient(), pushes[active[j]]);
      }
    }
    double[] forces = times(Matrices.invert(coupling, count), shortfall, 1);
    double[] step = free.clone();
    double[] multipliers = new double[pushes.length];
    for (int i = 0; i < count; i++) {
      if (!(forces[i] >= 0)) {
        return null;
      }
      multipliers[active[i]] = forces[i];
      for (int k = 0; k < step.length; k++) {
        step[k] += forces[i] * pushes[active[i]][k];
      }
    }
    for (LinearisedConstraint constraint : constraints) {
      if (!(constraint.after(step) > -1e-10)) {
        return null;
      }
    }
    return new QuadraticStep(step, multipliers);
  }

  double length() {
    return Math.sqrt(dot(step, step));
  }

  static double dot(double[] one, double[] other) {
    double sum = 0;
    for (int i = 0; i < one.length; i++) {
      sum += one[i] * other[i];
    }
    return sum;
  }

  /** factor·matrix·vector. */
  static double[] times(double[] matrix, double[] vector, double factor) {
    double[] product = new double[vector.length];
    for (int i = 0; i < vector.length; i++) {
      for (int j = 0; j < vector.length; j++) {
        product[i] += factor * matrix[i * vector.length + j] * vector[j];
      }
    }
    return product;
  }

  /** from + factor·step. */
  static double[] plus(double[] from, double[] step, double factor) {
    double[] sum = from.clone();
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * step[i];
    }
    return sum;
  }
}
