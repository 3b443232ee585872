package loopwright.identification.table;

import java.util.Arrays;
import java.util.List;

/** The usual log: a row for each sample and a column for each signal, under any titles. */
final class PlainTable {
  private final TableDraft draft = new TableDraft();
  private final List<Column> columns = draft.columns;
  private final Skipped text = draft.skipping("text instead of data");
  private final Skipped misshapen = draft.skipping("too few or too many cells");
  private final CellReader cell = new CellReader();
  private final TableLayout layout;
  private final HeaderRows header;
  private final boolean keepsEmptyCells;
  private int[] lines = new int[64];
  private int rows;
  private int seen;
  private int rowsWithoutFooter;
  private int shortRows;
  private boolean lastIsShort;

  private PlainTable(LogFile log) {
    layout = TableLayout.of(log.topRows());
    header = new HeaderRows(layout);
    keepsEmptyCells = log.rows().keepsEmptyCells();
    for (ColumnHeading heading : header.headings(draft.notes)) {
      columns.add(new Column(columns.size(), heading));
    }
  }

  static TableDraft read(LogFile log) {
    PlainTable table = new PlainTable(log);
    log.rows().read(table::take, log.progress());
    table.dropFooter();
    return table.finished();
  }

  private TableDraft finished() {
    int sparse = 0;
    for (Column column : columns) {
      column.keep(rows);
      sparse += !column.isEmpty() && column.blanks() > rows / 4 ? 1 : 0;
    }
    // Trends that are joined by time leave a cell empty wherever only another signal was read.
    draft.hasOwnClocks = sparse > 1;
    draft.lines = Arrays.copyOf(lines, rows);
    draft.finish(columns);
    return draft;
  }

  private boolean take(LogRow row) {
    LogLimits.checkCount("rows", ++seen - layout.above().size(), LogLimits.MOST_ROWS);
    boolean isShort = row.width() < layout.usualWidth();
    if (seen <= layout.above().size()) {
      if (!header.holds(row)) {
        text.add(row.line());
      }
    } else if (row.isComment()
        || repeatsHeader(row)
        || (isShort && row.width() == 1 && !cell.read(row.cell(0)))) {
      text.add(row.line());
    } else if ((isShort && !keepsEmptyCells) || overflows(row)) {
      misshapen.add(row.line());
    } else {
      add(row, isShort);
    }
    return true;
  }

  private boolean repeatsHeader(LogRow row) {
    return columns.get(0).isNamed() && row.cell(0).equals(columns.get(0).name());
  }

  /** A value just past the last column shows that cells have shifted; a remark there does not. */
  private boolean overflows(LogRow row) {
    return row.width() > columns.size() && cell.read(row.cell(columns.size()));
  }

  private void add(LogRow row, boolean isShort) {
    LogLimits.checkCount("cells", (rows + 1.0) * columns.size(), LogLimits.MOST_CELLS);
    boolean hasValue = false;
    boolean startsWithWord = false;
    int unrated = 1;
    for (int i = 0; i < columns.size(); i++) {
      Column column = columns.get(i);
      boolean read = column.add(row.cell(i), cell);
      hasValue |= read;
      if (!read && column.ratesQuality(row.cell(i))) {
        discardIfBad(row.cell(i), unrated, i);
        unrated = i + 1;
      }
      startsWithWord |= i == 0 && !read && !column.isEmpty() && !row.cell(0).isEmpty();
    }
    lines = rows < lines.length ? lines : Arrays.copyOf(lines, 2 * rows);
    lines[rows++] = row.line();
    if (hasValue && !startsWithWord) {
      rowsWithoutFooter = rows;
      shortRows += isShort ? 1 : 0;
      lastIsShort = isShort;
    }
  }

  private void discardIfBad(String quality, int from, int to) {
    for (int i = from; i < to && Column.isBad(quality); i++) {
      if (!columns.get(i).holdsStamps()) {
        columns.get(i).discardLast();
      }
    }
  }

  /** Drops totals and remarks below the data, and a last line that was cut off in writing. */
  private void dropFooter() {
    for (int row = rowsWithoutFooter; row < rows; row++) {
      text.add(lines[row]);
    }
    rows = rowsWithoutFooter;
    if (lastIsShort && shortRows == 1) {
      misshapen.add(lines[--rows]);
    }
  }
}
