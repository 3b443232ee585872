package loopwright.design.sweep;

import java.util.ArrayList;
import java.util.List;
import loopwright.identification.table.CsvScanner;
import loopwright.model.Refusal;

/** A CSV text as its headings and its rows of trimmed cells. Rows with nothing in them are gone. */
public record CsvTable(char separator, List<String> headings, List<List<String>> rows) {
  /** The separator is a comma, a semicolon or a tab, whichever the first line has most of. */
  public static CsvTable read(String written) {
    String text = written.startsWith("\ufeff") ? written.substring(1) : written;
    if (text.startsWith("sep=") && text.indexOf('\n') > 0) {
      text = text.substring(text.indexOf('\n'));
    }
    char separator = separatorOf(text.trim());
    List<List<String>> rows = split(text, separator);
    return rows.isEmpty()
        ? new CsvTable(separator, List.of(), rows)
        : new CsvTable(separator, rows.remove(0), rows);
  }

  private static List<List<String>> split(String text, char separator) {
    List<List<String>> rows = new ArrayList<>();
    for (CsvScanner scanner = new CsvScanner(text, separator); scanner.hasRow(); ) {
      List<String> cells = scanner.nextRow();
      if (scanner.sawStrayQuote()) {
        throw new Refusal(
            "loops",
            "Row " + (rows.size() + 1) + " of the list has a stray quote. Close it or remove it.");
      }
      cells.replaceAll(String::trim);
      if (!String.join("", cells).isEmpty()) {
        rows.add(cells);
      }
    }
    return rows;
  }

  private static char separatorOf(String text) {
    String marks = ",;\t";
    int[] counts = new int[marks.length()];
    int best = 0;
    boolean quoted = false;
    for (int i = 0; i < text.length() && (quoted || "\r\n".indexOf(text.charAt(i)) < 0); i++) {
      quoted ^= text.charAt(i) == '"';
      int mark = quoted ? -1 : marks.indexOf(text.charAt(i));
      if (mark >= 0 && ++counts[mark] > counts[best]) {
        best = mark;
      }
    }
    return marks.charAt(best);
  }

  /** Empty where the row is short, or the column is −1. */
  public String cell(int row, int column) {
    List<String> cells = rows.get(row);
    return column >= 0 && column < cells.size() ? cells.get(column) : "";
  }
}
