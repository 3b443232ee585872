package loopwright.identification.running;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import loopwright.identification.fitting.Samples;
import loopwright.identification.fitting.Series;

/** For each row of a log, whether it is fitted or why it is not. */
final class RowUses {
  /** The rows around a move that show the plant, in rises. */
  private static final int BEFORE = 3;

  private static final int AFTER = 6;
  private static final int SHORTEST_RISE = 8;

  /** Beyond this many rises, more rows tell nothing new. */
  private static final int MOST_RISES = 120;

  private final LoopRecord log;
  private final Stretch.Use[] uses;

  RowUses(LoopRecord log, Stretch.Use all) {
    this.log = log;
    uses = new Stretch.Use[log.size()];
    Arrays.fill(uses, all);
  }

  /** The rows around the moves, the largest first, and short pauses between them. */
  static RowUses around(LoopRecord log, List<Move> moves, int riseRows) {
    RowUses rows = new RowUses(log, Stretch.Use.QUIET);
    int rise = Math.max(SHORTEST_RISE, riseRows);
    List<Move> largest = new ArrayList<>(moves);
    largest.sort(Comparator.comparingDouble(move -> -move.size()));
    double left = Math.max(Excerpt.MOST_SAMPLES, (double) MOST_RISES * rise);
    for (Move move : largest) {
      for (int row = Math.max(0, move.first() - BEFORE * rise);
          row < Math.min(log.size(), move.last() + (double) AFTER * rise);
          row++) {
        if (rows.uses[row] == Stretch.Use.QUIET) {
          rows.uses[row] = left-- > 0 ? Stretch.Use.FITTED : Stretch.Use.SPARE;
        }
      }
    }
    for (int from = 0, to; from < log.size(); from = to) {
      to = rows.endOfRun(from);
      if (rows.uses[from] == Stretch.Use.QUIET && to - from < Math.max(AFTER * rise, 200)) {
        rows.set(from, to, left > 0 ? Stretch.Use.FITTED : Stretch.Use.SPARE);
      }
    }
    return rows;
  }

  static RowUses of(LoopRecord log, List<Stretch> chosen) {
    RowUses rows = new RowUses(log, Stretch.Use.SPARE);
    for (Stretch stretch : chosen) {
      rows.set(
          Series.countBelow(log.time, stretch.from()),
          Series.countBelow(log.time, Math.nextUp(stretch.to())),
          Stretch.Use.FITTED);
    }
    return rows;
  }

  RowUses copy() {
    RowUses copy = new RowUses(log, Stretch.Use.FITTED);
    System.arraycopy(uses, 0, copy.uses, 0, uses.length);
    return copy;
  }

  Stretch.Use at(int row) {
    return uses[row];
  }

  void set(int from, int to, Stretch.Use use) {
    Arrays.fill(uses, from, Math.max(from, Math.min(to, uses.length)), use);
  }

  void set(BitSet rows, Stretch.Use use) {
    for (int row : Series.places(rows)) {
      uses[row] = use;
    }
  }

  int endOfRun(int from) {
    int to = from + 1;
    while (to < uses.length && uses[to] == uses[from]) {
      to++;
    }
    return to;
  }

  /**
   * What a cut has left without the answer to any move joins the part before it, or else the one
   * after.
   */
  void dropRunsWithout(List<Move> moves, int rise) {
    for (int from = 0, to; from < uses.length; from = to) {
      to = endOfRun(from);
      boolean answers = false;
      for (Move move : moves) {
        answers |= move.first() < to - 2 && move.last() + rise / 2 >= from;
      }
      if (uses[from] == Stretch.Use.FITTED
          && (!answers || to - from < Samples.FEWEST)
          && count() - (to - from) >= Samples.FEWEST) {
        set(
            from,
            to,
            from > 0 && uses[from - 1] == Stretch.Use.UPSET
                ? Stretch.Use.UPSET
                : Stretch.Use.QUIET);
      }
    }
  }

  int count() {
    int count = 0;
    for (Stretch.Use use : uses) {
      count += use == Stretch.Use.FITTED ? 1 : 0;
    }
    return count;
  }

  List<Stretch> stretches() {
    List<Stretch> stretches = new ArrayList<>();
    for (int from = 0, to; from < uses.length; from = to) {
      to = endOfRun(from);
      stretches.add(new Stretch(log.time[from], log.time[to - 1], uses[from]));
    }
    return stretches;
  }

  boolean isUpsetAfter(int row) {
    for (int i = row + 1; i < uses.length; i++) {
      if (uses[i] == Stretch.Use.UPSET && uses[i - 1] != Stretch.Use.UPSET) {
        return true;
      }
    }
    return false;
  }
}
