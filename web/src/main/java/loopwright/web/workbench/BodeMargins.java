package loopwright.web.workbench;

import static loopwright.web.workbench.BodeTab.CLOSED;
import static loopwright.web.workbench.BodeTab.GAIN;
import static loopwright.web.workbench.BodeTab.PHASE;

import java.util.List;
import loopwright.analysis.FrequencyCurve;
import loopwright.analysis.Margins;
import loopwright.analysis.Shortfall;
import loopwright.numerics.Decibels;
import loopwright.numerics.Digits;
import loopwright.web.app.App;
import loopwright.web.app.Outcome;
import loopwright.web.compute.queries.CurveQuery;
import loopwright.web.plot.Pen;
import loopwright.web.plot.Sketch;

/** Marks a tuning's margins on the Bode plot, each with its frequency. */
final class BodeMargins {
  private final App app;
  private final Sketch sketch;
  private final Outcome outcome;
  private final FrequencyCurve curve;

  BodeMargins(App app, Sketch sketch, Curves.Curve drawn) {
    this.app = app;
    this.sketch = sketch;
    outcome = drawn.outcome();
    curve = drawn.points();
  }

  void mark() {
    Margins margins = outcome.margins();
    if (margins != null) {
      markStable(margins);
      return;
    }
    List<Shortfall> found =
        app.scheduler().ask(new CurveQuery.NegativeMargins(outcome.loop().feedbackOnly())).value();
    for (Shortfall lack : found == null ? List.<Shortfall>of() : found) {
      markGain("gain margin ", lack.gainMargin(), lack.phaseCrossover());
      markPhase(lack.phaseMargin(), lack.crossover());
    }
  }

  private void markStable(Margins margins) {
    Double upper = margins.gainMargin();
    Double phaseCrossover = margins.phaseCrossover();
    if (upper != null && phaseCrossover != null) {
      markGain("gain margin ", upper, phaseCrossover);
    }
    Double lower = margins.gainMarginLower();
    Double lowerCrossover =
        lower == null
            ? null
            : app.scheduler()
                .ask(new CurveQuery.LowerCrossover(outcome.loop().feedbackOnly()))
                .value();
    if (lower != null && lowerCrossover != null) {
      markGain("lower gain margin ", lower, lowerCrossover);
    }
    Double phaseMargin = margins.phaseMargin();
    Double crossover = margins.crossover();
    if (phaseMargin != null && crossover != null) {
      markPhase(phaseMargin, crossover);
    }
    sketch.mark(
        CLOSED,
        margins.msFrequency(),
        Decibels.of(margins.ms()),
        "Ms " + Digits.of(margins.ms(), 3),
        outcome.pen());
    double[] omega = curve.omega();
    sketch.label(CLOSED, omega[0], 0, "T, thin", Pen.GUIDE);
    sketch.label(CLOSED, omega[omega.length - 1], 0, "S", Pen.GUIDE);
  }

  private void markGain(String name, double factor, double omega) {
    markGap(GAIN, omega, 0, -Decibels.of(factor), name + Decibels.withFactor(factor));
  }

  private void markPhase(double margin, double omega) {
    double phase = phaseNear(omega);
    double critical = 360 * Math.floor(phase / 360) + 180;
    double exact = critical + (margin < 0 ? margin : Math.copySign(margin, phase - critical));
    markGap(PHASE, omega, critical, exact, "phase margin " + Digits.of(margin, 3) + "°");
  }

  /** A margin at rest stands at the left edge, since the axis has no 0. */
  private void markGap(int pane, double omega, double from, double to, String text) {
    if (Double.isFinite(omega)) {
      double x = omega == 0 ? curve.omega()[0] : omega;
      boolean stable = outcome.margins() != null;
      Pen ink = stable ? Pen.INK : Pen.DANGER;
      sketch.line(pane, "", new double[] {x, x}, new double[] {from, to}, ink);
      sketch.mark(pane, x, to, "", stable ? outcome.pen() : ink);
      String at = " at " + Digits.of(omega, 3) + " rad/" + app.timeUnit();
      sketch.label(pane, x, Math.max(from, to), text + at, ink);
    }
  }

  private double phaseNear(double frequency) {
    double[] omega = curve.omega();
    int index = 0;
    while (index < omega.length - 1 && omega[index] < frequency) {
      index++;
    }
    return curve.phase()[index];
  }
}
