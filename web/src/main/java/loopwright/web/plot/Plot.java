package loopwright.web.plot;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import loopwright.numerics.Digits;
import loopwright.web.ui.El;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.canvas.CanvasRenderingContext2D;
import org.teavm.jso.dom.events.Event;
import org.teavm.jso.dom.events.MouseEvent;
import org.teavm.jso.dom.html.HTMLCanvasElement;
import org.teavm.jso.typedarrays.Float64Array;

/** A canvas that draws sketches. It fills its parent, zooms, and holds its axes during a drag. */
public final class Plot {
  /** Where a press of the pointer has got to. */
  public enum Press {
    DOWN,
    MOVE,
    UP
  }

  /** Hears of presses, in the units of the x axis and the top pane. */
  @FunctionalInterface
  public interface PressListener {
    void pressed(Press press, double x, double y);
  }

  private static final double LEAST_SHADE_PIXELS = 3;

  private final String title;
  private final BooleanSupplier holding;
  private final El canvas = El.of("canvas").attr("role", "img");
  private final El reset =
      El.button("Reset zoom", this::resetZoom).withClass("reset-zoom").shown(false);
  private final El element = El.of("div.plot", canvas, reset);
  private @Nullable Chart chart;
  private @Nullable Sketch sketch;
  private List<Axis> shown = List.of();
  private boolean zoomed;
  private boolean zoomsByDrag = true;
  private boolean pressed;
  private boolean readsOut = true;

  /** The title names it to a screen reader. The axes stay as they are while {@code holding}. */
  public Plot(String title, BooleanSupplier holding) {
    this.title = title;
    this.holding = holding;
    canvas.label(title).on("dblclick", this::resetZoom);
  }

  public El element() {
    return element;
  }

  public String title() {
    return title;
  }

  public HTMLCanvasElement canvas() {
    return (HTMLCanvasElement) canvas.node();
  }

  /** What was last drawn, with all its points. */
  public @Nullable Sketch sketch() {
    return sketch;
  }

  /** Takes presses and drags for the caller. The wheel with Ctrl and a pinch still zoom. */
  public Plot onPress(PressListener listener) {
    zoomsByDrag = false;
    element.withClass("pressable");
    canvas.onEvent("pointerdown", event -> press(listener, Press.DOWN, event));
    canvas.onEvent("pointermove", event -> press(listener, Press.MOVE, event));
    canvas.onEvent("pointerup", event -> press(listener, Press.UP, event));
    canvas.onEvent("pointercancel", event -> press(listener, Press.UP, event));
    return this;
  }

  /**
   * Tells where the pointer is, or NaN once it has left, to a caller that gives its own read-out.
   */
  public Plot onPoint(BiConsumer<Double, Double> listener) {
    readsOut = false;
    canvas.onEvent(
        "pointermove",
        event ->
            listener.accept(
                chart().value(0, ((MouseEvent) event).getOffsetX()),
                chart().value(1, ((MouseEvent) event).getOffsetY())));
    canvas.on("pointerleave", () -> listener.accept(Double.NaN, Double.NaN));
    return this;
  }

  public void draw(Sketch next) {
    Chart target = chart();
    boolean sameAxes =
        shown.size() == next.panes().size() + 1 && shown.get(0).title().equals(next.x().title());
    zoomed &= sameAxes;
    sketch = next;
    if (sameAxes && (holding.getAsBoolean() || pressed || (zoomed && shown.size() == 2))) {
      shown = AxisRanges.kept(next, shown);
    } else {
      shown = AxisRanges.fitted(next, zoomed ? AxisRanges.kept(next, shown).get(0) : next.x());
    }
    target.begin(next.legend, zoomsByDrag, readsOut);
    double width = Math.max(50, target.getWidth());
    double height = Math.max(50, target.getHeight());
    List<Axis> axes = next.equalScales ? AxisRanges.equalised(shown, width, height) : shown;
    for (Axis axis : axes) {
      target.axis(
          axis.title(), axis.logarithmic(), axis.from(), axis.to(), axis.weight(), axis.tickStep());
    }
    next.shades.forEach(shade -> drawShade(target, shade, axes, width));
    next.rules.forEach(rule -> drawRule(target, rule, axes));
    for (PlotSeries series : next.series()) {
      double[] points =
          Thinning.of(series, axes.get(0), axes.get(series.pane() + 1), width, height);
      take(target, series.pen());
      target.series(
          series.pane(), series.name(), series.shape().name(), Float64Array.fromJavaArray(points));
    }
    for (Sketch.Label label : next.labels) {
      take(target, label.pen());
      target.label(label.pane(), label.x(), label.y(), label.text(), label.leftward());
    }
    target.show();
    reset.shown(zoomed);
  }

