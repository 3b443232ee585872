package loopwright.identification.fitting;

import java.util.List;
import loopwright.numerics.Internal;

/**
 * Linear least squares on a few very long columns, by Cholesky's method. A column that the earlier
 * ones already explain gets the coefficient 0. Such columns are usual here, as when a bound holds a
 * parameter, and Commons Math's Cholesky refuses them; it is no faster either ({@code bench/run
 * libraries}).
 */
@Internal
public final class NormalEquations {
  private static final double DEPENDENT = 1e-12;

  private final int size;
  private final double[][] lower;

  /** The damping adds that share of each diagonal element to itself. */
  public NormalEquations(double[][] products, double damping) {
    size = products.length;
    lower = new double[size][size];
    for (int row = 0; row < size; row++) {
      for (int column = 0; column <= row; column++) {
        double rest = products[row][column] * (row == column ? 1 + damping : 1);
        for (int k = 0; k < column; k++) {
          rest -= lower[row][k] * lower[column][k];
        }
        lower[row][column] =
            row > column
                ? divide(rest, column)
                : rest > DEPENDENT * products[row][row] ? Math.sqrt(rest) : 0;
      }
    }
  }

  public static NormalEquations of(List<double[]> columns) {
    return new NormalEquations(products(columns), 0);
  }

  /** The product of every column with every other. */
  public static double[][] products(List<double[]> columns) {
    double[][] products = new double[columns.size()][columns.size()];
    for (int row = 0; row < products.length; row++) {
      for (int column = 0; column <= row; column++) {
        products[row][column] = Series.dot(columns.get(row), columns.get(column));
        products[column][row] = products[row][column];
      }
    }
    return products;
  }

  public static double[] products(List<double[]> columns, double[] target) {
    double[] products = new double[columns.size()];
    for (int i = 0; i < products.length; i++) {
      products[i] = Series.dot(columns.get(i), target);
    }
    return products;
  }

  /** What is left of the target when the columns have explained what they can. */
  public static double[] residual(List<double[]> columns, double[] coefficients, double[] target) {
    double[] residual = target.clone();
    for (int i = 0; i < coefficients.length; i++) {
      Series.addTimes(residual, -coefficients[i], columns.get(i));
    }
    return residual;
  }

  /** What least squares on the columns leaves of the target. */
  public static double[] unexplained(List<double[]> columns, double[] target) {
    return residual(columns, of(columns).solve(products(columns, target)), target);
  }

  /** The coefficients, given the columns' products with the target. */
  public double[] solve(double[] products) {
    double[] solution = forward(products);
    for (int row = size - 1; row >= 0; row--) {
      for (int k = row + 1; k < size; k++) {
        solution[row] -= lower[k][row] * solution[k];
      }
      solution[row] = divide(solution[row], row);
    }
    return solution;
  }

  /** The part of the target's sum of squares that the columns explain. */
  double explained(double[] products) {
    double[] parts = forward(products);
    return Series.dot(parts, parts);
  }

  public boolean determines(int column) {
    return lower[column][column] > 0;
  }

  double logDeterminant() {
    double sum = 0;
    for (int i = 0; i < size; i++) {
      sum += determines(i) ? 2 * Math.log(lower[i][i]) : 0;
    }
    return sum;
  }

  private double[] forward(double[] products) {
    double[] parts = new double[size];
    for (int row = 0; row < size; row++) {
      double rest = products[row];
      for (int k = 0; k < row; k++) {
        rest -= lower[row][k] * parts[k];
      }
      parts[row] = divide(rest, row);
    }
    return parts;
  }

  private double divide(double value, int pivot) {
    return determines(pivot) ? value / lower[pivot][pivot] : 0;
  }
}
