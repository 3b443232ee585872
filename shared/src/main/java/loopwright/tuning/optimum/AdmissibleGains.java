package loopwright.tuning.optimum;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The factors by which a traced controller may be multiplied. At each frequency the factors g that
 * put g·L inside a disc lie between the roots of a quadratic; stability changes only among those.
 */
final class AdmissibleGains {
  private AdmissibleGains() {}

  record GainInterval(double from, double to) {}

  /** The highest span of factors, up to {@code most}, that is stable and clear of the discs. */
  static @Nullable GainInterval highest(
      TabulatedCurve curve, List<ForbiddenDisc> discs, double most) {
    List<TabulatedCurve.AxisCrossing> crossings = curve.crossings();
    List<GainInterval> forbidden = new ArrayList<>();
    for (ForbiddenDisc disc : discs) {
      forbid(curve, disc, forbidden);
      // A small disc can slip between two frequencies.
      for (TabulatedCurve.AxisCrossing crossing : crossings) {
        forbidden.add(inside(disc, -crossing.gain(), crossing.gain() * crossing.gain()));
      }
    }
    forbidden.add(new GainInterval(most, Double.POSITIVE_INFINITY));
    forbidden.sort((one, other) -> Double.compare(one.from, other.from));
    GainInterval highest = null;
    double clearFrom = 0;
    for (GainInterval span : forbidden) {
      if (span.from > clearFrom && curve.isStable(crossings, (clearFrom + span.from) / 2)) {
        highest = new GainInterval(clearFrom, span.from);
      }
      clearFrom = Math.max(clearFrom, span.to);
    }
    return highest;
  }

  /** Adds one span for each run of neighbouring frequencies that point at the disc. */
  private static void forbid(
      TabulatedCurve curve, ForbiddenDisc disc, List<GainInterval> forbidden) {
    double from = Double.POSITIVE_INFINITY;
    double to = 0;
    double ac = disc.a() * disc.c();
    for (int i = 0; i <= curve.real.length; i++) {
      double re = i < curve.real.length ? curve.real[i] : 0;
      double square = re < 0 ? re * re + curve.imaginary[i] * curve.imaginary[i] : 0;
      double half = -disc.b() * re;
      if (re < 0 && half * half > ac * square) {
        double sum = half + Math.sqrt(half * half - ac * square);
        from = Math.min(from, disc.c() / sum);
        to = Math.max(to, sum / (disc.a() * square));
      } else if (to > 0) {
        forbidden.add(new GainInterval(from, to));
        from = Double.POSITIVE_INFINITY;
        to = 0;
      }
    }
  }

  /** The roots of a·|L|²·g² + 2b·Re L·g + c. */
  private static GainInterval inside(ForbiddenDisc disc, double re, double square) {
    double half = -disc.b() * re;
    double sum = half + Math.sqrt(Math.max(0, half * half - disc.a() * disc.c() * square));
    return new GainInterval(disc.c() / sum, sum / (disc.a() * square));
  }
}
