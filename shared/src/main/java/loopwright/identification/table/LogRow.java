package loopwright.identification.table;

import java.util.List;

/**
 * A line of a text file or a row of a sheet that is not empty.
 *
 * @param line its number from 1, as an editor shows it
 * @param cells trimmed, without the empty ones at the end
 * @param text the line as it was written; empty for a sheet
 */
record LogRow(int line, List<String> cells, String text) {
  LogRow {
    int end = cells.size();
    while (end > 0 && cells.get(end - 1).isEmpty()) {
      end--;
    }
    cells = end == cells.size() ? cells : cells.subList(0, end);
  }

  /** A CSV file that was opened with the wrong separator has each whole line in the first cell. */
  static LogRow ofSheet(int line, List<String> cells) {
    cells.replaceAll(cell -> Separator.trimmed(cell).replace('\n', ' '));
    LogRow row = new LogRow(line, cells, "");
    String text = row.cell(0);
    if (row.width() != 1 || new ReadingText().read(text)) {
      return row;
    }
    Separator separator = text.indexOf(';') >= 0 ? Separator.SEMICOLON : Separator.COMMA;
    return new LogRow(line, separator.split(text), "");
  }

  int width() {
    return cells.size();
  }

  String cell(int index) {
    return index >= 0 && index < cells.size() ? cells.get(index) : "";
  }

  /** Marked by #, // or %. A spreadsheet's #N/A or #REF! is a cell, not a mark. */
  boolean isComment() {
    String first = cell(0);
    return (first.startsWith("#") && !first.equals("#N/A") && !first.endsWith("!"))
        || first.startsWith("//")
        || first.startsWith("%");
  }
}
