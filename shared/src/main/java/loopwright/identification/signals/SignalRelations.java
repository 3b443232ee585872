package loopwright.identification.signals;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import loopwright.identification.fitting.Samples;
import loopwright.identification.fitting.Series;
import loopwright.identification.signals.ColumnNames.Role;
import org.jspecify.annotations.Nullable;

/**
 * How a log's signals are bound to each other: as set point and measurement, or as one computed
 * from another.
 */
final class SignalRelations {
  private static final int MOST_ROWS = 1500;
  private static final int[] RATE_SPANS = {1, 2, 3, 4, 5, 6, 8, 10, 12, 15, 20, 30, 60};

  /** How a signal is computed from another. */
  enum Derivation {
    NONE,
    /** An error, or the P term. */
    ERROR,
    RATE,
    /** A totaliser, or the I term. */
    TOTAL
  }

  private final List<CandidateSignal> signals;
  private final Map<CandidateSignal, Derivation> derivations = new HashMap<>();
  private final Map<CandidateSignal, Double> noises = new HashMap<>();

  /** An even sample of the rows, none at the very ends. */
  private final int[] rows;

  SignalRelations(List<CandidateSignal> signals, int size) {
    this.signals = signals;
    rows = new int[Math.min(size - 3, MOST_ROWS)];
    Arrays.setAll(rows, i -> 2 + (int) ((double) i * (size - 3) / rows.length));
  }

  Derivation derivation(CandidateSignal signal) {
    return derivations.computeIfAbsent(signal, this::derive);
  }

  private Derivation derive(CandidateSignal signal) {
    if (signal.isCalm()) {
      return Derivation.NONE;
    }
    double[] level = levels(signal, 0);
    double[] change = changes(signal, 0);
    double[] bend = minus(change, changes(signal, -1));
    boolean isCentred =
        Math.abs(Series.quantile(level, 0.5)) < Series.spread(level) / 5
            && Series.quantile(level, 0.1) < 0
            && Series.quantile(level, 0.9) > 0;
    Derivation found = Derivation.NONE;
    for (CandidateSignal other : signals) {
      if (other.equals(signal) || !other.moves) {
        continue;
      }
      if (isRate(signal, other)) {
        return Derivation.RATE;
      }
      for (int shift = -1; shift <= 0; shift++) {
        if (isProportional(bend, changes(other, shift), 0.3) && !isRate(other, signal)
            || sharedVariance(change, levels(other, shift)) > 0.995) {
          found = Derivation.TOTAL;
        }
      }
      if (found == Derivation.NONE && isCentred && isProportional(change, changes(other, 0), 0.1)) {
        found = Derivation.ERROR;
      }
    }
    return found;
  }

