package loopwright.identification.running;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import loopwright.identification.fitting.Background;
import loopwright.identification.fitting.HeldInput;
import loopwright.identification.fitting.Samples;
import loopwright.identification.fitting.Series;

/**
 * The rows to fit, averaged in blocks where they are many, so that the cost does not grow with the
 * log.
 */
final class Excerpt {
  /** To within a half. */
  static final int MOST_SAMPLES = 2000;

  /** How long before a stretch the input already acts on the model, in rises. */
  private static final int WARM_UP = 3;

  final LoopRecord log;
  final RowUses uses;

  /** The rows themselves. */
  final int[] rows;

  final double[] time;
  final double[] breaks;
  private final BitSet glitches;
  private final int rise;
  private final int block;

  /** The place among the rows at which each block ends. */
  private final int[] ends;

  private final double[] inputEdges;

  Excerpt(LoopRecord log, RowUses uses, BitSet glitches, int rise) {
    this.log = log;
    this.uses = uses;
    this.glitches = glitches;
    this.rise = rise;
    block = Math.max(1, (uses.count() + MOST_SAMPLES / 2) / MOST_SAMPLES);
    BitSet kept = new BitSet();
    BitSet blockEnds = new BitSet();
    BitSet starts = new BitSet();
    List<Double> edges = new ArrayList<>();
    int count = 0;
    for (int from = 0, to; from < log.size(); from = to) {
      to = uses.endOfRun(from);
      if (uses.at(from) != Stretch.Use.FITTED) {
        continue;
      }
      starts.set(from, from > 0);
      double warm = from == 0 ? 0 : log.time[Math.max(0, from - WARM_UP * rise)];
      if (!edges.isEmpty() && warm <= edges.get(edges.size() - 1)) {
        edges.remove(edges.size() - 1);
      } else {
        edges.add(warm);
      }
      edges.add(log.time[to - 1]);
      for (int row = from; row < to; row++) {
        if (!glitches.get(row)) {
          kept.set(row);
          count++;
        }
        if (count > 0 && ((row - from + 1) % block == 0 || row == to - 1)) {
          blockEnds.set(count);
        }
      }
    }
    rows = Series.places(kept);
    ends = Series.places(blockEnds);
    breaks = Series.pick(log.time, Series.places(starts));
    inputEdges = new double[edges.size()];
    Arrays.setAll(inputEdges, edges::get);
    time = means(log.time);
  }

  Excerpt with(RowUses other) {
    return new Excerpt(log, other, glitches, rise);
  }

  /** Whether it begins at the log's first row, where the start matters. */
  boolean hasStart() {
    return uses.at(0) == Stretch.Use.FITTED;
  }

  double riseTime() {
    return Math.max(rise, 2 * block) * log.interval;
  }

  /** A signal's block means, from its value at every row of the record. */
  double[] means(double[] values) {
    double[] picked = Series.pick(values, rows);
    double[] means = new double[ends.length];
    Arrays.setAll(means, i -> Series.mean(picked, i == 0 ? 0 : ends[i - 1], ends[i]));
    return means;
  }

  HeldInput input(SentSignal signal) {
    return signal.held().within(inputEdges, block * log.interval);
  }

  Samples samples(SentSignal signal, Background background) {
    return new Samples(time, means(log.readings), input(signal), background.withBreaks(breaks));
  }

  /** The same rows as they were logged. */
  Samples unaveraged(SentSignal signal, Background background) {
    return new Samples(
        Series.pick(log.time, rows),
        Series.pick(log.readings, rows),
        input(signal),
        background.withBreaks(breaks).withDrift(null));
  }
}
