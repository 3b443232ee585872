package loopwright.identification.running;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import loopwright.identification.fitting.Samples;
import loopwright.identification.fitting.Series;

/**
 * The moves of a log that were made on purpose, and how long the measurement takes to answer one.
 */
final class DeliberateMoves {
  private static final int MOST_TIMED = 7;

  /** In the order of time. Empty where only loads and noise moved the loop. */
  final List<Move> moves = new ArrayList<>();

  /** The rows that the measurement takes to go most of its way after a move. */
  final int rise;

  /** The rows of a shutdown that are left out. */
  final BitSet shutdown;

  /** Whether the only moves are those of a shutdown. */
  final boolean areOfShutdown;

  private final LoopRecord log;
  private final Feedback feedback;

  /** The bad rows are glitches and frozen readings. */
  DeliberateMoves(LoopRecord log, Feedback feedback, BitSet bad) {
    this.log = log;
    this.feedback = feedback;
    List<Move> all =
        new ArrayList<>(
            feedback.isRelay
                ? relayRuns()
                : feedback.isClosed ? underFeedback(bad) : Move.ofSetting(log.sent, false));
    if (all.isEmpty() && !feedback.isClosed) {
      all.add(new Move(0, 0, 1, 0));
    }
    if (!feedback.isClosed
        && all.get(0).last() - all.get(0).first() > 0.9 * log.size()
        && onlySwings()) {
      all.clear();
    }
    all.sort(Comparator.comparingInt(Move::first));
    BitSet off = Outages.switchedOff(log, feedback);
    int outsideRise = rise(outside(all, off));
    for (int from = off.nextSetBit(0); from >= 0; from = off.nextSetBit(from)) {
      int to = off.nextClearBit(from);
      // The output also rests at 0 while the measurement falls to a lower set point.
      boolean isCutOff =
          Math.abs(feedback.surprises[from]) > Math.abs(log.sent[from - 1]) / 2
              && log.sent[from - 1] > Series.quantile(log.sent, 0.5) / 2
              && !feedback.isRelay;
      if ((to - from < 2 * outsideRise && !isCutOff) || reachesSetPoint(from, to)) {
        off.clear(from, to);
      }
      from = to;
    }
    List<Move> kept = outside(all, off);
    shutdown = kept.isEmpty() ? new BitSet() : off;
    moves.addAll(kept.isEmpty() ? all : kept);

    areOfShutdown = kept.isEmpty() && !moves.isEmpty();
    double largest = 0;
    for (Move move : moves) {
      largest = Math.max(largest, move.size());
    }
    double least = largest / 20;
    moves.removeIf(move -> move.size() < least);
    rise = rise(moves);
  }

  /** Whether the log begins with a move, such as a loop that is switched on. */
  boolean beginsWithMove() {
    return feedback.isClosed
        && !feedback.isRelay
        && !moves.isEmpty()
        && moves.get(0).first() == 0
        && moves.get(0).last() == 0;
  }

  /** Whether a test in manual shows a level measurement for long enough before its first move. */
  boolean beginsAtRest() {
    int first = feedback.isClosed || moves.isEmpty() ? 0 : moves.get(0).first();
    return first >= Samples.FEWEST
        && Math.abs(
                Series.mean(log.measured, 0, first / 4)
                    - Series.mean(log.measured, first - first / 4, first))
            < Math.max(2 * log.noise, Series.range(log.measured) / 100);
  }

  /**
   * Whether the loop is under way from the first row: by its own moves, or soon after a set point.
   */
  boolean beginsUnsettled() {
    double[] setpoint = log.setpoint;
    return beginsWithMove()
        || (!moves.isEmpty() && moves.get(0).first() < Samples.FEWEST)
        || (setpoint != null
            && Math.abs(setpoint[0] - log.measured[0]) > Series.spread(log.measured) / 5)
        || Series.range(
                Arrays.copyOf(log.measured, moves.isEmpty() ? log.size() : moves.get(0).first()))
            > Series.spread(log.measured) / 3;
  }

  /**
   * The dead time is over once the measurement is clearly under way, which the slowest start shows.
   */
  double mostDelay() {
    int slowest = 0;
    for (Move move : moves) {
      int end = Math.min(log.size(), move.first() + 2 * rise);
      double before = log.measured[move.first()];
      double clear =
          Math.max(
              5 * log.noise, Series.range(Arrays.copyOfRange(log.measured, move.first(), end)) / 4);
      int row = move.first();
      while (row < end && Math.abs(log.measured[row] - before) < clear) {
        row++;
      }
      slowest =
          Math.max(
              slowest,
              feedback.isRelay
                  ? 2 * rise
                  : Math.max(row - move.first(), move.last() > move.first() ? rise / 2 : 0));
    }
    return feedback.isClosed && slowest > 0
        ? (slowest + 2) * log.interval
        : Double.POSITIVE_INFINITY;
  }

