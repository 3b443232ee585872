package loopwright.web.poles;

import java.util.List;
import loopwright.analysis.Poles;
import loopwright.analysis.RootLocus;
import loopwright.design.editing.ControllerSetting;
import loopwright.model.Controller;
import loopwright.model.Setup;
import loopwright.numerics.Digits;
import loopwright.web.app.App;
import loopwright.web.app.Outcome;
import loopwright.web.compute.queries.LoopSpec;
import loopwright.web.compute.queries.PolesQuery;
import loopwright.web.plot.Axis;
import loopwright.web.plot.Pen;
import loopwright.web.plot.Plot;
import loopwright.web.plot.Sketch;
import loopwright.web.ui.El;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.canvas.CanvasRenderingContext2D;

/**
 * The selected tuning's root locus, with every shown tuning's poles. A drag along it sets the gain.
 */
final class LocusPlot {
  private static final double GRIP_PIXELS = 30;
  private static final double ZOOM_STEP = 2.5;

  /**
   * The locus is followed this many times as far as the picture's extent, which equal scales widen.
   */
  private static final double REACH = 3.1;

  private static final List<ControllerSetting> GAINS =
      List.of(
          ControllerSetting.KC, ControllerSetting.KP, ControllerSetting.KI, ControllerSetting.KD);

  private final App app;
  private final Plot plot;
  private final El legend = El.of("p.hint");
  private double extent;
  private double zoom = 1;
  private @Nullable LoopSpec framed;

  /**
   * The locus and the controller whose gain it multiplies. Both hold still while it is dragged
   * along.
   */
  private @Nullable RootLocus locus;

  private @Nullable Controller base;
  private @Nullable Setup traced;
  private boolean gripped;

  /** The point of the locus beside the pointer; NaN without one. */
  private Complex pointed = Complex.NaN;

  LocusPlot(App app) {
    this.app = app;
    plot = app.newPlot("Root locus").onPress(this::press).onPoint(this::point);
    plot.element()
        .add(
            El.of(
                "div.locus-zoom",
                zoomButton("+", "Closer", 1 / ZOOM_STEP),
                zoomButton("−", "Wider", ZOOM_STEP)));
  }

  El element() {
    return plot.element();
  }

  El caption() {
    return legend;
  }

  private El zoomButton(String sign, String name, double factor) {
    return El.button(
            sign,
            () -> {
              zoom = Math.max(1e-4, Math.min(1e6, zoom * factor));
              plot.resetZoom();
              app.redraw();
            })
        .label(name)
        .tip(name);
  }

  void update(Outcome selected, @Nullable Poles poles) {
    LoopSpec loop = selected.loop().feedbackOnly();
    if (extent == 0 || !app.store().dragging()) {
      Double fitted = app.scheduler().ask(new PolesQuery.Extent(loop)).value();
      extent = fitted == null ? 1 : fitted;
      zoom = framed != null && framed.setup().equals(loop.setup()) ? zoom : 1;
      framed = loop;
    }
    double size = zoom * extent;
    if (!gripped && !(app.store().dragging() && hasSameLocus(loop))) {
      traced = loop.setup();
      base = loop.controller();
      locus = app.scheduler().ask(new PolesQuery.Locus(loop, REACH * size)).value();
    }
    String unit = app.timeUnit();
    Sketch sketch =
        new Sketch(
                Axis.linear("Real part (1/" + unit + ")")
                    .range(
                        -1.2 * size,
                        Math.max(
                            0.4 * size,
                            poles == null ? 0 : Math.min(1.2 * size, -1.2 * poles.decay()))),
                Axis.linear("Imaginary part (rad/" + unit + ")").range(-1.15 * size, 1.15 * size))
            .withEqualScales();
    drawGuides(sketch, size);
    boolean showsModel = app.controls().allows(PoleFacts.MODEL);
    RootLocus drawn = locus;
    if (drawn != null && poles != null) {
      sketch.line(
          0,
          "Root locus",
          joined(drawn, true),
          joined(drawn, false),
          selected.pen().wide(2).dashed("").faded(0.6));
      List<Complex> zeros = poles.zeros();
      sketch.backdrop(
          context -> {
            if (showsModel) {
              paint(context, drawn.poles, Pen.INK, 0);
              paint(context, drawn.zeros, Pen.INK, 5);
              paint(context, zeros, selected.pen(), 8);
            }
          });
    }
    for (Outcome outcome : app.results().shown()) {
      Poles own = app.scheduler().ask(new PolesQuery(outcome.loop().feedbackOnly())).value();
      if (own != null) {
        drawPoles(sketch, outcome, own.low());
      }
    }
    if (drawn != null && !gripped && !app.store().dragging() && !pointed.isNaN()) {
      readOut(sketch, drawn, loop.controller());
    }
    plot.draw(sketch);
    legend.text(
        poles == null
            ? ""
            : "● closed-loop poles"
                + (showsModel
                    ? "; × and ○ open-loop poles and zeros; coloured rings: closed-loop zeros."
                    : ".")
                + " The lines show where the poles go as the gain changes."
                + (mayDrag(loop.controller()) ? " Drag along them to set it." : ""));
  }

  /** Kc only moves the poles along it. */
  private boolean hasSameLocus(LoopSpec loop) {
    double gain = ControllerSetting.KC.in(loop.controller());
    return base != null
        && gain * ControllerSetting.KC.in(base) > 0
        && ControllerSetting.KC.with(base, gain).equals(loop.controller())
        && loop.setup().equals(traced);
  }

