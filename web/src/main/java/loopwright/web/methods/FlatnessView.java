package loopwright.web.methods;

import loopwright.design.editing.Pick;
import loopwright.tuning.rules.ModulusOptimum;
import loopwright.tuning.rules.ModulusOptimumLoad;
import loopwright.web.app.App;
import loopwright.web.app.Outcome;
import loopwright.web.compute.queries.ClosedLoopGainQuery;
import loopwright.web.compute.queries.CurveQuery;
import loopwright.web.plot.Axis;
import loopwright.web.plot.Pen;
import loopwright.web.plot.Plot;
import loopwright.web.plot.Sketch;
import loopwright.web.ui.El;
import loopwright.web.ui.View;

/** What modulus optimum keeps flat: |T| of each shown tuning, on a linear scale. */
final class FlatnessView implements View {
  private final App app;
  private final Plot plot;
  private final El element;

  FlatnessView(App app) {
    this.app = app;
    plot = app.newPlot("Closed-loop gain");
    El hint =
        El.of(
            "p.hint",
            "|T| = |L/(1 + L)| is how far the measurement swings when the set point swings by 1. A peak above 1 means ringing, and an early fall a slow loop. Unstable tunings are left out.");
    element = El.of("div.method-part", hint, plot.element());
  }

  /** It stays while a rival is selected, so that the two can be compared. */
  boolean applies() {
    for (Outcome outcome : app.results().shown()) {
      Pick pick = Pick.of(outcome.tuning());
      if (pick != null
          && (pick.method() instanceof ModulusOptimum
              || pick.method() instanceof ModulusOptimumLoad)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public El element() {
    return element;
  }

  @Override
  public void update() {
    double delay = app.design().setup().roughPath().delay();
    double time = delay > 0 ? delay : Methods.typicalTime(app.design().plant());
    double from = 0.02 / time;
    double to = 6 / time;
    Sketch sketch =
        new Sketch(
                Axis.log("Frequency (rad/" + app.timeUnit() + ")").range(from, to),
                Axis.linear("Closed-loop gain |T|").within(0, 3))
            .withLegend();
    sketch.level(0, 1, Pen.GUIDE);
    for (Outcome outcome : app.results().shown()) {
      CurveQuery loop = new CurveQuery(outcome.loop().feedbackOnly(), from, to);
      double[][] curve =
          outcome.margins() == null
              ? null
              : app.scheduler().ask(new ClosedLoopGainQuery(loop)).value();
      if (curve != null) {
        sketch.line(0, outcome.tuning().name(), curve[0], curve[1], outcome.pen());
      }
    }
    plot.draw(sketch);
  }
}
