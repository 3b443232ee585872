package loopwright.model;

import static loopwright.model.ExpressionParser.refusal;

import java.util.LinkedHashMap;
import java.util.Map;
import loopwright.numerics.Polynomial;

/**
 * C(sI − A)⁻¹B + D as det[sI − A, −B; C, D]/det(sI − A). Every state stays a pole, since a mode
 * that the input cannot reach or the output does not show is still there, and may run away.
 */
final class StateSpace {
  /** Enough for twelve states that all act on each other, and thirty in a chain. */
  private static final int MOST_MINORS = 2000;

  private final int states;
  private final double[][] system;

  StateSpace(Operand a, Operand b, Operand c, Operand d) {
    states = a.columns;
    double[] dynamics = a.numbers();
    double[] input = b.numbers();
    double[] output = c.numbers();
    double[] direct = d.numbers();
    if (states > Plant.MOST_ORDER) {
      throw RationalExpression.tooHigh(states);
    }
    if (states == 0
        || dynamics.length != states * states
        || input.length % states + output.length % states > 0
        || input.length * output.length == 0) {
      throw refusal(
          "The matrices do not fit: A has "
              + dynamics.length
              + " numbers, B "
              + input.length
              + " and C "
              + output.length
              + ". For n states give n by n, n and n.");
    }
    if (input.length > states || output.length > states || direct.length > 1) {
      throw ExpressionParser.manySignals();
    }
    system = new double[states + 1][states + 1];
    for (int i = 0; i < states; i++) {
      for (int j = 0; j < states; j++) {
        system[i][j] = -dynamics[i * states + j];
      }
      system[i][states] = -input[i];
      system[states][i] = output[i];
    }
    system[states][states] = direct.length == 0 ? 0 : direct[0];
  }

  Polynomial numerator() {
    return determinant(states + 1);
  }

  Polynomial denominator() {
    return determinant(states);
  }

  /**
   * By Laplace's expansion, which unlike powers of A keeps the slow modes of a stiff model. A minor
   * is keyed by its columns. It holds its coefficients and the sums of their terms' sizes, which
   * tell a true zero from what rounding leaves.
   */
  private Polynomial determinant(int size) {
    Map<Integer, double[][]> minors = new LinkedHashMap<>();
    double[][] one = new double[2][size + 1];
    one[0][0] = 1;
    one[1][0] = 1;
    minors.put(0, one);
    for (int row = 0; row < size; row++) {
      Map<Integer, double[][]> larger = new LinkedHashMap<>();
      for (Map.Entry<Integer, double[][]> entry : minors.entrySet()) {
        double[][] minor = entry.getValue();
        int sign = 1;
        for (int column = size - 1; column >= 0; column--) {
          double cell = system[row][column];
          boolean hasS = column == row && row < states;
          int columns = entry.getKey() | (1 << column);
          if (columns == entry.getKey()) {
            sign = -sign;
          } else if (cell != 0 || hasS) {
            double[][] sum = larger.computeIfAbsent(columns, key -> new double[2][size + 1]);
            for (int k = 0; k <= size; k++) {
              sum[0][k] += sign * (cell * minor[0][k] + (hasS && k > 0 ? minor[0][k - 1] : 0));
              sum[1][k] += Math.abs(cell) * minor[1][k] + (hasS && k > 0 ? minor[1][k - 1] : 0);
            }
          }
        }
      }
      if (larger.size() > MOST_MINORS) {
        throw refusal(
            "The model has "
                + states
                + " closely coupled states, but the limit is 12. Give its zeros, poles and gain with zpk.");
      }
      minors = larger;
    }
    double[] coefficients = new double[size + 1];
    for (double[][] whole : minors.values()) {
      for (int k = 0; k <= size; k++) {
        coefficients[k] = Math.abs(whole[0][k]) < 4e-15 * whole[1][k] ? 0 : whole[0][k];
      }
    }
    return Polynomial.ascending(coefficients);
  }
}
