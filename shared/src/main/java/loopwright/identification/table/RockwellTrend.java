package loopwright.identification.table;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A trend that RSLogix 5000 or Studio 5000 saved as CSV. Its names follow "Header:", its rows start
 * with "Data", and a semicolon stands before the milliseconds.
 */
final class RockwellTrend {
  private static final int TIME = 2;

  private RockwellTrend() {}

  static @Nullable TableDraft read(LogFile log) {
    LogRow header = log.rowStarting("Header:", 30);
    if (header == null || log.rowStarting("Data", 40) == null) {
      return null;
    }
    RowSource rows = log.rows();
    return PlainTable.read(
        log.withRows(
            (reader, progress) ->
                rows.read(row -> row.line() < header.line() || reader.test(plain(row)), progress)));
  }

  private static LogRow plain(LogRow row) {
    if (row.width() <= TIME) {
      return row;
    }
    List<String> cells = new ArrayList<>(row.cells());
    // After a colon the digits count milliseconds, with or without leading zeros.
    cells.set(TIME, cells.get(TIME).replace(';', ':'));
    return new LogRow(row.line(), cells.subList(1, cells.size()), "");
  }
}
