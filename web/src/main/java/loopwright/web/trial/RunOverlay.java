package loopwright.web.trial;

import java.util.ArrayList;
import java.util.List;
import loopwright.design.document.Design;
import loopwright.design.document.InnerDesign;
import loopwright.design.document.PlotView.Extra;
import loopwright.design.document.TestPlan;
import loopwright.design.document.Units;
import loopwright.design.editing.Cascades;
import loopwright.model.Device;
import loopwright.model.PredictivePi;
import loopwright.simulation.Hardware;
import loopwright.simulation.Trace;
import loopwright.web.app.App;
import loopwright.web.app.Extras;
import loopwright.web.app.Outcome;
import loopwright.web.plot.Pen;
import loopwright.web.plot.PlotSeries;
import loopwright.web.plot.Sketch;
import loopwright.web.ui.View;

/** Adds the limits, and the selected tuning's noise, valve and terms, to the Response plot. */
final class RunOverlay {
  private static final int MEASUREMENT = 0;
  private static final int CONTROL = 1;

  private static final int INNER_CONTROL = 2;

  private final App app;

  RunOverlay(App app) {
    this.app = app;
  }

  View termsSwitch() {
    return Extras.toggle(app, "test.terms", "Plot P, I and D", Extra.TERMS);
  }

  private static void drawLimits(Sketch sketch, int pane, Design loop) {
    Hardware limits = loop.test().hardware().on(loop.setup().device());
    for (double limit : new double[] {limits.min(), limits.max()}) {
      if (Double.isFinite(limit)) {
        sketch.level(pane, loop.units().control().rest() + limit, Pen.DANGER.wide(1).faded(0.5));
      }
    }
  }

  void draw(Sketch sketch) {
    Units units = app.design().units();
    TestPlan plan = app.design().test();
    Device device = app.design().setup().device();
    drawLimits(sketch, CONTROL, app.design());
    Design inner = InnerDesign.of(app.design());
    if (inner != null) {
      drawLimits(sketch, INNER_CONTROL, inner);
    }
    Outcome outcome = app.results().selected();
    Trace trace = outcome.tuning().shown() ? outcome.trace() : null;
    if (trace == null) {
      return;
    }
    Pen faint = outcome.pen().dashed("").wide(1).faded(0.4);
    List<PlotSeries> added = new ArrayList<>();
    if (plan.flaws().noise() > 0 || device.sensor().resolution() > 0) {
      added.add(
          sketch.line(
              MEASUREMENT,
              device.sensor().resolution() > 0 ? "Sensor's reading" : "With noise",
              trace.time(),
              units.measurement().values(trace.measurement()),
              faint));
    }
    if (plan.flaws().stiction() + plan.flaws().backlash() > 0) {
      added.add(
          sketch.line(
              inner == null ? CONTROL : INNER_CONTROL,
              "Valve position",
              trace.time(),
              Cascades.valve(app.design()).values(trace.valve()),
              Pen.INK.wide(1)));
    }
    boolean showsTerms = Extras.shows(app, Extra.TERMS);
    if (showsTerms) {
      // The integral carries the operating point, as in a real controller, so the three add up.
      String third =
          outcome.tuning().controller() instanceof PredictivePi ? "Prediction" : "D term";
      added.add(
          sketch.line(
              CONTROL,
              "P term",
              trace.time(),
              trace.proportional(),
              new Pen("--good", "", 1.2, 1)));
      added.add(
          sketch.line(
              CONTROL,
              "I term",
              trace.time(),
              units.control().values(trace.integral()),
              new Pen("--warn", "6 3", 1.2, 1)));
      added.add(
          sketch.line(
              CONTROL, third, trace.time(), trace.derivative(), new Pen("--ink", "2 2", 1.2, 1)));
    }
    if (showsTerms && trace.feedforward().length > 0) {
      added.add(
          sketch.line(
              CONTROL,
              "Feedforward",
              trace.time(),
              trace.feedforward(),
              new Pen("--accent", "8 3 2 3", 1.2, 1)));
    }
    if (!added.isEmpty()) {
      sketch.withLegend();
    }
    if (outcome.margins() == null) {
      added.forEach(PlotSeries::outsideRange);
    }
  }
}
