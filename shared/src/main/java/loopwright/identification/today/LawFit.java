package loopwright.identification.today;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import loopwright.identification.fitting.NormalEquations;
import loopwright.identification.fitting.Series;
import loopwright.identification.today.LawRows.Window;

/**
 * Fits u = offset + kc·e + kc·(b − 1)·r + ki·∫e − kd·Dy + kd·c·Dr, where D is a filtered
 * derivative. Each window has its own offset, so nothing need be known of the integral's past. A
 * window counts the less the worse it fits, which leaves out anti-windup, hand moves and glitches.
 */
final class LawFit {
  static final int ERROR = 0;
  static final int INTEGRAL = 1;
  static final int SETPOINT = 2;
  static final int DERIVATIVE = 3;
  static final int SETPOINT_DERIVATIVE = 4;
  private static final int TERMS = 5;

  /** The derivative's filter starts this many of its time constants before a window. */
  private static final int LEAD_IN = 12;

  private static final int ROUNDS = 8;

  /** The time constant of the derivative's filter. */
  final double filter;

  /** The geometric mean of the windows' mean squared residuals. */
  final double misfit;

  private final List<Window> windows;

  /** For each window, the products of the terms and, last, of the output. */
  private final List<double[][]> products = new ArrayList<>();

  private final double[] variances;
  private final double[] weights;
  private double[] coefficients = new double[TERMS];

  LawFit(LawRows rows, List<Window> windows, double filter) {
    this.windows = windows;
    this.filter = filter;
    variances = new double[windows.size()];
    weights = new double[windows.size()];
    for (int i = 0; i < weights.length; i++) {
      products.add(NormalEquations.products(columns(rows, windows.get(i))));
    }
    weighBySize();
    for (int round = 0; round < ROUNDS; round++) {
      refit();
    }
    double logs = 0;
    for (double variance : variances) {
      logs += Math.log(variance);
    }
    misfit = Math.exp(logs / variances.length);
  }

  /** With the filter that fits best, if that halves the misfit and is shorter than td. */
  static LawFit best(LawRows rows, List<Window> windows) {
    LawFit plain = new LawFit(rows, windows, 0);
    LawFit best = plain;
    for (double share = 0.15; share < 5; share *= 3) {
      best = best.orBetter(new LawFit(rows, windows, share * rows.signals.interval));
    }
    for (double factor = Math.sqrt(3);
        factor > 1.01 && best.misfit < 0.8 * plain.misfit;
        factor = Math.sqrt(factor)) {
      double filter = best.filter;
      best = best.orBetter(new LawFit(rows, windows, filter * factor));
      best =
          best.filter > filter ? best : best.orBetter(new LawFit(rows, windows, filter / factor));
    }
    return best.misfit < plain.misfit / 2 ? best : plain;
  }

  private LawFit orBetter(LawFit other) {
    double td = other.value(DERIVATIVE) / other.value(ERROR);
    return other.misfit < misfit && other.filter < td ? other : this;
  }

  int windowCount() {
    return windows.size();
  }

  private List<double[]> columns(LawRows rows, Window window) {
    LoopSignals log = rows.signals;
    double[][] columns = new double[TERMS + 1][window.to() - window.from()];
    double falling = 0;
    double rising = 0;
    int leadIn = (int) Math.ceil(LEAD_IN * filter / log.interval);
    for (int row = Math.max(0, window.from() - leadIn); row < window.to(); row++) {
      int before = Math.max(0, row - 1);
      double pause = log.time[row] - log.time[before];
      falling = filtered(falling, log.measured[before] - log.measured[row], pause);
      rising = filtered(rising, log.setpoint[row] - log.setpoint[before], pause);
      int at = row - window.from();
      if (at >= 0) {
        columns[ERROR][at] = log.setpoint[row] - log.measured[row];
        columns[INTEGRAL][at] = rows.integral[row];
        columns[SETPOINT][at] = log.setpoint[row];
        columns[DERIVATIVE][at] = falling;
        columns[SETPOINT_DERIVATIVE][at] = rising;
        columns[TERMS][at] = log.sent[row];
      }
    }
    for (double[] column : columns) {
      centre(column);
    }
    return List.of(columns);
  }

