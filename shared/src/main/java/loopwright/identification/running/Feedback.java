package loopwright.identification.running;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import loopwright.identification.fitting.NormalEquations;
import loopwright.identification.fitting.Series;
import org.jspecify.annotations.Nullable;

/** Whether a controller moved the output in answer to the measurement, and how. */
final class Feedback {
  private static final int FEWEST_ROWS = 25;
  private static final int MOST_ROWS = 3000;

  /** The rows of each signal that the output is explained by. */
  static final int PAST = 3;

  private static final int TRIMMING_ROUNDS = 4;

  /** Whether the output was switched each time that the measurement passed a level. */
  final boolean isRelay;

  final boolean isPulsed;
  final boolean isClosed;

  /** The sign that the plant's gain must have for this feedback to be negative; 0 where unknown. */
  final int sign;

  /** The size of the output's answer to a change of the measurement; 0 where unknown. */
  final double gain;

  /** For each row, the part of the output's change that the measurement does not account for. */
  final double[] surprises;

  private final LoopRecord log;

  Feedback(LoopRecord log) {
    this.log = log;
    Switching switching = Switching.of(log);
    isRelay = switching == Switching.RELAY;
    isPulsed = switching == Switching.PULSED;
    surprises = new double[log.size()];
    for (int i = 1; i < surprises.length; i++) {
      surprises[i] = log.sent[i] - log.sent[i - 1];
    }
    int[] rows = switching != Switching.NONE ? new int[0] : regulatingRows();
    double answer = rows.length < FEWEST_ROWS ? 0 : regress(rows);
    answer = answer == 0 && switching == Switching.NONE ? answerToCoarseSensor() : answer;
    sign = (int) -Math.signum(answer);
    gain = Math.abs(answer);
    isClosed =
        switching != Switching.NONE
            || sign != 0
            || followsSetPoint()
            || (rows.length >= FEWEST_ROWS && holdsSetPoint());
  }

  /** A sample of the rows in which the output moves, and not to or from a limit. */
  private int[] regulatingRows() {
    double[] sent = log.sent;
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (double level : sent) {
      low = Math.min(low, level);
      high = Math.max(high, level);
    }
    BitSet rows = new BitSet();
    for (int i = PAST; i < sent.length; i++) {
      if (sent[i] != sent[i - 1]
          && Math.min(sent[i], sent[i - 1]) > low
          && Math.max(sent[i], sent[i - 1]) < high) {
        rows.set(i);
      }
    }
    int[] all = Series.places(rows);
    int[] sample = new int[Math.min(all.length, MOST_ROWS)];
    Arrays.setAll(sample, i -> all[(int) ((double) i * all.length / sample.length)]);
    return sample;
  }

  /**
   * Regresses the output's change on its own past and the set point's, then adds the measurement's
   * past, then its newest reading. Under feedback that reading, or the one before it where the
   * output is logged a row late, explains much of what is left. Moves made on purpose are trimmed
   * off as outliers.
   */
  private double regress(int[] sample) {
    int[] rows = sample;
    for (int round = 0; round < TRIMMING_ROUNDS; round++) {
      double[] left = NormalEquations.unexplained(columns(rows), changes(rows));
      double limit = 3.5 * Math.sqrt(Series.dot(left, left) / left.length);
      int[] kept = new int[rows.length];
      int count = 0;
      for (int i = 0; i < rows.length; i++) {
        kept[count] = rows[i];
        count += Math.abs(left[i]) <= limit ? 1 : 0;
      }
      rows = Arrays.copyOf(kept, count);
    }
    List<double[]> columns = columns(rows);
    double[] changes = changes(rows);
    int newest = columns.size() - 1;
    double own = squaresLeft(columns.subList(0, newest - PAST), changes);
    double past = squaresLeft(columns.subList(0, newest), changes);
    // What so many columns explain by chance, in few rows.
    double chance = 1 - 12.0 / rows.length;
    boolean answersNewest =
        squaresLeft(columns, changes) < 0.7 * chance * past
            && past > 1e-9 * Series.dot(changes, changes);
    if (!answersNewest
        && !(past < 0.3 * chance * own && own > 0.05 * Series.dot(changes, changes))) {
      return 0;
    }
    double[] weights =
        NormalEquations.of(columns).solve(NormalEquations.products(columns, changes));
    for (int k = 0; k < weights.length; k++) {
      double[] signal = signal(k);
      int back = back(k);
      for (int i = PAST; i < surprises.length; i++) {
        surprises[i] -= weights[k] * (signal == null ? 1 : signal[i - back] - signal[0]);
      }
    }
    return weights[answersNewest ? newest : newest - 1];
  }

