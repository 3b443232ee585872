package loopwright.web.plot;

/** Points in one pane of a sketch. A NaN leaves a gap. The arrays are not copied. */
public final class PlotSeries {
  /** How the points are shown. An area is the inside of the polygon that they make. */
  public enum Shape {
    LINE,
    DOTS,
    AREA
  }

  private final int pane;
  private final String name;
  private final double[] x;
  private final double[] y;
  private final Pen pen;
  private final Shape shape;
  private int ranging = Integer.MAX_VALUE;

  PlotSeries(int pane, String name, double[] x, double[] y, Pen pen, Shape shape) {
    this.pane = pane;
    this.name = name;
    this.x = x;
    this.y = y;
    this.pen = pen;
    this.shape = shape;
  }

  /** Lets it run off the plot, rather than widen the axes. */
  public PlotSeries outsideRange() {
    return rangedBy(0);
  }

  /** Only this many of its first points widen the axes. */
  public PlotSeries rangedBy(int points) {
    ranging = points;
    return this;
  }

  public int pane() {
    return pane;
  }

  /** Empty for a guide, which the legend and the read-out pass over. */
  public String name() {
    return name;
  }

  public double[] x() {
    return x;
  }

  public double[] y() {
    return y;
  }

  Pen pen() {
    return pen;
  }

  Shape shape() {
    return shape;
  }

  int rangingPoints() {
    return Math.min(ranging, x.length);
  }
}
