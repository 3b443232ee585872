package loopwright.web.workbench;

import java.util.Arrays;
import loopwright.analysis.FrequencyCurve;
import loopwright.analysis.Margins;
import loopwright.numerics.Decibels;
import loopwright.numerics.Digits;
import loopwright.web.app.App;
import loopwright.web.app.Outcome;
import loopwright.web.compute.queries.CurveQuery;
import loopwright.web.plot.Axis;
import loopwright.web.plot.Pen;
import loopwright.web.plot.Plot;
import loopwright.web.plot.Sketch;
import loopwright.web.ui.View;

/**
 * The loop in the complex plane. The selected tuning has its gain margins on the real axis, its
 * phase margin on the unit circle, and the circle of radius 1/Ms around −1 that it just touches.
 */
public final class NyquistTab {
  private static final int ARC_POINTS = 97;
  private static final double TURN = 2 * Math.PI;

  /** The plot reaches no further left than this, or all near −1 would be too small to read. */
  private static final double LEFTMOST = -5;

  /** The length of an arrow's head, in the units of L. */
  private static final double ARROW = 0.09;

  private static final Pen MARGIN = Pen.INK.wide(3);

  private NyquistTab() {}

  public static void install(App app) {
    Plot plot = app.newPlot("Nyquist plot");
    Curves curves = new Curves(app);
    app.tabs()
        .add(
            "nyquist",
            "Nyquist",
            30,
            View.of(plot.element(), () -> plot.draw(sketch(app, curves))));
  }

  public static Sketch sketch(App app) {
    return sketch(app, new Curves(app));
  }

  private static Sketch sketch(App app, Curves curves) {
    Outcome selected = app.results().selected();
    Margins margins = selected.tuning().shown() ? selected.margins() : null;
    Double lower = margins == null ? null : margins.gainMarginLower();
    double left = lower == null || -1 / lower < LEFTMOST ? -2.2 : Math.min(-2.2, -1 / lower - 0.3);
    Sketch sketch =
        new Sketch(
                Axis.linear("Real part of L").range(left, 1.2),
                Axis.linear("Imaginary part of L").range(-1.6, 1.1))
            .withEqualScales();
    Pen faint = Pen.GUIDE.faded(0.6);
    sketch.level(0, 0, faint.dashed(""));
    sketch.upright(0, 0, faint.dashed(""));
    sketch.labelLeft(0, -1, 0, "−1", Pen.DANGER);
    double[][] unit = arc(0, 1, TURN);
    sketch.line(0, "", unit[0], unit[1], faint);
    app.additions().overlay("nyquist", sketch);
    if (margins != null) {
      double radius = 1 / margins.ms();
      double[][] circle = arc(-1, radius, TURN);
      sketch.area(0, "", circle[0], circle[1], selected.pen().faded(0.12));
      sketch.line(0, "", circle[0], circle[1], selected.pen().wide(1).dashed(""));
      markGainMargins(sketch, margins, selected.pen());
      markPhaseMargin(app, sketch, selected, margins);
      sketch.labelLeft(0, -1, radius, "Ms " + Digits.of(margins.ms(), 3), selected.pen());
    }
    for (Curves.Curve curve : curves.shown()) {
      Outcome outcome = curve.outcome();
      if (outcome.index() == selected.index()) {
        drawMirrorAndArrows(sketch, curve.points(), outcome.pen());
      }
      sketch.line(
          0,
          outcome.tuning().name(),
          curve.points().real(),
          curve.points().imaginary(),
          outcome.pen());
    }
    sketch.mark(0, -1, 0, "", Pen.DANGER);
    return sketch;
  }

