package loopwright.model;

import static loopwright.model.ExpressionParser.refusal;

import java.util.ArrayList;
import java.util.List;
import loopwright.numerics.Polynomial;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * A value met while reading an expression: gain·∏above·∏lifted/∏below·e^(−delay·s). The factors
 * stay apart so that those which only the notation made can cancel, while a zero that the user
 * wrote still hides its pole.
 *
 * @param lifted denominators that a division has brought above the bar, as G/(1 + G) does to G's
 */
record RationalExpression(
    double gain,
    List<Polynomial> above,
    List<Polynomial> lifted,
    List<Polynomial> below,
    double delay) {
  static final RationalExpression ZERO = constant(0);
  static final RationalExpression S = of(Polynomial.S);

  RationalExpression {
    int order = Math.max(degree(above) + degree(lifted), degree(below));
    if (order > Plant.MOST_ORDER) {
      throw tooHigh(order);
    }
    if (!Double.isFinite(gain) || !Double.isFinite(delay)) {
      throw refusal(
          "A part of the expression is too large or has no real value. Check its numbers and powers.");
    }
  }

  static Refusal tooHigh(int order) {
    return refusal(
        "The expression reaches order "
            + order
            + ", but the limit is "
            + Plant.MOST_ORDER
            + ". Replace the fastest lags by dead time.");
  }

  static RationalExpression constant(double value) {
    return deadTime(value, 0);
  }

  static RationalExpression deadTime(double gain, double delay) {
    return new RationalExpression(gain, List.of(), List.of(), List.of(), delay);
  }

  /** The polynomial as a gain, powers of s, and one factor whose constant term is 1. */
  static RationalExpression of(Polynomial polynomial) {
    List<Polynomial> factors = new ArrayList<>();
    for (int i = 0; i < polynomial.rootsAtZero(); i++) {
      factors.add(Polynomial.S);
    }
    Polynomial rest = polynomial.overPowerOfS(factors.size());
    if (rest.degree() > 0) {
      factors.add(normalised(rest));
    }
    return new RationalExpression(rest.coefficient(0), factors, List.of(), List.of(), 0);
  }

  Polynomial numerator() {
    return product(joined(above, lifted)).times(gain);
  }

  Polynomial denominator() {
    return product(below);
  }

  int order() {
    return Math.max(degree(above) + degree(lifted), degree(below));
  }

  boolean isConstant() {
    return order() == 0 && delay == 0;
  }

  /** Powers of s cancel, and so do lifted denominators. Other factors stay. */
  RationalExpression times(RationalExpression other) {
    if (gain == 0 || other.gain == 0) {
      return ZERO;
    }
    List<Polynomial> myLifted = new ArrayList<>(lifted);
    List<Polynomial> myBelow = new ArrayList<>(below);
    List<Polynomial> otherLifted = new ArrayList<>(other.lifted);
    List<Polynomial> otherBelow = new ArrayList<>(other.below);
    takeShared(myLifted, otherBelow);
    takeShared(otherLifted, myBelow);
    List<Polynomial> top = joined(above, other.above);
    List<Polynomial> bottom = joined(myBelow, otherBelow);
    while (top.contains(Polynomial.S) && bottom.remove(Polynomial.S)) {
      top.remove(Polynomial.S);
    }
    return new RationalExpression(
        gain * other.gain, top, joined(myLifted, otherLifted), bottom, delay + other.delay);
  }

  RationalExpression times(double factor) {
    return times(constant(factor));
  }

  RationalExpression over(RationalExpression other) {
    if (other.gain == 0) {
      throw refusal("The expression divides by 0. Check its denominators.");
    }
    List<Polynomial> zeros = joined(other.above, other.lifted);
    return times(
        new RationalExpression(1 / other.gain, List.of(), other.below, zeros, -other.delay));
  }

  /** Without any factor that stands both above and below. */
  RationalExpression minimal() {
    List<Polynomial> top = joined(above, lifted);
    List<Polynomial> bottom = new ArrayList<>(below);
    takeShared(top, bottom);
    return new RationalExpression(gain, top, List.of(), bottom, delay);
  }

  /**
   * Over the least common denominator: 1/s + 1/(s(s+1)) over s²(s+1) would have a hidden integrator
   * that the user never wrote.
   */
  RationalExpression plus(RationalExpression other) {
    if (gain == 0 || other.gain == 0) {
      return gain == 0 ? other : this;
    }
    if (Math.abs(other.delay - delay) > 1e-12 * Math.abs(delay)) {
      throw refusal(
          "The terms of a sum have the dead times "
              + Refusal.quote(delay)
              + " and "
              + Refusal.quote(other.delay)
              + ", but a plant has only one. Give all terms the same dead time.");
    }
    List<Polynomial> onlyMine = new ArrayList<>(below);
    List<Polynomial> onlyOthers = new ArrayList<>(other.below);
    List<Polynomial> shared = takeShared(onlyMine, onlyOthers);
    Polynomial mine = numerator().times(product(onlyOthers));
    Polynomial others = other.numerator().times(product(onlyMine));
    double[] sum = mine.plus(others).toAscending();
    for (int i = 0; i < sum.length; i++) {
      // What rounding leaves of terms that cancel would be a zero at an absurd frequency.
      if (Math.abs(sum[i]) < 1e-14 * Math.abs(mine.coefficient(i))) {
        sum[i] = 0;
      }
    }
    RationalExpression top = of(Polynomial.ascending(sum));
    // A shared pole that the terms take from each other goes, unless a written zero hid it.
    List<Polynomial> hidden = takeShared(shared, joined(above, other.above));
    List<Polynomial> zeros = new ArrayList<>(top.above);
    takeShared(zeros, shared);
    List<Polynomial> poles = joined(joined(shared, hidden), joined(onlyMine, onlyOthers));
    return new RationalExpression(top.gain, zeros, List.of(), List.of(), 0)
        .times(new RationalExpression(1, List.of(), List.of(), poles, delay));
  }

  /** Divides both lists by the factors that they share, which it returns. */
  private static List<Polynomial> takeShared(List<Polynomial> first, List<Polynomial> second) {
    List<Polynomial> shared = new ArrayList<>();
    for (int i = 0; i < first.size(); i++) {
      for (int j = 0; j < second.size() && first.get(i).degree() > 0; j++) {
        Polynomial one = first.get(i);
        Polynomial other = second.get(j);
        if (alike(one, other)) {
          shared.add(one);
          first.set(i, Polynomial.ONE);
          second.set(j, Polynomial.ONE);
          continue;
        }
        for (Complex root : one.roots()) {
          Polynomial rest = without(second.get(j), root);
          Polynomial myRest = rest == null ? null : without(first.get(i), root);
          if (rest != null && myRest != null) {
            shared.add(normalised(Polynomial.factorOf(root)));
            first.set(i, myRest);
            second.set(j, rest);
          }
        }
      }
    }
    first.removeIf(factor -> factor.degree() == 0);
    second.removeIf(factor -> factor.degree() == 0);
    return shared;
  }

  /** The factor less that root and its conjugate; null if it has no such root. */
  private static @Nullable Polynomial without(Polynomial factor, Complex root) {
    Polynomial rest = Polynomial.ONE;
    boolean found = false;
    for (Complex own : factor.roots()) {
      if (own.getImaginary() < 0) {
        continue;
      }
      if (!found && own.subtract(root).abs() < 1e-10 * root.abs()) {
        found = true;
      } else {
        rest = rest.times(Polynomial.factorOf(own));
      }
    }
    return found ? normalised(rest) : null;
  }

  private static boolean alike(Polynomial one, Polynomial other) {
    boolean alike = one.degree() == other.degree();
    for (int power = 0; alike && power <= other.degree(); power++) {
      double coefficient = other.coefficient(power);
      alike = Math.abs(one.coefficient(power) - coefficient) <= 1e-13 * Math.abs(coefficient);
    }
    return alike;
  }

  private static Polynomial normalised(Polynomial factor) {
    double[] coefficients = factor.toAscending();
    for (int i = 0; i < coefficients.length; i++) {
      coefficients[i] /= factor.coefficient(0);
    }
    return Polynomial.ascending(coefficients);
  }

  private static List<Polynomial> joined(List<Polynomial> first, List<Polynomial> second) {
    List<Polynomial> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }

  private static Polynomial product(List<Polynomial> factors) {
    Polynomial product = Polynomial.ONE;
    for (Polynomial factor : factors) {
      product = product.times(factor);
    }
    return product;
  }

  private static int degree(List<Polynomial> factors) {
    int degree = 0;
    for (Polynomial factor : factors) {
      degree += factor.degree();
    }
    return degree;
  }
}
