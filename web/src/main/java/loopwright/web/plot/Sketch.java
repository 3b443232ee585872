package loopwright.web.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.teavm.jso.canvas.CanvasRenderingContext2D;

/** What a plot should show now: panes above each other on one x axis. Pane 0 is the top one. */
public final class Sketch {
  /** A straight line across a pane, at a value of x or of y. */
  record Rule(int pane, boolean upright, double at, Pen pen) {}

  /** A span of x, tinted through all panes. */
  record Shade(String name, double from, double to, Pen pen) {}

  record Label(int pane, double x, double y, String text, Pen pen) {}

  final List<Rule> rules = new ArrayList<>();
  final List<Shade> shades = new ArrayList<>();
  final List<Label> labels = new ArrayList<>();
  final List<Consumer<CanvasRenderingContext2D>> backdrops = new ArrayList<>();
  boolean legend;
  boolean equalScales;
  private final Axis x;
  private final List<Axis> panes;
  private final List<PlotSeries> series = new ArrayList<>();

  public Sketch(Axis x, Axis... panes) {
    this.x = x;
    this.panes = List.of(panes);
  }

  /** Later series lie on top of earlier ones. */
  public PlotSeries line(int pane, String name, double[] xs, double[] ys, Pen pen) {
    return add(new PlotSeries(pane, name, xs, ys, pen, PlotSeries.Shape.LINE));
  }

  /** The pen's width is the dots' radius. */
  public PlotSeries dots(int pane, String name, double[] xs, double[] ys, Pen pen) {
    return add(new PlotSeries(pane, name, xs, ys, pen, PlotSeries.Shape.DOTS));
  }

  /** A filled polygon. Give it a faded pen. */
  public PlotSeries area(int pane, String name, double[] xs, double[] ys, Pen pen) {
    return add(new PlotSeries(pane, name, xs, ys, pen, PlotSeries.Shape.AREA));
  }

  /** The area between two curves. */
  public PlotSeries band(
      int pane, String name, double[] xs, double[] lower, double[] upper, Pen pen) {
    int count = xs.length;
    double[] aroundX = new double[2 * count];
    double[] aroundY = new double[2 * count];
    for (int i = 0; i < count; i++) {
      aroundX[i] = xs[i];
      aroundY[i] = lower[i];
      aroundX[2 * count - 1 - i] = xs[i];
      aroundY[2 * count - 1 - i] = upper[i];
    }
    return area(pane, name, aroundX, aroundY, pen);
  }

  /** A dot with a label, which may be empty. */
  public PlotSeries mark(int pane, double atX, double atY, String text, Pen pen) {
    label(pane, atX, atY, text, pen);
    return dots(pane, "", new double[] {atX}, new double[] {atY}, pen.wide(4));
  }

  public void label(int pane, double atX, double atY, String text, Pen pen) {
    labels.add(new Label(pane, atX, atY, text, pen));
  }

  public void level(int pane, double y, Pen pen) {
    rules.add(new Rule(pane, false, y, pen));
  }

  public void upright(int pane, double atX, Pen pen) {
    rules.add(new Rule(pane, true, atX, pen));
  }

  /** Tints a span of x, however short, beneath the series. Give it a faded pen. */
  public void shade(String name, double from, double to, Pen pen) {
    shades.add(new Shade(name, from, to, pen));
  }

  /** Paints beneath the series, clipped to the panes. {@link Plot#pixelX} gives the places. */
  public void backdrop(Consumer<CanvasRenderingContext2D> painter) {
    backdrops.add(painter);
  }

  public Sketch withLegend() {
    legend = true;
    return this;
  }

  /** Widens one axis so that a circle is round. For a single pane. */
  public Sketch withEqualScales() {
    equalScales = true;
    return this;
  }

  public Axis x() {
    return x;
  }

  public List<Axis> panes() {
    return panes;
  }

  public List<PlotSeries> series() {
    return List.copyOf(series);
  }

  private PlotSeries add(PlotSeries added) {
    series.add(added);
    return added;
  }
}
