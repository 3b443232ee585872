package loopwright.numerics;

/**
 * Small square matrices as flat arrays by rows, for inner loops that make many of them. Commons
 * Math takes several times as long to invert one ({@code bench/run inner-loops}).
 */
public final class Matrices {
  private Matrices() {}

  public static double[] identity(int size) {
    double[] identity = new double[size * size];
    for (int i = 0; i < size; i++) {
      identity[i * size + i] = 1;
    }
    return identity;
  }

  static double[] product(double[] left, double[] right, int size) {
    double[] product = new double[size * size];
    for (int i = 0; i < size; i++) {
      for (int k = 0; k < size; k++) {
        double factor = left[i * size + k];
        for (int j = 0; factor != 0 && j < size; j++) {
          product[i * size + j] += factor * right[k * size + j];
        }
      }
    }
    return product;
  }

  /** Inverts in place, by Gauss–Jordan elimination with row pivoting. */
  public static double[] invert(double[] matrix, int size) {
    int[] pivots = new int[size];
    for (int k = 0; k < size; k++) {
      int pivot = k;
      for (int i = k + 1; i < size; i++) {
        if (Math.abs(matrix[i * size + k]) > Math.abs(matrix[pivot * size + k])) {
          pivot = i;
        }
      }
      pivots[k] = pivot;
      for (int j = 0; pivot != k && j < size; j++) {
        swap(matrix, k * size + j, pivot * size + j);
      }
      double scale = 1 / matrix[k * size + k];
      matrix[k * size + k] = 1;
      for (int j = 0; j < size; j++) {
        matrix[k * size + j] *= scale;
      }
      for (int i = 0; i < size; i++) {
        if (i != k) {
          double factor = matrix[i * size + k];
          matrix[i * size + k] = 0;
          for (int j = 0; j < size; j++) {
            matrix[i * size + j] -= factor * matrix[k * size + j];
          }
        }
      }
    }
    for (int k = size - 1; k >= 0; k--) {
      for (int i = 0; pivots[k] != k && i < size; i++) {
        swap(matrix, i * size + k, i * size + pivots[k]);
      }
    }
    return matrix;
  }

  private static void swap(double[] values, int first, int second) {
    double kept = values[first];
    values[first] = values[second];
    values[second] = kept;
  }
}