  /**
   * Whether the output ever jumped at a move. Without that, noise and loads have more say in the
   * dead time.
   */
  boolean hasSharpMove() {
    double least = 4 * Series.roughness(log.sent);
    for (Move move : moves) {
      int row = move.first();
      if (row > 1
          && Math.abs(log.sent[row] - log.sent[row - 1])
                  + Math.abs(log.sent[Math.min(row + 1, log.size() - 1)] - log.sent[row])
              > 2 * least + Series.spread(log.sent) / 5) {
        return true;
      }
    }
    return feedback.isRelay;
  }

  /** About the time that the measurement takes to settle, without any model. */
  double answerTime() {
    return 3
        * log.interval
        * (moves.isEmpty() ? Math.min(swingRows(0, log.size()), log.size() / 6.0) : rise);
  }

  /**
   * Whether the output is one smooth wave throughout, which shows the plant at one frequency alone.
   */
  private boolean onlySwings() {
    double[] sent = log.sent;
    double middle = Series.mean(sent, 0, sent.length);
    double band = Series.spread(sent) / 8;
    BitSet rises = new BitSet();
    boolean isHigh = true;
    for (int i = 0; i < sent.length; i++) {
      rises.set(i, !isHigh && sent[i] > middle + band);
      isHigh = sent[i] > middle + (isHigh ? -band : band);
    }
    double[] periods = Series.moves(Series.pick(log.time, Series.places(rises)));
    return periods.length > 3
        && Series.moves(sent).length > sent.length / 2
        && Series.spread(periods) < Series.quantile(periods, 0.5) / 4 + log.interval;
  }

  private List<Move> relayRuns() {
    BitSet off = Outages.switchedOff(log, feedback);
    List<Move> runs = new ArrayList<>();
    for (int from = 0; from < log.size(); ) {
      int next = off.nextSetBit(from);
      int to = next < 0 ? log.size() : next;
      runs.add(new Move(from == 0 ? 0 : Math.min(from + 4, to - 1), Math.max(from, to - 4), 1, 0));
      from = next < 0 ? to : off.nextClearBit(next);
    }
    return runs;
  }

  private List<Move> underFeedback(BitSet bad) {
    List<Move> found = new ArrayList<>();
    double[] setpoint = log.setpoint;
    if (setpoint != null) {
      double[] errors = new double[setpoint.length];
      Arrays.setAll(errors, i -> setpoint[i] - log.measured[i]);
      double least =
          Math.max(2.5 * log.noise, Series.quantile(errors, 0.75) - Series.quantile(errors, 0.25));
      found.addAll(Move.ofSetting(setpoint, true));
      found.removeIf(move -> move.aim() < least);
    }
    found.addAll(Move.of(log.sent, kicks(bad), false));
    if (setpoint == null) {
      BitSet taken = (BitSet) bad.clone();
      taken.andNot(log.spikes);
      found.forEach(move -> taken.set(move.first(), move.last() + 1));
      found.addAll(LevelShifts.of(log, feedback, taken));
    }
    int first = log.size();
    for (Move move : found) {
      first = Math.min(first, move.first());
    }
    double way = first < Samples.FEWEST ? 0 : wayFromStart(first, bad);
    if (way > 0) {
      found.add(new Move(0, 0, Math.min(1, way / Series.range(log.measured)), way));
    }
    return found;
  }

  /**
   * Jumps of the output that the measurement did not cause: by hand, or by an unlogged set point.
   */
  private BitSet kicks(BitSet bad) {
    double[] sent = log.sent;
    double[] sizes = new double[sent.length];
    Arrays.setAll(sizes, i -> Math.abs(feedback.surprises[i]));
    double least =
        Math.max(
            8 * Series.quantile(sizes, 0.7),
            Math.max(Series.spread(sent) / 20, 3 * Series.roughness(sent)));
    BitSet kicks = new BitSet();
    for (int i = Feedback.PAST; i + 3 < sent.length; i++) {
      double change = Math.abs(sent[i] - sent[i - 1]);
      if (Math.min(sizes[i], change) > least
          && sizes[i] > change / 2
          && change > 2 * Math.abs(sent[i - 1] - sent[i - 2])
          && bad.get(i - 2, i + 2).isEmpty()) {
        boolean measurementJumped =
            Math.abs(log.measured[i] - log.measured[i - 1])
                    + Math.abs(log.measured[i - 1] - log.measured[i - 2])
                > 12 * log.noise + Series.range(log.measured) / 20;
        if (!measurementJumped && (log.setpoint == null || Outages.endOfRun(sent, i) > i + 3)) {
          kicks.set(i);
        }
      }
    }
    return kicks;
  }

