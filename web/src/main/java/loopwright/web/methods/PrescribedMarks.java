package loopwright.web.methods;

import loopwright.analysis.FrequencyCurve;
import loopwright.design.document.PlotView.Extra;
import loopwright.design.editing.Pick;
import loopwright.numerics.Decibels;
import loopwright.numerics.Digits;
import loopwright.tuning.Solution;
import loopwright.tuning.adjustment.Adjustment;
import loopwright.tuning.adjustment.PrescribedPoint;
import loopwright.web.app.App;
import loopwright.web.app.Extras;
import loopwright.web.compute.queries.CurveQuery;
import loopwright.web.plot.Pen;
import loopwright.web.plot.Sketch;
import org.apache.commons.math3.complex.Complex;

/** Marks on Bode and Nyquist the point that the selected adjustment was asked to reach. */
final class PrescribedMarks {
  private static final String NAME = "Prescribed point";
  private static final Pen DISC = Pen.INK.wide(8).faded(0.35);

  private PrescribedMarks() {}

  static void install(App app) {
    app.additions().addOverlay("bode", sketch -> draw(app, sketch, true));
    app.additions().addOverlay("nyquist", sketch -> draw(app, sketch, false));
  }

  private static void draw(App app, Sketch sketch, boolean isBode) {
    Pick pick = Pick.of(app.store().tuning());
    if (pick != null && pick.method() instanceof Adjustment method) {
      Solution solution = app.results().solution(pick).value();
      if (solution != null && app.store().tuning().shown()) {
        PrescribedPoint point = PrescribedPoint.of(method, pick.structure(), pick.options());
        Complex loop = point.loop();
        if (isBode) {
          int last = solution.iterations().size() - 1;
          onBode(app, sketch, point, solution.iterations().get(last).omega());
        } else {
          mark(sketch, 0, loop.getReal(), loop.getImaginary(), words(point));
        }
      }
    }
  }

  private static void onBode(App app, Sketch sketch, PrescribedPoint point, double omega) {
    CurveQuery upToIt =
        new CurveQuery(app.results().selected().loop().feedbackOnly(), omega / 2, omega);
    FrequencyCurve curve = app.scheduler().ask(upToIt).value();
    if (curve == null) {
      return;
    }
    for (int pane = 0; pane < sketch.panes().size(); pane++) {
      sketch.upright(pane, omega, Pen.GUIDE);
    }
    double[] phase = curve.phase();
    boolean onClosed = !point.symbol().equals("L") && Extras.shows(app, Extra.CLOSED_LOOP);
    mark(sketch, 0, omega, Decibels.of(point.loop().abs()), onClosed ? "" : words(point));
    mark(sketch, 1, omega, point.loopPhaseNear(phase[phase.length - 1]), "");
    if (onClosed) {
      double height = Decibels.of(point.value().abs());
      mark(sketch, 2, omega, height, "");
      // The point is seldom far from the peak of S. That needs room above for its own label.
      double[] room = {height + 7};
      sketch.line(2, "", new double[] {omega}, room, Pen.GUIDE);
      sketch.label(2, omega, -10, words(point), Pen.INK);
    }
  }

  private static void mark(Sketch sketch, int pane, double x, double y, String text) {
    sketch.dots(pane, NAME, new double[] {x}, new double[] {y}, DISC);
    sketch.label(pane, x, y, text, Pen.INK);
  }

  private static String words(PrescribedPoint point) {
    return "prescribed: "
        + point.symbol()
        + " = "
        + Digits.of(point.value().abs(), 3)
        + " at "
        + Digits.of(Math.toDegrees(point.value().getArgument()))
        + "°";
  }
}
