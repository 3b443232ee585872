package loopwright.identification.table;

import org.jspecify.annotations.Nullable;

/**
 * The CSV export of TwinCAT Scope. Channels stand in groups, each after a column of its own
 * milliseconds; in the rows above the data, that column holds the key, such as "Name" or "Unit".
 */
final class TwincatScope {
  private static final String NAME = "Name";
  private static final int LONGEST_HEADER = 200;

  /** A full time stamp counts ticks of 100 ns since 1601. */
  private static final double LEAST_FILE_TIME = 1e17;

  private TwincatScope() {}

  static @Nullable TableDraft read(LogFile log) {
    if (log.rowStarting(NAME, LONGEST_HEADER) == null) {
      return null;
    }
    LogRow names = null;
    int firstLine = Integer.MAX_VALUE;
    for (LogRow row : log.topRows()) {
      if (names != null
          && !Double.isNaN(ReadingText.plain(row.cell(0)) + ReadingText.plain(row.cell(1)))) {
        firstLine = row.line();
        break;
      }
      names = row.cell(0).equals(NAME) ? row : names;
    }
    if (names == null
        || (names.cells().lastIndexOf(NAME) == 0
            && log.rowStarting("SampleTime[ms]", LONGEST_HEADER) == null
            && log.rowStarting("Starttime of export", LONGEST_HEADER) == null)) {
      return null;
    }
    LogRow units = log.rowStarting("Unit", LONGEST_HEADER);
    ClockedColumns columns = new ClockedColumns("time (ms)");
    int clock = 0;
    for (int i = 1; i < names.width(); i++) {
      if (names.cell(i).equals(NAME)) {
        clock = i;
      } else {
        columns.add(
            clock,
            i,
            names.cell(i),
            units == null ? "" : units.cell(i).replace("(None)", "").trim());
      }
    }
    int first = firstLine;
    log.eachRow(
        row -> {
          if (row.line() >= first && !row.cell(0).equals("EOF")) {
            columns.take(row, TwincatScope::milliseconds);
          }
        });
    return columns.finish();
  }

  private static double milliseconds(String cell) {
    double time = ReadingText.plain(cell);
    return time > LEAST_FILE_TIME ? time / 1e4 : time;
  }
}
