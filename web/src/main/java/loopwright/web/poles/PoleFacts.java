package loopwright.web.poles;

import java.util.ArrayList;
import java.util.List;
import loopwright.analysis.Poles;
import loopwright.design.classroom.Measure;
import loopwright.numerics.Delayed;
import loopwright.numerics.Digits;
import loopwright.numerics.Polynomial;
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

  private static final List<String> CONSTANTS = List.of("Kp", "Kv", "Ka");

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
  private final View rows;
  private final El facts;
  private List<Complex> listed = List.of();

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
            formula.control(MODEL),
            list,
            El.of("table", El.of("thead", head), rows.element()),
            zeros.control(MODEL),
            remark);
  }

  El element() {
    return El.of("div", problem, facts);
  }

  void update(Outcome selected, Answer<Poles> answer) {
    Poles poles = answer.value();
    problem.text(answer.reasonOr("")).shown(poles == null);
    facts.shown(poles != null);
    if (poles == null) {
      return;
    }
    for (int i = 0; i < figures.size(); i++) {
      figures.get(i).text(figure(Measure.OF_POLES.get(i), poles, selected.margins() != null));
    }
    listed = poles.low();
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
                    + tex(terms.subList(0, 1))
                    + "}{"
                    + tex(terms.subList(1, terms.size()))
                    + "}")
        .shown(!terms.isEmpty());
    remark.text(remark(poles, selected.loop().setup().sampleTime()));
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
            ? ", with " + CONSTANTS.get(type) + " = " + signed(poles.errorConstant(), 3)
            : "");
  }

  private String remark(Poles poles, double period) {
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
        ? "The dead time adds endlessly many more, at higher frequencies."
        : "";
  }

  private View row(int index) {
    El place = El.of("td").attr("data-figure", "poles." + index);
    El damping = El.of("td.numeric");
    El frequency = El.of("td.numeric");
    return View.of(
        El.of("tr", place, damping, frequency),
        () -> {
          Complex pole = listed.get(index);
          place.text(spelt(pole)).style("color", pole.getReal() >= 0 ? "var(--bad)" : "");
          damping.text(signed(Poles.damping(pole), 3));
          frequency.text(Digits.of(pole.abs()));
        });
  }

  private static String spelt(Complex point) {
    return signed(point.getReal(), 4)
        + (point.getImaginary() == 0 ? "" : " ± " + Digits.of(point.getImaginary()) + "j");
  }

  private static String signed(double value, int digits) {
    return Digits.of(value, digits).replace('-', '−');
  }

  private static String tex(List<Delayed> terms) {
    StringBuilder sum = new StringBuilder();
    for (Delayed term : terms) {
      String own = tex(term.polynomial());
      if (term.delay() > 0) {
        own =
            (term.polynomial().rootsAtZero() < term.polynomial().degree()
                    ? "(" + own + ")"
                    : own.equals("1") ? "" : own)
                + "\\,e^{-"
                + (term.delay() == 1 ? "" : tex(term.delay()))
                + "s}";
      }
      sum.append(sum.isEmpty() || own.startsWith("-") ? "" : "+").append(own);
    }
    return sum.toString();
  }

  private static String tex(Polynomial polynomial) {
    StringBuilder sum = new StringBuilder();
    for (int power = polynomial.degree(); power >= 0; power--) {
      double coefficient = polynomial.coefficient(power);
      String size = tex(Math.abs(coefficient));
      if (coefficient != 0) {
        sum.append(coefficient < 0 ? "-" : sum.isEmpty() ? "" : "+")
            .append(power > 0 && size.equals("1") ? "" : size)
            .append(power == 0 ? "" : power == 1 ? "s" : "s^{" + power + "}");
      }
    }
    return sum.isEmpty() ? "0" : sum.toString();
  }

  private static String tex(double size) {
    String digits = Digits.of(size);
    return digits.contains("e") ? digits.replace("e", "\\cdot10^{") + "}" : digits;
  }
}
