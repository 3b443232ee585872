package loopwright.identification.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Signals side by side, each beside a column of its own times, as trend tools export them. */
final class TimeValuePairs {
  private static final int ROWS_SEARCHED = 40;

  private final List<LogRow> top;
  private final CellReader cell = new CellReader();

  private TimeValuePairs(List<LogRow> top) {
    this.top = top;
  }

  static @Nullable TableDraft read(LogFile log) {
    TimeValuePairs pairs = new TimeValuePairs(log.topRows());
    List<LogRow> top = pairs.top;
    for (int i = 0; i + 1 < Math.min(top.size(), ROWS_SEARCHED); i++) {
      List<Integer> places = pairs.valuePlaces(top.get(i));
      if (places.size() >= 4
          && places.size() % 2 == 0
          && places.equals(pairs.valuePlaces(top.get(i + 1)))) {
        int first = i;
        while (first > 0 && pairs.cell.read(top.get(first - 1).cell(places.get(0)))) {
          first--;
        }
        return pairs.alternate(places, i, first) ? pairs.read(log, places, first) : null;
      }
    }
    return null;
  }

  private List<Integer> valuePlaces(LogRow row) {
    List<Integer> places = new ArrayList<>();
    for (int i = 0; i < row.width(); i++) {
      if (cell.read(row.cell(i))) {
        places.add(i);
      }
    }
    return places;
  }

  /** Whether times of one kind and numbers take turns in this row. */
  private boolean alternate(List<Integer> places, int sample, int first) {
    LogRow row = top.get(sample);
    boolean stamps = cell.read(row.cell(places.get(0))) && !cell.isNumber();
    boolean dated = stamps && cell.stamp.date != 0;
    for (int i = 0; i < places.size(); i += 2) {
      int clock = places.get(i);
      cell.read(row.cell(clock));
      boolean isTime =
          stamps
              ? !cell.isNumber() && cell.stamp.clockFields > 0 && (cell.stamp.date != 0) == dated
              : cell.isNumber() && first > 0 && isClock(first, clock, places.get(0));
      if (!isTime || !cell.read(row.cell(places.get(i + 1))) || !cell.isNumber()) {
        return false;
      }
    }
    return true;
  }

  /** Whether a column of numbers rises, and is named as a time in the same way as the first one. */
  private boolean isClock(int first, int column, int firstClock) {
    String name = top.get(first - 1).cell(column).toLowerCase(Locale.ROOT);
    String model = top.get(first - 1).cell(firstClock).toLowerCase(Locale.ROOT);
    if (!(TagColumns.isTimeName(timeWords(name)) && timeWords(name).equals(timeWords(model)))) {
      return false;
    }
    for (int i = first + 1; i < top.size(); i++) {
      if (ReadingText.plain(top.get(i).cell(column))
          <= ReadingText.plain(top.get(i - 1).cell(column))) {
        return false;
      }
    }
    return true;
  }

  /** A name from the word "time" on, without the digits that tell one clock from the next. */
  private static String timeWords(String name) {
    StringBuilder words = new StringBuilder();
    for (char letter : name.substring(Math.max(0, name.indexOf("time"))).toCharArray()) {
      words.append(Character.isLetter(letter) ? String.valueOf(letter) : "");
    }
    return words.toString();
  }

  private TableDraft read(LogFile log, List<Integer> places, int first) {
    String timeName = first == 0 ? "" : top.get(first - 1).cell(places.get(0));
    int word = timeName.toLowerCase(Locale.ROOT).indexOf("time");
    ClockedColumns columns =
        new ClockedColumns(
            word < 0
                ? (isStamp(first, places) || timeName.isEmpty() ? "time" : timeName)
                : timeName.substring(word));
    List<String> names = names(places, first);
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i);
      columns.add(places.get(2 * i), places.get(2 * i + 1), name, HeaderRows.bracketed(name, ""));
    }
    int firstLine = top.get(first).line();
    log.eachRow(
        row -> {
          if (row.line() >= firstLine) {
            columns.take(row, null);
          }
        });
    return columns.finish();
  }

  private boolean isStamp(int row, List<Integer> places) {
    return cell.read(top.get(row).cell(places.get(0))) && !cell.isNumber();
  }

  /**
   * From the nearest row above that tells the pairs apart, over their values or else their times.
   */
  private List<String> names(List<Integer> places, int first) {
    int pairs = places.size() / 2;
    for (int above = first - 1; above >= 0; above--) {
      for (int side = 1; side >= 0; side--) {
        List<String> names = new ArrayList<>();
        for (int i = 0; i < pairs; i++) {
          names.add(top.get(above).cell(places.get(2 * i + side)).replace(" ValueY", ""));
        }
        if (!names.contains("") && new HashSet<>(names).size() == pairs) {
          return names;
        }
      }
    }
    return Collections.nCopies(pairs, "");
  }
}
