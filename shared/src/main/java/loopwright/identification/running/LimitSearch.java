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

  /**
   * Those that the user has not given. One can hide the other, so the upper may need a second look.
   */
  static Reading on(Reading reading) {
    Reading upper = on(reading, 1);
    Reading both = on(upper, -1);
    return both.sent().min() == upper.sent().min() ? both : on(both, 1);
  }

  /** The side is 1 for the upper limit and −1 for the lower. */
  private static Reading on(Reading reading, int side) {
    if (Double.isFinite(side > 0 ? reading.sent().max() : reading.sent().min())) {
      return reading;
    }
    double[] sent = Series.pick(reading.excerpt().log.sent, reading.excerpt().rows);
    double extreme = side * Double.NEGATIVE_INFINITY;
    for (double level : sent) {
      extreme = side * Math.max(side * extreme, side * level);
    }
    double usual = Series.quantile(sent, 0.5 + 0.1 * side);
    Reading best = reading;
    double most = 0;
    for (double size : USUAL_LIMITS) {
      // An output that reaches a usual limit and never passes it was logged after it.
      if (extreme == side * size) {
        return reading;
      }
      double limit = side * size;
      if (side * limit < side * extreme && isKnowable(sent, side, limit)) {
        Reading limited = limited(reading, side, limit, true);
        double evidence = limited.draft().evidenceOver(reading.draft()) - EVIDENCE_FOR_USUAL;
        // A limit that is too low only scales the gain, so a higher one that does as well wins.
        best = evidence > Math.max(0, most - EVIDENCE_FOR_USUAL / 2) ? limited : best;
        most = Math.max(most, evidence);
      }
    }
    Reading other = anyLimit(reading, side, usual, extreme);
    return other.draft().evidenceOver(best.draft()) > EVIDENCE_FOR_OTHER
            && isKnowable(sent, side, side > 0 ? other.sent().max() : other.sent().min())
            && other.draft().squares() < 0.7 * best.draft().squares()
        ? other
        : best;
  }

  /** Halves its steps towards the best limit between two levels, if a first try promises one. */
  private static Reading anyLimit(Reading reading, int side, double usual, double extreme) {
    Reading best = reading;
    double at = extreme;
    for (double share : new double[] {0.65, 0.3}) {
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
