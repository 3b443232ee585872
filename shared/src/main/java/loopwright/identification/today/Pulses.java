package loopwright.identification.today;

import java.util.Arrays;
import loopwright.identification.fitting.Series;
import loopwright.numerics.Internal;

/** An output that has only two levels. */
@Internal
public final class Pulses {
  /** A thermostat's cycles drift out of step within so many. */
  private static final int CYCLES_AHEAD = 8;

  private Pulses() {}

  /** The rows at which it goes up, or down. There are none for an output with more levels. */
  static int[] edges(double[] sent, boolean up) {
    double low = Series.quantile(sent, 0.03);
    double high = Series.quantile(sent, 0.97);
    double middle = (low + high) / 2;
    int between = 0;
    for (double value : sent) {
      between += Math.abs(value - middle) < 0.3 * (high - low) ? 1 : 0;
    }
    if (high == low || between > 0.05 * sent.length) {
      return new int[0];
    }
    int[] edges = new int[sent.length];
    int count = 0;
    for (int row = 1; row < sent.length; row++) {
      if (up
          ? sent[row - 1] <= middle && sent[row] > middle
          : sent[row - 1] > middle && sent[row] <= middle) {
        edges[count++] = row;
      }
    }
    return Arrays.copyOf(edges, count);
  }

  /**
   * The period of time proportioning, where one edge keeps to a clock and the other moves; else
   * NaN.
   */
  public static double window(double[] time, double[] sent, double interval) {
    double[] ups = Series.pick(time, edges(sent, true));
    double[] downs = Series.pick(time, edges(sent, false));
    double window = windowFrom(ups, downs, interval);
    return Double.isNaN(window) ? windowFrom(downs, ups, interval) : window;
  }

  private static double windowFrom(double[] starts, double[] ends, double interval) {
    if (starts.length < 2 * CYCLES_AHEAD) {
      return Double.NaN;
    }
    double blur = 1.1 * interval;
    double usual = Series.quantile(Series.moves(starts), 0.6);
    double[] pulses = new double[starts.length];
    double sum = 0;
    int count = 0;
    for (int i = 1; i < starts.length; i++) {
      int end = Series.countBelow(ends, starts[i - 1]);
      if (Math.abs(starts[i] - starts[i - 1] - usual) < blur && end < ends.length) {
        sum += starts[i] - starts[i - 1];
        pulses[count++] = ends[end] - starts[i - 1];
      }
    }
    if (count < CYCLES_AHEAD || Series.range(Arrays.copyOf(pulses, count)) < 2.5 * blur) {
      return Double.NaN;
    }
    double period = sum / count;
    int asked = Series.countBelow(starts, starts[starts.length - 1] - CYCLES_AHEAD * period);
    int inStep = 0;
    for (int i = 0; i < asked; i++) {
      double due = starts[i] + CYCLES_AHEAD * period;
      inStep += starts[Series.countBelow(starts, due - blur)] < due + blur ? 1 : 0;
    }
    return inStep > 0.75 * asked ? period : Double.NaN;
  }
}
