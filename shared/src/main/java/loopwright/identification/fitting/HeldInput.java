package loopwright.identification.fitting;

import java.util.Arrays;
import loopwright.numerics.Internal;

/** An input that is held between its changes, measured from its level before the first. */
public final class HeldInput {
  final double[] at;
  final double[] level;

  private HeldInput(double[] at, double[] level) {
    this.at = at;
    this.level = level;
  }

  /** From values at rising times. Where a value is NaN, the one before it still holds. */
  public static HeldInput of(double[] time, double[] values, double before) {
    double[] at = new double[time.length];
    double[] level = new double[time.length];
    int changes = 0;
    double last = before;
    for (int i = 0; i < time.length; i++) {
      if (values[i] != last && !Double.isNaN(values[i])) {
        last = values[i];
        at[changes] = time[i];
        level[changes++] = last - before;
      }
    }
    return new HeldInput(Arrays.copyOf(at, changes), Arrays.copyOf(level, changes));
  }

  public int changes() {
    return at.length;
  }

  public double firstChange() {
    return at.length == 0 ? Double.POSITIVE_INFINITY : at[0];
  }

  /** The time at which it has first gone a quarter of its furthest way, which noise does not. */
  public double firstLargeChange() {
    double furthest = 0;
    for (double value : level) {
      furthest = Math.max(furthest, Math.abs(value));
    }
    for (int i = 0; i < at.length; i++) {
      if (Math.abs(level[i]) >= furthest / 4) {
        return at[i];
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  /** The level just before a time. */
  public double before(double time) {
    int changes = Series.countBelow(at, time);
    return changes == 0 ? 0 : level[changes - 1];
  }

  /** The part over some cells of time, as if from rest; averaged over each if it changes often. */
  HeldInput coarse(double start, double width, int cells) {
    int from = Series.countBelow(at, start);
    int to = Series.countBelow(at, start + width * cells);
    if (to - from <= cells) {
      return of(
          Arrays.copyOfRange(at, from, to), Arrays.copyOfRange(level, from, to), before(start));
    }
    double[] times = new double[cells];
    double[] means = new double[cells];
    double current = before(start);
    int next = from;
    for (int cell = 0; cell < cells; cell++) {
      times[cell] = start + cell * width;
      means[cell] = current;
      for (; next < to && at[next] < times[cell] + width; next++) {
        means[cell] += (level[next] - current) * (times[cell] + width - at[next]) / width;
        current = level[next];
      }
    }
    return of(times, means, before(start));
  }

  /**
   * Only between pairs of times, and there averaged over cells of this width if it changes often.
   */
  @Internal
  public HeldInput within(double[] edges, double width) {
    double[] times = new double[at.length + edges.length];
    double[] levels = new double[times.length];
    int count = 0;
    for (int edge = 0; edge < edges.length; edge += 2) {
      double start = edges[edge];
      int cells = (int) Math.min(1e9, Math.ceil((edges[edge + 1] - start) / width)) + 1;
      int from = Series.countBelow(at, start);
      int to = Series.countBelow(at, edges[edge + 1]);
      boolean isDense = to - from > 1.5 * cells;
      HeldInput part = isDense ? coarse(start, width, cells) : this;
      times[count] = start;
      levels[count++] = before(start);
      for (int i = isDense ? 0 : from; i < part.at.length && part.at[i] < edges[edge + 1]; i++) {
        times[count] = part.at[i];
        levels[count++] = part.level[i] + (isDense ? before(start) : 0);
      }
    }
    return of(Arrays.copyOf(times, count), Arrays.copyOf(levels, count), 0);
  }
}
