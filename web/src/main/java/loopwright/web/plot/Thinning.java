package loopwright.web.plot;

import java.util.Arrays;
import loopwright.numerics.Envelope;

/** Picks the points of a series that make a visible difference. Peaks and gaps are kept. */
final class Thinning {
  /** How far, in pixels, the drawn line may lie from a point that is left out. */
  private static final double TOLERANCE = 0.15;

  /** Canvases draw dashes slowly and wrongly far outside their edges. */
  private static final double MOST_SPANS_AWAY = 3;

  private Thinning() {}

  /** The points to draw, as x₀, y₀, x₁, y₁, … */
  static double[] of(PlotSeries series, Axis x, Axis y, double width, double height) {
    double[] across = pixels(series.x(), x, width);
    double[] up = pixels(series.y(), y, height);
    int[] kept = new int[across.length];
    Arrays.setAll(kept, i -> i);
    boolean rises = rises(across);
    if (series.shape() != PlotSeries.Shape.AREA && rises) {
      kept = Envelope.extremesByColumn(across, up, width);
    }
    if (series.shape() != PlotSeries.Shape.DOTS) {
      kept = corners(kept, across, up);
    }
    boolean limited = series.shape() == PlotSeries.Shape.LINE && !y.logarithmic() && rises;
    double reach = MOST_SPANS_AWAY * (y.to() - y.from());
    double[] points = new double[2 * kept.length];
    for (int i = 0; i < kept.length; i++) {
      double value = series.y()[kept[i]];
      boolean drawable = Double.isFinite(up[kept[i]]) && Double.isFinite(across[kept[i]]);
      points[2 * i] = series.x()[kept[i]];
      points[2 * i + 1] =
          !drawable
              ? Double.NaN
              : limited ? Math.max(y.from() - reach, Math.min(y.to() + reach, value)) : value;
    }
    return points;
  }

  private static double[] pixels(double[] values, Axis axis, double length) {
    boolean log = axis.logarithmic();
    double from = log ? Math.log(axis.from()) : axis.from();
    double scale = length / ((log ? Math.log(axis.to()) : axis.to()) - from);
    double[] pixels = new double[values.length];
    for (int i = 0; i < values.length; i++) {
      pixels[i] = ((log ? Math.log(values[i]) : values[i]) - from) * scale;
    }
    return pixels;
  }

  private static boolean rises(double[] values) {
    for (int i = 1; i < values.length; i++) {
      if (!(values[i] >= values[i - 1])) {
        return false;
      }
    }
    return true;
  }

  /**
   * Leaves out the points of straight stretches. Seen from the last corner, each point allows a fan
   * of directions that pass close enough to it; a stretch ends when a point lies outside them all.
   */
  private static int[] corners(int[] candidates, double[] across, double[] up) {
    int[] kept = new int[candidates.length];
    int count = 0;
    int corner = 0;
    while (corner < candidates.length - 1) {
      int from = candidates[corner];
      kept[count++] = from;
      double headingX = across[candidates[corner + 1]] - across[from];
      double headingY = up[candidates[corner + 1]] - up[from];
      double length = Math.sqrt(headingX * headingX + headingY * headingY);
      double reached = length;
      double least = -TOLERANCE / length;
      double most = TOLERANCE / length;
      for (corner++; corner < candidates.length - 1; corner++) {
        double dx = across[candidates[corner + 1]] - across[from];
        double dy = up[candidates[corner + 1]] - up[from];
        double along = (dx * headingX + dy * headingY) / length;
        double slope = (dy * headingX - dx * headingY) / length / along;
        if (!(along >= reached && slope >= least && slope <= most)) {
          break;
        }
        reached = along;
        least = Math.max(least, slope - TOLERANCE / along);
        most = Math.min(most, slope + TOLERANCE / along);
      }
    }
    if (candidates.length > 0) {
      kept[count++] = candidates[corner];
    }
    return Arrays.copyOf(kept, count);
  }
}