  /** Negative frequencies give the mirror image. The arrows point towards rising frequency. */
  private static void drawMirrorAndArrows(Sketch sketch, FrequencyCurve curve, Pen pen) {
    double[] real = curve.real();
    double[] imaginary = curve.imaginary();
    double[] mirrored = new double[real.length];
    Arrays.setAll(mirrored, i -> -imaginary[i]);
    Pen faint = pen.wide(1.2).faded(0.4);
    sketch.line(0, "", real, mirrored, faint);
    // The way travelled in the part of the plane that is in sight with its mirror image.
    double[] way = new double[real.length];
    for (int i = 1; i < real.length; i++) {
      boolean inSight = real[i] > -2.2 && real[i] < 1.2 && Math.abs(imaginary[i]) < 1.1;
      double dx = real[i] - real[i - 1];
      double dy = imaginary[i] - imaginary[i - 1];
      way[i] = way[i - 1] + (inSight ? Math.sqrt(dx * dx + dy * dy) : 0);
    }
    for (int i = 1; i < real.length; i++) {
      double place = 0.3 * way[real.length - 1];
      if (way[i - 1] < place && way[i] >= place) {
        double heading = Math.atan2(imaginary[i] - imaginary[i - 1], real[i] - real[i - 1]);
        drawArrow(sketch, real[i], imaginary[i], heading, pen.wide(1.5));
        drawArrow(sketch, real[i], mirrored[i], Math.PI - heading, faint);
      }
    }
  }

  private static void drawArrow(Sketch sketch, double x, double y, double heading, Pen pen) {
    double[] xs = {x - ARROW * Math.cos(heading - 0.5), x, x - ARROW * Math.cos(heading + 0.5)};
    double[] ys = {y - ARROW * Math.sin(heading - 0.5), y, y - ARROW * Math.sin(heading + 0.5)};
    sketch.line(0, "", xs, ys, pen.dashed(""));
  }

  /** L crosses the negative real axis at −1 over each gain margin. */
  private static void markGainMargins(Sketch sketch, Margins margins, Pen pen) {
    Double upper = margins.gainMargin();
    if (upper == null) {
      sketch.label(0, 0, 0, "gain margin ∞", Pen.INK);
    } else {
      markCrossing(sketch, -1 / upper, 0.6, "gain margin " + Decibels.withFactor(upper), pen);
    }
    Double lower = margins.gainMarginLower();
    if (lower != null) {
      String text = "lower gain margin " + Decibels.withFactor(lower);
      boolean far = -1 / lower < LEFTMOST;
      markCrossing(sketch, -1 / lower, -1.45, far ? "" : text, pen);
      sketch.labelLeft(0, -1.7, 0, far ? "← " + text : "", Pen.INK);
    }
  }

  /** The label stands at the end of a thin line, clear of the curves that crowd the axis. */
  private static void markCrossing(
      Sketch sketch, double real, double height, String text, Pen pen) {
    sketch.line(0, "", new double[] {real, real}, new double[] {0, height}, Pen.INK.wide(1));
    sketch.label(0, real, height, text, Pen.INK);
    sketch.line(0, "", new double[] {-1, real}, new double[2], MARGIN);
    sketch.mark(0, real, 0, "", pen);
  }

  private static void markPhaseMargin(App app, Sketch sketch, Outcome outcome, Margins margins) {
    Double margin = margins.phaseMargin();
    Double crossover = margins.crossover();
    double[] point =
        crossover == null
            ? null
            : app.scheduler().ask(new CurveQuery.Point(outcome.loop(), crossover)).value();
    if (margin != null && point != null) {
      double[][] arc = arc(0, 1, Math.copySign(Math.toRadians(margin), -point[1]));
      sketch.line(0, "", arc[0], arc[1], MARGIN);
      sketch.line(
          0,
          "",
          new double[] {0, 1.2 * point[0]},
          new double[] {0, 1.2 * point[1]},
          Pen.INK.wide(1));
      sketch.mark(0, point[0], point[1], "", outcome.pen());
      String text = "phase margin " + Digits.of(margin, 3) + "°";
      sketch.labelLeft(0, 1.2 * point[0], 1.2 * point[1], text, Pen.INK);
    }
  }

  /**
   * Real and imaginary parts, anticlockwise from the leftmost point of a circle on the real axis.
   */
  private static double[][] arc(double centre, double radius, double angle) {
    double[][] points = new double[2][ARC_POINTS];
    for (int i = 0; i < ARC_POINTS; i++) {
      points[0][i] = centre - radius * Math.cos(angle * i / (ARC_POINTS - 1));
      points[1][i] = -radius * Math.sin(angle * i / (ARC_POINTS - 1));
    }
    return points;
  }
}
