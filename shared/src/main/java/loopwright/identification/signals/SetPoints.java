package loopwright.identification.signals;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import loopwright.identification.fitting.Series;
import loopwright.identification.signals.ColumnNames.Role;
import loopwright.identification.signals.ComputedSignals.Derivation;
import org.jspecify.annotations.Nullable;

/** Tells a log's set points, by their names or by how a measurement follows them. */
final class SetPoints {
  private final RowSample sample;
  private final ComputedSignals computed;
  private final SharedNoise noise;
  private final Map<CandidateSignal, Boolean> setPoints = new HashMap<>();
  private final Map<List<CandidateSignal>, Boolean> leading = new HashMap<>();

  SetPoints(RowSample sample, ComputedSignals computed, SharedNoise noise) {
    this.sample = sample;
    this.computed = computed;
    this.noise = noise;
  }

  /** Whether it is named as a set point, or leads any signal as one does. */
  boolean isSetPoint(CandidateSignal signal) {
    return signal.role == Role.SET_POINT
        || setPoints.computeIfAbsent(
            signal,
            any -> {
              for (CandidateSignal other : signal.peers) {
                if (leads(signal, other)
                    && (!signal.isNamedAsSent()
                        || isRegulated(other, signal)
                        || (other.role != Role.MEASURED && meetsAwayFromZero(signal, other)))) {
                  return true;
                }
              }
              return false;
            });
  }

  /** The measurement's set point, by name or by behaviour; null where the log has none. */
  @Nullable CandidateSignal setPointOf(CandidateSignal measured, @Nullable CandidateSignal sent) {
    CandidateSignal best = null;
    double most = 0;
    for (CandidateSignal signal : measured.peers) {
      if (signal.equals(sent) || signal.copies(sent)) {
        continue;
      }
      double merit =
          signal.role == Role.SET_POINT
              ? (belongsElsewhere(signal, measured)
                  ? 0
                  : 1
                      + (signal.tag.equals(measured.tag) ? 1 : 0)
                      + sample.nearness(signal, measured))
              : leads(signal, measured) ? 0.5 + sample.nearness(signal, measured) : 0;
      best = merit > most ? signal : best;
      most = Math.max(most, merit);
    }
    return best;
  }

