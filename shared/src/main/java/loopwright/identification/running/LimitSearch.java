package loopwright.identification.running;

import loopwright.identification.fitting.Draft;
import loopwright.identification.fitting.Series;
import loopwright.numerics.Digits;

/** Finds the limits of an output that was logged before them. */
final class LimitSearch {
  private static final double[] USUAL_LIMITS = {0, 1, 100, 255, 1000, 1023, 4095};
  private static final double EVIDENCE_FOR_USUAL = 12;
  private static final double EVIDENCE_FOR_OTHER = 50;

  private LimitSearch() {}

  /** Those that the user has not given: the usual ones first, of which one can hide the other. */
  static Reading on(Reading start) {
    Reading upper = usual(start, 1);
    Reading reading = usual(upper, -1);
    reading = reading.sent().min() == upper.sent().min() ? reading : usual(reading, 1);
    return unusual(unusual(reading, start, 1), start, -1);
  }

  /** The side is 1 for the upper limit and −1 for the lower. */
  private static Reading usual(Reading reading, int side) {
    double[] sent = sent(reading);
    double extreme = extreme(sent, side);
    if (Double.isFinite(limit(reading, side)) || isUsual(side * extreme)) {
      return reading;
    }
    Reading best = reading;
    double most = 0;
    for (double size : USUAL_LIMITS) {
      if (size < side * extreme && isKnowable(sent, side, side * size)) {
        Reading limited = limited(reading, side, side * size, true);
        double evidence = limited.draft().evidenceOver(reading.draft()) - EVIDENCE_FOR_USUAL;
        // A limit that is too low only scales the gain, so a higher one that does as well wins.
        best = evidence > Math.max(0, most - EVIDENCE_FOR_USUAL / 2) ? limited : best;
        most = Math.max(most, evidence);
      }
    }
    return best;
  }

  private static Reading unusual(Reading reading, Reading start, int side) {
    double[] sent = sent(reading);
    double extreme = extreme(sent, side);
    if (Double.isFinite(limit(start, side)) || isUsual(side * extreme)) {
      return reading;
    }
    double top = side * Math.min(side * extreme, side * limit(reading, side));
    Reading other = anyLimit(reading, Series.quantile(sent, 0.5 + 0.1 * side), top, side);
    return other.draft().evidenceOver(reading.draft()) > EVIDENCE_FOR_OTHER
            && other.draft().squares() < 0.7 * reading.draft().squares()
            && isKnowable(sent, side, limit(other, side))
        ? other
        : reading;
  }

  /** An output that reaches a usual limit and never passes it was logged after it. */
  private static boolean isUsual(double size) {
    for (double usual : USUAL_LIMITS) {
      if (size == usual) {
        return true;
      }
    }
    return false;
  }

  private static double limit(Reading reading, int side) {
    return side > 0 ? reading.sent().max() : reading.sent().min();
  }

  private static double[] sent(Reading reading) {
    return Series.pick(reading.excerpt().log.sent, reading.excerpt().rows);
  }

  private static double extreme(double[] sent, int side) {
    double furthest = Double.NEGATIVE_INFINITY;
    for (double level : sent) {
      furthest = Math.max(furthest, side * level);
    }
    return side * furthest;
  }

  /** Halves its steps towards the best limit between two levels, if a first try promises one. */
  private static Reading anyLimit(Reading reading, double usual, double extreme, int side) {
    Reading best = reading;
    double at = extreme;
    for (double share : new double[] {0.7, 0.35}) {
      double limit = usual + share * (extreme - usual);
      Reading tried = limited(reading, side, limit, false);
      if (tried.draft().squares() < 0.9 * best.draft().squares()) {
        best = tried;
        at = limit;
      }
    }
    for (double step = (extreme - usual) / 5;
        at != extreme && Math.abs(step) > Math.abs(extreme - usual) / 400;
        step /= 1.7) {
      for (double limit : new double[] {at - step, at + step}) {
        Reading tried = limited(best, side, Digits.rounded(limit, 3), false);
        if (tried.draft().squares() < best.draft().squares()) {
          best = tried;
          at = limit;
        }
      }
    }
    return best;
  }

  private static Reading limited(Reading reading, int side, double limit, boolean searchesAnew) {
    SentSignal old = reading.sent();
    SentSignal sent =
        side > 0 ? old.withLimits(old.min(), limit + 0.0) : old.withLimits(limit + 0.0, old.max());
    Reading near = reading.with(sent, reading.start());
    Draft anew = searchesAnew ? Draft.firstOrder(near.draft().samples()) : near.draft();
    return anew.squares() < near.draft().squares() ? near.with(anew) : near;
  }

  /** Only rows well within a limit can show where it lies, against those beyond it. */
  private static boolean isKnowable(double[] sent, int side, double limit) {
    double far = side * Math.min(0, side * Series.quantile(sent, 0.5 - 0.45 * side));
    int within = 0;
    for (double level : sent) {
      double share = (level - far) / (limit - far);
      within += share > 0.05 && share <= 1.05 ? 1 : 0;
    }
    return side * (limit - far) > 0 && within > sent.length / 10;
  }
}
