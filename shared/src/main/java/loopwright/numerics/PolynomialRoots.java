package loopwright.numerics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * Finds a polynomial's roots by Laguerre's iteration, smallest first, dividing out real factors.
 * The solver of Commons Math has no bound on its iterations, and its complex deflation scatters
 * repeated lags into a ring of unpaired roots ({@code bench/run inner-loops}).
 */
final class PolynomialRoots {
  /** A value this small against the sum of its terms' sizes is zero but for rounding. */
  private static final double ROUNDING = 4e-15;

  private static final int MOST_ITERATIONS = 300;

  private PolynomialRoots() {}

  static List<Complex> of(Polynomial polynomial) {
    List<Complex> roots = new ArrayList<>();
    Polynomial rest = polynomial;
    while (rest.degree() > 0) {
      if (rest.coefficient(0) == 0) {
        roots.add(Complex.ZERO);
        rest = rest.overPowerOfS(1);
      } else if (rest.degree() == 1) {
        roots.add(new Complex(-rest.coefficient(0) / rest.leading()));
        break;
      } else if (rest.degree() == 2) {
        addQuadratic(rest, roots);
        break;
      } else {
        rest = removeSmallest(rest, roots);
      }
    }
    roots.sort(Comparator.comparingDouble(Complex::abs));
    return List.copyOf(roots);
  }

  private static void addQuadratic(Polynomial quadratic, List<Complex> roots) {
    double mean = -quadratic.coefficient(1) / quadratic.leading() / 2;
    double product = quadratic.coefficient(0) / quadratic.leading();
    double discriminant = mean * mean - product;
    if (Math.abs(discriminant) <= 1e-13 * mean * mean) {
      roots.add(new Complex(mean));
      roots.add(new Complex(mean));
    } else if (discriminant < 0) {
      roots.add(new Complex(mean, Math.sqrt(-discriminant)));
      roots.add(new Complex(mean, -Math.sqrt(-discriminant)));
    } else {
      double larger = mean + (mean < 0 ? -1 : 1) * Math.sqrt(discriminant);
      roots.add(new Complex(product / larger));
      roots.add(new Complex(larger));
    }
  }

  private static Polynomial removeSmallest(Polynomial polynomial, List<Complex> roots) {
    Complex root = laguerre(polynomial);
    Deflation division =
        residual(polynomial.derivative(), root) < 1e-5 ? repeated(polynomial, root) : null;
    if (division == null) {
      Deflation real = Deflation.of(polynomial, new Complex(root.getReal()), 1);
      Deflation pair = Deflation.of(polynomial, root, 1);
      division = real.error <= Math.max(4 * ROUNDING, pair.error) ? real : pair;
    }
    for (int i = 0; i < division.multiplicity; i++) {
      roots.add(division.root);
      if (division.root.getImaginary() != 0) {
        roots.add(division.root.conjugate());
      }
    }
    return division.rest;
  }

  /** A root of multiplicity m is a simple root of the (m − 1)th derivative, where it is sharp. */
  private static @Nullable Deflation repeated(Polynomial polynomial, Complex near) {
    List<Polynomial> derivatives = new ArrayList<>(List.of(polynomial));
    while (derivatives.size() < polynomial.degree()) {
      derivatives.add(derivatives.get(derivatives.size() - 1).derivative());
    }
    for (int m = polynomial.degree(); m > 1; m--) {
      for (Complex start : List.of(new Complex(near.getReal()), near)) {
        Complex sharp = newton(derivatives.get(m - 1), start);
        boolean fits = sharp.getImaginary() == 0 || 2 * m <= polynomial.degree();
        if (fits && residual(polynomial, sharp) <= ROUNDING) {
          Deflation division = Deflation.of(polynomial, sharp, m);
          if (division.error <= 1e-12) {
            return division;
          }
        }
      }
    }
    return null;
  }