  public double pixelX(double x) {
    return chart().pixel(0, x);
  }

  public double pixelY(int pane, double y) {
    return chart().pixel(pane + 1, y);
  }

  /** The pen's colour in the present theme, for a backdrop. */
  public String colour(Pen pen) {
    return chart().colour(pen.colour(), pen.opacity());
  }

  public void resetZoom() {
    zoomed = false;
    redraw();
  }

  /** Frees the chart. A plot in a dialog calls this when it closes; drawing again revives it. */
  public void dispose() {
    if (chart != null) {
      chart.destroy();
    }
    chart = null;
    sketch = null;
    zoomed = false;
  }

  private static void take(Chart target, Pen pen) {
    target.pen(pen.colour(), pen.dash(), pen.width(), pen.opacity());
  }

  private static void drawShade(Chart target, Sketch.Shade shade, List<Axis> axes, double width) {
    Axis x = axes.get(0);
    double least = LEAST_SHADE_PIXELS * (x.to() - x.from()) / width;
    double more = Math.max(0, least - (shade.to() - shade.from())) / 2;
    double from = Math.max(x.from(), shade.from() - more);
    double to = Math.min(x.to(), shade.to() + more);
    for (int pane = 0; to > from && pane + 1 < axes.size(); pane++) {
      Axis y = axes.get(pane + 1);
      double[] corners = {from, y.from(), from, y.to(), to, y.to(), to, y.from()};
      take(target, shade.pen());
      target.series(
          pane, shade.name(), PlotSeries.Shape.AREA.name(), Float64Array.fromJavaArray(corners));
    }
  }

  private static void drawRule(Chart target, Sketch.Rule rule, List<Axis> axes) {
    Axis x = axes.get(0);
    Axis y = axes.get(rule.pane() + 1);
    double[] ends =
        rule.upright()
            ? new double[] {rule.at(), y.from(), rule.at(), y.to()}
            : new double[] {x.from(), rule.at(), x.to(), rule.at()};
    take(target, rule.pen());
    target.series(rule.pane(), "", PlotSeries.Shape.LINE.name(), Float64Array.fromJavaArray(ends));
  }

  private Chart chart() {
    if (chart == null) {
      chart =
          Chart.on(canvas.node(), Digits::of, this::paintBackdrops, this::keepZoom, this::redraw);
    }
    return chart;
  }

  private void redraw() {
    if (sketch != null) {
      draw(sketch);
    }
  }

  private void paintBackdrops(CanvasRenderingContext2D context) {
    if (sketch != null) {
      sketch.backdrops.forEach(painter -> painter.accept(context));
    }
  }

  private void keepZoom() {
    Axis[] axes = new Axis[shown.size()];
    for (int i = 0; i < axes.length; i++) {
      axes[i] = shown.get(i).range(chart().from(i), chart().to(i));
    }
    shown = List.of(axes);
    zoomed = true;
    redraw();
  }

  private void press(PressListener listener, Press press, Event event) {
    if (sketch != null && (pressed || press == Press.DOWN)) {
      pressed = press != Press.UP;
      if (press == Press.DOWN) {
        capture(event);
      }
      MouseEvent pointer = (MouseEvent) event;
      listener.pressed(
          press, chart().value(0, pointer.getOffsetX()), chart().value(1, pointer.getOffsetY()));
    }
  }

  @JSBody(params = "event", script = "event.target.setPointerCapture(event.pointerId);")
  private static native void capture(Event event);
}
