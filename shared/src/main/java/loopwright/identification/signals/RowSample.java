package loopwright.identification.signals;

import java.util.Arrays;
import loopwright.identification.fitting.Samples;
import loopwright.identification.fitting.Series;

/**
 * Measures of signals that are taken at an even sample of the rows, so that their cost is bounded.
 */
final class RowSample {
  private static final int MOST_ROWS = 1500;

  final int[] rows;

  RowSample(int size) {
    rows = new int[Math.min(size - 3, MOST_ROWS)];
    Arrays.setAll(rows, i -> 2 + (int) ((double) i * (size - 3) / rows.length));
  }

  /** The values so many rows after each of the sample. */
  double[] levels(CandidateSignal signal, int shift) {
    double[] levels = new double[rows.length];
    int last = signal.values.length - 1;
    for (int i = 0; i < levels.length; i++) {
      levels[i] = signal.values[Math.max(0, Math.min(last, rows[i] + shift))];
    }
    return levels;
  }

  double[] changes(CandidateSignal signal, int shift) {
    return minus(levels(signal, shift), levels(signal, shift - 1));
  }

  /** The changes of the changes. */
  double[] bends(CandidateSignal signal, int shift) {
    return minus(changes(signal, shift), changes(signal, shift - 1));
  }

  /** Whether it keeps coming back to 0, from both sides. */
  boolean isCentred(CandidateSignal signal) {
    double band = Math.max(signal.spread / 8, 2 * signal.noise);
    int above = 0;
    int below = 0;
    for (int row : rows) {
      double value = signal.values[row];
      above += value > 0 && value < band ? 1 : 0;
      below += value < 0 && value > -band ? 1 : 0;
    }
    return Math.min(above, below) > 0.02 * rows.length;
  }

  /** Whether its bends are noise, which changes its sign from row to row. */
  boolean isRough(CandidateSignal signal) {
    double[] now = bends(signal, 0);
    double[] before = bends(signal, -1);
    int turns = 0;
    int goesOn = 0;
    for (int i = 0; i < now.length; i++) {
      turns += now[i] * before[i] < 0 ? 1 : 0;
      goesOn += now[i] * before[i] > 0 ? 1 : 0;
    }
    return turns > goesOn / 2;
  }

  boolean onlyRises(CandidateSignal signal) {
    return Series.quantile(changes(signal, 0), 0.01) >= 0;
  }

  double sharedVariance(CandidateSignal one, CandidateSignal other) {
    return sharedVariance(levels(one, 0), levels(other, 0));
  }

  /** Whether one is the other in another unit. */
  boolean isCopy(CandidateSignal one, CandidateSignal other) {
    return sharedVariance(one, other) > 0.999
        && (one.copies(other) || sharedVariance(changes(one, 0), changes(other, 0)) > 0.9);
  }

  /** The share of the rows in which the measurement is near the other signal. */
  double nearness(CandidateSignal wanted, CandidateSignal measured) {
    double band = Math.max(0.15 * measured.spread, 3 * measured.noise);
    int near = 0;
    for (int row : rows) {
      near += Math.abs(wanted.values[row] - measured.values[row]) <= band ? 1 : 0;
    }
    return (double) near / rows.length;
  }

  static double[] minus(double[] from, double[] taken) {
    double[] rest = new double[from.length];
    for (int i = 0; i < rest.length; i++) {
      rest[i] = from[i] - taken[i];
    }
    return rest;
  }

  /** The square of the correlation. */
  static double sharedVariance(double[] one, double[] other) {
    double oneMean = Series.mean(one, 0, one.length);
    double otherMean = Series.mean(other, 0, other.length);
    double own = 0;
    double others = 0;
    double shared = 0;
    for (int i = 0; i < one.length; i++) {
      own += (one[i] - oneMean) * (one[i] - oneMean);
      others += (other[i] - otherMean) * (other[i] - otherMean);
      shared += (one[i] - oneMean) * (other[i] - otherMean);
    }
    return own > 0 && others > 0 ? shared / own * shared / others : 0;
  }

  /**
   * The factor by which one is the other to within a share, in most rows where both move; else 0.
   */
  static double ratio(double[] one, double[] other, double share) {
    double[] ratios = new double[one.length];
    int count = 0;
    double ownLeast = 1e-9 * Series.range(one);
    double othersLeast = 1e-9 * Series.range(other);
    for (int i = 0; i < one.length; i++) {
      if (Math.abs(one[i]) > ownLeast && Math.abs(other[i]) > othersLeast) {
        ratios[count++] = one[i] / other[i];
      }
    }
    double ratio = Series.quantile(Arrays.copyOf(ratios, count), 0.5);
    int near = 0;
    for (int i = 0; i < count; i++) {
      near += Math.abs(ratios[i] / ratio - 1) < share ? 1 : 0;
    }
    // Between two unrelated coarse signals a fifth of the ratios agree by chance.
    return near > 0.5 * count + 1.5 * Math.sqrt(count) && count >= Samples.FEWEST ? ratio : 0;
  }
}