  /**
   * How far the measurement starts from where it then stays; 0 if that is within its later band.
   */
  private double wayFromStart(int end, BitSet bad) {
    double[] later = Arrays.copyOfRange(log.measured, end / 2, end);
    double way =
        Math.abs(
            log.measured[Math.min(bad.nextClearBit(0), end - 1)] - Series.quantile(later, 0.5));
    return way > 1.25 * Series.spread(later) + 5 * log.noise
            && way > Series.spread(log.measured) / 5
        ? way
        : 0;
  }

  private boolean reachesSetPoint(int from, int to) {
    double[] setpoint = log.setpoint;
    int last = to - 1;
    return setpoint != null
        && to < log.size()
        && Math.abs(setpoint[last] - log.measured[last])
            < Math.abs(log.measured[from] - log.measured[last]) / 2
        && setpoint[last] == setpoint[Math.min(to + 2, log.size() - 1)];
  }

  private static List<Move> outside(List<Move> moves, BitSet rows) {
    List<Move> kept = new ArrayList<>(moves);
    kept.removeIf(move -> !rows.get(Math.max(0, move.first() - 3), move.first() + 3).isEmpty());
    return kept;
  }

  /** The median over the largest moves; 0 without any. */
  private int rise(List<Move> timed) {
    List<Move> largest = new ArrayList<>(timed);
    largest.sort(Comparator.comparingDouble(move -> -move.size()));
    double[] rises = new double[Math.min(largest.size(), MOST_TIMED)];
    for (int k = 0; k < rises.length; k++) {
      Move move = largest.get(k);
      int end = log.size();
      for (Move other : timed) {
        end = other.first() > move.first() ? Math.min(end, other.first()) : end;
      }
      rises[k] =
          move.last() - move.first() > (end - move.first()) / 2
              ? swingRows(move.first(), end)
              : riseRows(move, end);
    }
    return timed.isEmpty() ? 0 : (int) Math.max(3, Series.quantile(rises, 0.5));
  }

  /** The first span after which waiting four times as long takes the measurement little further. */
  private int riseRows(Move move, int end) {
    int start = move.first();
    double before = Series.mean(log.measured, Math.max(0, start - 3), start + 1);
    List<Double> ways = new ArrayList<>();
    double furthest = 0;
    for (int span = 2; start + span < end; span *= 2) {
      ways.add(
          Math.abs(
              Series.mean(log.measured, start + span, Math.min(end, start + span + span / 2))
                  - before));
      furthest = Math.max(furthest, ways.get(ways.size() - 1));
    }
    double least =
        Math.max(
            0.3 * (move.aim() > 0 ? Math.min(move.aim(), furthest) : furthest),
            Math.min(3 * log.noise, furthest));
    for (int k = 0; k < ways.size(); k++) {
      if (ways.get(k) >= least
          && ways.get(k) >= 0.7 * Collections.max(ways.subList(k, Math.min(ways.size(), k + 3)))) {
        return 2 << k;
      }
    }
    return end - start;
  }

  /**
   * For a signal that never rests: twice the span over which the measurement changes by half its
   * band.
   */
  private int swingRows(int from, int to) {
    double[] part = Arrays.copyOfRange(log.measured, from, to);
    double[] changes = new double[Math.min(part.length, 1000)];
    List<Double> ways = new ArrayList<>();
    for (int span = 1; 2 * span < part.length; span *= 2) {
      int lag = span;
      Arrays.setAll(
          changes,
          i -> {
            int at = (int) ((double) i * (part.length - lag) / changes.length);
            return Math.abs(part[at + lag] - part[at]);
          });
      ways.add(Series.quantile(changes, 0.8));
    }
    for (int k = 0; k + 2 < ways.size(); k++) {
      if (ways.get(k) > 4 * log.noise
          && ways.get(k) >= 0.7 * Math.max(ways.get(k + 1), ways.get(k + 2))) {
        return 2 << k;
      }
    }
    return part.length / 2;
  }
}
