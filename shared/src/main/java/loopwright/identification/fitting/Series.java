package loopwright.identification.fitting;

import java.util.Arrays;
import java.util.BitSet;
import loopwright.numerics.Internal;

/** Plain statistics of a series of values. */
public final class Series {
  private static final int MOST_SORTED = 4001;

  private Series() {}

  /** How many of the rising values lie below the limit. */
  public static int countBelow(double[] rising, double limit) {
    int low = 0;
    int high = rising.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (rising[middle] < limit) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /**
   * The value that this share of them lie below; in a long series, of an even sample. 0 of none.
   */
  public static double quantile(double[] values, double share) {
    int count = Math.min(values.length, MOST_SORTED);
    double[] sample = new double[count];
    for (int i = 0; i < count; i++) {
      // The golden ratio's multiples spread evenly and fall in step with no period of the series.
      sample[i] =
          values[count == values.length ? i : (int) (i * 0.6180339887498949 % 1 * values.length)];
    }
    return count == 0 ? 0 : select(sample, (int) (share * (count - 1) + 0.5));
  }

  /**
   * The value that sorting would put at this place, by Hoare's selection: the browser's sort is
   * slow.
   */
  private static double select(double[] values, int place) {
    int low = 0;
    int high = values.length - 1;
    while (low < high) {
      double pivot = values[place];
      int up = low;
      int down = high;
      while (up <= down) {
        while (values[up] < pivot) {
          up++;
        }
        while (pivot < values[down]) {
          down--;
        }
        if (up <= down) {
          double swapped = values[up];
          values[up++] = values[down];
          values[down--] = swapped;
        }
      }
      low = down < place ? up : low;
      high = place < up ? down : high;
    }
    return values[place];
  }

  /** The sizes of the changes from one value to the next, without those that are 0 or NaN. */
  public static double[] moves(double[] values) {
    double[] moves = new double[values.length];
    int count = 0;
    for (int i = 1; i < values.length; i++) {
      moves[count] = Math.abs(values[i] - values[i - 1]);
      count += moves[count] > 0 ? 1 : 0;
    }
    return Arrays.copyOf(moves, count);
  }

  /** The largest value less the smallest, NaN passed over. */
  public static double range(double[] values) {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (double value : values) {
      low = value < low ? value : low;
      high = value > high ? value : high;
    }
    return Math.max(0, high - low);
  }

  public static double[] withoutNaN(double[] values) {
    double[] kept = new double[values.length];
    int count = 0;
    for (double value : values) {
      kept[count] = value;
      count += Double.isNaN(value) ? 0 : 1;
    }
    return Arrays.copyOf(kept, count);
  }

  /** The values at these places. */
  public static double[] pick(double[] values, int[] places) {
    double[] picked = new double[places.length];
    for (int i = 0; i < places.length; i++) {
      picked[i] = values[places[i]];
    }
    return picked;
  }

  @Internal
  public static double mean(double[] values, int from, int to) {
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += values[i];
    }
    return sum / (to - from);
  }

  @Internal
  public static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /** target += factor·values. */
  static void addTimes(double[] target, double factor, double[] values) {
    for (int i = 0; i < target.length; i++) {
      target[i] += factor * values[i];
    }
  }

  /** The sums over this many runs of neighbours, all of about one length. */
  static double[] blockSums(double[] values, int blocks) {
    double[] sums = new double[blocks];
    int at = 0;
    for (int block = 0; block < blocks; block++) {
      int end = (int) ((block + 1.0) * values.length / blocks + 0.5);
      for (; at < end; at++) {
        sums[block] += values[at];
      }
    }
    return sums;
  }

  /** The variance of the part that is independent from row to row: half that of the changes. */
  static double whiteVariance(double[] values) {
    double sum = 0;
    for (int i = 1; i < values.length; i++) {
      sum += (values[i] - values[i - 1]) * (values[i] - values[i - 1]);
    }
    return sum / (2.0 * Math.max(1, values.length - 1));
  }

  /** The width of the band that holds nine in ten of the values. */
  @Internal
  public static double spread(double[] values) {
    return quantile(values, 0.95) - quantile(values, 0.05);
  }

  /**
   * About the standard deviation of a signal's noise, from its bends; a coarse sensor's steps
   * count.
   */
  @Internal
  public static double roughness(double[] values) {
    double[] bends = new double[Math.max(0, values.length - 2)];
    for (int i = 0; i < bends.length; i++) {
      bends[i] = Math.abs(values[i] - 2 * values[i + 1] + values[i + 2]);
    }
    // Four fifths of the second differences of normal noise lie below 3.14σ.
    double noise = quantile(bends, 0.8) / 3.14;
    double[] moves = moves(values);
    return moves.length < values.length / 2
        ? Math.max(noise, Math.min(quantile(moves, 0.2), range(values) / 20) / 3)
        : noise;
  }

  /** Each NaN replaced by the value before it; those at the start by the first value. */
  @Internal
  public static double[] held(double[] values) {
    double[] held = values.clone();
    double last = 0;
    for (int i = held.length - 1; i >= 0; i--) {
      last = Double.isNaN(held[i]) ? last : held[i];
    }
    for (int i = 0; i < held.length; i++) {
      last = Double.isNaN(held[i]) ? last : held[i];
      held[i] = last;
    }
    return held;
  }

  /** The places of the set bits. */
  @Internal
  public static int[] places(BitSet bits) {
    int[] places = new int[bits.cardinality()];
    for (int i = 0, at = bits.nextSetBit(0); at >= 0; at = bits.nextSetBit(at + 1)) {
      places[i++] = at;
    }
    return places;
  }

  @Internal
  public static double variance(double[] values) {
    double mean = mean(values, 0, values.length);
    double sum = 0;
    for (double value : values) {
      sum += (value - mean) * (value - mean);
    }
    return sum / values.length;
  }

  /** The first place after this one that has another value. */
  @Internal
  public static int endOfRun(double[] values, int from) {
    int to = from + 1;
    while (to < values.length && values[to] == values[from]) {
      to++;
    }
    return to;
  }
}
