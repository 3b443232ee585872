package loopwright.identification.running;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import loopwright.identification.fitting.Samples;
import loopwright.identification.fitting.Series;

/**
 * The moves of a log that were made on purpose, and how long the measurement takes to answer one.
 */
final class DeliberateMoves {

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
    BitSet off = Outages.switchedOff(log, feedback);
    List<Move> all =
        new ArrayList<>(
            feedback.isRelay
                ? relayRuns(off)
                : feedback.isClosed
                    ? new MovesUnderFeedback(log, feedback).all(bad)
                    : Move.ofSetting(log.sent, false));
    if (all.isEmpty() && !feedback.isClosed) {
      all.add(new Move(0, 0, 1, 0));
    }
    if (!feedback.isClosed
        && all.get(0).last() - all.get(0).first() > 0.9 * log.size()
        && onlySwings()) {
      all.clear();
    }
    all.sort(Comparator.comparingInt(Move::first));
    int outsideRise = new RiseTime(log).of(outside(all, off));
    for (int from = off.nextSetBit(0); from >= 0; from = off.nextSetBit(from)) {
      int to = off.nextClearBit(from);
      // The output also rests at 0 while the measurement falls to a lower set point.
      boolean isCutOff =
          Math.abs(feedback.surprises[from]) > Math.abs(log.sent[from - 1]) / 2
              && log.sent[from - 1] > Series.quantile(log.sent, 0.5) / 2
              && !feedback.isRelay
              && !feedback.isPulsed;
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
    rise = new RiseTime(log).of(moves);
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
    if (!feedback.isClosed) {
      // An output that also glides may have been under a controller too quiet to be found.
      for (Move move : moves) {
        if (Series.moves(Arrays.copyOfRange(log.sent, move.first(), move.last() + 1)).length
            > Samples.FEWEST) {
          return false;
        }
      }
      return true;
    }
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
    return feedback.isRelay || feedback.isPulsed;
  }

  /** About the time that the measurement takes to settle, without any model. */
  double answerTime() {
    return 3
        * log.interval
        * (moves.isEmpty()
            ? Math.min(new RiseTime(log).swingRows(0, log.size()), log.size() / 6.0)
            : rise);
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

  private List<Move> relayRuns(BitSet off) {
    List<Move> runs = new ArrayList<>();
    for (int from = 0; from < log.size(); ) {
      int next = off.nextSetBit(from);
      int to = next < 0 ? log.size() : next;
      runs.add(new Move(from == 0 ? 0 : Math.min(from + 4, to - 1), Math.max(from, to - 4), 1, 0));
      from = next < 0 ? to : off.nextClearBit(next);
    }
    return runs;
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
}
