package loopwright.web.logs;

import java.util.ArrayList;
import java.util.List;
import loopwright.design.logs.FittedLog;
import loopwright.identification.running.Stretch;
import loopwright.numerics.Digits;
import loopwright.web.app.App;
import loopwright.web.plot.Pen;
import loopwright.web.plot.Plot;
import loopwright.web.plot.Sketch;
import loopwright.web.ui.El;
import loopwright.web.ui.View;
import org.jspecify.annotations.Nullable;

/** The log's plot. A drag chooses the part to fit, and the list looks closer at a stretch. */
final class LogPlot implements View {
  private static final double LEAST_DRAG_PIXELS = 8;

  private final App app;
  private final LogSession log;
  private final Plot plot;
  private @Nullable Sketch sketch;
  private int version = -1;
  private boolean stale;
  private boolean fitted;
  private double dragFrom = Double.NaN;
  private double dragTo;

  /** The stretch that fills the plot; null for the whole log. */
  private @Nullable Stretch inView;

  LogPlot(App app, LogSession log) {
    this.app = app;
    this.log = log;
    plot = app.newPlot("The log and its fit").onPress((press, x, y) -> pressed(press, x));
    app.additions().setFitSketch(() -> log.isThePlant() ? drawing().of(null) : null);
  }

  @Override
  public El element() {
    return plot.element();
  }

  @Override
  public void update() {
    if (version != log.version() || stale || fitted != log.showsFit()) {
      fitted = log.showsFit();
      inView = stretches().contains(inView) ? inView : null;
      version = log.version();
      stale = false;
      sketch = fitted ? drawing().of(inView) : drawing().raw();
      if (sketch != null && !Double.isNaN(dragFrom)) {
        sketch.upright(0, dragFrom, Pen.INK);
        sketch.upright(0, dragTo, Pen.INK);
      }
    }
    plot.element().shown(sketch != null);
    if (sketch != null) {
      plot.draw(sketch);
    }
  }

  /** The list of the stretches, where there are several. */
  View parts() {
    El select = El.of("select").label("Stretch to look at").control("log.parts");
    select.on(
        "change",
        () -> {
          int place = Integer.parseInt(select.value());
          look(place == 0 ? null : stretches().get(place - 1));
        });
    return View.of(
            select,
            () -> {
              List<Stretch> stretches = stretches();
              List<String> labels = new ArrayList<>(List.of("The whole log"));

              stretches.forEach(stretch -> labels.add(LogSketch.describe(stretch)));
              select.options(labels).value("" + (stretches.indexOf(inView) + 1));
            })
        .when(() -> stretches().size() > 1);
  }

  private LogSketch drawing() {
    return new LogSketch(log.findings());
  }

  private List<Stretch> stretches() {
    FittedLog fit = log.fit();
    return new ArrayList<>(fit == null ? List.of() : fit.appraisal().stretches());
  }

  private void look(@Nullable Stretch stretch) {
    inView = stretch;
    stale = true;
    plot.resetZoom();
    app.redraw();
  }

  private void pressed(Plot.Press press, double x) {
    if (!fitted) {
      return;
    }
    dragFrom = press == Plot.Press.DOWN ? x : dragFrom;
    dragTo = x;
    if (press == Plot.Press.UP) {

      if (Math.abs(plot.pixelX(dragTo) - plot.pixelX(dragFrom)) >= LEAST_DRAG_PIXELS
          && log.findings().signals() != null) {
        log.choosePart(
            Digits.of(Math.max(0, Math.min(dragFrom, dragTo)), 5),
            Digits.of(Math.max(dragFrom, dragTo), 5));
      }
      dragFrom = Double.NaN;
    }
    stale = true;
    app.redraw();
  }
}
