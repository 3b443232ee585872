package loopwright.web.logs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import loopwright.design.logs.FittedLog;
import loopwright.design.logs.LogFindings;
import loopwright.design.logs.LogFindings.Curve;
import loopwright.identification.running.Stretch;
import loopwright.model.TimeUnit;
import loopwright.numerics.Digits;
import loopwright.web.plot.Axis;
import loopwright.web.plot.Pen;
import loopwright.web.plot.PlotSeries;
import loopwright.web.plot.Sketch;
import org.jspecify.annotations.Nullable;

/** Draws what was found in a log: its signals, the model, the residuals, and the stretches. */
final class LogSketch {
  private static final String LOGGED = "Log";
  private static final Pen DATA = Pen.tuning(0).dashed("").wide(1.3);
  private static final Pen MODEL = Pen.tuning(1).dashed("").wide(2.2);
  private static final Pen LEFT_OUT = Pen.GUIDE.dashed("").faded(0.75);
  private static final Pen SET_POINT = Pen.INK.dashed("5 4").wide(1.1);

  /**
   * The axis is in seconds, as the messages and the fields are. A longer log also says its hours.
   */
  private static final double MOST_SECONDS = 4 * 3600;

  /** The share of a stretch's length that is shown to either side of it. */
  private static final double SURROUNDINGS = 0.08;

  private final LogFindings findings;
  private final double end;

  LogSketch(LogFindings findings) {
    this.findings = findings;
    LogFindings.Signals signals = findings.signals();
    end = signals == null ? 0 : signals.input().x()[signals.input().x().length - 1];
  }

  static String describe(Stretch stretch) {
    return stretch.use().label()
        + ": "
        + Digits.of(stretch.from(), 5)
        + " to "
        + Digits.of(stretch.to(), 5)
        + " s";
  }

  /** One stretch, or with null the whole log. Null where there is nothing to draw. */
  @Nullable Sketch of(@Nullable Stretch inView) {
    LogFindings.Signals signals = findings.signals();
    return signals != null ? loop(signals, inView) : findings.curves().isEmpty() ? null : columns();
  }

  /** The measurement and the output as they were logged, with nothing of the fit. */
  @Nullable Sketch raw() {
    LogFindings.Signals signals = findings.signals();
    if (signals == null) {
      return of(null);
    }
    Sketch drawn =
        new Sketch(
            time(null),
            Axis.linear(signals.output().title()).weighted(2.6),
            Axis.linear(signals.input().title()));
    Curve setpoint = signals.setpoint();
    if (setpoint != null) {
      line(drawn, 0, "Set point", setpoint, SET_POINT);
    }
    line(drawn, 0, LOGGED, signals.output(), DATA);
    line(drawn, 1, LOGGED, held(signals.input(), signals.inputBefore()), Pen.INK);
    return drawn;
  }

  private Sketch loop(LogFindings.Signals signals, @Nullable Stretch inView) {
    Curve setpoint = signals.setpoint();
    Curve disturbance = signals.disturbance();
    List<Axis> panes = new ArrayList<>();
    panes.add(Axis.linear(signals.output().title()).weighted(2.6));
    panes.add(Axis.linear("Residual").weighted(1));
    LogFindings.Inner inner = findings.inner();
    if (inner != null) {
      panes.add(Axis.linear(inner.signals().output().title()).weighted(2));
    }
    int sent = panes.size();
    panes.add(Axis.linear(inner == null ? "Controller's output" : "Inner output").weighted(1.3));
    if (disturbance != null) {
      panes.add(Axis.linear("Disturbance").weighted(1.3));
    }
    Sketch drawn = new Sketch(time(inView), panes.toArray(new Axis[0])).withLegend();
    FittedLog fit = findings.fit();
    if (fit == null || fit.rowsUsed() < fit.rows()) {
      PlotSeries all =
          line(drawn, 0, fit == null ? LOGGED : "Left out", signals.output(), LEFT_OUT);
      if (fit != null && inView == null && hasShutdown(fit)) {
        all.outsideRange();
      }
    }
    if (setpoint != null) {
      line(drawn, 0, "Set point", setpoint, SET_POINT);
    }
    if (fit != null) {
      List<Stretch> fitted = fit.fitted();
      line(drawn, 0, LOGGED, fit.used().brokenAfter(fitted), DATA);
      line(drawn, 0, "Model", fit.model().brokenAfter(fitted), MODEL);
      drawn.level(1, 0, Pen.GUIDE);
      line(drawn, 1, LOGGED, fit.residual().brokenAfter(fitted), DATA);
      for (double limit : new double[] {fit.lowerLimit(), fit.upperLimit()}) {
        if (Double.isFinite(limit)) {
          drawn.level(sent, limit, Pen.GUIDE);
        }
      }
      shade(drawn, fit.appraisal().stretches());
    }
    if (inner != null) {
      innerLoop(drawn, inner);
    }
    LogFindings.Signals valve = inner == null ? signals : inner.signals();
    line(drawn, sent, LOGGED, held(valve.input(), valve.inputBefore()), Pen.INK);
    if (disturbance != null) {
      line(drawn, sent + 1, LOGGED, disturbance, Pen.tuning(3).dashed("").wide(1.3));
    }
    return drawn;
  }

