package loopwright.identification.signals;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import loopwright.identification.fitting.Series;
import loopwright.identification.signals.ColumnNames.Role;

/** Tells the columns that were computed from others: errors, terms, rates and totals. */
final class ComputedSignals {
  private static final int[] RATE_SPANS = {1, 2, 3, 4, 5, 6, 8, 10, 12, 15, 20, 30, 60};

  enum Derivation {
    NONE,
    /** An error, or the P term. */
    ERROR,
    RATE,
    /** A totaliser, or the I term. */
    TOTAL
  }

  private final RowSample sample;
  private final Map<CandidateSignal, Derivation> derivations = new HashMap<>();

  ComputedSignals(RowSample sample) {
    this.sample = sample;
  }

  Derivation of(CandidateSignal signal) {
    return derivations.computeIfAbsent(signal, this::derive);
  }

  private Derivation derive(CandidateSignal signal) {
    if (signal.isSet || !signal.moves) {
      return Derivation.NONE;
    }
    double[] change = sample.changes(signal, 0);
    double[] bend = sample.bends(signal, 0);
    Derivation found = Derivation.NONE;
    for (CandidateSignal other : signal.peers) {
      if (!other.moves) {
        continue;
      }
      if (isRate(signal, other)) {
        return Derivation.RATE;
      }
      if (sample.isCentred(other) || (sample.isCopy(signal, other) && !sample.isCentred(signal))) {
        continue;
      }
      for (int shift = -1; shift <= 0; shift++) {
        boolean sums =
            (!other.isSet && RowSample.ratio(bend, sample.changes(other, shift), 0.3) != 0)
                || RowSample.sharedVariance(change, sample.levels(other, shift)) > 0.995;
        found = sums && !isRate(other, signal) ? Derivation.TOTAL : found;
      }
      if (found == Derivation.NONE
          && sample.isCentred(signal)
          && RowSample.ratio(change, sample.changes(other, 0), 0.5) != 0) {
        found = Derivation.ERROR;
      }
    }
    return found == Derivation.NONE && isDifference(signal) ? Derivation.ERROR : found;
  }

  /** Whether it is a multiple of a stepped signal less another, with nothing added. */
  private boolean isDifference(CandidateSignal signal) {
    double[] level = sample.levels(signal, 0);
    for (CandidateSignal wanted : signal.peers) {
      for (CandidateSignal measured : wanted.isSet ? signal.peers : List.<CandidateSignal>of()) {
        double[] error = RowSample.minus(sample.levels(wanted, 0), sample.levels(measured, 0));
        if (measured.moves
            && Math.pow(Series.dot(level, error), 2)
                > 0.999 * Series.dot(level, level) * Series.dot(error, error)
            && Math.abs(Series.quantile(error, 0.5)) < Series.range(error) / 10) {
          return true;
        }
      }
    }
    return false;
  }

  /** A difference over some rows, noise and all; a smoothed one only if its name says so too. */
  boolean isRate(CandidateSignal signal, CandidateSignal other) {
    if (signal.isCalm()
        || signal.role == Role.SENT
        || (!sample.isRough(signal) && sample.isCopy(signal, other))) {
      return false;
    }
    List<String> words = ColumnNames.words(signal.column.name());
    boolean isNamedSo =
        words.contains("rate")
            || words.contains("per")
            || words.contains("dt")
            || words.contains("delta");
    // Of a signal and its running total, the total is the one that was computed.
    if ((!isNamedSo || other.role == Role.SIDE_VALUE)
        && !sample.isCentred(signal)
        && sample.onlyRises(other)) {
      return false;
    }
    double[] level = sample.levels(signal, 0);
    double[] change = sample.changes(signal, 0);
    for (int span : RATE_SPANS) {
      for (int ahead : new int[] {0, span}) {
        double[] way = RowSample.minus(sample.levels(other, ahead), sample.levels(other, -span));
        double shared = RowSample.sharedVariance(level, way);
        if (shared > (isNamedSo ? 0.8 : 0.95)
            && Math.pow(Series.dot(level, way), 2)
                > 0.7 * Series.dot(level, level) * Series.dot(way, way)
            && (isNamedSo
                || RowSample.sharedVariance(
                        change,
                        RowSample.minus(sample.changes(other, ahead), sample.changes(other, -span)))
                    > 0.9)) {
          return true;
        }
      }
    }
    return false;
  }
}
