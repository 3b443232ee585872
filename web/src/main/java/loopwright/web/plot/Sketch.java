package loopwright.web.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import org.teavm.jso.canvas.CanvasRenderingContext2D;

/** What a plot should show now: panes above each other on one x axis. Pane 0 is the top one. */
public final class Sketch {
  /** A straight line across a pane, at a value of x or of y. */
  record Rule(int pane, boolean upright, double at, Pen pen) {}

  /** A span of x, tinted through all panes. */
  record Shade(String name, double from, double to, Pen pen) {}

  record Label(int pane, double x, double y, String text, Pen pen, boolean leftward) {}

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
    labels.add(new Label(pane, atX, atY, text, pen, false));
  }

  /** A label that stands left of its point where there is room. */
  public void labelLeft(int pane, double atX, double atY, String text, Pen pen) {
    labels.add(new Label(pane, atX, atY, text, pen, true));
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

  /**
   * What has been drawn, on other panes and with each y converted. Panes past the last are left
   * out.
   */
  public Sketch onPanes(List<Axis> others, IntFunction<DoubleUnaryOperator> conversion) {
    Sketch copy = new Sketch(x, others.toArray(new Axis[0]));
    copy.legend = legend;
    copy.shades.addAll(shades);
    copy.backdrops.addAll(backdrops);
    for (Rule rule : rules) {
      if (rule.pane < others.size()) {
        double at = rule.upright ? rule.at : conversion.apply(rule.pane).applyAsDouble(rule.at);
        copy.rules.add(new Rule(rule.pane, rule.upright, at, rule.pen));
      }
    }
    for (Label label : labels) {
      if (label.pane < others.size()) {
        double y = conversion.apply(label.pane).applyAsDouble(label.y);
        copy.labels.add(new Label(label.pane, label.x, y, label.text, label.pen, label.leftward));
      }
    }
    for (PlotSeries old : series) {
      if (old.pane() < others.size()) {
        DoubleUnaryOperator convert = conversion.apply(old.pane());
        double[] ys = new double[old.y().length];
        Arrays.setAll(ys, i -> convert.applyAsDouble(old.y()[i]));
        copy.add(new PlotSeries(old.pane(), old.name(), old.x(), ys, old.pen(), old.shape()))
            .rangedBy(old.rangingPoints());
      }
    }
    return copy;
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