  /** A backward difference, which starts anew after a hole. */
  private double filtered(double derivative, double change, double pause) {
    double next = (filter * derivative + change) / (filter + pause);
    return Double.isFinite(next) ? next : 0;
  }

  /** A constant column becomes exactly 0. */
  private static void centre(double[] column) {
    double first = column[0];
    double sum = 0;
    for (double value : column) {
      sum += value - first;
    }
    for (int i = 0; i < column.length; i++) {
      column[i] = column[i] - first - sum / column.length;
    }
  }

  /** At first no window may outweigh the rest, neither by its output nor by a glitch. */
  private void weighBySize() {
    double[] sizes = new double[weights.length];
    Arrays.setAll(sizes, i -> products.get(i)[ERROR][ERROR] / windows.get(i).activity());
    double errorPerOutput = Math.max(Series.quantile(sizes, 0.5), Double.MIN_NORMAL);
    Arrays.setAll(
        sizes, i -> windows.get(i).activity() * (1 + Math.pow(sizes[i] / errorPerOutput, 2)));
    double usual = Series.quantile(sizes, 0.5);
    Arrays.setAll(weights, i -> 1 / (sizes[i] + usual));
  }

  private void refit() {
    double[][] sums = weightedProducts();
    coefficients = equations(sums).solve(sums[TERMS]);
    for (int i = 0; i < variances.length; i++) {
      double[][] own = products.get(i);
      double squares = own[TERMS][TERMS];
      for (int j = 0; j < TERMS; j++) {
        squares -= 2 * coefficients[j] * own[TERMS][j];
        for (int k = 0; k < TERMS; k++) {
          squares += coefficients[j] * coefficients[k] * own[j][k];
        }
      }
      variances[i] = Math.max(squares, 1e-12 * own[TERMS][TERMS]) / freedom(i);
    }
    double usual = Series.quantile(variances, 0.4);
    for (int i = 0; i < weights.length; i++) {
      weights[i] = 1 / (variances[i] + usual);
    }
  }

  private double[][] weightedProducts() {
    double[][] sums = new double[TERMS + 1][TERMS + 1];
    for (int i = 0; i < weights.length; i++) {
      double[][] own = products.get(i);
      for (int j = 0; j <= TERMS; j++) {
        for (int k = 0; k <= TERMS; k++) {
          sums[j][k] += weights[i] * own[j][k];
        }
      }
    }
    return sums;
  }

  private static NormalEquations equations(double[][] sums) {
    return new NormalEquations(Arrays.copyOf(sums, TERMS), 0);
  }

  private int freedom(int window) {
    return windows.get(window).to() - windows.get(window).from() - 1;
  }

  double value(int term) {
    return coefficients[term];
  }

  /**
   * How far the term could be off if all of the residual were a fault of the model rather than
   * noise: √(residual squares · the inverse's diagonal). Infinite for a term that never shows.
   */
  double doubt(int term) {
    double squares = 0;
    for (int i = 0; i < weights.length; i++) {
      squares += weights[i] * variances[i] * freedom(i);
    }
    double[][] sums = weightedProducts();
    NormalEquations equations = equations(sums);
    // A step in a window's last row cannot tell a weight from a kick.
    boolean confounded =
        term == SETPOINT
            && sums[SETPOINT_DERIVATIVE][SETPOINT_DERIVATIVE] > 0
            && !equations.determines(SETPOINT_DERIVATIVE);
    double[] unit = new double[TERMS];
    unit[term] = 1;
    return equations.determines(term) && !confounded
        ? Math.sqrt(squares * equations.solve(unit)[term])
        : Double.POSITIVE_INFINITY;
  }

  /** The share of the windows, from this share of them on, in which the law holds. */
  double agreement(double from) {
    double usual = Series.quantile(variances, 0.4);
    int first = (int) (from * variances.length);
    int agreeing = 0;
    for (int i = first; i < variances.length; i++) {
      double unexplained = variances[i] * freedom(i) / windows.get(i).activity();
      agreeing += variances[i] < 10 * usual || unexplained < 0.003 ? 1 : 0;
    }
    return (double) agreeing / (variances.length - first);
  }
}
