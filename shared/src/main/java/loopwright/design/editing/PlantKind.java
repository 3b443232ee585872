package loopwright.design.editing;

import java.util.List;
import loopwright.model.Plant;
import loopwright.model.TransferFunction;
import loopwright.numerics.Delayed;
import loopwright.numerics.Digits;
import loopwright.numerics.Internal;
import loopwright.numerics.Polynomial;
import loopwright.simulation.Reach;

/** The ways to give a plant, and the nearest plant of each to start from when the user switches. */
@Internal
public enum PlantKind {
  FOPDT("One lag and dead time"),
  SOPDT("Two lags and dead time"),
  IPDT("Integrator and dead time"),
  RATIONAL("Coefficients"),
  EXPRESSION("Typed formula");

  public final String label;

  PlantKind(String label) {
    this.label = label;
  }

  public static PlantKind of(Plant plant) {
    if (plant instanceof Plant.Fopdt) {
      return FOPDT;
    } else if (plant instanceof Plant.Sopdt) {
      return SOPDT;
    } else if (plant instanceof Plant.Ipdt) {
      return IPDT;
    }
    return plant instanceof Plant.Rational ? RATIONAL : EXPRESSION;
  }

  /** Coefficients and formulas hold the same plant. The others keep its gain, slope and delay. */
  public Plant from(Plant plant) {
    if (of(plant) == this) {
      return plant;
    }
    TransferFunction model = plant.transferFunction();
    double delay = model.delay();
    double lags = Reach.lags(plant);
    boolean integrates = model.integrators() > 0;
    double lag = tidy(lags > 0 ? lags : delay > 0 ? 10 * delay : 1);
    double gain = tidy(model.lowFrequencyGain() * (integrates ? lag : 1));
    return switch (this) {
      case FOPDT -> new Plant.Fopdt(gain, lag, delay);
      case SOPDT -> new Plant.Sopdt(gain, tidy(0.8 * lag), tidy(0.2 * lag), delay);
      case IPDT -> new Plant.Ipdt(tidy(gain / lag), delay);
      case RATIONAL -> new Plant.Rational(model.num(), model.den(), delay);
      case EXPRESSION -> Plant.Expression.parse(formula(model));
    };
  }

  private static double tidy(double value) {
    return Digits.rounded(value, 6);
  }

  private static String formula(TransferFunction model) {
    String num = terms(model.num(), 12, false);
    return (model.num().degree() > 0 ? "(" + num + ")" : num)
        + (model.delay() > 0 ? "*exp(-" + Digits.of(model.delay(), 12) + "*s)" : "")
        + "/("
        + terms(model.den(), 12, false)
        + ")";
  }

  /** The plant in TeX as it was probably written: 1/(s + 3), but 2/(5s + 1). */
  public static String shortestTex(TransferFunction model) {
    double scale = 1 / model.den().leading();
    String monic =
        tex(
            new TransferFunction(
                model.num().times(scale), model.den().times(scale), model.delay()));
    return monic.length() < tex(model).length() ? monic : tex(model);
  }

  /** The plant in TeX, to four digits. */
  public static String tex(TransferFunction model) {
    double sign = Math.signum(model.den().leading());
    return "\\dfrac{"
        + terms(model.num().times(sign), 4, true)
        + "}{"
        + terms(model.den().times(sign), 4, true)
        + "}"
        + (model.delay() > 0 ? exponential(model.delay()) : "");
  }

  /** A sum of delayed polynomials in TeX, to four digits. */
  @Internal
  public static String tex(List<Delayed> sum) {
    StringBuilder text = new StringBuilder();
    for (Delayed term : sum) {
      Polynomial polynomial = term.polynomial();
      String own = polynomial.isZero() ? "0" : terms(polynomial, 4, true);
      if (term.delay() > 0) {
        own =
            (polynomial.rootsAtZero() < polynomial.degree()
                    ? "(" + own + ")"
                    : own.equals("1") ? "" : own)
                + exponential(term.delay());
      }
      text.append(text.length() == 0 || own.startsWith("-") ? "" : "+").append(own);
    }
    return text.toString();
  }

  private static String exponential(double delay) {
    return "\\,e^{-" + (delay == 1 ? "" : number(delay, 4, true)) + "s}";
  }

  private static String terms(Polynomial polynomial, int digits, boolean tex) {
    StringBuilder text = new StringBuilder();
    for (int power = polynomial.degree(); power >= 0; power--) {
      double coefficient = polynomial.coefficient(power);
      if (coefficient == 0) {
        continue;
      }
      boolean first = text.length() == 0;
      text.append(coefficient < 0 ? first ? "-" : " - " : first ? "" : " + ");
      if (power == 0 || Math.abs(coefficient) != 1) {
        text.append(number(Math.abs(coefficient), digits, tex))
            .append(power > 0 && !tex ? "*" : "");
      }
      text.append(power == 0 ? "" : power == 1 ? "s" : tex ? "s^{" + power + "}" : "s^" + power);
    }
    return text.toString();
  }

  private static String number(double value, int digits, boolean tex) {
    String text = Digits.of(value, digits);
    return tex && text.contains("e") ? text.replace("e", "{\\cdot}10^{") + "}" : text;
  }
}
