package loopwright.numerics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * Some of a quasipolynomial's roots in s, rightmost first and with im ≥ 0. With a delay they are
 * endlessly many, and are searched for in boxes outside which a bound leaves none.
 *
 * @param height the imaginary part up to which none is left out; infinite where that holds for all
 */
@Internal
public record QuasipolynomialRoots(List<Complex> roots, double height) {
  /** A root this many delays to the left has died out before the next echo of a signal. */
  private static final double DEEPEST_IN_DELAYS = 40;

  /** Further left, z is too near 0 for its digits to survive in (z − 1)/h. */
  private static final double DEEPEST_IN_PERIODS = 12;

  private static final int MOST_STEPS = 60_000;
  private static final int STEPS_PER_ROOT = 4000;

  /**
   * Those up to a height, as far left as matters. The slowest rate sets the scale of 0.
   *
   * @throws ArithmeticException where they are thousands
   */
  public static List<Complex> below(FactoredSum sum, double height, double slowest) {
    if (sum.terms.size() == 1) {
      return ofOneTerm(sum);
    }
    double left = Math.max(-DEEPEST_IN_DELAYS / sum.span(), deepest(sum));
    RootBoxes boxes = new RootBoxes(sum, 1e-11 * slowest, 10 * MOST_STEPS);
    strip(boxes, left, rightEdge(sum, slowest), Math.min(height, highest(sum)));
    if (boxes.isSpent()) {
      throw new ArithmeticException("too many roots");
    }
    return sorted(sum, boxes.found);
  }

  /**
   * The rightmost ones. Where thousands vie for that place, they are ranked up to a height. Where
   * they approach an asymptote from the left and none is the rightmost, the smallest stand for
   * them.
   */
  public static QuasipolynomialRoots rightmost(FactoredSum sum, int count, double slowest) {
    List<Complex> roots =
        sum.terms.size() == 1 ? ofOneTerm(sum) : fromTheRight(sum, count, slowest);
    double line = sum.asymptote() - 1e-9 / sum.span();
    boolean ranked =
        roots != null && (roots.size() < count || roots.get(count - 1).getReal() >= line);
    double height = ranked ? Double.POSITIVE_INFINITY : (count + 2) * 2 * Math.PI / sum.span();
    roots = roots == null ? below(sum, height, slowest) : roots;
    if (!ranked && line > Double.NEGATIVE_INFINITY) {
      roots.removeIf(root -> root.getReal() < line);
      List<Complex> rest = below(sum, height, slowest);
      rest.removeIf(root -> root.getReal() >= line);
      rest.sort(Comparator.comparingDouble(Complex::abs));
      roots.addAll(first(rest, Math.max(0, count - roots.size())));
    }
    return new QuasipolynomialRoots(first(sorted(sum, roots), count), height);
  }

  private static List<Complex> first(List<Complex> roots, int count) {
    return List.copyOf(roots.subList(0, Math.min(count, roots.size())));
  }

  /** Strip by strip; null where there are too many. */
  private static @Nullable List<Complex> fromTheRight(FactoredSum sum, int count, double slowest) {
    RootBoxes boxes = new RootBoxes(sum, 1e-11 * slowest, MOST_STEPS + STEPS_PER_ROOT * count);
    double right = rightEdge(sum, slowest);
    double left = -0.0917 * Math.min(slowest, 1 / sum.span());
    double line = sum.asymptote();
    double corner = 3.07 * Math.max(sum.largestRoot(), slowest);
    // Past all corners the roots near an asymptote move one way only, so a few turns tell all.
    double enough =
        line == Double.NEGATIVE_INFINITY ? 1e300 : corner + (count + 2) * 2 * Math.PI / sum.span();
    List<Complex> roots = new ArrayList<>();
    while (roots.size() < count && right > deepest(sum)) {
      double height = sum.period > 0 ? highest(sum) : corner;
      while (sum.period == 0 && height < enough && !sum.firstOutweighs(left, height)) {
        height = Math.min(1.5 * height, enough);
      }
      right = strip(boxes, left, right, height);
      if (boxes.isSpent()) {
        return null;
      }
      left = right - Math.min(-3 * right, 1 / sum.span());
      roots = sorted(sum, boxes.found);
    }
    return roots;
  }

  /** Returns the left edge, which moves a little if it runs through a root. */
  private static double strip(RootBoxes boxes, double left, double right, double height) {
    double stretch = 1;
    while (!boxes.search(left * stretch, right, height * stretch) && !boxes.isSpent()) {
      stretch *= 1.013;
    }
    return left * stretch;
  }

  private static double rightEdge(FactoredSum sum, double slowest) {
    for (double radius = 2.03 * Math.max(sum.largestRoot(), slowest); ; radius *= 2) {
      double edge = sum.period > 0 ? Math.log(1 + radius * sum.period) / sum.period : radius;
      if (sum.firstOutweighs(edge, radius) || !(radius < 1e150)) {
        return edge;
      }
    }
  }

  private static double deepest(FactoredSum sum) {
    return sum.period > 0 ? -DEEPEST_IN_PERIODS / sum.period : -2000 / sum.span();
  }

  /** A little past π/h, where the roots at negative z lie. */
  private static double highest(FactoredSum sum) {
    return 1.0017 * Math.PI / sum.period;
  }

  /** s = ln(1 + h·x)/h. */
  private static List<Complex> ofOneTerm(FactoredSum sum) {
    List<Complex> roots = new ArrayList<>();
    double h = sum.period;
    for (Complex root : sum.terms.get(0).polynomial().roots()) {
      double re = 1 + h * root.getReal();
      double im = Math.abs(h * root.getImaginary());
      if (root.getImaginary() >= 0) {
        roots.add(
            h == 0
                ? new Complex(
                    Math.abs(root.getReal()) <= 1e-13 * root.getImaginary() ? 0 : root.getReal(),
                    root.getImaginary())
                : new Complex(Math.log(re * re + im * im) / (2 * h), Math.atan2(im, re) / h));
      }
    }
    return sorted(sum, roots);
  }

  private static List<Complex> sorted(FactoredSum sum, List<Complex> found) {
    List<Complex> roots = new ArrayList<>(found);
    roots.removeIf(
        root ->
            root.getImaginary() * sum.period > Math.PI + 1e-7
                || root.getReal() * sum.period < -DEEPEST_IN_PERIODS);
    // Of two that only rounding sets apart, the slower comes first.
    roots.sort(Comparator.comparingDouble(root -> 1e-12 * root.getImaginary() - root.getReal()));
    return roots;
  }
}
