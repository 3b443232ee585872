package loopwright.numerics;

import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;

/**
 * The pulse transfer function of num(s)/den(s) behind a zero-order hold, with its output read a
 * fixed time after each sampling instant (the modified z-transform).
 */
public final class HeldResponse {
  private final int order;

  /** Column j is the state's change over a period from state j; the last is from a unit input. */
  private final double[][] change;

  /** The output at the reading time, from each state and from a unit input. */
  private final double[] reading;

  public HeldResponse(Polynomial num, Polynomial den, double period, double readAfter) {
    SeriesRealisation chain = new SeriesRealisation(den.leading(), den.roots());
    order = chain.order();
    double fastest = order == 0 ? 0 : den.roots().get(order - 1).abs();
    change = change(chain, period, fastest);
    double[][] partChange = change(chain, readAfter, fastest);
    double[] weights = chain.weights(num);
    reading = new double[order + 1];
    for (int j = 0; j <= order; j++) {
      reading[j] = weights[j == order ? 0 : j + 1];
      for (int i = 0; i < order; i++) {
        reading[j] += weights[i + 1] * partChange[j][i];
      }
    }
  }

  /** e^(Mt) − 1 by scaling and squaring, where M is the chain with its input as one more state. */
  private static double[][] change(SeriesRealisation chain, double time, double fastest) {
    int order = chain.order();
    int squarings = order > 8 ? 4 : 0;
    while (Math.scalb(time, -squarings) * fastest > 0.5) {
      squarings++;
    }
    SeriesRealisation.StepMap stride = chain.new StepMap(Math.scalb(time, -squarings));
    double[][] change = new double[order + 1][order];
    double[] rows = chain.newRows();
    for (int j = 0; j <= order; j++) {
      Arrays.fill(rows, 0, Radau.POINTS, j == order ? 1 : 0);
      double[] state = new double[order + 1];
      state[j] = 1;
      stride.run(state, rows);
      chain.finalState(rows, change[j]);
      if (j < order) {
        change[j][j] -= 1;
      }
    }
    for (; squarings > 0; squarings--) {
      // (1 + E)² − 1 = 2E + E²
      double[][] doubled = new double[order + 1][order];
      for (int j = 0; j <= order; j++) {
        for (int i = 0; i < order; i++) {
          doubled[j][i] = 2 * change[j][i];
          for (int k = 0; k < order; k++) {
            doubled[j][i] += change[k][i] * change[j][k];
          }
        }
      }
      change = doubled;
    }
    return change;
  }

  /** The transfer function at z, given as z − 1 to keep its digits at low frequency. */
  public Complex at(Complex zLessOne) {
    // Solves ((z − 1) − E)·x = Γ. The matrix is triangular but for the second-order sections.
    Complex[] state = new Complex[order];
    for (int i = 0; i < order; i++) {
      Complex drive = drive(i, i, state);
      Complex own = zLessOne.subtract(change[i][i]);
      if (i + 1 < order && change[i + 1][i] != 0) {
        Complex nextDrive = drive(i + 1, i, state);
        Complex nextOwn = zLessOne.subtract(change[i + 1][i + 1]);
        Complex determinant = own.multiply(nextOwn).subtract(change[i + 1][i] * change[i][i + 1]);
        state[i] =
            drive.multiply(nextOwn).add(nextDrive.multiply(change[i + 1][i])).divide(determinant);
        state[i + 1] =
            nextDrive.multiply(own).add(drive.multiply(change[i][i + 1])).divide(determinant);
        i++;
      } else {
        state[i] = drive.divide(own);
      }
    }
    Complex output = new Complex(reading[order]);
    for (int i = 0; i < order; i++) {
      output = output.add(state[i].multiply(reading[i]));
    }
    return output;
  }

  private Complex drive(int row, int known, Complex[] state) {
    Complex sum = new Complex(change[order][row]);
    for (int j = 0; j < known; j++) {
      sum = sum.add(state[j].multiply(change[j][row]));
    }
    return sum;
  }
}
