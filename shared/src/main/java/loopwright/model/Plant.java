package loopwright.model;

import java.util.List;
import loopwright.numerics.Internal;
import loopwright.numerics.Polynomial;

/** The process under control, in the form that the user gave. Every instance is valid. */
public sealed interface Plant {
  int MOST_ORDER = 30;

  TransferFunction transferFunction();

  double delay();

  /** What its user should know of how it was read. */
  @Internal
  default List<String> remarks() {
    return List.of();
  }

  /** K·e^(−Ls)/(Ts + 1). */
  record Fopdt(double gain, double lag, double delay) implements Plant {
    public Fopdt {
      checkGain(gain);
      checkLag("plant.lag", lag);
      checkDelay(delay);
    }

    @Override
    public TransferFunction transferFunction() {
      return new TransferFunction(Polynomial.ascending(gain), Polynomial.lag(lag), delay);
    }
  }

  /** k·e^(−Ls)/s. */
  record Ipdt(double gain, double delay) implements Plant {
    public Ipdt {
      checkGain(gain);
      checkDelay(delay);
    }

    @Override
    public TransferFunction transferFunction() {
      return new TransferFunction(Polynomial.ascending(gain), Polynomial.S, delay);
    }
  }

  /** K·e^(−Ls)/((T₁s + 1)(T₂s + 1)). */
  record Sopdt(double gain, double lag, double lag2, double delay) implements Plant {
    public Sopdt {
      checkGain(gain);
      checkLag("plant.lag", lag);
      checkLag("plant.lag2", lag2);
      checkDelay(delay);
    }

    @Override
    public TransferFunction transferFunction() {
      Polynomial den = Polynomial.lag(lag).times(Polynomial.lag(lag2));
      return new TransferFunction(Polynomial.ascending(gain), den, delay);
    }
  }

  /**
   * Any proper ratio of polynomials, with a dead time. Zeros that end both lists of coefficients
   * come from multiplying out, so that power of s is no part of its transfer function.
   */
  record Rational(Polynomial num, Polynomial den, double delay) implements Plant {
    public Rational {
      checkPolynomial("plant.num", "numerator", num);
      checkPolynomial("plant.den", "denominator", den);
      if (num.degree() > den.degree()) {
        throw new Refusal(
            "plant.num",
            "The numerator has degree "
                + num.degree()
                + " and the denominator "
                + den.degree()
                + ", but a plant cannot have more zeros than poles. Add the missing lags.");
      }
      checkDelay(delay);
    }

    @Override
    public TransferFunction transferFunction() {
      int common = Math.min(num.rootsAtZero(), den.rootsAtZero());
      return new TransferFunction(num.overPowerOfS(common), den.overPowerOfS(common), delay);
    }

    @Internal
    @Override
    public List<String> remarks() {
      return num.rootsAtZero() > 0 && den.rootsAtZero() > 0
          ? List.of("The numerator and the denominator share a factor s, which is cancelled.")
          : List.of();
    }
  }

  /** A transfer function as it was typed, with what it means. */
  record Expression(String text, TransferFunction transferFunction) implements Plant {
    public static Expression parse(String text) {
      return new Expression(text, new ExpressionScript(text).transferFunction());
    }

    @Internal
    @Override
    public List<String> remarks() {
      try {
        return new ExpressionScript(text).remarks();
      } catch (Refusal onlyAName) {
        // A program may give any text with a transfer function of its own.
        return List.of();
      }
    }

    @Override
    public double delay() {
      return transferFunction.delay();
    }
  }

  private static void checkGain(double gain) {
    Require.notZero(
        "plant.gain",
        "plant's gain",
        gain,
        "Give the change of the measurement per unit of the controller's output.");
  }

  private static void checkLag(String field, double lag) {
    Require.notNegative(
        field,
        "lag",
        lag,
        "Give a time constant, or enter an unstable plant as a transfer function.");
  }

  private static void checkDelay(double delay) {
    Require.notNegative("plant.delay", "dead time", delay, "Give 0 or more.");
  }

  private static void checkPolynomial(String field, String name, Polynomial polynomial) {
    if (polynomial.isZero()) {
      throw new Refusal(field, "The " + name + " is 0. Give a coefficient that is not zero.");
    }
    if (polynomial.degree() > MOST_ORDER) {
      throw new Refusal(
          field,
          "The "
              + name
              + " has order "
              + polynomial.degree()
              + ", but the limit is "
              + MOST_ORDER
              + ". Replace the fastest lags by dead time.");
    }
    for (double coefficient : polynomial.toAscending()) {
      double size = Math.abs(coefficient);
      if (!(size == 0 || (size >= 1e-120 && size <= 1e120))) {
        throw new Refusal(
            field,
            "The "
                + name
                + " has the coefficient "
                + Refusal.quote(coefficient)
                + ", but sizes must lie between 1e-120 and 1e120. Choose another time unit.");
      }
    }
  }
}
