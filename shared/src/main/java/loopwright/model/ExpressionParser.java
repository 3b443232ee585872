package loopwright.model;

import loopwright.numerics.Polynomial;

/**
 * Reads a transfer function as people type or paste it. Factors written side by side bind more
 * tightly than * and /, as in print: 1/(s+1)(s+2) has two poles.
 */
final class ExpressionParser {
  static final int LONGEST_TEXT = 2000;
  static final int DEEPEST_NESTING = 40;
  private static final String OPENING = "([{";
  private static final String CLOSING = ")]}";

  private final ExpressionText text;
  private int depth;

  private ExpressionParser(String typed) {
    text = new ExpressionText(typed);
  }

  static TransferFunction parse(String typed) {
    if (typed.length() > LONGEST_TEXT) {
      throw refusal(
          "The expression has "
              + typed.length()
              + " characters, but the limit is "
              + LONGEST_TEXT
              + ". Shorten it, or give the coefficients.");
    }
    ExpressionParser parser = new ExpressionParser(typed);
    RationalExpression value = parser.sum();
    if (!parser.text.atEnd()) {
      throw parser.text.unexpected("an operator or the end");
    }
    if (value.delay() < 0) {
      throw refusal(
          "The dead time comes to "
              + Refusal.quote(value.delay())
              + ", which would predict the future. Write it with a minus sign, as in exp(-2s).");
    }
    try {
      return new Plant.Rational(value.numerator(), value.denominator(), value.delay() + 0.0)
          .transferFunction();
    } catch (Refusal invalid) {
      throw refusal(invalid.reason());
    }
  }

  private RationalExpression sum() {
    RationalExpression total = product();
    while (text.peek() == '+' || text.peek() == '-') {
      RationalExpression term = product();
      if (Math.abs(term.delay() - total.delay()) > 1e-12 * Math.abs(total.delay())) {
        throw refusal(
            "The terms of a sum have the dead times "
                + Refusal.quote(total.delay())
                + " and "
                + Refusal.quote(term.delay())
                + ", but a plant has only one. Give all terms the same dead time.");
      }
      total = checked(total.plus(term));
    }
    return total;
  }

  private RationalExpression product() {
    RationalExpression value = adjacentFactors();
    while (true) {
      if (text.skip("*")) {
        value = checked(value.times(adjacentFactors()));
      } else if (text.skip("/")) {
        value = checked(value.times(inverse(adjacentFactors())));
      } else {
        return value;
      }
    }
  }

  private RationalExpression adjacentFactors() {
    RationalExpression value = sign().times(power());
    while (OPENING.indexOf(text.peek()) >= 0 || text.peek() == 's' || text.peek() == 'e') {
      value = checked(value.times(power()));
    }
    return value;
  }

  private RationalExpression sign() {
    double sign = 1;
    while (true) {
      if (text.skip("-")) {
        sign = -sign;
      } else if (!text.skip("+")) {
        return RationalExpression.constant(sign);
      }
    }
  }

  private RationalExpression power() {
    RationalExpression base = atom();
    return text.skip("^") ? raised(base, sign().times(atom())) : base;
  }

  private RationalExpression atom() {
    if (++depth > DEEPEST_NESTING) {
      throw refusal(
          "The expression nests more than "
              + DEEPEST_NESTING
              + " deep, which is the limit. Remove brackets.");
    }
    RationalExpression value;
    if (text.skip("exp")) {
      value = exponential(bracketed());
    } else if (text.skip("e^")) {
      value = exponential(OPENING.indexOf(text.peek()) >= 0 ? bracketed() : bareExponent());
    } else if (text.skip("s")) {
      value = RationalExpression.of(Polynomial.S);
    } else if (text.atNumber()) {
      value = RationalExpression.constant(text.number());
    } else {
      value = bracketed();
    }
    depth--;
    return value;
  }

  private RationalExpression bracketed() {
    int kind = OPENING.indexOf(text.peek());
    if (kind < 0) {
      throw text.unexpected("a number, s, a dead time such as exp(-2s), or a bracket");
    }
    text.skip(OPENING.substring(kind, kind + 1));
    RationalExpression value = sum();
    if (!text.skip(CLOSING.substring(kind, kind + 1))) {
      throw text.unexpected("the closing " + CLOSING.charAt(kind));
    }
    return value;
  }

  /** The exponent in e^-2s or e^-2*s: a number times s, and no further. */
  private RationalExpression bareExponent() {
    RationalExpression value = sign();
    if (text.atNumber()) {
      value = value.times(RationalExpression.constant(text.number()));
      text.skip("*");
    }
    if (!text.skip("s")) {
      throw text.unexpected("the s of a dead time such as e^(-2s)");
    }
    return value.times(RationalExpression.of(Polynomial.S));
  }

  private static RationalExpression exponential(RationalExpression exponent) {
    Polynomial line = exponent.numerator();
    if (line.degree() > 1 || !exponent.below().isEmpty() || exponent.delay() != 0) {
      throw refusal("An exponent of e must be a number times s. Write a dead time as in exp(-2s).");
    }
    return RationalExpression.deadTime(Math.exp(line.coefficient(0)), -line.coefficient(1));
  }

  private static RationalExpression raised(RationalExpression base, RationalExpression exponent) {
    double power = exponent.gain();
    if (exponent.order() > 0 || exponent.delay() != 0) {
      throw refusal(
          "A power has s in its exponent. Use a number, as in (s+1)^2, or exp(-2s) for a dead time.");
    }
    if (base.order() == 0 && base.delay() == 0) {
      return checked(RationalExpression.constant(Math.pow(base.gain(), power)));
    }
    if (power != Math.floor(power) || Math.abs(power) > Plant.MOST_ORDER) {
      throw refusal(
          "The power is "
              + Refusal.quote(power)
              + ", but it must be a whole number of at most "
              + Plant.MOST_ORDER
              + ". Use a lower order.");
    }
    RationalExpression value = RationalExpression.constant(1);
    for (int i = 0; i < Math.abs(power); i++) {
      value = checked(value.times(base));
    }
    return power < 0 ? inverse(value) : value;
  }

  private static RationalExpression inverse(RationalExpression value) {
    if (value.gain() == 0) {
      throw refusal("The expression divides by 0. Check its denominators.");
    }
    return value.inverse();
  }

  private static RationalExpression checked(RationalExpression value) {
    if (value.order() > Plant.MOST_ORDER) {
      throw refusal(
          "The expression reaches order "
              + value.order()
              + ", but the limit is "
              + Plant.MOST_ORDER
              + ". Replace the fastest lags by dead time.");
    }
    if (!Double.isFinite(value.gain()) || !Double.isFinite(value.delay())) {
      throw refusal(
          "A part of the expression is too large or has no real value. Check its numbers and powers.");
    }
    return value;
  }

  static Refusal refusal(String reason) {
    return new Refusal("plant.text", reason);
  }
}
