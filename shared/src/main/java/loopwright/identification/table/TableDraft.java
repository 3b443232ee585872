package loopwright.identification.table;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a format has read, on its way to becoming a {@link Table}. */
final class TableDraft {
  final List<Column> columns = new ArrayList<>();
  final List<String> notes = new ArrayList<>();
  final List<Skipped> skipped = new ArrayList<>();
  final List<LoggedHeater> heaters = new ArrayList<>();

  /** The file's line for each row. */
  int[] lines = new int[0];

  @Nullable Column clock;
  boolean hasOwnClocks;

  /** A new account of lines that are left out. */
  Skipped skipping(String reason) {
    Skipped left = new Skipped(reason);
    skipped.add(left);
    return left;
  }

  /** Ends these columns. The decimal marks that some of them prove settle those of the others. */
  void finish(List<Column> filled) {
    boolean point = false;
    boolean comma = false;
    for (Column column : filled) {
      point |= column.shows('.');
      comma |= column.shows(',');
    }
    List<String> readings = new ArrayList<>();
    for (Column column : filled) {
      column.finish(point, comma, readings);
    }
    if (!readings.isEmpty()) {
      notes.add(
          "A mark before three digits could be a decimal mark or group thousands: "
              + String.join("; ", readings.subList(0, Math.min(3, readings.size())))
              + ". If that is wrong, save the log without grouped thousands.");
    }
  }
}
