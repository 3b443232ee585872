package loopwright.identification.today;

import java.util.Arrays;
import java.util.List;
import loopwright.identification.fitting.Series;

/** A loop's three signals at the same times. NaN stands where one is not known. */
final class LoopSignals {
  /** A pause of more than this many usual intervals is a gap, which nothing bridges. */
  static final double GAP = 5;

  private static final List<Double> USUAL_LIMITS =
      List.of(0.0, 1.0, 100.0, 127.0, 255.0, 1023.0, 4095.0);

  final double[] time;
  final double[] setpoint;
  final double[] measured;
  final double[] sent;
  final double interval;

  LoopSignals(double[] time, double[] setpoint, double[] measured, double[] sent) {
    this(time, setpoint, measured, sent, Series.quantile(Series.moves(time), 0.5));
  }

  LoopSignals(double[] time, double[] setpoint, double[] measured, double[] sent, double interval) {
    this.time = time;
    this.setpoint = setpoint;
    this.measured = measured;
    this.sent = sent;
    this.interval = interval;
  }

  /** Other values at the same times. */
  LoopSignals with(double[] otherSetpoint, double[] otherMeasured, double[] otherSent) {
    return new LoopSignals(time, otherSetpoint, otherMeasured, otherSent, interval);
  }

  int size() {
    return time.length;
  }

  double duration() {
    return time[size() - 1] - time[0];
  }

  /**
   * At the rows where one of the signals has a reading. The set point and the output keep their
   * last values, and the measurement is interpolated.
   */
  LoopSignals onClockOf(double[] signal) {
    LoopSignals filled = with(held(setpoint), interpolatedMeasurement(), held(sent));
    if (isComplete(signal)) {
      return filled;
    }
    int[] rows = readings(signal);
    return new LoopSignals(
        Series.pick(time, rows),
        Series.pick(filled.setpoint, rows),
        Series.pick(filled.measured, rows),
        Series.pick(filled.sent, rows));
  }

  private static double[] held(double[] signal) {
    return isComplete(signal) ? signal : Series.held(signal);
  }

  private static boolean isComplete(double[] signal) {
    for (double value : signal) {
      if (Double.isNaN(value)) {
        return false;
      }
    }
    return true;
  }

  private static int[] readings(double[] signal) {
    int[] rows = new int[signal.length];
    int count = 0;
    for (int i = 0; i < signal.length; i++) {
      rows[count] = i;
      count += Double.isNaN(signal[i]) ? 0 : 1;
    }
    return Arrays.copyOf(rows, count);
  }

  private double[] interpolatedMeasurement() {
    if (isComplete(measured)) {
      return measured;
    }
    int[] rows = readings(measured);
    double gap = GAP * Series.quantile(Series.moves(Series.pick(time, rows)), 0.5);
    double[] filled = measured.clone();
    for (int i = 1; i < rows.length; i++) {
      int from = rows[i - 1];
      double pause = time[rows[i]] - time[from];
      for (int row = from + 1; row < rows[i] && pause <= gap; row++) {
        filled[row] =
            measured[from]
                + (measured[rows[i]] - measured[from]) * (time[row] - time[from]) / pause;
      }
    }
    return filled;
  }

  /** Where the log is faster than the controller, only the rows in which that has just acted. */
  LoopSignals onControllersClock() {
    LoopSignals log = onClockOf(sent);
    double[] holds = log.holds();
    int period = (int) Series.quantile(holds, 0.5);
    if (Series.quantile(holds, 0.2) < Math.max(2, period - 1)) {
      return log;
    }
    double[] acts = new double[log.size()];
    Arrays.fill(acts, Double.NaN);
    int start = 0;
    for (double hold : holds) {
      for (int row = 0; row == 0 || row + period / 2 < hold; row += period) {
        acts[start + row] = 0;
      }
      start += (int) hold;
    }
    return log.onClockOf(acts);
  }

  /** For how many rows the output keeps each of its values in turn. */
  double[] holds() {
    double[] holds = new double[size()];
    int count = 0;
    for (int row = 0; row < size(); row += (int) holds[count++]) {
      holds[count] = endOfHold(row) - row;
    }
    return Arrays.copyOf(holds, count);
  }

  /** The first row after this one at which the output has another value. */
  int endOfHold(int row) {
    return Series.endOfRun(sent, row);
  }

  boolean isAtUsualLimit(int row) {
    return USUAL_LIMITS.contains(Math.abs(sent[row]));
  }

  /** The least output, and the greatest. */
  double[] outputExtremes() {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (double value : sent) {
      low = value < low ? value : low;
      high = value > high ? value : high;
    }
    return new double[] {low, high};
  }
}
