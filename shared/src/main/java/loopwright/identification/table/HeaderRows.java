package loopwright.identification.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Finds the columns' names and units among the rows above the data. */
final class HeaderRows {
  private static final List<String> UNITS =
      List.of(
          "s", "sec", "secs", "seconds", "ms", "us", "µs", "min", "minutes", "h", "hr", "hours",
          "-", "unit", "units", "degc", "degf", "rpm", "bar", "kpa", "psi", "mv", "ma", "mm", "cm",
          "pct");
  private static final int ROWS_SEARCHED = 12;

  private final TableLayout layout;
  private final List<Integer> lines = new ArrayList<>();
  private List<String> names = List.of();
  private List<String> units = List.of();

  HeaderRows(TableLayout layout) {
    this.layout = layout;
    List<LogRow> above = layout.above();
    int best = 0;
    int namesLine = 0;
    int unitsLine = 0;
    for (int i = above.size() - 1; i >= Math.max(0, above.size() - ROWS_SEARCHED); i--) {
      LogRow row = above.get(i);
      List<String> cells = cellsOf(row);
      if (unitsLine == 0 && best == 0 && i > 0 && areUnits(cells)) {
        units = cells;
        unitsLine = row.line();
      } else if (merit(cells) > best) {
        best = merit(cells);
        names = cells;
        namesLine = row.line();
      }
    }
    if (best == 0) {
      names = units;
    }
    lines.add(namesLine);
    lines.add(unitsLine);
  }

  boolean holds(LogRow row) {
    return lines.contains(row.line());
  }

  /** The named columns; a header that does not match the rows gets a note. */
  List<ColumnHeading> headings(List<String> notes) {
    List<ColumnHeading> found = layout.headings();
    int width = Math.max(layout.usualWidth(), Math.min(names.size(), found.size()));
    List<String> aligned = new ArrayList<>(names);
    for (int i = 0; i + 1 < width && aligned.size() < width && i < aligned.size(); i++) {
      if (found.get(i).stamps() && found.get(i + 1).stamps()) {
        // One name stands over a date and a time that a space has parted.
        aligned.add(i, aligned.get(i));
      }
    }
    if (!aligned.isEmpty() && aligned.size() != width) {
      notes.add(
          "The header has "
              + aligned.size()
              + " names, but the rows have "
              + width
              + " columns. The names are given out from the left; check that they fit"
              + (aligned.size() < width
                  ? ", and that no decimal comma was taken for a separator."
                  : "."));
    }
    List<ColumnHeading> headings = new ArrayList<>();
    for (int i = 0; i < Math.min(Math.max(width, aligned.size()), LogLimits.MOST_COLUMNS); i++) {
      String name = i < aligned.size() ? aligned.get(i) : "";
      String unit =
          i < units.size() && !units.get(i).isEmpty()
              ? bracketed(units.get(i), units.get(i))
              : bracketed(name, "");
      headings.add(
          (i < found.size() ? found.get(i) : new ColumnHeading("", "", false, "", ""))
              .named(name, unit));
    }
    return headings;
  }

  /** A full set of distinct words is best; a title or a line of export details has no merit. */
  private int merit(List<String> cells) {
    List<String> distinct = new ArrayList<>();
    CellReader cell = new CellReader();
    for (String text : cells.subList(0, Math.min(cells.size(), layout.usualWidth()))) {
      if (hasLetter(text)
          && !distinct.contains(text)
          && !text.endsWith(":")
          && !(cell.read(text) && !cell.isNumber())) {
        distinct.add(text);
      }
    }
    int width = layout.usualWidth();
    return distinct.size() >= Math.min(2, width)
            || (distinct.size() == 1 && cells.size() == 2 && cells.get(0).isEmpty())
        ? Math.min(distinct.size(), Math.max(2, width - 1))
        : 0;
  }

  /** The row's cells without a comment mark. A header may have another separator than the rows. */
  private List<String> cellsOf(LogRow row) {
    int width = layout.usualWidth();
    List<String> cells = new ArrayList<>(row.cells());
    if (row.isComment() && !(row.cell(0).length() == 1 && row.width() == width)) {
      cells.set(0, unmarked(cells.get(0)));
      if (cells.get(0).isEmpty() && cells.size() > width) {
        cells.remove(0);
      }
    }
    String text = row.isComment() ? unmarked(row.text()) : row.text();
    if (cells.size() == width || text.isEmpty()) {
      return cells;
    }
    List<String> aligned = Separator.TAB.split(text.replace("  ", "\t"));
    aligned.removeIf(String::isEmpty);
    if (aligned.size() == width) {
      return aligned;
    }
    for (Separator separator : Separator.values()) {
      List<String> split = new LogRow(0, separator.split(text), "").cells();
      boolean mayBeNames = separator != Separator.SPACES || row.isComment();
      if (cells.size() == 1 && split.size() == width && mayBeNames && isLast(row)) {
        return split;
      }
    }
    return cells;
  }

  private boolean isLast(LogRow row) {
    return row.line() == layout.above().get(layout.above().size() - 1).line();
  }

  private static String unmarked(String text) {
    int at = 0;
    while (at < text.length() && "#%/ ".indexOf(text.charAt(at)) >= 0) {
      at++;
    }
    return text.substring(at);
  }

  private static boolean areUnits(List<String> cells) {
    int known = 0;
    int others = 0;
    for (String text : cells) {
      String lower = text.toLowerCase(Locale.ROOT);
      boolean isUnit =
          UNITS.contains(lower)
              || lower.contains("hh:")
              || lower.contains("mm:ss")
              || (!lower.isEmpty() && "([°%".indexOf(lower.charAt(0)) >= 0);
      known += isUnit ? 1 : 0;
      others += !isUnit && text.length() > 5 ? 1 : 0;
    }
    return known > others;
  }

  private static boolean hasLetter(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (Character.isLetter(text.charAt(i))) {
        return true;
      }
    }
    return false;
  }

  /** What stands in the brackets at the end of a text. */
  static String bracketed(String text, String fallback) {
    int open =
        Math.max(Math.max(text.lastIndexOf('('), text.lastIndexOf('[')), text.lastIndexOf('（'));
    boolean closes = open >= 0 && ")]）".indexOf(text.charAt(text.length() - 1)) >= 0;
    return closes ? text.substring(open + 1, text.length() - 1).trim() : fallback;
  }
}
