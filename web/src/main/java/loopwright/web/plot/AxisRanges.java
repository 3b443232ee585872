package loopwright.web.plot;

import java.util.ArrayList;
import java.util.List;

/** Gives every axis of a sketch its range. In these lists x comes first, then the panes. */
final class AxisRanges {
  private AxisRanges() {}

  static List<Axis> fitted(Sketch sketch, Axis x) {
    List<Axis> axes = new ArrayList<>();
    axes.add(x.isFitted() ? fit(sketch, x, -1, x) : x);
    for (Axis pane : sketch.panes()) {
      axes.add(pane.isFitted() ? fit(sketch, pane, axes.size() - 1, axes.get(0)) : pane);
    }
    return axes;
  }

  /** The sketch's axes with the ranges that were shown before. */
  static List<Axis> kept(Sketch sketch, List<Axis> before) {
    List<Axis> axes = new ArrayList<>();
    for (Axis old : before) {
      Axis axis = axes.isEmpty() ? sketch.x() : sketch.panes().get(axes.size() - 1);
      axes.add(axis.range(old.from(), old.to()));
    }
    return axes;
  }

  /** The same units to a pixel on both axes. */
  static List<Axis> equalised(List<Axis> axes, double width, double height) {
    Axis x = axes.get(0);
    Axis y = axes.get(1);
    double perPixel = Math.max((x.to() - x.from()) / width, (y.to() - y.from()) / height);
    return List.of(widened(x, perPixel * width), widened(y, perPixel * height));
  }

  private static Axis widened(Axis axis, double span) {
    double middle = (axis.from() + axis.to()) / 2;
    return axis.range(middle - span / 2, middle + span / 2);
  }

  /** A pane is fitted to the points that lie within the x axis; pane −1 is the x axis itself. */
  private static Axis fit(Sketch sketch, Axis axis, int pane, Axis x) {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (PlotSeries series : sketch.series()) {
      if (pane >= 0 && series.pane() != pane) {
        continue;
      }
      double[] places = series.x();
      double[] values = pane < 0 ? places : series.y();
      for (int i = 0; i < series.rangingPoints(); i++) {
        boolean inView = pane < 0 || (places[i] >= x.from() && places[i] <= x.to());
        if (inView && Double.isFinite(values[i]) && (values[i] > 0 || !axis.logarithmic())) {
          least = Math.min(least, values[i]);
          most = Math.max(most, values[i]);
        }
      }
    }
    return axis.fittedTo(least, most);
  }
}
