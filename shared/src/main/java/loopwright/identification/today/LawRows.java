package loopwright.identification.today;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import loopwright.identification.fitting.Series;

/**
 * What a controller saw and sent, row by row or as the means of several rows. A linear law holds
 * for the means too, while the noise that only the logger saw, or only the controller, averages
 * out.
 */
final class LawRows {
  /** A run of rows in automatic, and the sum of the squares by which the output moves in it. */
  record Window(int from, int to, double activity) {}

  private static final int MERGED = 3;
  private static final int LONGEST_WINDOW = 24;
  private static final int SHORTEST_WINDOW = 5;
  private static final int MOST_WINDOWS = 24;

  /** The output is NaN where it does not show the law. */
  final LoopSignals signals;

  /** The sum of error times interval, with each row's own error. */
  final double[] integral;

  private LawRows(LoopSignals signals, double[] integral) {
    this.signals = signals;
    this.integral = integral;
  }

  /** The output is left out where it does not show the law, and where a gap has just ended. */
  static LawRows of(LoopSignals log) {
    double[] sent = inAutomatic(log);
    for (int i = 0; i < sent.length; i++) {
      boolean afterGap = i > 0 && log.time[i] - log.time[i - 1] > LoopSignals.GAP * log.interval;
      sent[i] = afterGap || Double.isNaN(log.setpoint[i] - log.measured[i]) ? Double.NaN : sent[i];
    }
    return integrated(log.with(log.setpoint, log.measured, sent));
  }

  private static LawRows integrated(LoopSignals log) {
    double[] integral = new double[log.size()];
    for (int i = 1; i < integral.length; i++) {
      double added = (log.time[i] - log.time[i - 1]) * (log.setpoint[i] - log.measured[i]);
      integral[i] = integral[i - 1] + (Double.isNaN(added) ? 0 : added);
    }
    return new LawRows(log, integral);
  }

  /** For a logger that wrote these signals so many rows later than the output that they caused. */
  LawRows realigned(int setpointLag, int measurementLag) {
    return integrated(
        signals.with(
            shifted(signals.setpoint, setpointLag),
            shifted(signals.measured, measurementLag),
            signals.sent));
  }

  /** A row keeps its own value where there is none to take. */
  private static double[] shifted(double[] values, int rows) {
    if (rows == 0) {
      return values;
    }
    double[] shifted = values.clone();
    for (int i = Math.max(0, -rows); i < values.length - Math.max(0, rows); i++) {
      shifted[i] = Double.isNaN(values[i + rows]) ? values[i] : values[i + rows];
    }
    return shifted;
  }

  /** Without the output's stays at its extremes, and those that are too long for a controller. */
  private static double[] inAutomatic(LoopSignals log) {
    double[] holds = log.holds();
    double usual = Series.quantile(holds, 0.5);
    double[] extremes = log.outputExtremes();
    double[] sent = log.sent.clone();
    int row = 0;
    for (int i = 0; i < holds.length; row += (int) holds[i++]) {
      boolean extreme = sent[row] == extremes[0] || sent[row] == extremes[1];
      if (holds[i] > 8 * usual || (extreme && (holds[i] > usual || log.isAtUsualLimit(row)))) {
        Arrays.fill(sent, row, row + (int) holds[i], Double.NaN);
      }
    }
    return sent;
  }

  LawRows coarser() {
    return new LawRows(
        new LoopSignals(
            means(signals.time),
            means(signals.setpoint),
            means(signals.measured),
            means(signals.sent),
            MERGED * signals.interval),
        means(integral));
  }

  private static double[] means(double[] values) {
    double[] means = new double[values.length / MERGED];
    for (int i = 0; i < means.length; i++) {
      means[i] = Series.mean(values, MERGED * i, MERGED * (i + 1));
    }
    return means;
  }

  /** Those in which the output moves most, in the order of time. */
  List<Window> busiestWindows() {
    List<Window> busiest = new ArrayList<>();
    int start = 0;
    for (int end = 0; end <= signals.size(); end++) {
      if (end == signals.size() || Double.isNaN(signals.sent[end])) {
        int length = end - start;
        int pieces = length < SHORTEST_WINDOW ? 0 : (length - 1) / LONGEST_WINDOW + 1;
        for (int piece = 0; piece < pieces; piece++) {
          double each = (double) length / pieces;
          offer(
              busiest,
              start + (int) (piece * each + 0.5),
              start + (int) ((piece + 1) * each + 0.5));
        }
        start = end + 1;
      }
    }
    busiest.sort(Comparator.comparingInt(Window::from));
    return busiest;
  }

  /** Keeps the list short, with the busiest first. */
  private void offer(List<Window> busiest, int from, int to) {
    double sum = 0;
    double squares = 0;
    for (int i = from; i < to; i++) {
      double change = signals.sent[i] - signals.sent[from];
      sum += change;
      squares += change * change;
    }
    double activity = squares - sum * sum / (to - from);
    int place = busiest.size();
    while (place > 0 && busiest.get(place - 1).activity < activity) {
      place--;
    }
    if (activity > 0 && place < MOST_WINDOWS) {
      busiest.add(place, new Window(from, to, activity));
      if (busiest.size() > MOST_WINDOWS) {
        busiest.remove(MOST_WINDOWS);
      }
    }
  }
}
