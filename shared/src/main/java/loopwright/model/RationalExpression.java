package loopwright.model;

import java.util.ArrayList;
import java.util.List;
import loopwright.numerics.Polynomial;

/**
 * A value met while reading an expression: gain·∏above/∏below·e^(−delay·s). The factors stay apart
 * so that a sum can use the least common denominator; 1/s + 1/(s(s+1)) over s²(s+1) would have a
 * hidden integrator that the user never wrote.
 */
record RationalExpression(
    double gain, List<Polynomial> above, List<Polynomial> below, double delay) {
  static RationalExpression constant(double value) {
    return new RationalExpression(value, List.of(), List.of(), 0);
  }

  static RationalExpression deadTime(double gain, double delay) {
    return new RationalExpression(gain, List.of(), List.of(), delay);
  }

  /** The polynomial as a gain, powers of s, and one factor whose constant term is 1. */
  static RationalExpression of(Polynomial polynomial) {
    List<Polynomial> factors = new ArrayList<>();
    for (int i = 0; i < polynomial.rootsAtZero(); i++) {
      factors.add(Polynomial.S);
    }
    Polynomial rest = polynomial.overPowerOfS(factors.size());
    double gain = rest.coefficient(0);
    if (rest.degree() > 0) {
      double[] coefficients = rest.toAscending();
      for (int i = 0; i < coefficients.length; i++) {
        coefficients[i] /= gain;
      }
      factors.add(Polynomial.ascending(coefficients));
    }
    return new RationalExpression(gain, factors, List.of(), 0);
  }

  Polynomial numerator() {
    return product(above).times(gain);
  }

  Polynomial denominator() {
    return product(below);
  }

  int order() {
    return Math.max(degree(above), degree(below));
  }

  /** Powers of s cancel, so that (1 + 1/s)/(2 + 1/s) means what it says. Other factors stay. */
  RationalExpression times(RationalExpression other) {
    List<Polynomial> top = joined(above, other.above);
    List<Polynomial> bottom = joined(below, other.below);
    while (top.contains(Polynomial.S) && bottom.remove(Polynomial.S)) {
      top.remove(Polynomial.S);
    }
    return new RationalExpression(gain * other.gain, top, bottom, delay + other.delay);
  }

  RationalExpression inverse() {
    return new RationalExpression(1 / gain, below, above, -delay);
  }

  /** The sum of two values with the same dead time. */
  RationalExpression plus(RationalExpression other) {
    List<Polynomial> onlyMine = new ArrayList<>(below);
    List<Polynomial> onlyOthers = new ArrayList<>();
    for (Polynomial factor : other.below) {
      if (!removeAlike(onlyMine, factor)) {
        onlyOthers.add(factor);
      }
    }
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
    return top.times(new RationalExpression(1, List.of(), joined(below, onlyOthers), delay));
  }

  private static boolean removeAlike(List<Polynomial> factors, Polynomial wanted) {
    for (int i = 0; i < factors.size(); i++) {
      Polynomial factor = factors.get(i);
      boolean alike = factor.degree() == wanted.degree();
      for (int power = 0; alike && power <= wanted.degree(); power++) {
        double coefficient = wanted.coefficient(power);
        alike = Math.abs(factor.coefficient(power) - coefficient) <= 1e-13 * Math.abs(coefficient);
      }
      if (alike) {
        factors.remove(i);
        return true;
      }
    }
    return false;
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
