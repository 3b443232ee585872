package loopwright.web.poles;

import java.util.ArrayList;
import java.util.List;
import loopwright.analysis.Poles;
import loopwright.design.classroom.Measure;
import loopwright.design.editing.ControllerSetting;
import loopwright.design.editing.PlantKind;
import loopwright.model.Controller;
import loopwright.model.Pid;
import loopwright.numerics.Delayed;
import loopwright.numerics.Digits;
import loopwright.web.app.App;
import loopwright.web.app.Outcome;
import loopwright.web.compute.Answer;
import loopwright.web.ui.El;
import loopwright.web.ui.Formula;
import loopwright.web.ui.View;
import org.apache.commons.math3.complex.Complex;

/**
 * The selected tuning's poles, zeros and transfer function, and the figures that follow from them.
 */
final class PoleFacts {
  /** The control id of what gives the plant away. */
  static final String MODEL = "poles.model";

  private static final List<String> CONSTANTS = List.of("position", "velocity", "accel.");

  private final App app;
  private final El problem = El.of("p.notice.warning");
  private final List<El> figures = new ArrayList<>();
  private final El formula =
      El.of("div.closed-loop")
          .attr("tabindex", "0")
          .attr("role", "group")
          .label("Closed-loop transfer function");
  private final El zeros = El.of("p").attr("data-figure", "zeros");
  private final El remark = El.of("p.hint");
  private final El weights = El.of("span");
  private final El unweight =
      El.button("Remove the weights", this::removeWeights).withClass("link");
  private final El weighted = El.of("p.hint", weights, unweight);
  private final View rows;
  private final El facts;
  private List<Complex> listed = List.of();
  private List<Complex> chain = List.of();
  private double period;

  PoleFacts(App app) {
    this.app = app;
    El list = El.of("dl.pole-figures");
    for (Measure measure : Measure.OF_POLES) {
      figures.add(El.of("dd").attr("data-figure", measure.path()));
      list.add(
          El.of("dt", measure.label()).attr("tabindex", "0").tip(measure.meaning()),
          figures.get(figures.size() - 1));
    }
    rows = View.rows(El.of("tbody"), () -> listed.size(), this::row);
    El head =
        El.of(
            "tr",
            El.of("th", "Closed-loop pole"),
            El.of("th.numeric", "ζ"),
            El.of("th.numeric", "ωn"));
    facts =
        El.of(
            "div.stack",
            list,
            weighted,
            El.of("table", El.of("thead", head), rows.element()),
            zeros.control(MODEL),
            remark);
  }

  /** It needs the whole width. */
  El transferFunction() {
    return formula.control(MODEL);
  }

  El element() {
    return El.of("div", problem, facts);
  }

  void update(Outcome selected, Answer<Poles> answer) {
    Poles poles = answer.value();
    problem.text(answer.reasonOr("")).shown(poles == null);
    facts.shown(poles != null);
    formula.shown(poles != null && !poles.transferFunction().isEmpty());
    if (poles == null) {
      return;
    }
    for (int i = 0; i < figures.size(); i++) {
      figures.get(i).text(figure(Measure.OF_POLES.get(i), poles, selected.margins() != null));
    }
    listed = poles.low();
    chain = poles.chain();
    period = selected.loop().setup().sampleTime();
    rows.update();
    List<String> spelt = new ArrayList<>();
    poles.zeros().forEach(zero -> spelt.add(spelt(zero)));
    zeros.text("Zeros: " + (spelt.isEmpty() ? "none" : String.join("; ", spelt)));
    List<Delayed> terms = poles.transferFunction();
    Formula.set(
        formula,
        terms.isEmpty()
            ? ""
            : "T(s)=\\frac{"
                + PlantKind.tex(terms.subList(0, 1))
                + "}{"
                + PlantKind.tex(terms.subList(1, terms.size()))
                + "}");
    remark.text(remark(poles));
    explainWeights(selected);
  }

  /** A textbook's loop has none, and a method may have left them in the fold. */
  private void explainWeights(Outcome selected) {
    Controller controller = selected.tuning().controller();
    Pid.Parallel gains = controller.parallel();
    boolean onP = gains.shaping().b() != 1;
    boolean onD = gains.shaping().c() != 1 && gains.kd() != 0;
    weighted.shown(onP || onD);
    weights.text(
        "The set point is weighted, with b = "
            + Digits.of(gains.shaping().b(), 3)
            + (onD ? " and c = " + Digits.of(gains.shaping().c(), 3) : "")
            + ". That moves the zeros"
            + (onP ? " and the ramp error" : "")
            + ", but no pole. ");
    unweight.shown(
        app.controls().allows("controller")
            && app.controls().allows("controller.form")
            && selected.loop().setup().device().block() == null);
  }

  private void removeWeights() {
    app.store()
        .editTuning(
            tuning ->
                tuning.edited(
                    ControllerSetting.C.with(ControllerSetting.B.with(tuning.controller(), 1), 1)));
  }

  private String figure(Measure measure, Poles poles, boolean stable) {
    double value = measure.in(poles);
    if (measure.equals(Measure.RAMP_ERROR) && !(stable && Double.isFinite(value))) {
      return stable ? "grows without end" : "unstable";
    }
    int type = poles.systemType();
    return signed(value, 3)
        + measure.unit(app.timeUnit())
        + (measure.equals(Measure.SYSTEM_TYPE) && type < CONSTANTS.size()
            ? "; " + CONSTANTS.get(type) + " const. " + signed(poles.errorConstant(), 3)
            : "");
  }

  private String remark(Poles poles) {
    if (period > 0) {
      return "The controller samples every h = "
          + Digits.of(period)
          + " "
          + app.timeUnit()
          + ". Each pole z is shown as s = ln(z)/h.";
    }
    if (poles.asymptote() > Double.NEGATIVE_INFINITY) {
      return "Endlessly many faster poles approach the real part "
          + signed(poles.asymptote(), 3)
          + ", since the loop keeps a gain at high frequency.";
    }
    return poles.isDelayed()
        ? "Grey: the start of the dead time's endless chain of fast poles."
        : "";
  }

  private View row(int index) {
    El place = El.of("td").attr("data-figure", "poles." + index);
    El damping = El.of("td.numeric");
    El frequency = El.of("td.numeric");
    El row = El.of("tr", place, damping, frequency);
    return View.of(
        row,
        () -> {
          Complex pole = listed.get(index);
          row.toggle("unstable", pole.getReal() >= 0).toggle("chain", chain.contains(pole));
          place.text(spelt(pole));
          damping.text(signed(Poles.damping(pole), 3));
          frequency.text(Digits.of(pole.abs()));
        });
  }

  /** A sampled loop's root at a negative z lies at π/h, and has no mirror image. */
  private String spelt(Complex point) {
    double im = point.getImaginary();
    return signed(point.getReal(), 4)
        + (im == 0 ? "" : (im * period > Math.PI - 1e-7 ? " + " : " ± ") + Digits.of(im) + "j");
  }

  private static String signed(double value, int digits) {
    return Digits.of(value, digits).replace('-', '−');
  }
}
