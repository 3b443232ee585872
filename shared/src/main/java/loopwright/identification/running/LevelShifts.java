package loopwright.identification.running;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import loopwright.identification.fitting.Series;

/**
 * Finds the changes of a set point that was not logged: the measurement goes from one calm level to
 * another.
 */
final class LevelShifts {
  /** A sine's crests are calm too, but lie no more than 7 of their own deviations apart. */
  private static final double LEAST_DEVIATIONS = 10;

  private final LoopRecord log;
  private final double[] sums;
  private final double[] squares;

  private LevelShifts(LoopRecord log) {
    this.log = log;
    sums = new double[log.size() + 1];
    squares = new double[log.size() + 1];
    for (int i = 0; i < log.size(); i++) {
      double value = log.measured[i] - log.measured[0];
      sums[i + 1] = sums[i] + value;
      squares[i + 1] = squares[i] + value * value;
    }
  }

  /** Those that lie apart from the rows taken, the sharpest first. */
  static List<Move> of(LoopRecord log, Feedback feedback, BitSet taken) {
    LevelShifts shifts = new LevelShifts(log);
    List<Move> moves = new ArrayList<>();
    BitSet busy = (BitSet) taken.clone();
    double range = Series.range(log.measured);
    for (int width = 4; 4 * width < log.size(); width += width / 2) {
      for (int from = width; from + 2 * width <= log.size(); from += width / 4) {
        int to = from + width;
        int start = Math.max(0, from - 2 * width);
        int end = Math.min(log.size(), to + 2 * width);
        double way = shifts.mean(to, end) - shifts.mean(start, from);
        boolean isClear =
            Math.abs(way)
                > Math.max(
                    Math.max(4 * log.noise, range / 50),
                    LEAST_DEVIATIONS
                        * Math.max(shifts.wander(start, from), shifts.wander(to, end)));
        int next = isClear ? busy.nextSetBit(from - width) : 0;
        if (isClear
            && (next < 0 || next >= to)
            && shifts.isAskedFor(start, from, to, end, way, feedback)) {
          moves.add(new Move(from, from + width / 4, Math.abs(way) / range, Math.abs(way)));
          busy.set(from, to);
        }
      }
    }
    return moves;
  }

  /**
   * Under P control a load shifts the measurement too, and a sticking valve does while the output
   * creeps.
   */
  private boolean isAskedFor(int start, int from, int to, int end, double way, Feedback feedback) {
    double[] sent = log.sent;

    double answer = Series.mean(sent, to, end) - Series.mean(sent, start, from);
    double creep = Math.max(creep(start, from), creep(to, end));
    return feedback.isPulsed
        || (answer / way * feedback.sign > -0.3 * feedback.gain
            && creep < Series.range(Arrays.copyOfRange(sent, start, end)) / 5);
  }

  /** How far the output's means over four parts of these rows differ. */
  private double creep(int from, int to) {
    double[] means = new double[4];
    Arrays.setAll(
        means,
        k -> Series.mean(log.sent, from + k * (to - from) / 4, from + (k + 1) * (to - from) / 4));
    return Series.range(means);
  }

  private double mean(int from, int to) {
    return (sums[to] - sums[from]) / (to - from);
  }

  /** The standard deviation beyond what the noise could give. */
  private double wander(int from, int to) {
    double variance = (squares[to] - squares[from]) / (to - from) - mean(from, to) * mean(from, to);
    return Math.sqrt(Math.max(0, variance - 2 * log.noise * log.noise));
  }
}
