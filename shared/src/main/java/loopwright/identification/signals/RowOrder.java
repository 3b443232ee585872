package loopwright.identification.signals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import loopwright.identification.fitting.Series;
import loopwright.identification.table.Column;
import loopwright.identification.table.Skipped;
import loopwright.identification.table.Table;
import loopwright.numerics.Digits;

/** Puts rows in the order of time: turns them, mends a clock that jumps, and parts equal times. */
final class RowOrder {
  private static final double HOUR = 3600;
  private static final int MOST_RESTARTS = 20;
  private static final int OVERLAP_OF_A_RESTART = 8;

  int[] rows;
  double[] seconds;
  final List<Skipped> skipped = new ArrayList<>();

  private final Table table;
  private final List<String> notes;

  RowOrder(Table table, double[] timeOfRow, List<String> notes) {
    this.table = table;
    this.notes = notes;
    Skipped timeless = new Skipped("no time that can be read");
    skipped.add(timeless);
    rows = new int[timeOfRow.length];
    int count = 0;
    for (int row = 0; row < timeOfRow.length; row++) {
      if (Double.isFinite(timeOfRow[row])) {
        rows[count++] = row;
      } else {
        timeless.add(table.line(row));
      }
    }
    rows = Arrays.copyOf(rows, count);
    seconds = Series.pick(timeOfRow, rows);
    if (2 * falls().size() > Series.moves(seconds).length) {
      turn();
    }
    mendClock();
    sort();
    spreadEqualTimes();
    double first = count == 0 ? 0 : seconds[0];
    for (int i = 0; i < seconds.length; i++) {
      seconds[i] -= first;
    }
    noteGaps();
  }

  /** The places whose time lies before that of the row above. */
  private List<Integer> falls() {
    List<Integer> falls = new ArrayList<>();
    for (int i = 1; i < seconds.length; i++) {
      if (seconds[i] < seconds[i - 1]) {
        falls.add(i);
      }
    }
    return falls;
  }

  private void turn() {
    int[] places = new int[rows.length];
    for (int i = 0; i < places.length; i++) {
      places[i] = places.length - 1 - i;
    }
    keep(places);
  }

  /** Sorting would shuffle two stretches that cover the same times into each other. */
  private void mendClock() {
    List<Integer> falls = falls();
    double step = Series.quantile(Series.moves(seconds), 0.5);
    List<Integer> starts = new ArrayList<>(List.of(0));
    for (int fall : falls.size() > MOST_RESTARTS ? List.<Integer>of() : falls) {
      double back = seconds[fall - 1] - seconds[fall];
      if (Math.abs(back + step - HOUR) < step && step < HOUR / 4) {
        notes.add(
            "The clock goes back an hour at line "
                + table.line(rows[fall])
                + ". That is taken as the end of summer time, and undone.");
        for (int i = fall; i < seconds.length; i++) {
          seconds[i] += HOUR;
        }
      } else if (overlaps(fall)) {
        starts.add(fall);
      }
    }
    starts.add(seconds.length);
    if (starts.size() > 2) {
      keepLongestRun(starts);
    }
  }

  private boolean overlaps(int fall) {
    int later = fall + OVERLAP_OF_A_RESTART;
    int earlier = fall - OVERLAP_OF_A_RESTART;
    boolean liesBeforeAll = seconds[seconds.length - 1] < seconds[0];
    return later < seconds.length
        && !liesBeforeAll
        && seconds[later] < seconds[fall - 1]
        && seconds[Math.max(0, earlier)] > seconds[fall];
  }

  private void keepLongestRun(List<Integer> starts) {
    int from = 0;
    int to = 0;
    for (int run = 0; run + 1 < starts.size(); run++) {
      if (starts.get(run + 1) - starts.get(run) > to - from) {
        from = starts.get(run);
        to = starts.get(run + 1);
      }
    }
    Skipped others =
        new Skipped(
            "times of another run, since the clock starts again and the longest run is used");
    skipped.add(others);
    int[] places = new int[to - from];
    for (int i = 0; i < rows.length; i++) {
      if (i >= from && i < to) {
        places[i - from] = i;
      } else {
        others.add(table.line(rows[i]));
      }
    }
    keep(places);
  }

