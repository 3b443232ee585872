package loopwright.identification.today;

import java.util.Arrays;
import loopwright.identification.fitting.Series;
import org.jspecify.annotations.Nullable;

/**
 * A steady oscillation of the measurement.
 *
 * @param amplitude half the way from a trough to a peak
 */
record Cycling(double period, double amplitude) {
  private static final int FEWEST_CYCLES = 5;
  private static final double FEWEST_ROWS_PER_CYCLE = 5;
  private static final double LEAST_SHARE_OF_TIME = 0.4;

  /** Random loads can give a train that is shorter than this, but hardly one that fills a log. */
  private static final int CONVINCING_CYCLES = 8;

  /**
   * Like cycles that follow each other, of any size above the floor, with the set point at rest.
   */
  static @Nullable Cycling steady(LoopSignals log, double floor) {
    double spread = Series.quantile(log.measured, 0.99) - Series.quantile(log.measured, 0.01);
    for (double turn = spread / 2; turn > Math.max(floor, spread / 300); turn /= 2) {
      Cycling found = cycles(log, turn).steady(log);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  /** A cycle ends where the measurement has fallen from a peak by the turn, on its steep flank. */
  private static Cycles cycles(LoopSignals log, double turn) {
    Cycles cycles = new Cycles();
    double peak = log.measured[0];
    double trough = peak;
    boolean rising = false;
    for (int row = 0; row < log.size(); row++) {
      double value = log.measured[row];
      if (rising && value < peak - turn) {
        cycles.add(row, (peak - trough) / 2);
        rising = false;
        trough = value;
      } else if (rising) {
        peak = value > peak ? value : peak;
      } else if (value > trough + turn) {
        rising = true;
        peak = value;
      } else {
        trough = value < trough ? value : trough;
      }
    }
    return cycles;
  }

  /**
   * An output that jumps between two levels, each time that the moving measurement passes a mark.
   * Steps by hand or by a timer come at any level of the measurement, or after it has settled.
   */
  static @Nullable Cycling underRelay(LoopSignals log) {
    double[] sent = log.sent;
    double low = Series.quantile(sent, 0.03);
    double high = Series.quantile(sent, 0.97);
    double middle = (low + high) / 2;
    int between = 0;
    for (double value : sent) {
      between += Math.abs(value - middle) < 0.3 * (high - low) ? 1 : 0;
    }
    if (high == low || between > 0.05 * sent.length) {
      return null;
    }
    int[] ends = new int[log.size()];
    int count = 0;
    for (int row = 1; row < log.size(); row++) {
      if (log.sent[row - 1] > middle && log.sent[row] <= middle) {
        ends[count++] = row;
      }
    }
    if (count < 3) {
      return null;
    }
    double[] periods = new double[count - 1];
    double[] swings = new double[count - 1];
    double[] markShifts = new double[count - 1];
    double[] lastMoves = new double[count - 1];
    for (int i = 1; i < count; i++) {
      int from = ends[i - 1];
      int to = ends[i];
      periods[i - 1] = log.time[to] - log.time[from];
      swings[i - 1] = Series.range(Arrays.copyOfRange(log.measured, from, to + 1));
      markShifts[i - 1] = Math.abs(log.measured[to] - log.measured[from]);
      lastMoves[i - 1] = Math.abs(log.measured[to] - log.measured[to - 1 - (to - from) / 8]);
    }
    double swing = median(swings);
    return median(markShifts) < 0.2 * swing && median(lastMoves) > 0.08 * swing
        ? new Cycling(median(periods), swing / 2)
        : null;
  }

  private static double median(double[] values) {
    return Series.quantile(values, 0.5);
  }

  /** The rows at which cycles end, and their amplitudes. */
  private static final class Cycles {
    private int[] ends = new int[16];
    private double[] amplitudes = new double[16];
    private int count;

    void add(int end, double amplitude) {
      if (count == ends.length) {
        ends = Arrays.copyOf(ends, 2 * count);
        amplitudes = Arrays.copyOf(amplitudes, 2 * count);
      }
      ends[count] = end;
      amplitudes[count++] = amplitude;
    }

    /** The longest train of like cycles, if such trains fill enough of the log. */
    @Nullable Cycling steady(LoopSignals log) {
      Cycling longest = null;
      double longestTime = 0;
      double covered = 0;
      int first = 1;
      while (first < count) {
        int end = first;
        while (end < count && continues(log, first, end)) {
          end++;
        }
        int cycles = end - first;
        if (cycles >= FEWEST_CYCLES
            && ends[end - 1] - ends[first - 1] >= FEWEST_ROWS_PER_CYCLE * cycles) {
          double time = log.time[ends[end - 1]] - log.time[ends[first - 1]];
          covered += time;
          if (time > longestTime) {
            longestTime = time;
            longest =
                new Cycling(time / cycles, median(Arrays.copyOfRange(amplitudes, first, end)));
          }
        }
        first = Math.max(end, first + 1);
      }
      double whole = log.time[log.size() - 1] - log.time[0];
      boolean convincing = longest != null && covered > (CONVINCING_CYCLES - 0.5) * longest.period;
      return covered >= (convincing ? LEAST_SHARE_OF_TIME : 0.65) * whole ? longest : null;
    }

    private boolean continues(LoopSignals log, int first, int next) {
      double start = log.time[ends[next - 1]];
      double period = log.time[ends[next]] - start;
      double usual = next == first ? period : (start - log.time[ends[first - 1]]) / (next - first);
      double growth = amplitudes[next] / amplitudes[first];
      return Math.abs(period - usual) <= 0.2 * usual
          && growth > 0.6
          && growth < 2
          && Series.range(Arrays.copyOfRange(log.setpoint, ends[next - 1], ends[next]))
              < amplitudes[next] / 2;
    }
  }
}
