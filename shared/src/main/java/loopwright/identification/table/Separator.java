package loopwright.identification.table;

import java.util.ArrayList;
import java.util.List;

/**
 * What stands between the cells of a line, in order of preference. A log is split line by line, so
 * that a stray quote in a title costs that line and not the rest of the file.
 */
enum Separator {
  TAB('\t'),
  SEMICOLON(';'),
  BAR('|'),
  COMMA(','),
  SPACES(' ');

  /** The Arduino serial monitor puts this between its own time stamp and the line. */
  private static final String ARROW = " -> ";

  private final char mark;

  Separator(char mark) {
    this.mark = mark;
  }

  List<String> split(String written) {
    String line =
        unwrapped(
            written.indexOf('>') < 0 ? written : written.replace(ARROW, String.valueOf(mark)));
    List<String> cells = new ArrayList<>();
    for (CsvScanner scanner = new CsvScanner(line, mark); scanner.hasCell(); ) {
      add(cells, scanner.nextCell());
    }
    return cells;
  }

  /**
   * A program may print each row as a list, and a spreadsheet may save a whole line as one cell.
   */
  private String unwrapped(String line) {
    int last = line.length() - 1;
    if (last < 2
        || "\"[(".indexOf(line.charAt(0)) < 0
        || line.indexOf(mark) == line.lastIndexOf(mark)) {
      return line;
    }
    char first = line.charAt(0);
    int closing =
        first == '"' ? CsvScanner.closingQuote(line, 0) : line.indexOf(first == '[' ? ']' : ')');
    return closing == last ? CsvScanner.between(line, 0, last) : line;
  }

  /** Between spaces, "(°C)" and "PM" belong to the cell before them. */
  private void add(List<String> cells, String written) {
    String cell = trimmed(written);
    boolean continues =
        this == SPACES
            && !cells.isEmpty()
            && (cell.startsWith("(")
                || cell.startsWith("[")
                || cell.equalsIgnoreCase("AM")
                || cell.equalsIgnoreCase("PM")
                || cells.get(cells.size() - 1).endsWith(":"));
    cells.add(continues ? cells.remove(cells.size() - 1) + " " + cell : cell);
  }

  /** Without the blanks around it, no-break spaces and single quotes included. */
  static String trimmed(String cell) {
    int from = 0;
    int to = cell.length();
    while (from < to && isPadding(cell.charAt(from))) {
      from++;
    }
    while (to > from && isPadding(cell.charAt(to - 1))) {
      to--;
    }
    return cell.substring(from, to);
  }

  private static boolean isPadding(char letter) {
    return letter <= ' ' || letter == '\u00A0' || letter == '\u3000' || letter == '\'';
  }
}
