package loopwright.identification.signals;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import loopwright.identification.fitting.Series;

/** Finds a controller between two signals by their changes from row to row. */
final class SharedNoise {
  private final RowSample sample;
  private final Map<List<CandidateSignal>, Integer> signs = new HashMap<>();

  SharedNoise(RowSample sample) {
    this.sample = sample;
  }

  /**
   * Where two signals share their noise, as a controller's output and its measurement do, the sign
   * of the plant's gain between them; else 0. It does not tell which is which.
   */
  int feedbackSign(CandidateSignal one, CandidateSignal other) {
    if (one.isSet || other.isSet || !one.moves || !other.moves) {
      return 0;
    }
    return signs.computeIfAbsent(
        one.column.number() < other.column.number() ? List.of(one, other) : List.of(other, one),
        pair -> {
          for (int shift : new int[] {0, -1, 1}) {
            double ratio =
                sample.isRough(one) && sample.isRough(other)
                    ? RowSample.ratio(sample.bends(one, 0), sample.bends(other, shift), 0.6)
                    : 0;
            if (ratio != 0 && bendTogether(one, other, shift)) {
              // A ratio of 1 between equal values is a set point that follows in manual.
              boolean isTwin = Math.abs(ratio - 1) < 0.1 && sample.nearness(one, other) > 0.5;
              return isTwin || (sample.isCopy(one, other) && ratio > 0) ? 0 : ratio < 0 ? 1 : -1;
            }
          }
          return 0;
        });
  }

  /** Two coarse sensors agree by chance, but seldom step in the same rows. */
  private boolean bendTogether(CandidateSignal one, CandidateSignal other, int shift) {
    double[] own = sample.changes(one, 0);
    double[] others = sample.changes(other, shift);
    int first = 0;
    int second = 0;
    int both = 0;
    for (int i = 0; i < own.length; i++) {
      first += own[i] != 0 ? 1 : 0;
      second += others[i] != 0 ? 1 : 0;
      both += own[i] != 0 && others[i] != 0 ? 1 : 0;
    }
    return both > 0.6 * Math.min(first, second);
  }

  /** 1 where only the first signal jumps out of a calm for good, −1 where only the second does. */
  static int jumpsFirst(CandidateSignal one, CandidateSignal other) {
    int own = loneJumps(one, other);
    int others = loneJumps(other, one);
    return own > 2 * others ? 1 : others > 2 * own ? -1 : 0;
  }

  private static int loneJumps(CandidateSignal one, CandidateSignal other) {
    double own = Math.max(8 * one.noise, one.spread / 25);
    double others = Math.max(4 * other.noise, other.spread / 20);
    double[] values = one.values;
    int count = 0;
    for (int i = 5; i + 4 < values.length; i++) {
      double change = Math.abs(values[i] - values[i - 1]);
      if (change > own
          && change > 3 * Math.abs(values[i - 1] - values[i - 5])
          && Math.abs(values[i + 4] - values[i - 1]) > change / 4
          && Series.range(Arrays.copyOfRange(other.values, Math.max(0, i - 12), i + 1))
              < 1.5 * others) {
        count++;
      }
    }
    return count;
  }

  /**
   * Whether a signal makes its first large change in the very row of a set point's largest step.
   */
  static boolean jumpsWith(CandidateSignal signal, CandidateSignal setPoint) {
    double[] wanted = setPoint.values;
    int row = 1;
    for (int i = 2; i < wanted.length; i++) {
      row = Math.abs(wanted[i] - wanted[i - 1]) > Math.abs(wanted[row] - wanted[row - 1]) ? i : row;
    }
    return setPoint.isSet
        && Math.abs(signal.values[row] - signal.values[row - 1])
            > 8 * signal.noise + signal.spread / 20;
  }
}
