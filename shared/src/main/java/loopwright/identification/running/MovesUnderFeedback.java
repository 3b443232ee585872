package loopwright.identification.running;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import loopwright.identification.fitting.Samples;
import loopwright.identification.fitting.Series;

/**
 * Finds what was moved on purpose while a controller ran: its set point, its output by hand, or its
 * start.
 */
final class MovesUnderFeedback {
  private static final int CALM_ROWS = 40;

  private final LoopRecord log;
  private final Feedback feedback;

  MovesUnderFeedback(LoopRecord log, Feedback feedback) {
    this.log = log;
    this.feedback = feedback;
  }

  List<Move> all(BitSet bad) {
    List<Move> found = new ArrayList<>();
    double[] setpoint = log.setpoint;
    if (setpoint != null) {
      double[] errors = new double[setpoint.length];
      Arrays.setAll(errors, i -> setpoint[i] - log.measured[i]);
      double band = Series.quantile(errors, 0.75) - Series.quantile(errors, 0.25);
      found.addAll(Move.ofSetting(setpoint, true));
      // A time with the loop switched off widens that band, so the rows before the move count too.
      found.removeIf(
          move ->
              move.aim()
                  < Math.max(
                      2.5 * log.noise,
                      move.first() < CALM_ROWS
                          ? band
                          : Math.min(
                              band,
                              5
                                  * Series.range(
                                      Arrays.copyOfRange(
                                          log.measured, move.first() - CALM_ROWS, move.first())))));
    }
    if (!feedback.isPulsed) {
      found.addAll(Move.of(log.sent, kicks(bad), false));
    }
    if (setpoint == null) {
      BitSet taken = (BitSet) bad.clone();
      taken.andNot(log.spikes);
      found.forEach(move -> taken.set(move.first(), move.last() + 1));
      found.addAll(LevelShifts.of(log, feedback, taken));
    }
    int first = log.size();
    for (Move move : found) {
      first = move.size() < 0.1 ? first : Math.min(first, move.first());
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
    int firstChange = Series.endOfRun(sent, 0);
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
        // A controller that was just switched on gives a jolt when the measurement first moves.
        boolean isFirstJolt =
            (i == firstChange || i < Samples.FEWEST)
                && Math.abs(log.measured[i] - log.measured[0]) > 4 * log.noise;
        if (!measurementJumped
            && !isFirstJolt
            && (log.setpoint == null || Series.endOfRun(sent, i) > i + 3)) {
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
}
