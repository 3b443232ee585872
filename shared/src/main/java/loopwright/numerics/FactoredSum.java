package loopwright.numerics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.complex.Complex;

/**
 * A quasipolynomial Σ pᵢ(x)·e^(−τᵢ·s) as a function of s. Here x = s, or with a period h the
 * difference x = (e^(hs) − 1)/h. Each pᵢ is multiplied out from its roots, since the powers of
 * repeated lags would leave nothing but rounding near them.
 */
@Internal
public final class FactoredSum implements LogValue.Source {
  private static final double LARGE = 1e100;

  /** The least delayed comes first. */
  final List<Delayed> terms = new ArrayList<>();

  final double period;

  /** For each term, the real and imaginary parts of its roots in turn. */
  private final double[][] roots;

  private final double[] logLeading;

  public FactoredSum(Quasipolynomial sum, double period) {
    this.period = period;
    terms.addAll(sum.terms());
    terms.removeIf(term -> term.polynomial().isZero());
    terms.sort(Comparator.comparingDouble(Delayed::delay));
    roots = new double[terms.size()][];
    logLeading = new double[terms.size()];
    for (int i = 0; i < roots.length; i++) {
      Polynomial polynomial = terms.get(i).polynomial();
      logLeading[i] = Math.log(Math.abs(polynomial.leading()));
      roots[i] = new double[2 * polynomial.degree()];
      int next = 0;
      for (Complex root : polynomial.roots()) {
        roots[i][next++] = root.getReal();
        roots[i][next++] = root.getImaginary();
      }
    }
  }

  @Override
  public LogValue at(double re, double im) {
    double xRe = re;
    double xIm = im;
    if (period > 0) {
      double u = re * period;
      double growth =
          Math.abs(u) < 1e-3 ? u * (1 + u / 2 * (1 + u / 3 * (1 + u / 4))) : Math.exp(u) - 1;
      double halfSin = Math.sin(im * period / 2);
      xRe = (growth - 2 * halfSin * halfSin * (1 + growth)) / period;
      xIm = (1 + growth) * Math.sin(im * period) / period;
    }
    // The sum and its derivative, both over e^common.
    double common = 0;
    double sumRe = 0;
    double sumIm = 0;
    double slopeRe = 0;
    double slopeIm = 0;
    for (int i = 0; i < roots.length; i++) {
      Delayed term = terms.get(i);
      double scale = logLeading[i] - term.delay() * re;
      double sign = Math.signum(term.polynomial().leading());
      double valueRe = sign * Math.cos(term.delay() * im);
      double valueIm = -sign * Math.sin(term.delay() * im);
      double byXRe = 0;
      double byXIm = 0;
      double[] own = roots[i];
      for (int j = 0; j < own.length; j += 2) {
        double toRe = xRe - own[j];
        double toIm = xIm - own[j + 1];
        double kept = byXRe * toRe - byXIm * toIm + valueRe;
        byXIm = byXRe * toIm + byXIm * toRe + valueIm;
        byXRe = kept;
        kept = valueRe * toRe - valueIm * toIm;
        valueIm = valueRe * toIm + valueIm * toRe;
        valueRe = kept;
        double size = Math.abs(valueRe) + Math.abs(valueIm);
        if (size > LARGE || (size > 0 && size < 1 / LARGE)) {
          valueRe /= size;
          valueIm /= size;
          byXRe /= size;
          byXIm /= size;
          scale += Math.log(size);
        }
      }
      double old = i == 0 ? 0 : scale > common ? Math.exp(common - scale) : 1;
      double weight = i == 0 || scale > common ? 1 : Math.exp(scale - common);
      common = i == 0 ? scale : Math.max(common, scale);
      // dx/ds = 1 + h·x
      double bySRe = byXRe + period * (byXRe * xRe - byXIm * xIm) - term.delay() * valueRe;
      double bySIm = byXIm + period * (byXRe * xIm + byXIm * xRe) - term.delay() * valueIm;
      sumRe = old * sumRe + weight * valueRe;
      sumIm = old * sumIm + weight * valueIm;
      slopeRe = old * slopeRe + weight * bySRe;
      slopeIm = old * slopeIm + weight * bySIm;
    }
    double square = sumRe * sumRe + sumIm * sumIm;
    return new LogValue(
        common + Math.log(square) / 2,
        Math.atan2(sumIm, sumRe),
        (slopeRe * sumRe + slopeIm * sumIm) / square,
        (slopeIm * sumRe - slopeRe * sumIm) / square);
  }

  /** The size of the largest root of any term. */
  double largestRoot() {
    double largest = 0;
    for (Delayed term : terms) {
      for (Complex root : term.polynomial().roots()) {
        largest = Math.max(largest, root.abs());
      }
    }
    return largest;
  }

  /**
   * Whether the first term outweighs all others wherever Re s ≥ left and |x| ≥ radius, so that no
   * root lies there. The radius must exceed {@link #largestRoot}.
   */
  boolean firstOutweighs(double left, double radius) {
    double first = 0;
    double others = 0;
    for (int i = 0; i < terms.size(); i++) {
      double bound = logLeading[i] - terms.get(i).delay() * left;
      for (Complex root : terms.get(i).polynomial().roots()) {
        bound += Math.log(radius + (i == 0 ? -1 : 1) * root.abs());
      }
      first = i == 0 ? bound : first;
      others += i == 0 ? 0 : Math.exp(bound - first);
    }
    return others < 1;
  }

  /**
   * Where a delayed term has the first one's degree, endlessly many roots approach an upright line.
   * This is its real part; −∞ where there is none.
   */
  public double asymptote() {
    double line = Double.NEGATIVE_INFINITY;
    for (int i = 1; period == 0 && i < roots.length; i++) {
      if (roots[i].length == roots[0].length) {
        line = Math.max(line, (logLeading[i] - logLeading[0]) / terms.get(i).delay());
      }
    }
    return line;
  }

  /** The longest delay beyond the first term's. */
  public double span() {
    return terms.get(terms.size() - 1).delay() - terms.get(0).delay();
  }
}
