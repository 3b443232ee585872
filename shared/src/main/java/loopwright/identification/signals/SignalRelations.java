package loopwright.identification.signals;

import java.util.Arrays;
import java.util.BitSet;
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
  private final Map<CandidateSignal, Boolean> setPoints = new HashMap<>();
  private final Map<List<CandidateSignal>, Integer> signs = new HashMap<>();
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
    if (signal.isSet || !signal.moves) {
      return Derivation.NONE;
    }
    double[] change = changes(signal, 0);
    double[] bend = bends(signal, 0);
    Derivation found = Derivation.NONE;
    for (CandidateSignal other : signals) {
      if (other.equals(signal) || !other.moves) {
        continue;
      }
      if (isRate(signal, other)) {
        return Derivation.RATE;
      }
      if (isCentred(other) || (isCopy(signal, other) && !isCentred(signal))) {
        continue;
      }
      for (int shift = -1; shift <= 0; shift++) {
        boolean sums =
            (!other.isSet && ratio(bend, changes(other, shift), 0.3) != 0)
                || sharedVariance(change, levels(other, shift)) > 0.995;
        found = sums && !isRate(other, signal) ? Derivation.TOTAL : found;
      }
      if (found == Derivation.NONE
          && isCentred(signal)
          && ratio(change, changes(other, 0), 0.1) != 0) {
        found = Derivation.ERROR;
      }
    }
    return found;
  }

  /** Whether it keeps coming back to 0, from both sides. */
  private boolean isCentred(CandidateSignal signal) {
    double band = Math.max(Series.spread(signal.values) / 8, 2 * noise(signal));
    int above = 0;
    int below = 0;
    for (int row : rows) {
      double value = signal.values[row];
      above += value > 0 && value < band ? 1 : 0;
      below += value < 0 && value > -band ? 1 : 0;
    }
    return Math.min(above, below) > 0.02 * rows.length;
  }

  /** A difference over some rows, noise and all; a smoothed one only if its name says so too. */
  private boolean isRate(CandidateSignal signal, CandidateSignal other) {
    if (signal.isCalm()
        || signal.role == Role.SENT
        || (!isRough(signal) && isCopy(signal, other))) {
      return false;
    }
    List<String> words = ColumnNames.words(signal.column.name());
    boolean isNamedSo =
        words.contains("rate")
            || words.contains("per")
            || words.contains("dt")
            || words.contains("delta");
    // Of a signal and its running total, the total is the one that was computed.
    if ((!isNamedSo || other.role == Role.SIDE_VALUE) && !isCentred(signal) && onlyRises(other)) {
      return false;
    }
    double[] level = levels(signal, 0);
    double[] change = changes(signal, 0);
    for (int span : RATE_SPANS) {
      for (int ahead : new int[] {0, span}) {
        double[] way = minus(levels(other, ahead), levels(other, -span));
        double shared = sharedVariance(level, way);
        if (shared > (isNamedSo ? 0.8 : 0.95)
            && Math.pow(Series.dot(level, way), 2)
                > 0.7 * Series.dot(level, level) * Series.dot(way, way)
            && (isNamedSo
                || sharedVariance(change, minus(changes(other, ahead), changes(other, -span)))
                    > 0.9)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean onlyRises(CandidateSignal signal) {
    return Series.quantile(changes(signal, 0), 0.01) >= 0;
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
      if (signal.equals(measured) || signal.equals(sent) || signal.copies(sent)) {
        continue;
      }
      double merit =
          signal.role == Role.SET_POINT
              ? (belongsElsewhere(signal, measured)
                  ? 0
                  : 1 + (signal.tag.equals(measured.tag) ? 1 : 0) + nearness(signal, measured))
              : leads(signal, measured) ? 0.5 + nearness(signal, measured) : 0;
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

  /** Whether it is named as a set point, or leads any signal as one does. */
  boolean isSetPoint(CandidateSignal signal) {
    return setPoints.computeIfAbsent(
        signal,
        any -> {
          for (CandidateSignal other : signals) {
            if (!other.equals(signal)
                && leads(signal, other)
                && (!signal.isNamedAsSent()
                    || isRegulated(other, signal)
                    || (other.role != Role.MEASURED && meetsAwayFromZero(signal, other)))) {
              return true;
            }
          }
          return signal.role == Role.SET_POINT;
        });
  }

  /**
   * Whether a calm signal leads the measurement as a set point does: the measurement settles on its
   * very values, or stays near them while a third signal regulates.
   */
  boolean leads(CandidateSignal wanted, CandidateSignal measured) {
    if (!measured.moves
        || measured.isSet
        || wanted.role == Role.AMBIENT
        || wanted.role == Role.SIDE_VALUE) {
      return false;
    }
    if (measured.role == Role.SIDE_VALUE
        || (wanted.isNamedAsSent() && derivation(measured) != Derivation.NONE)) {
      return false;
    }
    if (!wanted.moves) {
      return wanted.first != 0 && nearness(wanted, measured) > 0.3 && isRegulated(measured, wanted);
    }
    double range = Series.range(wanted.values);
    double[] errors = minus(levels(wanted, 0), levels(measured, 0));
    if (Math.abs(Series.quantile(errors, 0.5)) > range
        || Series.spread(errors) > 2 * range + 6 * noise(measured)
        || !isCalmBeside(wanted, measured)) {
      return false;
    }
    return settlesOn(wanted, measured)
        || startsOn(wanted, measured)
        || (range < 10 * Series.range(measured.values)
            && goesAlong(wanted, measured, 0.15)
            && isRegulated(measured, wanted)
            && !isRegulated(wanted, measured));
  }

  /**
   * Whether the two begin at one value far from 0, and the measurement then goes most of each way.
   */
  private boolean startsOn(CandidateSignal wanted, CandidateSignal measured) {
    double range = Series.range(wanted.values);
    double start = Series.mean(measured.values, 0, 5);
    return Math.abs(wanted.first) > range
        && Math.abs(start - wanted.first) < range / 10
        && goesAlong(wanted, measured, 0.55);
  }

  private boolean settlesOn(CandidateSignal wanted, CandidateSignal measured) {
    double[] met = metLevels(wanted, measured);
    return met.length > 0.35 * rows.length
        && Series.quantile(met, 0.98) - Series.quantile(met, 0.02)
            > 0.3 * Series.range(wanted.values);
  }

  /** A signal's values in the rows where the measurement has them too. */
  private double[] metLevels(CandidateSignal wanted, CandidateSignal measured) {
    double range = Series.range(wanted.values);
    double band = Math.min(range / 3, 0.04 * range + 2 * noise(measured));
    double[] met = levels(wanted, 0);
    for (int i = 0; i < met.length; i++) {
      met[i] = Math.abs(met[i] - measured.values[rows[i]]) <= band ? met[i] : Double.NaN;
    }
    return Series.withoutNaN(met);
  }

  /**
   * Whether the measurement is higher where the signal is, by a part of its rise as under P
   * control.
   */
  private boolean goesAlong(CandidateSignal wanted, CandidateSignal measured, double least) {
    double[] level = levels(wanted, 0);
    double middle = Series.mean(level, 0, level.length);
    BitSet high = new BitSet();
    BitSet low = new BitSet();
    for (int row : rows) {
      (wanted.values[row] > middle ? high : low).set(row);
    }
    double share =
        rise(measured, Series.places(low), Series.places(high))
            / rise(wanted, Series.places(low), Series.places(high));
    return share > least && share < 1.15;
  }

  private static double rise(CandidateSignal signal, int[] from, int[] to) {
    return Series.quantile(Series.pick(signal.values, to), 0.5)
        - Series.quantile(Series.pick(signal.values, from), 0.5);
  }

  /** A plant of gain 1 meets its input from 0 up. At two other levels that is no chance. */
  private boolean meetsAwayFromZero(CandidateSignal wanted, CandidateSignal measured) {
    double[] met = metLevels(wanted, measured);
    double least = Series.range(wanted.values) / 10;
    return startsOn(wanted, measured)
        || (settlesOn(wanted, measured)
            && (Series.quantile(met, 0.02) > least || Series.quantile(met, 0.98) < -least));
  }

  /** In manual a set point may follow the measurement; otherwise it rests or ramps evenly. */
  private boolean isCalmBeside(CandidateSignal wanted, CandidateSignal measured) {
    double[] own = bends(wanted, 0);
    double[] others = bends(measured, 0);
    double small = Series.range(wanted.values) / 5000;
    int rests = 0;
    int lone = 0;
    int alike = 0;
    for (int i = 0; i < own.length; i++) {
      boolean follows = Math.abs(own[i] - others[i]) < Math.abs(others[i]) / 2;
      rests += Math.abs(own[i]) <= small && others[i] != 0 ? 1 : 0;
      lone += Math.abs(own[i]) > small && !follows ? 1 : 0;
      alike += follows ? 1 : 0;
    }
    return wanted.isSet
        || (wanted.isCalm() && !measured.isCalm())
        || (rests > 2 * lone && (wanted.isCalm() || alike > lone));
  }

  /** Whether a third signal answers the measurement's every change. */
  private boolean isRegulated(CandidateSignal measured, CandidateSignal besides) {
    for (CandidateSignal other : signals) {
      if (!other.equals(measured)
          && !other.equals(besides)
          && !(other.role == Role.MEASURED
              && (measured.role == Role.MEASURED || besides.role == Role.SENT))
          && feedbackSign(other, measured) != 0) {
        return true;
      }
    }
    return false;
  }

  /**
   * Where two signals share their noise, as a controller's output and its measurement do, the sign
   * of the plant's gain between them; else 0. It does not tell which is which.
   */
  int feedbackSign(CandidateSignal one, CandidateSignal other) {
    if (one.isSet || other.isSet || !one.moves || !other.moves) {
      return 0;
    }
    return signs.computeIfAbsent(
        one.column.number() < other.column.number() ? List.of(one, other) : List.of(other, one),
        pair -> {
          for (int shift : new int[] {0, -1, 1}) {
            double ratio =
                isRough(one) && isRough(other) ? ratio(bends(one, 0), bends(other, shift), 0.6) : 0;
            if (ratio != 0 && bendTogether(one, other, shift)) {
              // A ratio of 1 between equal values is a set point that follows in manual.
              boolean isTwin = Math.abs(ratio - 1) < 0.1 && nearness(one, other) > 0.5;
              return isTwin || (isCopy(one, other) && ratio > 0) ? 0 : ratio < 0 ? 1 : -1;
            }
          }
          return 0;
        });
  }

  /** Two coarse sensors agree by chance, but seldom step in the same rows. */
  private boolean bendTogether(CandidateSignal one, CandidateSignal other, int shift) {
    double[] own = changes(one, 0);
    double[] others = changes(other, shift);
    int first = 0;
    int second = 0;
    int both = 0;
    for (int i = 0; i < own.length; i++) {
      first += own[i] != 0 ? 1 : 0;
      second += others[i] != 0 ? 1 : 0;
      both += own[i] != 0 && others[i] != 0 ? 1 : 0;
    }
    return both > 0.6 * Math.min(first, second);
  }

  /** Whether its bends are noise, which changes its sign from row to row. */
  private boolean isRough(CandidateSignal signal) {
    double[] now = bends(signal, 0);
    double[] before = bends(signal, -1);
    int turns = 0;
    int goesOn = 0;
    for (int i = 0; i < now.length; i++) {
      turns += now[i] * before[i] < 0 ? 1 : 0;
      goesOn += now[i] * before[i] > 0 ? 1 : 0;
    }
    return turns > goesOn / 2;
  }

  /** 1 where only the first signal jumps out of a calm for good, −1 where only the second does. */
  int jumpsFirst(CandidateSignal one, CandidateSignal other) {
    int own = loneJumps(one, other);
    int others = loneJumps(other, one);
    return own > 2 * others ? 1 : others > 2 * own ? -1 : 0;
  }

  private int loneJumps(CandidateSignal one, CandidateSignal other) {
    double own = Math.max(8 * noise(one), Series.spread(one.values) / 25);
    double others = Math.max(4 * noise(other), Series.spread(other.values) / 20);
    double[] values = one.values;
    int count = 0;
    for (int i = 5; i + 4 < values.length; i++) {
      double change = Math.abs(values[i] - values[i - 1]);
      if (change > own
          && change > 3 * Math.abs(values[i - 1] - values[i - 5])
          && Math.abs(values[i + 4] - values[i - 1]) > change / 4
          && Math.abs(other.values[i] - other.values[i - 2]) < others) {
        count++;
      }
    }
    return count;
  }

  private double[] bends(CandidateSignal signal, int shift) {
    return minus(changes(signal, shift), changes(signal, shift - 1));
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

  /**
   * The factor by which one is the other to within a share, in most rows where both move; else 0.
   */
  private static double ratio(double[] one, double[] other, double share) {
    double[] ratios = new double[one.length];
    int count = 0;
    double ownLeast = 1e-9 * Series.range(one);
    double othersLeast = 1e-9 * Series.range(other);
    for (int i = 0; i < one.length; i++) {
      if (Math.abs(one[i]) > ownLeast && Math.abs(other[i]) > othersLeast) {
        ratios[count++] = one[i] / other[i];
      }
    }
    double ratio = Series.quantile(Arrays.copyOf(ratios, count), 0.5);
    int near = 0;
    for (int i = 0; i < count; i++) {
      near += Math.abs(ratios[i] / ratio - 1) < share ? 1 : 0;
    }
    // Between two unrelated coarse signals a fifth of the ratios agree by chance.
    return near > 0.5 * count + 1.5 * Math.sqrt(count) && count >= Samples.FEWEST ? ratio : 0;
  }
}