  private static void innerLoop(Sketch drawn, LogFindings.Inner inner) {
    Curve setpoint = inner.signals().setpoint();
    if (setpoint != null) {
      line(drawn, 2, "Set point", setpoint, SET_POINT);
    }
    line(drawn, 2, LOGGED, inner.signals().output(), DATA);
    line(drawn, 2, "Model", inner.fit().model().brokenAfter(inner.fit().fitted()), MODEL);
  }

  /** Its fall would flatten everything else. */
  private static boolean hasShutdown(FittedLog fit) {
    boolean found = false;
    for (Stretch stretch : fit.appraisal().stretches()) {
      found |= stretch.use() == Stretch.Use.SHUTDOWN;
    }
    return found;
  }

  private Axis time(@Nullable Stretch inView) {
    double more = inView == null ? 0 : SURROUNDINGS * (inView.to() - inView.from());
    double from = more == 0 || inView == null ? 0 : Math.max(0, inView.from() - more);
    double to = more == 0 || inView == null ? end : Math.min(end, inView.to() + more);
    String hours =
        end > MOST_SECONDS ? ", " + Digits.of(end / TimeUnit.HOUR.seconds(), 2) + " h in all" : "";
    return Axis.linear("Time from the first row (s)" + hours).range(from, to);
  }

  /** What is only quiet stays white, so that the fitted parts and the faults stand out. */
  private void shade(Sketch drawn, List<Stretch> stretches) {
    double shown = drawn.x().to() - drawn.x().from();
    Map<Stretch.Use, Double> longest = new HashMap<>();
    stretches.forEach(each -> longest.merge(each.use(), each.to() - each.from(), Math::max));
    for (Stretch stretch : stretches.size() > 1 ? stretches : List.<Stretch>of()) {
      String colour =
          switch (stretch.use()) {
            case FITTED -> "--good";
            case QUIET, SPARE -> "";
            case UPSET -> "--warn";
            case SHUTDOWN -> "--muted";
            case FROZEN -> "--tuning-5";
          };
      // Slivers need a stronger tint to be seen.
      boolean isNarrow = longest.getOrDefault(stretch.use(), 0.0) < shown / 25;
      if (!colour.isEmpty()) {
        drawn.shade(
            stretch.use().label(),
            stretch.from(),
            stretch.to(),
            new Pen(colour, "", 0, isNarrow ? 0.28 : 0.1));
      }
    }
  }

  /** Each level lasts until the next row. */
  private static Curve held(Curve levels, double before) {
    double[] x = new double[2 * levels.x().length];
    double[] y = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      x[i] = levels.x()[i / 2];
      y[i] = i == 0 ? before : levels.y()[(i - 1) / 2];
    }
    return new Curve(levels.title(), x, y);
  }

  private Sketch columns() {
    List<Curve> curves = findings.curves();
    Axis[] panes = new Axis[curves.size()];
    for (int i = 0; i < panes.length; i++) {
      panes[i] = Axis.linear(curves.get(i).title());
    }
    Sketch drawn =
        new Sketch(Axis.linear(findings.timed() ? "Time from the first row (s)" : "Row"), panes);
    for (int i = 0; i < panes.length; i++) {
      line(drawn, i, curves.get(i).title(), curves.get(i), DATA);
    }
    return drawn;
  }

  private static PlotSeries line(Sketch sketch, int pane, String name, Curve curve, Pen pen) {
    return sketch.line(pane, name, curve.x(), curve.y(), pen);
  }
}