  private void sort() {
    List<Integer> falls = falls();
    if (falls.isEmpty()) {
      return;
    }
    notes.add(
        "The rows are out of order, first at line "
            + table.line(rows[falls.get(0)])
            + ". They were sorted by time.");
    List<Integer> sorted = new ArrayList<>();
    for (int i = 0; i < rows.length; i++) {
      sorted.add(i);
    }
    sorted.sort(Comparator.comparingDouble(place -> seconds[place]));
    int[] places = new int[rows.length];
    for (int i = 0; i < places.length; i++) {
      places[i] = sorted.get(i);
    }
    keep(places);
  }

  /** A clock that is coarser than the sampling gives several different rows the same time. */
  private void spreadEqualTimes() {
    int ticks = Series.moves(seconds).length + 1;
    if (ticks < 3 || ticks > 0.8 * seconds.length || repeatsRows()) {
      return;
    }
    double tick = Series.quantile(Series.moves(seconds), 0.5);
    double usual = (double) seconds.length / ticks;
    notes.add(
        "Several rows share each time. They were spread evenly over the clock's "
            + Digits.of(tick)
            + " s.");
    int firstEnd = endOfTick(0);
    int full = endOfTick(firstEnd) - firstEnd;
    for (int from = 0; from < seconds.length; ) {
      int to = endOfTick(from);
      boolean isEdge = from == 0 || to == seconds.length;
      double width = to == seconds.length ? tick : Math.min(tick, seconds[to] - seconds[from]);
      // The log starts late in its first tick and ends early in its last.
      int slots = isEdge && usual > 1.5 ? Math.max(full, to - from) : to - from;
      for (int i = from; i < to; i++) {
        seconds[i] += width * (from == 0 ? slots - to + i : i - from) / slots;
      }
      from = to;
    }
  }

  private int endOfTick(int from) {
    int to = from;
    while (to < seconds.length && seconds[to] == seconds[from]) {
      to++;
    }
    return to;
  }

  /** Whether rows with the same time are copies, rather than new readings. */
  private boolean repeatsRows() {
    int within = 0;
    int between = 0;
    for (Column column : table.columns()) {
      double[] values = column.values();
      for (int i = 1; i < rows.length; i++) {
        if (Math.abs(values[rows[i]] - values[rows[i - 1]]) > 0) {
          within += seconds[i] == seconds[i - 1] ? 1 : 0;
          between += seconds[i] == seconds[i - 1] ? 0 : 1;
        }
      }
    }
    return within < 0.05 * between;
  }

  private void noteGaps() {
    double usual = Series.quantile(Series.moves(seconds), 0.95);
    int gaps = 0;
    int longest = 1;
    for (int i = 1; i < seconds.length; i++) {
      gaps += seconds[i] - seconds[i - 1] > 8 * usual ? 1 : 0;
      longest = seconds[i] - seconds[i - 1] > seconds[longest] - seconds[longest - 1] ? i : longest;
    }
    if (gaps > 0) {
      double gap = seconds[longest] - seconds[longest - 1];
      notes.add(
          (gaps == 1 ? "The log has a gap of " : "The log has " + gaps + " gaps, the longest of ")
              + Digits.of(gap)
              + " s before line "
              + table.line(rows[longest])
              + ". The controller's output is taken as held through it."
              + (Math.abs(gap - HOUR) <= 2 * usual
                  ? " If summer time began there, fit one side of it only."
                  : ""));
    }
  }

  private void keep(int[] places) {
    int[] kept = new int[places.length];
    for (int i = 0; i < kept.length; i++) {
      kept[i] = rows[places[i]];
    }
    rows = kept;
    seconds = Series.pick(seconds, places);
  }
}