  /** A root divided out, with the largest relative change to a coefficient that this implies. */
  private record Deflation(Complex root, int multiplicity, Polynomial rest, double error) {
    static Deflation of(Polynomial polynomial, Complex root, int multiplicity) {
      Polynomial rest = polynomial;
      Polynomial factor = Polynomial.ONE;
      for (int i = 0; i < multiplicity; i++) {
        rest = withoutRoot(rest, root);
        factor = factor.times(Polynomial.factorOf(root));
      }
      Polynomial rebuilt = rest.times(factor);
      double error = 0;
      for (int i = 0; i <= polynomial.degree(); i++) {
        double terms = Double.MIN_NORMAL;
        for (int j = 0; j <= i; j++) {
          // Sized by |root|, so that a factor's own zero coefficients do not count as exact.
          double size = j <= factor.degree() ? Math.pow(root.abs(), factor.degree() - j) : 0;
          terms +=
              Math.abs(rest.coefficient(i - j)) * Math.max(size, Math.abs(factor.coefficient(j)));
        }
        error =
            Math.max(error, Math.abs(rebuilt.coefficient(i) - polynomial.coefficient(i)) / terms);
      }
      return new Deflation(
          root, multiplicity, rest, Double.isNaN(error) ? Double.POSITIVE_INFINITY : error);
    }
  }

  /**
   * Divides from both ends and meets at the largest term, where the remainder that rounding leaves
   * does least harm (Peters and Wilkinson).
   */
  private static Polynomial withoutRoot(Polynomial polynomial, Complex root) {
    Polynomial factor = Polynomial.factorOf(root);
    double[] quotient = polynomial.quotient(factor).toAscending();
    int largest = 0;
    for (int i = 1; i < quotient.length; i++) {
      if (Math.abs(quotient[i]) * Math.pow(root.abs(), i - largest) > Math.abs(quotient[largest])) {
        largest = i;
      }
    }
    for (int i = 0; i < largest; i++) {
      double known =
          (i > 0 ? factor.coefficient(1) * quotient[i - 1] : 0)
              + (i > 1 ? factor.coefficient(2) * quotient[i - 2] : 0);
      quotient[i] = (polynomial.coefficient(i) - known) / factor.coefficient(0);
    }
    return Polynomial.ascending(quotient);
  }

  private static Complex laguerre(Polynomial polynomial) {
    int degree = polynomial.degree();
    Polynomial first = polynomial.derivative();
    Polynomial second = first.derivative();
    double radius = smallestRadius(polynomial);
    Complex z = new Complex(-0.3 * radius, 0.1 * radius);
    Complex best = z;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 1; i <= MOST_ITERATIONS; i++) {
      double residual = residual(polynomial, z);
      if (residual < least) {
        least = residual;
        best = z;
      } else if (least <= ROUNDING) {
        break;
      }
      if (residual <= ROUNDING / 32) {
        break;
      }
      // z −= n/(g ± √((n − 1)(n·h − g²))), with g = p′/p and h = g² − p″/p.
      Complex value = polynomial.at(z);
      Complex g = first.at(z).divide(value);
      Complex square = g.multiply(g);
      Complex h = square.subtract(second.at(z).divide(value));
      Complex spread = h.multiply(degree).subtract(square).multiply(degree - 1).sqrt();
      Complex plus = g.add(spread);
      Complex minus = g.subtract(spread);
      Complex step = new Complex(degree).divide(plus.abs() >= minus.abs() ? plus : minus);
      double reach = 2 * (radius + z.abs());
      if (!Double.isFinite(step.abs())) {
        step = new Complex(Math.cos(i), Math.sin(i)).multiply(reach / 3);
      } else if (step.abs() > reach) {
        step = step.multiply(reach / step.abs());
      }
      // An occasional short step breaks a cycle.
      z = z.subtract(i % 10 == 0 ? step.multiply(0.2 + 0.6 * i / MOST_ITERATIONS) : step);
    }
    return best;
  }

  private static Complex newton(Polynomial polynomial, Complex start) {
    Polynomial slope = polynomial.derivative();
    Complex z = start;
    double residual = residual(polynomial, z);
    for (int i = 0; i < 60; i++) {
      Complex next = z.subtract(polynomial.at(z).divide(slope.at(z)));
      double nextResidual = residual(polynomial, next);
      if (!(nextResidual < residual)) {
        break;
      }
      z = next;
      residual = nextResidual;
    }
    return z;
  }

  /** min |a₀/aᵢ|^(1/i), which is within a factor of the degree of the smallest root's size. */
  private static double smallestRadius(Polynomial polynomial) {
    double radius = Double.POSITIVE_INFINITY;
    for (int i = 1; i <= polynomial.degree(); i++) {
      double ratio = Math.abs(polynomial.coefficient(0) / polynomial.coefficient(i));
      radius = Math.min(radius, Math.pow(ratio, 1.0 / i));
    }
    return radius;
  }

  private static double residual(Polynomial polynomial, Complex z) {
    return polynomial.at(z).abs() / polynomial.termSizesAt(z.abs());
  }
}
