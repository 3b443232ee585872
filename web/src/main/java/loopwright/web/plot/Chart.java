package loopwright.web.plot;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;
import org.teavm.jso.canvas.CanvasRenderingContext2D;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.typedarrays.Float64Array;

/** The binding to Chart.js. Its other half is static/src/main/page/chart-binding.js. */
abstract class Chart implements JSObject {
  @JSFunctor
  interface Signal extends JSObject {
    void send();
  }

  @JSFunctor
  interface Painter extends JSObject {
    void paint(CanvasRenderingContext2D context);
  }

  @JSFunctor
  interface Speller extends JSObject {
    String spell(double value, int digits);
  }

  @JSBody(
      params = {"canvas", "speller", "backdrop", "zoomed", "resized"},
      script = "return new ChartBinding(canvas, speller, backdrop, zoomed, resized);")
  static native Chart on(
      HTMLElement canvas, Speller speller, Painter backdrop, Signal zoomed, Signal resized);

  /** The size of the panes together, in pixels. */
  @JSProperty
  abstract double getWidth();

  @JSProperty
  abstract double getHeight();

  /** Starts a drawing. The axes follow, x first, then the series and labels, then {@link #show}. */
  abstract void begin(boolean legend, boolean zoomsByDrag, boolean readsOut);

  abstract void axis(
      String title, boolean logarithmic, double from, double to, double weight, double tickStep);

  abstract void pen(String colour, String dash, double width, double opacity);

  abstract void series(int pane, String name, String shape, Float64Array points);

  abstract void label(int pane, double x, double y, String text, boolean leftward);

  abstract void show();

  /** Axis 0 is x, and axis n is pane n − 1. */
  abstract double pixel(int axis, double value);

  abstract double value(int axis, double pixel);

  abstract double from(int axis);

  abstract double to(int axis);

  abstract String colour(String colour, double opacity);

  abstract void destroy();
}