  private boolean belongsElsewhere(CandidateSignal setPoint, CandidateSignal measured) {
    boolean sharesTag = setPoint.tag.equals(measured.tag);
    for (CandidateSignal other : measured.peers) {
      if (!other.equals(setPoint)
          && other.role != Role.SET_POINT
          && !other.isSet
          && !sharesTag
          && ((!setPoint.tag.isEmpty() && other.tag.equals(setPoint.tag) && other.role != Role.SENT)
              || (other.moves
                  && sample.nearness(setPoint, other)
                      > sample.nearness(setPoint, measured) + 0.3))) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether a calm signal leads the measurement as a set point does: the measurement settles on its
   * very values, or stays near them while a third signal regulates.
   */
  boolean leads(CandidateSignal wanted, CandidateSignal measured) {
    Boolean known = leading.get(List.of(wanted, measured));
    if (known == null) {
      known = behavesAsSetPoint(wanted, measured);
      leading.put(List.of(wanted, measured), known);
    }
    return known;
  }

  private boolean behavesAsSetPoint(CandidateSignal wanted, CandidateSignal measured) {
    if (!measured.moves
        || measured.isSet
        || wanted.role == Role.AMBIENT
        || wanted.role == Role.SIDE_VALUE) {
      return false;
    }
    if (measured.role == Role.SIDE_VALUE
        || measured.role == Role.SET_POINT
        || (wanted.isNamedAsSent() && computed.of(measured) != Derivation.NONE)) {
      return false;
    }
    if (computed.of(wanted) == Derivation.TOTAL) {
      return false;
    }
    if (!wanted.moves) {
      return wanted.first != 0
          && sample.nearness(wanted, measured) > 0.3
          && isRegulated(measured, wanted);
    }
    double range = wanted.range;
    double[] errors = RowSample.minus(sample.levels(wanted, 0), sample.levels(measured, 0));
    if (Math.abs(Series.quantile(errors, 0.5)) > range
        || Series.spread(errors) > 2 * range + 6 * measured.noise
        || !isCalmBeside(wanted, measured)) {
      return false;
    }
    return settlesOn(wanted, measured)
        || startsOn(wanted, measured)
        || (range < 10 * measured.range
            && goesAlong(wanted, measured, 0.15)
            && (isRegulated(measured, wanted) || drivesAnother(wanted, measured))
            && !isRegulated(wanted, measured));
  }

  /**
   * Whether the two begin at one value far from 0, and the measurement then goes most of each way.
   */
  private boolean startsOn(CandidateSignal wanted, CandidateSignal measured) {
    double range = wanted.range;
    double start = Series.mean(measured.values, 0, 5);
    return Math.abs(wanted.first) > range
        && Math.abs(start - wanted.first) < range / 10
        && goesAlong(wanted, measured, 0.55);
  }

  /**
   * Whether a third signal changes as their difference does, which shows a controller without any
   * noise.
   */
  private boolean drivesAnother(CandidateSignal wanted, CandidateSignal measured) {
    double[] error = RowSample.minus(sample.levels(wanted, 0), sample.levels(measured, 0));
    double[] change = RowSample.minus(sample.changes(wanted, 0), sample.changes(measured, 0));
    for (CandidateSignal other : measured.peers) {
      if (!other.equals(wanted)
          && !other.copies(wanted)
          && (RowSample.sharedVariance(sample.levels(other, 0), error) > 0.99
              || RowSample.sharedVariance(sample.changes(other, 0), change) > 0.97)
          && !sample.isCopy(other, wanted)
          && other.role != Role.MEASURED) {
        return true;
      }
    }
    return false;
  }

  private boolean settlesOn(CandidateSignal wanted, CandidateSignal measured) {
    double[] met = metLevels(wanted, measured);
    return met.length > 0.35 * sample.rows.length
        && Series.quantile(met, 0.98) - Series.quantile(met, 0.02) > 0.3 * wanted.range;
  }

  /** A signal's values in the rows where the measurement has them too. */
  private double[] metLevels(CandidateSignal wanted, CandidateSignal measured) {
    double range = wanted.range;
    double band = Math.min(range / 3, 0.04 * range + 2 * measured.noise);
    double[] met = sample.levels(wanted, 0);
    for (int i = 0; i < met.length; i++) {
      met[i] = Math.abs(met[i] - measured.values[sample.rows[i]]) <= band ? met[i] : Double.NaN;
    }
    return Series.withoutNaN(met);
  }

  /**
   * Whether the measurement is higher where the signal is, by a part of its rise as under P
   * control.
   */
  private boolean goesAlong(CandidateSignal wanted, CandidateSignal measured, double least) {
    double[] level = sample.levels(wanted, 0);
    double middle = Series.mean(level, 0, level.length);
    BitSet high = new BitSet();
    BitSet low = new BitSet();
    for (int row : sample.rows) {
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
    double least = wanted.range / 10;
    return startsOn(wanted, measured)
        || (settlesOn(wanted, measured)
            && (Series.quantile(met, 0.02) > least || Series.quantile(met, 0.98) < -least));
  }

  /** In manual a set point may follow the measurement; otherwise it rests or ramps evenly. */
  private boolean isCalmBeside(CandidateSignal wanted, CandidateSignal measured) {
    double[] own = sample.bends(wanted, 0);
    double[] others = sample.bends(measured, 0);
    double small = wanted.range / 5000;
    int rests = 0;
    int lone = 0;
    int alike = 0;
    for (int i = 0; i < own.length; i++) {
      boolean follows = Math.abs(own[i] - others[i]) < Math.abs(others[i]) / 2;
      rests += Math.abs(own[i]) <= small && others[i] != 0 ? 1 : 0;
      lone += Math.abs(own[i]) > small && !follows ? 1 : 0;
      alike += follows ? 1 : 0;
    }
    double[] earlier = sample.levels(wanted, -15);
    int stays = 0;
    for (int i = 0; i < earlier.length; i++) {
      stays += earlier[i] == wanted.values[sample.rows[i]] ? 1 : 0;
    }
    // A slow signal with few digits rests from row to row too, but not for long.
    boolean isCalm = wanted.isCalm() && stays > 0.35 * earlier.length;
    return wanted.isSet
        || (isCalm && !measured.isCalm())
        || (rests > 2 * lone && (isCalm || alike > lone));
  }

  /** Whether a third signal answers the measurement's every change. */
  private boolean isRegulated(CandidateSignal measured, CandidateSignal besides) {
    for (CandidateSignal other : measured.peers) {
      if (!other.equals(besides)
          && !(other.role == Role.MEASURED
              && (measured.role == Role.MEASURED || besides.role == Role.SENT))
          && noise.feedbackSign(other, measured) != 0) {
        return true;
      }
    }
    return false;
  }
}
