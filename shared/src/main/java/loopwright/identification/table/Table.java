package loopwright.identification.table;

import java.util.List;
import loopwright.numerics.Internal;
import loopwright.numerics.Progress;
import org.jspecify.annotations.Nullable;

/** A log file read into columns, with an account of every row that is not part of them. */
public final class Table {
  private final TableDraft draft;
  private final List<String> sheets;

  private Table(TableDraft draft, List<String> sheets) {
    this.draft = draft;
    this.sheets = sheets;
  }

  /** Reads a log in any known format. Of a workbook it takes the named sheet, else the largest. */
  public static Table read(byte[] file, @Nullable String sheet, Progress progress) {
    LogLimits.checkSize(file.length);
    LogFile log = LogFile.open(file, sheet, progress);
    TableDraft draft = LogFormats.read(log);
    draft.notes.addAll(0, log.notes());
    return new Table(draft, log.sheets());
  }

  public List<Column> columns() {
    return List.copyOf(draft.columns);
  }

  /** The names of a workbook's sheets; none for text. */
  public List<String> sheets() {
    return sheets;
  }

  public int rows() {
    return draft.lines.length;
  }

  /** The line of the file that a row came from; of several, the first. */
  public int line(int row) {
    return draft.lines[row];
  }

  /** Readings that the file did not prove, as sentences. */
  public List<String> notes() {
    return List.copyOf(draft.notes);
  }

  public List<Skipped> skipped() {
    return List.copyOf(draft.skipped);
  }

  /**
   * Whether each signal was read at times of its own. A NaN is then no fault: the signal has no
   * reading in that row.
   */
  @Internal
  public boolean hasOwnClocks() {
    return draft.hasOwnClocks;
  }

  /** The column that the format names as the time; null where it must be found. */
  @Internal
  public @Nullable Column clock() {
    return draft.clock;
  }

  /** What a firmware's log says of the heater that has both these signals; else null. */
  @Internal
  public @Nullable LoggedHeater heater(@Nullable Column sent, Column measured) {
    for (LoggedHeater heater : draft.heaters) {
      if (sent != null
          && sent.name().equals(heater.name() + HeaterTrace.POWER)
          && measured.name().equals(heater.name() + HeaterTrace.TEMPERATURE)) {
        return heater;
      }
    }
    return null;
  }
}
