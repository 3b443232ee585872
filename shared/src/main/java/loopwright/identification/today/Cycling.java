package loopwright.identification.today;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import loopwright.identification.fitting.Series;
import org.jspecify.annotations.Nullable;

/**
 * A steady oscillation of the measurement.
 *
 * @param amplitude half the way from a trough to a peak
 * @param from when the cycles that were measured began
 */
record Cycling(double period, double amplitude, double from, double to) {
  private static final int FEWEST_CYCLES = 5;
  private static final double FEWEST_ROWS_PER_CYCLE = 5;
  private static final double LEAST_SHARE_OF_TIME = 0.4;

  /** Random loads can give a train that is shorter than this, but hardly one that fills a log. */
  private static final int CONVINCING_CYCLES = 8;

  /**
   * Cycles of one size count in a part of a log: so many in a tenth of it, or twice as many
   * anywhere.
   */
  private static final int EVEN_CYCLES = 7;

  /**
   * Like cycles that follow each other, of any size above the floor, with the set point at rest.
   */
  static @Nullable Cycling steady(LoopSignals log, double floor) {
    double spread = Series.quantile(log.measured, 0.99) - Series.quantile(log.measured, 0.01);
    Cycling inPart = null;
    for (double turn = spread / 2; turn > Math.max(floor, spread / 300); turn /= 2) {
      Cycles cycles = cycles(log, turn);
      Cycling found = cycles.steady(log);
      if (found != null) {
        return found;
      }
      inPart = inPart == null ? cycles.inPart(log) : inPart;
    }
    return inPart;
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
    int[] ends = Pulses.edges(log.sent, false);
    int count = ends.length;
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
        ? new Cycling(median(periods), swing / 2, log.time[ends[0]], log.time[ends[count - 1]])
        : null;
  }

  double duration() {
    return to - from;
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
      List<Cycling> trains = trains(log, 0.6, 2);
      Cycling longest = longest(trains);
      double covered = 0;
      for (Cycling train : trains) {
        covered += train.duration();
      }
      boolean convincing = longest != null && covered > (CONVINCING_CYCLES - 0.5) * longest.period;
      return covered >= (convincing ? LEAST_SHARE_OF_TIME : 0.65) * log.duration() ? longest : null;
    }

    /** A limit cycle keeps its size, which the swings under random loads do not do for long. */
    @Nullable Cycling inPart(LoopSignals log) {
      Cycling longest = longest(trains(log, 0.8, 1.25));
      if (longest == null) {
        return null;
      }
      int fewest = longest.duration() >= 0.1 * log.duration() ? EVEN_CYCLES : 2 * EVEN_CYCLES;
      return longest.duration() > (fewest - 0.5) * longest.period ? longest : null;
    }

    private static @Nullable Cycling longest(List<Cycling> trains) {
      Cycling longest = null;
      for (Cycling train : trains) {
        longest = longest == null || train.duration() > longest.duration() ? train : longest;
      }
      return longest;
    }

    /** Runs of cycles in step, whose sizes stay between these multiples of the first one's. */
    private List<Cycling> trains(LoopSignals log, double least, double most) {
      List<Cycling> trains = new ArrayList<>();
      int first = 1;
      while (first < count) {
        int end = first;
        while (end < count
            && amplitudes[end] > least * amplitudes[first]
            && amplitudes[end] < most * amplitudes[first]
            && continues(log, first, end)) {
          end++;
        }
        int cycles = end - first;
        if (cycles >= FEWEST_CYCLES
            && ends[end - 1] - ends[first - 1] >= FEWEST_ROWS_PER_CYCLE * cycles) {
          double from = log.time[ends[first - 1]];
          double to = log.time[ends[end - 1]];
          trains.add(
              new Cycling(
                  (to - from) / cycles,
                  median(Arrays.copyOfRange(amplitudes, first, end)),
                  from,
                  to));
        }
        first = Math.max(end, first + 1);
      }
      return trains;
    }

    private boolean continues(LoopSignals log, int first, int next) {
      double start = log.time[ends[next - 1]];
      double period = log.time[ends[next]] - start;
      double usual = next == first ? period : (start - log.time[ends[first - 1]]) / (next - first);
      return Math.abs(period - usual) <= 0.25 * usual
          && Series.range(Arrays.copyOfRange(log.setpoint, ends[next - 1], ends[next]))
              < amplitudes[next] / 2;
    }
  }
}
