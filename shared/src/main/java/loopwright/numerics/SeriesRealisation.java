package loopwright.numerics;

import static loopwright.numerics.Radau.POINTS;

import java.util.List;
import org.apache.commons.math3.complex.Complex;

/**
 * 1/den(s) as first- and second-order sections in series, fastest first, which stays well
 * conditioned where a companion form does not. Any num(s)/den(s) is a weighted sum of the sections'
 * states and the input, so one chain serves every signal of a loop.
 *
 * <p>Signals are held in rows of seven values, one for each Radau point. Row 0 is the input, and
 * each state has a row after it.
 */
final class SeriesRealisation {
  private final Polynomial[] sections;
  private final double leading;
  private final int order;

  /** The denominator is given by its leading coefficient and its roots, smallest first. */
  SeriesRealisation(double leading, List<Complex> roots) {
    this.leading = leading;
    order = roots.size();
    int count = 0;
    for (Complex root : roots) {
      count += root.getImaginary() >= 0 ? 1 : 0;
    }
    sections = new Polynomial[count];
    for (Complex root : roots) {
      if (root.getImaginary() >= 0) {
        sections[--count] = Polynomial.factorOf(root);
      }
    }
  }

  int order() {
    return order;
  }

  double[] newRows() {
    return new double[(order + 1) * POINTS];
  }

  /**
   * The rows' weights in num/den, from the remainders of dividing by the sections, slowest first.
   * One more weight follows, that of the input's derivative, where num has one degree too many.
   */
  double[] weights(Polynomial num) {
    double[] weights = new double[order + 2];
    double[] rest = new double[order + 2];
    for (int i = 0; i < rest.length; i++) {
      rest[i] = num.coefficient(i) / leading;
    }
    int low = 0;
    for (int k = sections.length - 1; k >= 0; k--) {
      int degree = sections[k].degree();
      for (int i = rest.length - 1; i >= low + degree; i--) {
        for (int j = 0; j < degree; j++) {
          rest[i - degree + j] -= rest[i] * sections[k].coefficient(j);
        }
      }
      // A second-order section's rows are its output's derivative, then its output.
      for (int j = 0; j < degree; j++) {
        weights[order - low - j] = rest[low + j];
      }
      low += degree;
    }
    weights[0] = rest[order];
    weights[order + 1] = rest[order + 1];
    return weights;
  }

  /** The weighted sum of the rows, at each point. */
  void combine(double[] weights, double[] rows, double[] result, int to) {
    for (int i = 0; i < POINTS; i++) {
      double sum = 0;
      for (int row = 0; row <= order; row++) {
        sum += weights[row] * rows[row * POINTS + i];
      }
      result[to + i] = sum;
    }
  }

  /** Copies the state at the end of a step out of its rows. */
  void finalState(double[] rows, double[] state) {
    for (int i = 0; i < order; i++) {
      state[i] = rows[(i + 2) * POINTS - 1];
    }
  }

  /** The chain, prepared for steps of one length. */
  final class StepMap {
    private final double length;
    private final double[][] gains = new double[sections.length][];
    private final double[][] slopeGains = new double[sections.length][];

    StepMap(double length) {
      this.length = length;
      for (int k = 0; k < sections.length; k++) {
        // With J the integral over the step: J/(1 + a₀J), or J²/(1 + a₁J + a₀J²).
        Polynomial section = sections[k];
        boolean second = section.degree() == 2;
        if (!second) {
          gains[k] =
              section.coefficient(0) == 0
                  ? Radau.INTEGRAL
                  : Resolvent.of(length * section.coefficient(0));
          continue;
        }
        double once = length * section.coefficient(1);
        double twice = length * length * section.coefficient(0);
        double[] matrix = Matrices.identity(POINTS);
        for (int i = 0; i < matrix.length; i++) {
          matrix[i] += once * Radau.INTEGRAL[i] + twice * Radau.DOUBLE_INTEGRAL[i];
        }
        Matrices.invert(matrix, POINTS);
        gains[k] = Matrices.product(matrix, Radau.DOUBLE_INTEGRAL, POINTS);
        slopeGains[k] = Matrices.product(matrix, Radau.INTEGRAL, POINTS);
      }
    }

    /** Fills the states' rows from the input's row and the state at the step's start. */
    void run(double[] state, double[] rows) {
      int row = 0;
      for (int k = 0; k < sections.length; k++) {
        if (sections[k].degree() == 1) {
          runFirstOrder(k, state[row], rows, row * POINTS);
          row++;
        } else {
          runSecondOrder(k, state[row], state[row + 1], rows, row * POINTS);
          row += 2;
        }
      }
    }

    private void runFirstOrder(int k, double start, double[] rows, int input) {
      int output = input + POINTS;
      double pull = sections[k].coefficient(0) * start;
      for (int i = 0; i < POINTS; i++) {
        rows[output + i] = length * (rows[input + i] - pull);
      }
      Radau.apply(gains[k], rows, output, rows, output);
      for (int i = 0; i < POINTS; i++) {
        rows[output + i] += start;
      }
    }

    private void runSecondOrder(int k, double slope, double start, double[] rows, int input) {
      // Solves for the departure from the line start + slope·t.
      int slopes = input + POINTS;
      int output = slopes + POINTS;
      double stiffness = sections[k].coefficient(0);
      double drag = sections[k].coefficient(1) * slope;
      for (int i = 0; i < POINTS; i++) {
        double line = start + slope * length * Radau.NODES[i];
        rows[output + i] = length * (rows[input + i] - drag - stiffness * line);
      }
      Radau.apply(slopeGains[k], rows, output, rows, slopes);
      Radau.apply(gains[k], rows, output, rows, output);
      for (int i = 0; i < POINTS; i++) {
        rows[slopes + i] += slope;
        rows[output + i] = start + length * (rows[output + i] + slope * Radau.NODES[i]);
      }
    }
  }
}
