package loopwright.identification.fitting;

import java.util.Arrays;
import java.util.BitSet;
import loopwright.numerics.Internal;
import loopwright.numerics.Progress;
import org.jspecify.annotations.Nullable;

/** Finds readings that stand far from their neighbours, or far from a model that fits the rest. */
@Internal
public final class Glitches {
  /** The neighbours on each side; as many bad readings in a row are still found. */
  private static final int REACH = 4;

  private static final int MOST_ROUNDS = 3;

  private Glitches() {}

  /** Hampel's test on the output itself, which a step or a steady rise passes. */
  public static BitSet spikes(Samples samples) {
    return sparing(apartFromNeighbours(samples.output, leastSize(samples)), samples);
  }

  /** What a third of the rows do is no glitch, and enough rows must be left to fit. */
  private static BitSet sparing(BitSet found, Samples log) {
    int count = found.cardinality();
    boolean spares = count <= log.size() / 3 && log.size() - count >= Samples.FEWEST;
    return count == 0 || (spares && log.without(found).interval() > 0) ? found : new BitSet();
  }

  static BitSet inResidual(double[] residual, Samples samples) {
    BitSet found = apartFromNeighbours(residual, leastSize(samples));
    double[] sizes = new double[residual.length];
    for (int i = 0; i < sizes.length; i++) {
      sizes[i] = Math.abs(residual[i]);
    }
    double far = Math.max(8 * Series.quantile(sizes, 0.8), 5 * leastSize(samples));
    for (int i = 0; i < sizes.length; i++) {
      if (sizes[i] > far) {
        found.set(i);
      }
    }
    return found;
  }

  /** Below 4 % of the output's travel, or two counts of the sensor, nothing is a glitch. */
  private static double leastSize(Samples samples) {
    double travel = Series.quantile(samples.output, 0.98) - Series.quantile(samples.output, 0.02);
    double count = Series.quantile(Series.moves(samples.output), 0.1);
    return Math.max(0.04 * travel, Math.min(2.1 * count, 0.2 * travel));
  }

  private static BitSet apartFromNeighbours(double[] values, double leastSize) {
    double[] changes = new double[values.length - 1];
    for (int i = 0; i < changes.length; i++) {
      changes[i] = Math.abs(values[i + 1] - values[i]);
    }
    // Four fifths of the changes of normal noise lie below 1.81σ, so this is 6σ.
    double limit = Math.max(leastSize, 3.3 * Series.quantile(changes, 0.8));
    BitSet found = new BitSet();
    for (int i = 0; i < values.length; i++) {
      int from = Math.max(0, i - REACH);
      int to = Math.min(values.length - 1, i + REACH);
      if (Math.abs(values[i] - values[from]) + Math.abs(values[i] - values[to]) > limit) {
        double[] around = Arrays.copyOfRange(values, from, to + 1);
        Arrays.sort(around);
        // At either end the window is lopsided, so a steep start would pass for a glitch.
        boolean isSudden =
            to - from == 2 * REACH
                || largest(changes, from, to) > Math.max(limit, Series.range(around) / 2);
        if (isSudden && Math.abs(values[i] - around[around.length / 2]) > limit) {
          found.set(i);
        }
      }
    }
    return found;
  }

  private static double largest(double[] values, int from, int to) {
    return Series.quantile(Arrays.copyOfRange(values, from, to), 1);
  }

  /** Starts from the output's own spikes, then judges every row by a fit that they did not pull. */
  static BitSet byFit(Samples log, @Nullable ModelKind kind, Progress progress) {
    BitSet ignored = spikes(log);
    Samples kept = log.without(ignored);
    SeparableFit trial = KindChoice.choose(KindChoice.ofPlainFit(kept, kind, progress), kept, kind);
    for (int round = 0; round < MOST_ROUNDS; round++) {
      double[] residual = log.output.clone();
      Series.addTimes(residual, -1, trial.output(trial.shape(), log));
      Series.addTimes(residual, -Series.quantile(residual, 0.5), log.scale);
      BitSet found = sparing(inResidual(residual, log), log);
      if (found.equals(ignored)) {
        break;
      }
      ignored = found;
      trial = LevenbergMarquardt.from(trial.shape(), log.without(ignored), 1e-4, 10);
    }
    return ignored;
  }
}
