package loopwright.identification.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import loopwright.identification.fitting.Series;

/** The row of a table that each reading of each signal goes to. */
final class RowPlan {
  private final int[] instants;
  private final List<int[]> rowsOfSignals;

  private RowPlan(int[] instants, List<int[]> rowsOfSignals) {
    this.instants = instants;
    this.rowsOfSignals = rowsOfSignals;
  }

  /** A row for each instant. */
  static RowPlan asWritten(int count, List<ReadingList> signals) {
    int[] instants = new int[count];
    Arrays.setAll(instants, row -> row);
    List<int[]> rows = new ArrayList<>();
    for (ReadingList signal : signals) {
      int[] own = new int[signal.size()];
      Arrays.setAll(own, signal::instant);
      rows.add(own);
    }
    return new RowPlan(instants, rows);
  }

  /**
   * A row for each distinct time that has a reading, rising. A signal with several readings at one
   * time, as under a coarse clock, gets a row for each.
   */
  static RowPlan byTime(Column clock, List<ReadingList> signals, List<String> notes) {
    double[] times = InstantTimes.of(clock, signals, notes);
    int[] ranks = ranks(times);
    int[] starts = new int[times.length + 1];
    int[] taken = new int[times.length];
    List<int[]> rows = new ArrayList<>();
    for (ReadingList signal : signals) {
      int size = signal.size();
      boolean newestFirst = times[signal.instant(0)] > times[signal.instant(size - 1)];
      int[] turns = new int[size];
      for (int i = 0; i < size; i++) {
        int place = newestFirst ? size - 1 - i : i;
        int rank = ranks[signal.instant(place)];
        turns[place] = taken[rank]++;
        starts[rank + 1] = Math.max(starts[rank + 1], taken[rank]);
      }
      for (int place = 0; place < size; place++) {
        taken[ranks[signal.instant(place)]] = 0;
      }
      rows.add(turns);
    }
    for (int rank = 0; rank < times.length; rank++) {
      starts[rank + 1] += starts[rank];
    }
    int[] instants = new int[starts[times.length]];
    Arrays.fill(instants, Integer.MAX_VALUE);
    for (int i = 0; i < signals.size(); i++) {
      int[] own = rows.get(i);
      for (int place = 0; place < own.length; place++) {
        int instant = signals.get(i).instant(place);
        own[place] += starts[ranks[instant]];
        instants[own[place]] = Math.min(instants[own[place]], instant);
      }
    }
    return new RowPlan(instants, rows);
  }

  /** Numbers that rise with the times, and are equal where those are. */
  private static int[] ranks(double[] times) {
    double[] distinct = times.clone();
    Arrays.sort(distinct);
    int count = 0;
    for (double time : distinct) {
      if (count == 0 || time != distinct[count - 1]) {
        distinct[count++] = time;
      }
    }
    double[] rising = Arrays.copyOf(distinct, count);
    int[] ranks = new int[times.length];
    Arrays.setAll(ranks, instant -> Series.countBelow(rising, times[instant]));
    return ranks;
  }

  /** For each row, the first instant that has a reading in it. */
  int[] instants() {
    return instants;
  }

  /** For each row, the place of its reading among those of a signal; −1 for none. */
  int[] places(int signal) {
    int[] places = new int[instants.length];
    Arrays.fill(places, -1);
    int[] rows = rowsOfSignals.get(signal);
    for (int place = 0; place < rows.length; place++) {
      places[rows[place]] = place;
    }
    return places;
  }
}