  /** A difference over some rows, noise and all; a smoothed one only if its name says so too. */
  private boolean isRate(CandidateSignal signal, CandidateSignal other) {
    if (signal.isCalm() || signal.role == Role.SENT) {
      return false;
    }
    List<String> words = ColumnNames.words(signal.column.name());
    boolean isNamedSo =
        words.contains("rate")
            || words.contains("per")
            || words.contains("dt")
            || words.contains("delta");
    double[] level = levels(signal, 0);
    double[] change = changes(signal, 0);
    for (int span : RATE_SPANS) {
      for (int ahead : new int[] {0, span}) {
        double[] way = minus(levels(other, ahead), levels(other, -span));
        double shared = sharedVariance(level, way);
        if (shared > (isNamedSo ? 0.8 : 0.95)
            && (isNamedSo
                || sharedVariance(change, minus(changes(other, ahead), changes(other, -span)))
                    > 0.9)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether one is the other in another unit. */
  boolean isCopy(CandidateSignal one, CandidateSignal other) {
    return sharedVariance(levels(one, 0), levels(other, 0)) > 0.999
        && (one.copies(other) || sharedVariance(changes(one, 0), changes(other, 0)) > 0.9);
  }

  /** The measurement's set point, by name or by behaviour; null where the log has none. */
  @Nullable CandidateSignal setPointOf(CandidateSignal measured, @Nullable CandidateSignal sent) {
    CandidateSignal best = null;
    double most = 0;
    for (CandidateSignal signal : signals) {
      if (signal.equals(measured) || signal.equals(sent)) {
        continue;
      }
      double merit =
          signal.role == Role.SET_POINT
              ? (belongsElsewhere(signal, measured)
                  ? 0
                  : 1 + (signal.tag.equals(measured.tag) ? 1 : 0) + nearness(signal, measured))
              : signal.role != Role.AMBIENT
                      && signal.role != Role.SIDE_VALUE
                      && (signal.moves
                          ? leads(signal, measured)
                          : signal.first != 0 && nearness(signal, measured) > 0.5)
                  ? 0.5 + nearness(signal, measured)
                  : 0;
      best = merit > most ? signal : best;
      most = Math.max(most, merit);
    }
    return best;
  }

  private boolean belongsElsewhere(CandidateSignal setPoint, CandidateSignal measured) {
    boolean sharesTag = setPoint.tag.equals(measured.tag);
    for (CandidateSignal other : signals) {
      if (!other.equals(setPoint)
          && !other.equals(measured)
          && other.role != Role.SET_POINT
          && !other.isSet
          && !sharesTag
          && ((!setPoint.tag.isEmpty() && other.tag.equals(setPoint.tag) && other.role != Role.SENT)
              || (other.moves && nearness(setPoint, other) > nearness(setPoint, measured) + 0.3))) {
        return true;
      }
    }
    return false;
  }

  /** The share of the rows in which the measurement is near the other signal. */
  double nearness(CandidateSignal wanted, CandidateSignal measured) {
    double band = Math.max(0.15 * Series.spread(measured.values), 3 * noise(measured));
    int near = 0;
    for (int row : rows) {
      near += Math.abs(wanted.values[row] - measured.values[row]) <= band ? 1 : 0;
    }
    return (double) near / rows.length;
  }

  /**
   * Whether a calm signal leads the measurement as a set point does: the measurement settles on its
   * very values, or goes most of the way while a third signal regulates.
   */
  boolean leads(CandidateSignal wanted, CandidateSignal measured) {
    if (!wanted.moves || !wanted.isCalm() || measured.isSet) {
      return false;
    }
    double range = Series.range(wanted.values);
    double band = Math.min(range / 3, 0.04 * range + 2 * noise(measured));
    double[] met = levels(wanted, 0);
    double[] errors = minus(met, levels(measured, 0));
    int near = 0;
    for (int i = 0; i < met.length; i++) {
      boolean isNear = Math.abs(errors[i]) <= band;
      near += isNear ? 1 : 0;
      met[i] = isNear ? met[i] : Double.NaN;
    }
    if (near > 0.35 * met.length && isHeldAtTwoLevels(Series.withoutNaN(met), range)) {
      return true;
    }
    return wanted.role != Role.SENT
        && Math.abs(Series.quantile(errors, 0.5)) < range
        && Series.spread(errors) < 2 * range
        && isRegulated(measured, wanted);
  }

  private static boolean isHeldAtTwoLevels(double[] met, double range) {
    return Series.quantile(met, 0.98) - Series.quantile(met, 0.02) > 0.3 * range;
  }

  /** Whether a third signal answers the measurement's every change, and is no copy of it. */
  boolean isRegulated(CandidateSignal measured, CandidateSignal besides) {
    for (CandidateSignal other : signals) {
      if (!other.equals(measured)
          && !other.equals(besides)
          && other.role != Role.MEASURED
          && !other.isSet
          && reacts(other, measured)
          && !isCopy(other, measured)) {
        return true;
      }
    }
    return false;
  }

  /** Whether two signals share their noise, as a controller's output and its measurement do. */
  boolean reacts(CandidateSignal one, CandidateSignal other) {
    double[] bend = minus(changes(one, 0), changes(one, -1));
    return isProportional(bend, minus(changes(other, 0), changes(other, -1)), 0.7)
        || isProportional(bend, minus(changes(other, -1), changes(other, -2)), 0.7);
  }

  /**
   * The rows in which one signal jumps out of a calm and the other does not, less those the other
   * way.
   */
  int jumpsFirst(CandidateSignal one, CandidateSignal other) {
    return loneJumps(one, other) - loneJumps(other, one);
  }

  private int loneJumps(CandidateSignal one, CandidateSignal other) {
    double own = Math.max(8 * noise(one), Series.spread(one.values) / 10);
    double others = Math.max(4 * noise(other), Series.spread(other.values) / 20);
    int count = 0;
    for (int i = 2; i + 1 < one.values.length; i++) {
      double change = Math.abs(one.values[i] - one.values[i - 1]);
      if (change > own
          && change > 3 * Math.abs(one.values[i - 1] - one.values[i - 2])
          && Math.abs(other.values[i] - other.values[i - 2]) < others) {
        count++;
      }
    }
    return count;
  }

  private double noise(CandidateSignal signal) {
    return noises.computeIfAbsent(signal, any -> Series.roughness(signal.values));
  }

  private double[] levels(CandidateSignal signal, int shift) {
    double[] levels = new double[rows.length];
    int last = signal.values.length - 1;
    for (int i = 0; i < levels.length; i++) {
      levels[i] = signal.values[Math.max(0, Math.min(last, rows[i] + shift))];
    }
    return levels;
  }

  private double[] changes(CandidateSignal signal, int shift) {
    return minus(levels(signal, shift), levels(signal, shift - 1));
  }

  private static double[] minus(double[] from, double[] taken) {
    double[] rest = new double[from.length];
    for (int i = 0; i < rest.length; i++) {
      rest[i] = from[i] - taken[i];
    }
    return rest;
  }

  /** The square of the correlation. */
  private static double sharedVariance(double[] one, double[] other) {
    double oneMean = Series.mean(one, 0, one.length);
    double otherMean = Series.mean(other, 0, other.length);
    double own = 0;
    double others = 0;
    double shared = 0;
    for (int i = 0; i < one.length; i++) {
      own += (one[i] - oneMean) * (one[i] - oneMean);
      others += (other[i] - otherMean) * (other[i] - otherMean);
      shared += (one[i] - oneMean) * (other[i] - otherMean);
    }
    return own > 0 && others > 0 ? shared / own * shared / others : 0;
  }

  /** Whether one is a multiple of the other to within a share of its size, but for a few rows. */
  private static boolean isProportional(double[] one, double[] other, double share) {
    double[] ratios = new double[one.length];
    int count = 0;
    for (int i = 0; i < one.length; i++) {
      if (one[i] != 0 && other[i] != 0) {
        ratios[count++] = one[i] / other[i];
      }
    }
    if (count < Math.max(Samples.FEWEST, one.length / 20)) {
      return false;
    }
    double ratio = Series.quantile(Arrays.copyOf(ratios, count), 0.5);
    int moving = 0;
    int near = 0;
    for (int i = 0; i < one.length; i++) {
      if (other[i] != 0) {
        moving++;
        near += Math.abs(one[i] - ratio * other[i]) < share * Math.abs(ratio * other[i]) ? 1 : 0;
      }
    }
    return near > 0.6 * moving;
  }
}