  /** The unstable half plane, and the rays of some damping ratios. */
  private static void drawGuides(Sketch sketch, double size) {
    double far = 50 * size;
    sketch.shade("", 0, far, Pen.DANGER.faded(0.05));
    sketch.level(0, 0, Pen.GUIDE.dashed("").faded(0.6));
    sketch.upright(0, 0, Pen.GUIDE.dashed(""));
    for (double damping : new double[] {0.2, 0.5, 0.7, 0.9}) {
      double up = Math.sqrt(1 - damping * damping);
      sketch.line(
          0,
          "",
          new double[] {-far * damping, 0, -far * damping},
          new double[] {far * up, 0, -far * up},
          Pen.GUIDE.dashed("").faded(0.25));
      sketch.label(0, -size * damping, -size * up, "ζ " + Digits.of(damping), Pen.GUIDE);
    }
  }

  /** All branches as one line with gaps. */
  private static double[] joined(RootLocus locus, boolean real) {
    int count = 0;
    for (RootLocus.Branch branch : locus.branches) {
      count += branch.re().length + 1;
    }
    double[] all = new double[count];
    count = 0;
    for (RootLocus.Branch branch : locus.branches) {
      System.arraycopy(real ? branch.re() : branch.im(), 0, all, count, branch.re().length);
      count += branch.re().length;
      all[count++] = Double.NaN;
    }
    return all;
  }

  private void drawPoles(Sketch sketch, Outcome outcome, List<Complex> poles) {
    double[] re = new double[2 * poles.size()];
    double[] im = new double[re.length];
    for (int i = 0; i < re.length; i++) {
      re[i] = poles.get(i / 2).getReal();
      im[i] = poles.get(i / 2).getImaginary() * (i % 2 == 0 ? 1 : -1);
    }
    sketch.dots(
        0,
        outcome.tuning().name(),
        re,
        im,
        outcome.pen().wide(outcome.index() == app.store().selected() ? 4.5 : 3));
  }

  /** Rings of a radius in pixels, or with 0 crosses, at the points and their mirror images. */
  private void paint(
      CanvasRenderingContext2D context, List<Complex> points, Pen pen, double radius) {
    context.setStrokeStyle(plot.colour(pen));
    context.setLineWidth(1.5);
    for (int i = 0; i < 2 * points.size(); i++) {
      double x = plot.pixelX(points.get(i / 2).getReal());
      double y = plot.pixelY(0, points.get(i / 2).getImaginary() * (i % 2 == 0 ? 1 : -1));
      context.beginPath();
      if (radius > 0) {
        context.arc(x, y, radius, 0, 2 * Math.PI);
      }
      for (int side = -6; radius == 0 && side <= 6; side += 12) {
        context.moveTo(x - 6, y - side);
        context.lineTo(x + 6, y + side);
      }
      context.stroke();
    }
  }

  private boolean mayDrag(Controller controller) {
    boolean may = app.controls().allows("controller") && app.controls().allows("controller.gains");
    for (ControllerSetting gain : GAINS) {
      may &= !gain.isSet(controller) || app.controls().allows("controller." + gain.id());
    }
    return may;
  }

  private double perPixel() {
    return extent / (plot.pixelX(extent) - plot.pixelX(0));
  }

  private void point(double re, double im) {
    Complex before = pointed;
    pointed =
        locus == null || gripped ? Complex.NaN : locus.nearest(re, im, GRIP_PIXELS * perPixel());
    if (!pointed.equals(before)) {
      app.redraw();
    }
  }

  /** What a click there would give. */
  private void readOut(Sketch sketch, RootLocus drawn, Controller controller) {
    double factor = drawn.factorNear(pointed.getReal(), pointed.getImaginary(), perPixel());
    double gain =
        controller.parallel().kp() == 0
            ? controller.parallel().ki()
            : ControllerSetting.KC.isSet(controller)
                ? ControllerSetting.KC.in(controller)
                : controller.parallel().kp();
    if (factor > 0) {
      sketch.mark(
          0,
          pointed.getReal(),
          pointed.getImaginary(),
          "Gain "
              + Digits.of(factor * gain, 3)
              + ", ζ "
              + Digits.of(Poles.damping(pointed), 2)
              + ", ωn "
              + Digits.of(pointed.abs(), 3),
          Pen.INK);
    }
  }

  private void press(Plot.Press press, double re, double im) {
    Controller start = base;
    if (press == Plot.Press.UP) {
      gripped = false;
      app.store().endDrag();
    } else if (locus != null
        && start != null
        && mayDrag(start)
        && (gripped || press == Plot.Press.DOWN)) {

      double factor =
          locus.factorNear(re, im, gripped ? Double.POSITIVE_INFINITY : GRIP_PIXELS * perPixel());
      if (factor > 0) {
        gripped = true;
        app.store().beginDrag();
        Controller moved = times(start, Math.max(1e-3, Math.min(1e3, factor)));
        app.store().editTuning(tuning -> tuning.edited(moved).withShown(true));
      }
    }
  }

  /** With gains of the four digits that their fields show. */
  private static Controller times(Controller controller, double factor) {
    Controller moved = controller.times(factor);
    for (ControllerSetting gain : GAINS) {
      moved = gain.isSet(moved) ? gain.with(moved, Digits.rounded(gain.in(moved), 4)) : moved;
    }
    return moved;
  }
}