  /**
   * Where the measurement seldom changes: the output's answer, if it has one to nearly each change.
   */
  private double answerToCoarseSensor() {
    double[] answers = new double[log.size()];
    int count = 0;
    int changes = 0;
    double small = Series.range(log.sent) / 50;
    for (int i = 1; i < answers.length; i++) {
      double change = log.measured[i] - log.measured[i - 1];
      changes += Math.abs(surprises[i]) > small ? 1 : 0;
      if (change != 0 && Math.abs(surprises[i]) > small) {
        answers[count++] = surprises[i] / change;
      }
    }
    double[] sample = Arrays.copyOf(answers, count);
    double answer = Series.quantile(sample, 0.5);
    if (count < Math.max(5, 0.7 * changes)
        || Series.moves(log.measured).length > log.size() / 4
        || !(Series.quantile(sample, 0.15) * Series.quantile(sample, 0.85) > 0)) {
      return 0;
    }
    for (int i = 1; i < answers.length; i++) {
      surprises[i] -= answer * (log.measured[i] - log.measured[i - 1]);
    }
    return answer;
  }

  private List<double[]> columns(int[] rows) {
    List<double[]> columns = new ArrayList<>();
    for (int k = 0; k < 3 * PAST + 2; k++) {
      double[] column = new double[rows.length];
      double[] signal = signal(k);
      for (int i = 0; i < rows.length; i++) {
        column[i] = signal == null ? 1 : signal[rows[i] - back(k)] - signal[0];
      }
      columns.add(column);
    }
    return columns;
  }

  /**
   * The regressors: a constant (null); then the output's, the set point's and the measurement's
   * last rows.
   */
  private double @Nullable [] signal(int k) {
    return k == 0 ? null : k <= PAST ? log.sent : k <= 2 * PAST ? log.setpoint : log.measured;
  }

  /** How many rows back a regressor lies. Each signal's oldest comes first. */
  private static int back(int k) {
    return k <= PAST ? PAST + 1 - k : k <= 2 * PAST ? 2 * PAST - k : 3 * PAST + 1 - k;
  }

  private double[] changes(int[] rows) {
    return Series.pick(surprises, rows);
  }

  private static double squaresLeft(List<double[]> columns, double[] target) {
    double[] left = NormalEquations.unexplained(columns, target);
    return Series.dot(left, left);
  }

  /**
   * Whether the measurement goes to each level of a set point that is stepped, whatever the output
   * shows.
   */
  private boolean followsSetPoint() {
    double[] setpoint = log.setpoint;
    if (setpoint == null
        || Series.spread(setpoint) < 10 * log.noise
        || Series.moves(setpoint).length > setpoint.length / 20) {
      return false;
    }
    double middle = Series.mean(setpoint, 0, setpoint.length);
    double band = Series.spread(setpoint) / 10;
    int[] rows = new int[2];
    int[] near = new int[2];
    for (int i = 0; i < setpoint.length; i++) {
      int side = setpoint[i] > middle ? 1 : 0;
      rows[side]++;
      near[side] += Math.abs(setpoint[i] - log.measured[i]) < band ? 1 : 0;
    }
    return near[0] > rows[0] / 2 && near[1] > rows[1] / 2;
  }

  /** Whether the measurement keeps crossing a logged set point, as it does not in manual. */
  private boolean holdsSetPoint() {
    double[] setpoint = log.setpoint;
    if (setpoint == null) {
      return false;
    }
    int near = 0;
    double band = Math.max(Series.spread(log.measured) / 2, 2 * log.noise);
    for (int i = 0; i < setpoint.length; i++) {
      near += Math.abs(setpoint[i] - log.measured[i]) <= band ? 1 : 0;
    }
    return near > 0.6 * setpoint.length;
  }
}
