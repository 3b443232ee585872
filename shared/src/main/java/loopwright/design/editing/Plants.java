package loopwright.design.editing;

import loopwright.model.Plant;
import loopwright.model.TransferFunction;
import loopwright.numerics.Internal;
import loopwright.numerics.Polynomial;

/** Compares plants that were reached by different arithmetic. */
@Internal
public final class Plants {
  private Plants() {}

  /** Whether two plants have one transfer function, but for rounding. */
  public static boolean alike(Plant one, Plant other) {
    return alike(one, other, 1e-9);
  }

  /** The same, to a share of each coefficient. */
  public static boolean alike(Plant one, Plant other, double tolerance) {
    TransferFunction first = one.transferFunction();
    TransferFunction second = other.transferFunction();
    double ratio = first.den().leading() / second.den().leading();
    return near(first.delay(), second.delay(), tolerance)
        && alike(first.num(), second.num().times(ratio), tolerance)
        && alike(first.den(), second.den().times(ratio), tolerance);
  }

  private static boolean alike(Polynomial one, Polynomial other, double tolerance) {
    boolean alike = one.degree() == other.degree();
    for (int power = 0; alike && power <= one.degree(); power++) {
      alike = near(one.coefficient(power), other.coefficient(power), tolerance);
    }
    return alike;
  }

  private static boolean near(double one, double other, double tolerance) {
    return Math.abs(one - other) <= tolerance * Math.abs(one);
  }
}
