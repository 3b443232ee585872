package loopwright.web.logs;

import java.util.List;
import loopwright.design.logs.FittedLog;
import loopwright.design.logs.LogFindings;
import loopwright.design.logs.LogFindings.Curve;
import loopwright.numerics.Digits;
import loopwright.web.app.App;
import loopwright.web.plot.Axis;
import loopwright.web.plot.Pen;
import loopwright.web.plot.Plot;
import loopwright.web.plot.Sketch;
import loopwright.web.ui.El;
import loopwright.web.ui.View;
import org.jspecify.annotations.Nullable;

/** The log with the fit over it, its residuals and its input. A drag chooses the part to fit. */
final class LogPlot implements View {
  private static final Pen DATA = Pen.tuning(0).dashed("").wide(1.3);
  private static final Pen MODEL = Pen.tuning(1).dashed("").wide(2.2);
  private static final int LONGEST_SMALL_TITLE = 12;
  private static final double LEAST_DRAG_PIXELS = 8;

  private final App app;
  private final LogSession log;
  private final Plot plot;
  private @Nullable Sketch sketch;
  private int version = -1;
  private double dragFrom = Double.NaN;
  private double dragTo;

  LogPlot(App app, LogSession log) {
    this.app = app;
    this.log = log;
    plot = app.newPlot("The log and its fit").onPress((press, x, y) -> pressed(press, x));
    app.additions().setFitSketch(() -> log.isThePlant() ? sketch() : null);
  }

  @Override
  public El element() {
    return plot.element();
  }

  @Override
  public void update() {
    if (version != log.version()) {
      version = log.version();
      sketch = sketch();
    }
    plot.element().shown(sketch != null);
    if (sketch != null) {
      plot.draw(sketch);
    }
  }

  private @Nullable Sketch sketch() {
    LogFindings.Signals signals = log.findings().signals();
    return signals != null ? fitted(signals) : log.findings().curves().isEmpty() ? null : columns();
  }

  private Sketch fitted(LogFindings.Signals signals) {
    Curve output = signals.output();
    Curve input = signals.input();
    Sketch drawn =
        new Sketch(
                Axis.linear("Time from the first row (s)")
                    .range(0, input.x()[input.x().length - 1]),
                Axis.linear(output.title()).weighted(2.6),
                Axis.linear("Residual"),
                Axis.linear(input.title().length() > LONGEST_SMALL_TITLE ? "Input" : input.title()))
            .withLegend();
    FittedLog fit = log.fit();
    if (fit == null || fit.rowsUsed() < fit.rows()) {
      drawn.line(0, "Not fitted", output.x(), output.y(), Pen.GUIDE.dashed("").faded(0.6));
    }
    if (fit != null) {
      line(drawn, 0, "Log", fit.used(), DATA);
      line(drawn, 0, "Model", fit.model(), MODEL);
      drawn.level(1, 0, Pen.GUIDE);
      line(drawn, 1, "Log", fit.residual(), DATA);
    }
    double[] x = new double[2 * input.x().length];
    double[] y = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      x[i] = input.x()[i / 2];
      y[i] = i == 0 ? signals.inputBefore() : input.y()[(i - 1) / 2];
    }
    drawn.line(2, "Input", x, y, Pen.INK);
    if (!Double.isNaN(dragFrom)) {
      drawn.upright(0, dragFrom, Pen.INK);
      drawn.upright(0, dragTo, Pen.INK);
    }
    return drawn;
  }

  private Sketch columns() {
    List<Curve> curves = log.findings().curves();
    Axis[] panes = new Axis[curves.size()];
    for (int i = 0; i < panes.length; i++) {
      panes[i] = Axis.linear(curves.get(i).title());
    }
    Sketch drawn =
        new Sketch(
            Axis.linear(log.findings().timed() ? "Time from the first row (s)" : "Row"), panes);
    for (int i = 0; i < panes.length; i++) {
      line(drawn, i, curves.get(i).title(), curves.get(i), DATA);
    }
    return drawn;
  }

  private static void line(Sketch sketch, int pane, String name, Curve curve, Pen pen) {
    sketch.line(pane, name, curve.x(), curve.y(), pen);
  }

  private void pressed(Plot.Press press, double time) {
    dragFrom = press == Plot.Press.DOWN ? time : dragFrom;
    dragTo = time;
    if (press == Plot.Press.UP) {
      if (Math.abs(plot.pixelX(dragTo) - plot.pixelX(dragFrom)) >= LEAST_DRAG_PIXELS
          && log.findings().signals() != null) {
        log.choose(
            "from",
            Digits.of(Math.max(0, Math.min(dragFrom, dragTo)), 5),
            "to",
            Digits.of(Math.max(dragFrom, dragTo), 5));
      }
      dragFrom = Double.NaN;
    }
    version = -1;
    app.redraw();
  }
}
