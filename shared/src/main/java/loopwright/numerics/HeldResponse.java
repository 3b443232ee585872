package loopwright.numerics;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;

/**
 * The pulse transfer function of num(s)/den(s) behind a zero-order hold, with its output read a
 * fixed time after each sampling instant (the modified z-transform). Commons Math has no matrix
 * exponential, and its {@code Complex} is too slow here (see {@link Phasor}).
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
    Phasor value = at(zLessOne.getReal(), zLessOne.getImaginary(), 0, 0);
    return new Complex(value.re, value.im);
  }

  /** The same from the parts of z − 1 and of its derivative with respect to ω. */
  @Internal
  public Phasor at(double re, double im, double slopeRe, double slopeIm) {
    // With R = ((z − 1) − E)⁻¹, the state is R·Γ, and its derivative in z is −R·R·Γ.
    double[] stateRe = change[order].clone();
    double[] stateIm = new double[order];
    resolve(re, im, stateRe, stateIm);
    double valueRe = reading[order] + read(stateRe);
    double valueIm = read(stateIm);
    resolve(re, im, stateRe, stateIm);
    double byZRe = -read(stateRe);
    double byZIm = -read(stateIm);
    return Phasor.of(
        valueRe, valueIm, byZRe * slopeRe - byZIm * slopeIm, byZRe * slopeIm + byZIm * slopeRe);
  }

  /** Solves ((z − 1) − E)·x = b in place. E is triangular but for the second-order sections. */
  private void resolve(double re, double im, double[] xRe, double[] xIm) {
    int i = 0;
    while (i < order) {
      double own = re - change[i][i];
      boolean second = i + 1 < order && change[i + 1][i] != 0;
      if (second) {
        // Cramer's rule.
        double next = re - change[i + 1][i + 1];
        double above = change[i + 1][i];
        double below = change[i][i + 1];
        double firstRe = xRe[i];
        double firstIm = xIm[i];
        xRe[i] = firstRe * next - firstIm * im + xRe[i + 1] * above;
        xIm[i] = firstRe * im + firstIm * next + xIm[i + 1] * above;
        double kept = xRe[i + 1] * own - xIm[i + 1] * im + firstRe * below;
        xIm[i + 1] = xRe[i + 1] * im + xIm[i + 1] * own + firstIm * below;
        xRe[i + 1] = kept;
        double determinant = own * next - im * im - above * below;
        divide(xRe, xIm, i, determinant, im * (own + next));
        divide(xRe, xIm, i + 1, determinant, im * (own + next));
      } else {
        divide(xRe, xIm, i, own, im);
      }
      int end = i + (second ? 2 : 1);
      for (; i < end; i++) {
        double[] column = change[i];
        for (int row = end; row < order; row++) {
          xRe[row] += column[row] * xRe[i];
          xIm[row] += column[row] * xIm[i];
        }
      }
    }
  }

  private static void divide(double[] xRe, double[] xIm, int index, double re, double im) {
    double norm = 1 / (re * re + im * im);
    double kept = (xRe[index] * re + xIm[index] * im) * norm;
    xIm[index] = (xIm[index] * re - xRe[index] * im) * norm;
    xRe[index] = kept;
  }

  private double read(double[] state) {
    double sum = 0;
    for (int i = 0; i < order; i++) {
      sum += reading[i] * state[i];
    }
    return sum;
  }

  /**
   * The transfer function's numerator and denominator in w = z − 1: {@link #resolve} with
   * polynomials for numbers, and the output as a last row.
   */
  @Internal
  public List<Polynomial> fraction() {
    Polynomial[] rows = new Polynomial[order + 1];
    Arrays.setAll(rows, i -> Polynomial.ascending(i == order ? reading[i] : change[order][i]));
    Polynomial den = Polynomial.ONE;
    int i = 0;
    while (i < order) {
      Polynomial own = Polynomial.ascending(-change[i][i], 1);
      Polynomial determinant = own;
      int end = i + 1;
      if (end < order && change[end][i] != 0) {
        Polynomial next = Polynomial.ascending(-change[end][end], 1);
        Polynomial first = rows[i];
        rows[i] = first.times(next).plus(rows[end].times(change[end][i]));
        rows[end] = rows[end].times(own).plus(first.times(change[i][end]));
        determinant = own.times(next).plus(Polynomial.ascending(-change[end][i] * change[i][end]));
        end++;
      }
      den = den.times(determinant);
      for (int row = end; row <= order; row++) {
        rows[row] = rows[row].times(determinant);
        for (int j = i; j < end; j++) {
          rows[row] = rows[row].plus(rows[j].times(row == order ? reading[j] : change[j][row]));
        }
      }
      i = end;
    }
    return List.of(rows[order], den);
  }

  /** The same system in time, from rest. */
  @Internal
  public final class Motion {
    private final double[] state = new double[order];
    private final double[] before = new double[order];

    /** Holds an input for one period, and returns the output at that period's reading time. */
    public double next(double input) {
      double output = reading[order] * input;
      double[] driven = change[order];
      for (int i = 0; i < order; i++) {
        output += reading[i] * state[i];
        before[i] = state[i];
        state[i] += driven[i] * input;
      }
      for (int j = 0; j < order; j++) {
        double[] column = change[j];
        for (int i = j > 0 ? j - 1 : 0; i < order; i++) {
          state[i] += column[i] * before[j];
        }
      }
      return output;
    }
  }
}
