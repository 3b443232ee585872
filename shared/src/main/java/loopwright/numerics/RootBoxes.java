package loopwright.numerics;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;

/**
 * Finds every root of a real analytic function in a box. The argument principle counts them, the
 * box is cut until each part holds one, and Newton's iteration finds that (Delves and Lyness). A
 * box whose lower edge is 0 stands for itself and its mirror image, so real roots are exactly real.
 */
final class RootBoxes {
  /** Uneven, so that no cut runs through a round number. */
  private static final double[] CUTS = {0.4871, 0.5713, 0.3829};

  /** Those with im ≥ 0, repeated ones as often as they occur. */
  final List<Complex> found = new ArrayList<>();

  private final LogValue.Source function;
  private final PhaseWalk walk;
  private final double least;

  /** Roots closer to 0 than the least size are at 0. */
  RootBoxes(LogValue.Source function, double least, int mostSteps) {
    this.function = function;
    this.least = least;
    walk = new PhaseWalk(function, mostSteps);
  }

  /** Whether the steps ran out. What was found is then void. */
  boolean isSpent() {
    return walk.isSpent();
  }

  /** Adds the roots up to a height; false, with none added, if an edge runs through one. */
  boolean search(double left, double right, double height) {
    int count = count(left, right, 0, height);
    isolate(left, right, 0, height, count);
    return count >= 0;
  }

  private int count(double left, double right, double low, double high) {
    double turn =
        (low == 0 ? 0 : walk.along(false, low, left, right, null))
            + walk.along(true, right, low, high, null)
            - walk.along(false, high, left, right, null)
            - walk.along(true, left, low, high, null);
    return Double.isNaN(turn) ? -1 : (int) Math.floor(turn / Math.PI / (low == 0 ? 1 : 2) + 0.5);
  }

  private void isolate(double left, double right, double low, double high, int count) {
    if (count <= 0 || isSpent() || (count == 1 && converges(left, right, low, high))) {
      return;
    }
    boolean upright = right - left > high - low || (count == 1 && low == 0);
    double extent = upright ? right - left : high - low;
    for (int i = 0; i < CUTS.length && extent > 1e-8 * (Math.abs(left) + low) + least; i++) {
      double cut = (upright ? left : low) + CUTS[i] * extent;
      int beyond = upright ? count(cut, right, low, high) : count(left, right, cut, high);
      int rest = count - (!upright && low == 0 ? 2 : 1) * beyond;
      if (beyond >= 0 && rest >= 0) {
        isolate(upright ? cut : left, right, upright ? low : cut, high, beyond);
        isolate(left, upright ? cut : right, low, upright ? high : cut, rest);
        return;
      }
    }
    // Rounding cannot tell these apart.
    for (int i = 0; i < count; i++) {
      add((left + right) / 2, low == 0 ? 0 : (low + high) / 2);
    }
  }

  private boolean converges(double left, double right, double low, double high) {
    double re = (left + right) / 2;
    double im = low == 0 ? 0 : (low + high) / 2;
    for (int i = 0; i < 16 && re >= left && re <= right && im >= low && im <= high; i++) {
      LogValue value = function.at(re, im);
      double steepness = value.steepness();
      boolean exact = value.size == Double.NEGATIVE_INFINITY;
      re -= exact ? 0 : value.slopeRe / steepness / steepness;
      im += exact || low == 0 ? 0 : value.slopeIm / steepness / steepness;
      if (exact || 1 / steepness < 1e-10 * (Math.abs(re) + im) + least / 100) {
        add(re, im);
        return true;
      }
    }
    return false;
  }

  private void add(double re, double im) {
    found.add(new Complex(Math.abs(re) <= 1e-13 * im + least ? 0 : re, im));
  }
}
