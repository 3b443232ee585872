package loopwright.identification.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import loopwright.model.Refusal;
import loopwright.numerics.Progress;

/**
 * Where the data start and what their columns hold, judged from the top of the file.
 *
 * @param above the rows before the data: titles, comments, names and units
 * @param headings one for each column, not yet named
 * @param usualWidth the number of cells that most rows fill
 */
record TableLayout(List<LogRow> above, List<ColumnHeading> headings, int usualWidth) {
  private static final int SAMPLED_ROWS = 1000;
  private static final int SAMPLED_CELLS = 200_000;

  static List<LogRow> sample(RowSource source) {
    List<LogRow> rows = new ArrayList<>();
    int[] cells = {0};
    source.read(
        row -> {
          rows.add(row);
          cells[0] += row.width() + row.text().length() / 8;
          return rows.size() < SAMPLED_ROWS && cells[0] < SAMPLED_CELLS;
        },
        Progress.IGNORED);
    return rows;
  }

  static TableLayout of(List<LogRow> sample) {
    CellReader cell = new CellReader();
    List<LogRow> valued = new ArrayList<>();
    List<Integer> widths = new ArrayList<>();
    for (LogRow row : sample) {
      if (!row.isComment() && hasValue(row, cell)) {
        valued.add(row);
        widths.add(row.width());
      }
    }
    if (valued.isEmpty()) {
      throw new Refusal(
          "file",
          (sample.isEmpty()
                  ? "The file is empty."
                  : "The file has no rows of numbers; it starts with "
                      + Refusal.quote(String.join(" ", sample.get(0).cells()))
                      + ".")
              + " Give a log with a row for each sample: the time, the controller's output and the measurement.");
    }
    // The second half of the sample lies past all but the longest preambles.
    int usual = commonest(widths.subList(widths.size() / 2, widths.size()));
    List<LogRow> body = valued.subList(valued.size() / 2, valued.size());
    int widest = Collections.max(widths);
    LogLimits.checkCount("columns", widest, LogLimits.MOST_COLUMNS);
    List<ColumnHeading> headings = new ArrayList<>();
    for (int column = 0; column < widest; column++) {
      headings.add(heading(body, column, cell));
    }
    int first = sample.indexOf(firstData(valued, body, headings, cell));
    return new TableLayout(sample.subList(0, first), headings, usual);
  }

  /**
   * The first row that has values where the body has them, and is followed by another such row.
   * Words in place of values, such as "Bad", are allowed in a row that starts as the body's do.
   */
  private static LogRow firstData(
      List<LogRow> valued, List<LogRow> body, List<ColumnHeading> headings, CellReader cell) {
    List<Integer> counts = new ArrayList<>();
    List<Integer> leads = new ArrayList<>();
    for (LogRow row : body) {
      counts.add(values(row, headings, cell));
      leads.add(firstValue(row, headings, cell));
    }
    int usual = commonest(counts);
    int lead = commonest(leads);
    boolean[] isData = new boolean[valued.size()];
    for (int i = 0; i < isData.length; i++) {
      LogRow row = valued.get(i);
      int count = values(row, headings, cell);
      boolean startsAlike = firstValue(row, headings, cell) == lead;
      isData[i] = count >= usual || (startsAlike && (count > 1 || row.width() >= usual));
      if (i > 0 && isData[i] && isData[i - 1]) {
        return valued.get(i - 1);
      }
    }
    return valued.get(0);
  }

  static boolean hasValue(LogRow row, CellReader cell) {
    for (String text : row.cells()) {
      if (cell.read(text)) {
        return true;
      }
    }
    return false;
  }

  private static int values(LogRow row, List<ColumnHeading> headings, CellReader cell) {
    int count = 0;
    for (int column = 0; column < row.width(); column++) {
      count += headings.get(column).read(row.cell(column), cell) ? 1 : 0;
    }
    return count;
  }

  private static int firstValue(LogRow row, List<ColumnHeading> headings, CellReader cell) {
    int column = 0;
    while (column < row.width() && !headings.get(column).read(row.cell(column), cell)) {
      column++;
    }
    return column;
  }

  private static ColumnHeading heading(List<LogRow> body, int column, CellReader cell) {
    int stamps = 0;
    List<String> labels = new ArrayList<>();
    List<String> units = new ArrayList<>();
    for (LogRow row : body) {
      if (!cell.read(row.cell(column))) {
        continue;
      }
      if (cell.isNumber()) {
        labels.add(cell.number.label);
        units.add(cell.number.unit);
      } else {
        stamps++;
      }
    }
    if (stamps > labels.size() || labels.isEmpty()) {
      return new ColumnHeading("", "", stamps > 0, "", "");
    }
    String label = commonest(labels);
    String unit = commonest(units);
    return new ColumnHeading(label, unit, false, label, unit);
  }

  private static <T> T commonest(List<T> items) {
    Map<T, Integer> counts = new HashMap<>();
    T best = items.get(0);
    int most = 0;
    for (T item : items) {
      int count = counts.merge(item, 1, Integer::sum);
      if (count > most) {
        most = count;
        best = item;
      }
    }
    return best;
  }
}
