package loopwright.identification.running;

import java.util.Arrays;
import java.util.BitSet;
import loopwright.identification.fitting.Series;

/** Finds the rows in which the sensor was frozen or the plant was shut down. */
final class Outages {
  private static final int SHORTEST_FREEZE = 5;
  private static final int NEIGHBOURS = 30;
  private static final int SHORTEST_SHUTDOWN = 10;

  private Outages() {}

  /**
   * Runs of one reading that its noise could not give, or that a jump ends while the output moved.
   */
  static BitSet frozen(LoopRecord log, Feedback feedback) {
    double[] measured = log.measured;
    BitSet frozen = new BitSet();
    double step = Series.quantile(Series.moves(measured), 0.2);
    for (int from = 0, to; from < measured.length; from = to) {
      to = Series.endOfRun(measured, from);
      if (to - from < SHORTEST_FREEZE) {
        continue;
      }
      boolean outputMoved =
          Series.moves(Arrays.copyOfRange(log.sent, from, to)).length > 0.3 * (to - from);
      // A motor that stands still reads 0 without noise, until it is driven.
      boolean standsStill =
          (from == 0 || !feedback.isClosed) && !outputMoved && !jumps(measured, from, -1, step);
      double repeats =
          Math.max(
              repeats(measured, from - NEIGHBOURS, from + 1),
              repeats(measured, to - 1, to + NEIGHBOURS));
      boolean isUnlikely =
          repeats < 0.4
              && (to - from - 1) * Math.log(Math.max(0.03, repeats))
                  < Math.log(1e-3 / measured.length)
              && (isNoisy(measured, from - NEIGHBOURS, from)
                  || isNoisy(measured, to, to + NEIGHBOURS));
      if (!standsStill && (isUnlikely || (outputMoved && jumps(measured, to, 1, step)))) {
        frozen.set(from, to);
      }
    }
    return frozen;
  }

  /** Long runs of a loop's output at 0, other than a relay's pauses. */
  static BitSet switchedOff(LoopRecord log, Feedback feedback) {
    BitSet off = new BitSet();
    if (!feedback.isClosed) {
      return off;
    }
    double[] sent = log.sent;
    double[] lengths = new double[sent.length];
    int runs = 0;
    for (int from = 0, to; from < sent.length; from = to) {
      to = Series.endOfRun(sent, from);
      if (sent[from] == 0) {
        lengths[runs++] = to - from;
      }
    }
    double usual =
        feedback.isRelay || runs > 4 ? Series.quantile(Arrays.copyOf(lengths, runs), 0.5) : 0;
    for (int from = 0, to; from < sent.length; from = to) {
      to = Series.endOfRun(sent, from);
      if (sent[from] == 0 && from > 0 && to - from > Math.max(SHORTEST_SHUTDOWN, 5 * usual)) {
        off.set(from, to);
      }
    }
    return off;
  }

  /** The share of rows that repeat the row before; 0 outside the log. */
  private static double repeats(double[] values, int from, int to) {
    double[] part = Arrays.copyOfRange(values, Math.max(0, from), Math.min(values.length, to));
    return part.length < 3 ? 0 : 1 - Series.moves(part).length / (part.length - 1.0);
  }

  private static boolean isNoisy(double[] values, int from, int to) {
    int turns = 0;
    for (int i = Math.max(0, from) + 2; i < Math.min(values.length, to); i++) {
      turns += (values[i] - values[i - 1]) * (values[i - 1] - values[i - 2]) < 0 ? 1 : 0;
    }
    return turns > NEIGHBOURS / 5;
  }

  /** Whether the change into a row dwarfs the three changes on one side of it. */
  private static boolean jumps(double[] values, int row, int side, double step) {
    if (row < 4 || row + 3 >= values.length) {
      return false;
    }
    double usual = step;
    for (int k = 1; k <= 3; k++) {
      usual = Math.max(usual, Math.abs(values[row + side * k] - values[row + side * k - 1]));
    }
    return Math.abs(values[row] - values[row - 1]) > 5 * usual;
  }
}
