package loopwright.web.methods;

import java.util.Objects;
import loopwright.model.PredictivePi;
import loopwright.numerics.Digits;
import loopwright.tuning.PredictionFilter;
import loopwright.web.app.App;
import loopwright.web.compute.queries.PredictionFilterQuery;
import loopwright.web.plot.Axis;
import loopwright.web.plot.Pen;
import loopwright.web.plot.Plot;
import loopwright.web.plot.Sketch;
import loopwright.web.ui.El;
import loopwright.web.ui.Formula;
import loopwright.web.ui.View;

/** A predictive PI's filter, beside those of half and twice its gain, and of its dead time. */
final class PredictionView implements View {
  private final App app;
  private final Plot byGain;
  private final Plot byDelay;
  private final El hint = El.of("p.hint").control("method.prediction");
  private final El element;

  PredictionView(App app) {
    this.app = app;
    byGain = app.newPlot("Prediction filter for three predictive gains");
    byDelay = app.newPlot("Prediction filter for three dead times");
    El formula =
        Formula.set(
            El.of("div.formula").attr("tabindex", "0"),
            "C(s) = \\left(k_p + \\dfrac{k_i}{s}\\right) f(s) \\qquad f(s) = \\dfrac{s}{s + k_{\\mathrm{pred}}\\,(1 - e^{-Ls})}");
    element =
        El.of(
            "div.method-part.prediction",
            formula,
            hint,
            El.of("div.side-by-side", byGain.element(), byDelay.element()));
  }

  boolean applies() {
    return app.store().tuning().controller() instanceof PredictivePi own && own.delay() > 0;
  }

  @Override
  public El element() {
    return element;
  }

  @Override
  public void update() {
    if (app.store().tuning().controller() instanceof PredictivePi own && own.delay() > 0) {
      PredictionFilter filter = new PredictionFilter(own.kpred(), own.delay());
      hint.text(
          "The filter passes "
              + Digits.of(filter.lowGain(), 3)
              + " of a slow signal, 1/(1 + kpred·L), and all of a fast one. The thick line is this tuning's."
              + (app.design().setup().sampleTime() > 0 ? " Sampling is left out here." : ""));
      byGain.draw(sketch(filter, true));
      byDelay.draw(sketch(filter, false));
    }
  }

  private Sketch sketch(PredictionFilter own, boolean variesGain) {
    double from = 0.1 / own.delay();
    double to = 50 / own.delay();
    Sketch sketch =
        new Sketch(
                Axis.log("Frequency (rad/" + app.timeUnit() + ")").range(from, to),
                Axis.log("Gain of the filter |f|"))
            .withLegend();
    sketch.level(0, 1, Pen.GUIDE);
    sketch.label(0, from, 1, "plain PI", Pen.GUIDE);
    for (double factor : new double[] {0.5, 1, 2}) {
      PredictionFilter filter =
          variesGain
              ? new PredictionFilter(factor * own.kpred(), own.delay())
              : new PredictionFilter(own.kpred(), factor * own.delay());
      double[][] curve =
          Objects.requireNonNull(
              app.scheduler().ask(new PredictionFilterQuery(filter, from, to)).value());
      sketch.line(
          0,
          variesGain
              ? "kpred " + Digits.of(filter.kpred(), 3)
              : "L " + Digits.of(filter.delay(), 3) + " " + app.timeUnit(),
          curve[0],
          curve[1],
          factor == 1
              ? Pen.tuning(app.store().selected()).dashed("").wide(3)
              : Pen.INK.wide(1).dashed(factor < 1 ? "3 3" : ""));
    }
    return sketch;
  }
}
