package loopwright.numerics;

import java.util.ArrayList;
import java.util.List;

/** A sum of delayed polynomials, Σ pᵢ(s)·e^(−τᵢ·s), with one term for each delay. */
@Internal
public record Quasipolynomial(List<Delayed> terms) {
  public static final Quasipolynomial ZERO = new Quasipolynomial(List.of());

  public static Quasipolynomial of(Polynomial polynomial) {
    return of(polynomial, 0);
  }

  public static Quasipolynomial of(Polynomial polynomial, double delay) {
    return new Quasipolynomial(List.of(new Delayed(polynomial, delay)));
  }

  /** The delays keep the order in which they first occur. */
  public Quasipolynomial plus(Quasipolynomial other) {
    if (terms.isEmpty() || other.terms.isEmpty()) {
      return terms.isEmpty() ? other : this;
    }
    List<Delayed> sum = new ArrayList<>(terms);
    other.terms.forEach(term -> addTo(sum, term));
    return new Quasipolynomial(sum);
  }

  public Quasipolynomial times(Polynomial factor) {
    return terms.size() == 1
        ? of(terms.get(0).polynomial().times(factor), terms.get(0).delay())
        : times(of(factor));
  }

  public Quasipolynomial times(Quasipolynomial other) {
    List<Delayed> product = new ArrayList<>();
    for (Delayed mine : terms) {
      for (Delayed theirs : other.terms) {
        addTo(
            product,
            new Delayed(
                mine.polynomial().times(theirs.polynomial()), mine.delay() + theirs.delay()));
      }
    }
    return new Quasipolynomial(product);
  }

  public Quasipolynomial negated() {
    return times(Polynomial.ascending(-1));
  }

  /** Times e^(−delay·s). */
  public Quasipolynomial delayed(double delay) {
    return times(of(Polynomial.ONE, delay));
  }

  private static void addTo(List<Delayed> sum, Delayed term) {
    for (int i = 0; i < sum.size(); i++) {
      if (sum.get(i).delay() == term.delay()) {
        sum.set(i, new Delayed(sum.get(i).polynomial().plus(term.polynomial()), term.delay()));
        return;
      }
    }
    sum.add(term);
  }

  /**
   * The first terms of its power series in x about 0, where e^(−τs) = (1 + h·x)^(−τ/h) for a period
   * h. What cancels but for rounding is 0.
   */
  public Polynomial series(int length, double period) {
    double[] sum = new double[length];
    double[] sizes = new double[length];
    for (Delayed term : terms) {
      double weight = 1;
      for (int k = 0; k < length; k++) {
        for (int i = k; i < length; i++) {
          double part = weight * term.polynomial().coefficient(i - k);
          sum[i] += part;
          sizes[i] += Math.abs(part);
        }
        weight *= -(term.delay() + k * period) / (k + 1);
      }
    }
    for (int i = 0; i < length; i++) {
      sum[i] = Math.abs(sum[i]) <= 1e-13 * sizes[i] ? 0 : sum[i];
    }
    return Polynomial.ascending(sum);
  }
}
