package loopwright.analysis;

import java.util.ArrayList;
import java.util.List;
import loopwright.model.Plant;
import loopwright.numerics.Delayed;
import loopwright.numerics.FactoredSum;
import loopwright.numerics.Internal;
import loopwright.numerics.Polynomial;
import loopwright.numerics.Quasipolynomial;
import loopwright.numerics.QuasipolynomialRoots;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * A closed loop's poles and zeros in the s plane, with exact dead time, and what follows from them.
 * Of a complex pair only the upper one is listed, and lists start with the rightmost. For a sampled
 * loop, s = ln(z)/period.
 */
@Internal
public final class Poles {
  /** The most half turns of the dead time that are searched for the sake of a plant's resonance. */
  private static final double MOST_HALF_TURNS = 120;

  final Characteristic parts;
  final double slowest;
  private final FactoredSum whole;

  /** Above this frequency the poles are the dead time's own. */
  private final double counted;

  private final List<Complex> low;
  private final double decay;

  public Poles(Loop loop) {
    parts = Characteristic.of(loop);
    slowest = loop.slowest();
    whole = parts.factored(parts.whole());
    // A dead time's own poles lie 2π/delay apart, and their damping falls to 0 as they go up.
    double halfTurn = Math.PI / whole.span();
    double resonance = 0;
    for (Complex pole : loop.process.den().roots()) {
      resonance = Math.max(resonance, pole.getImaginary());
    }
    counted = 1.5 * Math.max(halfTurn, Math.min(resonance, MOST_HALF_TURNS * halfTurn));
    low = parts.roots(parts.whole(), counted + 3.93 * halfTurn, slowest);
    List<Complex> first = rightmost(1).roots();
    if (!first.isEmpty() && first.get(0).getImaginary() > counted + 4 * halfTurn) {
      low.add(0, first.get(0));
    }
    decay =
        -Math.max(
            whole.asymptote(), low.isEmpty() ? Double.NEGATIVE_INFINITY : low.get(0).getReal());
  }

  /** ζ = −Re s/|s|; 0 at the origin. */
  public static double damping(Complex pole) {
    return pole.getReal() == 0 ? 0 : -pole.getReal() / pole.abs();
  }

  /** Up to this many, with the frequency up to which that ranking holds. */
  public QuasipolynomialRoots rightmost(int count) {
    try {
      QuasipolynomialRoots found =
          QuasipolynomialRoots.rightmost(whole, count + parts.addedRoots(), slowest);
      List<Complex> own = parts.withoutAdded(found.roots());
      return new QuasipolynomialRoots(own.subList(0, Math.min(count, own.size())), found.height());
    } catch (ArithmeticException tooMany) {
      throw Characteristic.tooManyPoles();
    }
  }

  /**
   * All of a loop without dead time; else the rightmost, and those up to a dead time's second turn.
   */
  public List<Complex> low() {
    return List.copyOf(low);
  }

  /**
   * Those of the low ones that belong to a dead time's fast chain. The rightmost never counts so.
   */
  public List<Complex> chain() {
    List<Complex> chain = new ArrayList<>(low.subList(Math.min(1, low.size()), low.size()));
    chain.removeIf(pole -> pole.getImaginary() <= counted);
    return chain;
  }

  /** Whether a dead time makes them endlessly many, or as many as it has samples. */
  public boolean isDelayed() {
    return whole.span() > 0;
  }

  double span() {
    return whole.span();
  }

  /** Of the way from the set point to the measurement. */
  public List<Complex> zeros() {
    Polynomial above = parts.fromSetpoint().polynomial();
    return above.isZero() ? List.of() : parts.roots(Quasipolynomial.of(above), 0, slowest);
  }

  /**
   * The least damped, but for a dead time's fast chain; among real ones the rightmost. Null where
   * the loop has no pole.
   */
  public @Nullable Complex leastDamped() {
    Complex least = null;
    for (Complex pole : low) {
      if (least == null || (pole.getImaginary() <= counted && damping(pole) < damping(least))) {
        least = pole;
      }
    }
    return least;
  }

  /**
   * How far left of the imaginary axis all poles lie: every transient dies at least at this rate.
   */
  public double decay() {
    return decay;
  }

  /**
   * The real part that endlessly many poles approach; −∞ unless L keeps a gain at high frequency.
   */
  public double asymptote() {
    return whole.asymptote();
  }

  /** The number of integrators in L. */
  public int systemType() {
    return Math.max(0, series(parts.fixed()).rootsAtZero() - series(parts.gained()).rootsAtZero());
  }

  /** lim sⁿ·L for the system type n: the position, velocity or acceleration constant. */
  public double errorConstant() {
    Polynomial fixed = series(parts.fixed());
    int power = fixed.rootsAtZero();
    return series(parts.gained()).coefficient(power - systemType()) / fixed.coefficient(power);
  }

  /**
   * How far a stable loop's measurement ends behind a set point that rises by 1 per time unit: lim
   * (1 − T)/s. Infinite where it falls ever further behind.
   */
  public double rampError() {
    Polynomial below = series(parts.whole());
    Polynomial error =
        series(parts.whole().plus(new Quasipolynomial(List.of(parts.fromSetpoint())).negated()));
    int power = below.rootsAtZero();
    return error.coefficient(power) != 0
        ? Double.POSITIVE_INFINITY
        : error.coefficient(power + 1) / below.coefficient(power);
  }

  private Polynomial series(Quasipolynomial part) {
    return part.series(2 * Plant.MOST_ORDER + 6, parts.period());
  }

  /**
   * T(s): its numerator, and then the terms of its denominator, the first of which is monic. Empty
   * for a sampled loop.
   */
  public List<Delayed> transferFunction() {
    List<Delayed> terms = new ArrayList<>();
    if (parts.period() == 0) {
      terms.addAll(parts.whole().terms());
      terms.removeIf(term -> term.polynomial().isZero());
      double leading = terms.get(0).polynomial().leading();
      terms.add(0, parts.fromSetpoint());
      for (int i = 0; i < terms.size(); i++) {
        Delayed term = terms.get(i);
        terms.set(i, new Delayed(term.polynomial().times(1 / leading), term.delay()));
      }
    }
    return terms;
  }
}
