package loopwright.identification.running;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import loopwright.identification.fitting.Series;

/**
 * Rows in which something was moved on purpose.
 *
 * @param size as a share of the range of the signal that moved
 * @param aim how far the measurement was asked to go; 0 where that is not known
 */
record Move(int first, int last, double size, double aim) {
  /** Changes that are no further apart than this many rows are one move, such as a ramp. */
  private static final int PAUSE = 12;

  /** The moves of a signal, from the rows in which it changed. */
  static List<Move> of(double[] signal, BitSet changes, boolean isSetPoint) {
    List<Move> moves = new ArrayList<>();
    double range = Series.range(signal);
    for (int first = changes.nextSetBit(1); first >= 0; ) {
      int last = first;
      int next = changes.nextSetBit(first + 1);
      for (; next >= 0 && next - last <= PAUSE; next = changes.nextSetBit(next + 1)) {
        last = next;
      }
      double way = Series.range(Arrays.copyOfRange(signal, first - 1, last + 1));
      moves.add(new Move(first, last, way / range, isSetPoint ? way : 0));
      first = next;
    }
    return moves;
  }

  /** The rows in which a signal changes by more than its noise does. */
  static BitSet changes(double[] signal) {
    double[] sizes = new double[signal.length];
    for (int i = 1; i < sizes.length; i++) {
      sizes[i] = Math.abs(signal[i] - signal[i - 1]);
    }
    double usual = 8 * Series.quantile(sizes, 0.5);
    BitSet changes = new BitSet();
    for (int i = 1; i < sizes.length; i++) {
      if (sizes[i] > usual) {
        changes.set(i);
      }
    }
    return changes;
  }

  /** Those of a signal that is set from outside. One that never rests is moving throughout. */
  static List<Move> ofSetting(double[] signal, boolean isSetPoint) {
    List<Move> moves = of(signal, changes(signal), isSetPoint);
    double largest = 0;
    for (Move move : moves) {
      largest = Math.max(largest, move.size());
    }
    double range = Series.range(signal);
    if (largest < 0.2 && range > 0) {
      return List.of(new Move(0, signal.length - 1, 1, isSetPoint ? Series.spread(signal) : 0));
    }
    return moves;
  }
}
