package loopwright.identification.table;

import java.util.List;
import loopwright.identification.fitting.Series;

/** Numbers by which the instants of signals on their own clocks can be put in one order. */
final class InstantTimes {
  private static final double HOUR = 3600;
  private static final double DAY = 24 * HOUR;

  private InstantTimes() {}

  /** One for each value of the clock; infinite for a date that does not exist. */
  static double[] of(Column clock, List<ReadingList> signals, List<String> notes) {
    if (!clock.holdsStamps()) {
      return clock.values();
    }
    double[] times = clock.hasDates() ? dated(clock) : acrossMidnight(clock, signals);
    undoEndOfSummer(times, clock, signals, notes);
    return times;
  }

  /** In the order of day and month in which the most dates exist, and then the log is shortest. */
  private static double[] dated(Column clock) {
    double[] best = clock.values();
    int most = -1;
    for (DateOrder order : DateOrder.values()) {
      double[] times = clock.values().clone();
      double first = Double.NaN;
      int existing = 0;
      for (int i = 0; i < times.length; i++) {
        double day = clock.day(i, order);
        first = Double.isNaN(first) ? day : first;
        times[i] += (day - first) * DAY;
        existing += Double.isNaN(day) ? 0 : 1;
      }
      if (existing > most || (existing == most && Series.range(times) < Series.range(best))) {
        best = times;
        most = existing;
      }
    }
    for (int i = 0; i < best.length; i++) {
      best[i] = Double.isNaN(best[i]) ? Double.POSITIVE_INFINITY : best[i];
    }
    return best;
  }

  /** Each time is taken on the day that brings it nearest to its signal's time before. */
  private static double[] acrossMidnight(Column clock, List<ReadingList> signals) {
    double[] written = clock.values();
    double[] times = written.clone();
    for (ReadingList signal : signals) {
      double last = written[0];
      for (int place = 0; place < signal.size(); place++) {
        int instant = signal.instant(place);
        last = written[instant] + DAY * Math.floor((last - written[instant]) / DAY + 0.5);
        times[instant] = last;
      }
    }
    return times;
  }

  /**
   * Sorting would shuffle an hour that the clock shows twice. The clock's values are mended too.
   */
  private static void undoEndOfSummer(
      double[] times, Column clock, List<ReadingList> signals, List<String> notes) {
    double end = endOfRepeatedHour(times, signals);
    if (Double.isNaN(end)) {
      return;
    }
    notes.add("The clock goes back an hour. That is taken as the end of summer time, and undone.");
    boolean[] isLater = new boolean[times.length];
    for (ReadingList signal : signals) {
      boolean wentBack = false;
      for (int place = 0; place < signal.size(); place++) {
        double time = times[signal.instant(place)];
        wentBack |= place > 0 && time >= end - HOUR && time < times[signal.instant(place - 1)];
        isLater[signal.instant(place)] |= wentBack || time >= end;
      }
    }
    for (int i = 0; i < times.length; i++) {
      times[i] += isLater[i] ? HOUR : 0;
      clock.values()[i] += isLater[i] ? HOUR : 0;
    }
  }

  /** The full hour at which a signal's clock, in its only step back, returns to the hour before. */
  private static double endOfRepeatedHour(double[] times, List<ReadingList> signals) {
    for (ReadingList signal : signals) {
      int falls = 0;
      double end = Double.NaN;
      for (int place = 1; place < signal.size(); place++) {
        double before = times[signal.instant(place - 1)];
        double after = times[signal.instant(place)];
        falls += after < before ? 1 : 0;
        if (before - after > 0.75 * HOUR && Math.floor(before / HOUR) == Math.floor(after / HOUR)) {
          end = (Math.floor(before / HOUR) + 1) * HOUR;
        }
      }
      if (falls == 1 && signal.size() > 2 && !Double.isNaN(end)) {
        return end;
      }
    }
    return Double.NaN;
  }
}
