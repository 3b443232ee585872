package loopwright.identification.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import loopwright.numerics.Progress;
import org.jspecify.annotations.Nullable;

/** A log file read into columns, with an account of every line that is not part of them. */
public final class Table {
  private final List<Column> columns = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private final Skipped text = new Skipped("text instead of data");
  private final Skipped misshapen = new Skipped("too few or too many cells");
  private int[] lines = new int[64];
  private int rows;
  private List<String> sheets = List.of();

  private Table() {}

  /** Reads text or an xlsx workbook, whose sheet is the named one or else the largest. */
  public static Table read(byte[] file, @Nullable String sheet, Progress progress) {
    LogLimits.checkSize(file.length);
    boolean isZip = Encoding.startsWith(file, 'P', 'K') && file.length > 2 && file[2] < '\t';
    Table table = new Table();
    table.fill(isZip ? new SheetRows(new Workbook(file), sheet) : new TextRows(file), progress);
    return table;
  }

  public List<Column> columns() {
    return List.copyOf(columns);
  }

  /** The names of a workbook's sheets; none for text. */
  public List<String> sheets() {
    return sheets;
  }

  public int rows() {
    return rows;
  }

  /** The line of the file that a row came from. */
  public int line(int row) {
    return lines[row];
  }

  /** Readings that the file did not prove, as sentences. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  public List<Skipped> skipped() {
    return List.of(text, misshapen);
  }

  private void fill(RowSource source, Progress progress) {
    TableLayout layout = TableLayout.of(TableLayout.sample(source));
    HeaderRows header = new HeaderRows(layout);
    notes.addAll(source.notes());
    sheets = source.sheets();
    for (ColumnHeading heading : header.headings(notes)) {
      columns.add(new Column(columns.size(), heading));
    }
    Filling filling = new Filling(layout, header, source.keepsEmptyCells());
    source.read(filling::take, progress);
    filling.end();
    boolean point = false;
    boolean comma = false;
    for (Column column : columns) {
      point |= column.shows('.');
      comma |= column.shows(',');
    }
    List<String> readings = new ArrayList<>();
    for (Column column : columns) {
      column.finish(rows, point, comma, readings);
    }
    if (!readings.isEmpty()) {
      notes.add(
          "A mark before three digits could be a decimal mark or group thousands: "
              + String.join("; ", readings.subList(0, Math.min(3, readings.size())))
              + ". If that is wrong, save the log without grouped thousands.");
    }
  }

  /** Sorts the rows of one pass through the file into data and skipped lines. */
  private final class Filling {
    private final CellReader cell = new CellReader();
    private final TableLayout layout;
    private final HeaderRows header;
    private final boolean keepsEmptyCells;
    private int seen;
    private int rowsWithoutFooter;
    private int shortRows;
    private boolean lastIsShort;

    Filling(TableLayout layout, HeaderRows header, boolean keepsEmptyCells) {
      this.layout = layout;
      this.header = header;
      this.keepsEmptyCells = keepsEmptyCells;
    }

    boolean take(LogRow row) {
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
      for (int i = from; i < to && quality.regionMatches(true, 0, "bad", 0, 3); i++) {
        if (!columns.get(i).holdsStamps()) {
          columns.get(i).discardLast();
        }
      }
    }

    /** Drops totals and remarks below the data, and a last line that was cut off in writing. */
    void end() {
      for (int row = rowsWithoutFooter; row < rows; row++) {
        text.add(lines[row]);
      }
      rows = rowsWithoutFooter;
      if (lastIsShort && shortRows == 1) {
        misshapen.add(lines[--rows]);
      }
    }
  }
}
