package loopwright.identification.table;

import org.jspecify.annotations.Nullable;

/**
 * A trace that CODESYS saved as CSV: lines of "key; value", and under each "0.Variable; name" its
 * samples as "; time; value".
 */
final class CodesysTrace {
  private static final int LONGEST_HEADER = 300;
  private static final int IN_MILLISECONDS = 16;
  private static final int IN_MICROSECONDS = 32;

  private final Readings readings;
  private @Nullable ReadingList signal;

  private CodesysTrace(int flags) {
    readings = Readings.onOwnClocks((flags & IN_MICROSECONDS) != 0 ? "time (µs)" : "time (ms)");
    if ((flags & (IN_MILLISECONDS | IN_MICROSECONDS)) == 0) {
      readings.draft.notes.add(
          "The trace does not name its unit of time. It is read in milliseconds, as CODESYS records unless it is set to microseconds.");
    }
  }

  static @Nullable TableDraft read(LogFile log) {
    if (log.rowStarting("0.Variable", LONGEST_HEADER) == null) {
      return null;
    }
    LogRow told = log.rowStarting("Flags", LONGEST_HEADER);
    CodesysTrace trace =
        new CodesysTrace(told == null ? 0 : Math.max(0, XmlTags.whole(told.cell(1), 10)));
    log.eachRow(trace::take);
    return trace.readings.finish();
  }

  private void take(LogRow row) {
    String key = row.cell(0);
    if (key.endsWith(".Variable") && key.indexOf('.') == key.lastIndexOf('.')) {
      signal = readings.signal(row.cell(1), "");
    } else if (key.isEmpty()
        && signal != null
        && readings.at(row.line(), ReadingText.plain(row.cell(1)))) {
      readings.addCell(signal, ReadingText.withSurePoint(row.cell(2).replace(',', '.')));
    }
  }
}
