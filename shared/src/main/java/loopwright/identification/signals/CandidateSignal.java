package loopwright.identification.signals;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import loopwright.identification.fitting.Series;
import loopwright.identification.signals.ColumnNames.Role;
import loopwright.identification.table.Column;
import loopwright.identification.table.Table;
import org.jspecify.annotations.Nullable;

/** A column that could be the input or the output, with how it behaves. */
final class CandidateSignal {
  private static final int MOST_PEERS = 16;

  final Column column;
  final Role role;

  final String tag;

  /** In the order of time, each held until the next. */
  final double[] values;

  /** The first value that can be read. */
  final double first;

  final boolean moves;

  final double range;
  final double spread;
  final double noise;

  /**
   * The other signals that it is compared with: all, or in a wide file those of its tag and its
   * neighbours.
   */
  final List<CandidateSignal> peers = new ArrayList<>();

  private final boolean restsMostly;

  /** Whether it rests and then jumps, or ramps evenly, as a setting does and no measurement. */
  final boolean isSet;

  /** Whether it is switched to and fro between two levels, as only a relay's output is. */
  final boolean isSwitched;

  final boolean isClock;

  CandidateSignal(Column column, Table table, TimeAxis axis) {
    this.column = column;
    role = ColumnNames.isTerm(column, table) ? Role.SIDE_VALUE : ColumnNames.role(column);
    tag = ColumnNames.tag(column);
    values = Series.held(axis.ordered(column));
    first = values.length == 0 ? 0 : values[0];
    range = Series.range(values);
    spread = Series.spread(values);
    noise = Series.roughness(values);
    moves = range > 0;
    double[] steps = Series.moves(values);
    double jumped = 0;
    double travelled = 0;
    for (double step : steps) {
      jumped += step > range / 8 ? step : 0;
      travelled += step;
    }
    boolean jumps = jumped > 0.7 * travelled && steps.length < 0.6 * values.length;
    boolean ramps = steps.length < 0.9 * values.length && isStraight(values, steps.length, range);
    isSet = moves && (jumps || ramps);
    restsMostly = steps.length < 0.4 * values.length;
    isSwitched = jumps && steps.length > 3 && Series.quantile(steps, 0.1) > 0.9 * range;
    isClock = keepsPace(axis.seconds());
  }

  /** Whether it rises as the time does, in some unit of time. */
  private boolean keepsPace(double[] seconds) {
    int last = values.length - 1;
    double pace = (values[last] - first) / seconds[last];
    for (int i = 0; i <= last; i++) {
      if (!(Math.abs(values[i] - first - pace * seconds[i]) < range / 50)) {
        return false;
      }
    }
    for (double unit : new double[] {1e9, 1e6, 1e3, 1, 1 / 60.0, 1 / 3600.0, 1 / 86_400.0}) {
      if (Math.abs(pace / unit - 1) < 0.01) {
        return true;
      }
    }
    return false;
  }

  /** Whether it rests in most rows or ramps evenly, as a set point does. */
  boolean isCalm() {
    return !moves || isSet || restsMostly;
  }

  /** Whether most of its moves repeat the move just before. */
  private static boolean isStraight(double[] values, int moves, double range) {
    int repeats = 0;
    for (int i = 2; i < values.length; i++) {
      double move = values[i] - values[i - 1];
      repeats +=
          move != 0 && Math.abs(move - (values[i - 1] - values[i - 2])) < 1e-9 * range ? 1 : 0;
    }
    return repeats > 0.9 * moves;
  }

  /** Whether it is the other setting in another unit, as a voltage is of a duty cycle. */
  boolean copies(@Nullable CandidateSignal other) {
    if (other == null || !isSet) {
      return false;
    }
    double[] own = values;
    double[] others = other.values;
    for (int i = 1; i < own.length; i++) {
      if ((own[i] == own[i - 1]) != (others[i] == others[i - 1])) {
        return false;
      }
    }
    return true;
  }

  /** The evidence, from its name and its behaviour, that a controller sent it. */
  double asInput() {
    double named =
        switch (role) {
          case SENT -> 2;
          case INPUT, OUTPUT -> 0.5;
          case MEASURED -> -2;
          case SIDE_VALUE, AMBIENT -> -3;
          default -> 0;
        };
    return (isSwitched ? Math.max(0, named) : named) + (isSet ? 2.5 : 0);
  }

  /** The evidence that it was measured. */
  double asOutput() {
    double named =
        switch (role) {
          case MEASURED -> 1;
          case INPUT, OUTPUT -> 0.8;
          case SENT -> -1.5;
          case SIDE_VALUE, AMBIENT -> -3;
          default -> 0;
        };
    return named - (isSet ? 3 : 0) - (isSwitched ? 2 : 0);
  }

  boolean isNamedAsSent() {
    return role == Role.SENT || role == Role.INPUT || role == Role.OUTPUT;
  }

  boolean sharesTag(CandidateSignal other) {
    return !tag.isEmpty() && tag.equals(other.tag);
  }

  void findPeers(List<CandidateSignal> all) {
    List<CandidateSignal> others = new ArrayList<>(all);
    others.remove(this);
    peers.addAll(
        best(
            others,
            other ->
                (sharesTag(other) ? 1000 : 0)
                    + (other.moves || other.role == Role.SET_POINT ? 500 : 0)
                    - Math.abs(other.column.number() - column.number()),
            MOST_PEERS));
    peers.sort(Comparator.comparingInt(peer -> peer.column.number()));
  }

  /** Those with the most evidence, in its order. */
  static List<CandidateSignal> best(
      List<CandidateSignal> signals, ToDoubleFunction<CandidateSignal> evidence, int most) {
    List<CandidateSignal> sorted = new ArrayList<>(signals);
    sorted.sort(Comparator.comparingDouble(signal -> -evidence.applyAsDouble(signal)));
    return new ArrayList<>(sorted.subList(0, Math.min(most, sorted.size())));
  }
}
