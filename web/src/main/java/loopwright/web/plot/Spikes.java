package loopwright.web.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Lets a spike that would flatten all else run off its pane, and says so there. */
public final class Spikes {
  /** A spike holds at most one of so many points of its series. */
  private static final int BRIEF = 500;

  /** It is more than so many times as high as all the rest. */
  private static final double TALL = 10;

  private Spikes() {}

  public static Sketch cut(Sketch sketch, int pane) {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    double[] least = {0, low};
    double[] most = {0, high};
    for (PlotSeries series : sketch.series()) {
      double[] values = new double[series.pane() == pane ? series.rangingPoints() : 0];
      int count = 0;
      for (int i = 0; i < values.length; i++) {
        double y = series.y()[i];
        if (Double.isFinite(y)) {
          values[count++] = y;
          least = y < least[1] ? new double[] {series.x()[i], y} : least;
          most = y > most[1] ? new double[] {series.x()[i], y} : most;
        }
      }
      if (count > 0) {
        values = Arrays.copyOf(values, count);
        Arrays.sort(values);
        low = Math.min(low, values[count / BRIEF]);
        high = Math.max(high, values[count - 1 - count / BRIEF]);
      }
    }
    double span = high - low;
    if (!(span > 0 && most[1] - least[1] > TALL * span)) {
      return sketch;
    }
    double floor = low - span / 2;
    double ceiling = high + span / 2;
    // The label gives no height, since the samples may miss the top of so brief a spike.
    if (least[1] < floor - span) {
      sketch.label(pane, least[0], floor, "↓ spike cut off", Pen.INK);
    }
    if (most[1] > ceiling + span) {
      sketch.label(pane, most[0], ceiling, "↑ spike cut off", Pen.INK);
    }
    List<Axis> panes = new ArrayList<>(sketch.panes());
    panes.set(pane, panes.get(pane).within(floor, ceiling));
    return sketch.onPanes(panes, any -> y -> y);
  }
}
