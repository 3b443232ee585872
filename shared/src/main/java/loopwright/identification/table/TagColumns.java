package loopwright.identification.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The meaning of the columns in an export with a row for each reading of each tag. They count from
 * 0.
 */
final class TagColumns {
  private static final int LONGEST_HEADER = 30;
  private static final String TAGS =
      " tag tagname tagpath tagid tagindex varname variable variablename name entityid entity signal"
          + " signalname point pointname pipoint datapoint channel sensor sensorid sensorname metric topic item"
          + " itemid field measurement key parameter series path nodeid messstelle ";
  private static final String VALUES =
      " value varvalue tagvalue floatvalue realvalue state val reading payload wert valeur valor ";
  private static final String UNITS = " unit units uom eu engunits unitofmeasurement einheit ";
  private static final String QUALITIES =
      " quality opcquality qualitycode status validity qualität ";
  private static final String MILLISECONDS = " millitm ms msec millisecond milliseconds ";
  private static final String BOOKKEEPING =
      " id index row no table result marker flags timems questionable annotated substituted ";

  /** Together they name the signal. */
  final List<Integer> tags = new ArrayList<>();

  /** Further named columns, which may hold further signals of a tag. */
  final List<Integer> attributes = new ArrayList<>();

  final LogRow header;
  int value = -1;
  int time = -1;
  int date = -1;
  int milliseconds = -1;
  int unit = -1;
  int quality = -1;

  /** Whether the header says that the rows are of tags, so that their order need not prove it. */
  boolean isNamed;

  private final List<LogRow> body;
  private final CellReader cell = new CellReader();

  private TagColumns(LogRow header, List<LogRow> body) {
    this.header = header;
    this.body = body;
  }

  /** Null where the top of the file cannot be such an export's. */
  static @Nullable TagColumns of(List<LogRow> top) {
    for (int i = 0; i < Math.min(top.size() - 1, LONGEST_HEADER); i++) {
      TagColumns named = new TagColumns(top.get(i), top.subList(i + 1, top.size()));
      if (named.findByNames()) {
        return named;
      }
    }
    if (top.size() < 3 || top.get(top.size() / 2).width() > 6) {
      return null;
    }
    boolean hasHeader = !TableLayout.hasValue(top.get(0), new CellReader());
    TagColumns shaped =
        new TagColumns(
            hasHeader ? top.get(0) : new LogRow(0, List.of(), ""), top.subList(1, top.size()));
    return shaped.findByShape() ? shaped : null;
  }

  private boolean findByNames() {
    value = place(VALUES);
    for (int i = 0; value >= 0 && i < header.width(); i++) {
      String key = key(i);
      if (isIn(TAGS, key)
          && (share(i, false) < 0.5 || key.endsWith("id") || key.endsWith("index"))) {
        tags.add(i);
      }
    }
    if (tags.isEmpty() || !findTime()) {
      return false;
    }
    unit = place(UNITS);
    quality = place(QUALITIES);
    milliseconds = share(time, true) > 0.5 ? place(MILLISECONDS) : -1;
    for (int i = 0; i < header.width(); i++) {
      String key = key(i);
      if (!key.isEmpty()
          && i != value
          && i != time
          && share(i, true) == 0
          && !isIn(TAGS + UNITS + QUALITIES + MILLISECONDS + BOOKKEEPING, key)) {
        attributes.add(i);
      }
    }
    isNamed = true;
    return true;
  }

  /** A time, one column of numbers, and before any other words the tag. */
  private boolean findByShape() {
    List<Integer> numbers = new ArrayList<>();
    LogRow middle = body.get(body.size() / 2);
    for (int i = 0; i < middle.width(); i++) {
      String text = middle.cell(i);
      if (share(i, false) > 0.5) {
        numbers.add(i);
      } else if (text.equalsIgnoreCase("good") || Column.isBad(text)) {
        quality = i;
      } else if (tags.isEmpty() && !text.isEmpty() && !cell.read(text)) {
        tags.add(i);
      }
    }
    if (tags.isEmpty() || numbers.isEmpty() || numbers.size() > 2) {
      return false;
    }
    value = numbers.get(numbers.size() - 1);
    boolean isTimed = findTime();
    if (numbers.size() == 1 || time == numbers.get(0)) {
      return isTimed;
    }
    if (!isTimed) {
      time = numbers.get(0);
      return true;
    }
    // A number that never changes after the value is its quality.
    value = numbers.get(0);
    return distinct(numbers.get(1)) == 1;
  }

  /**
   * Of several columns of time stamps the finest; without any, a column that is named as a time.
   */
  private boolean findTime() {
    int most = 0;
    for (int i = 0; i < Math.max(header.width(), body.get(body.size() / 2).width()); i++) {
      if (i != value && share(i, true) > 0.5) {
        if (date < 0
            && body.get(body.size() / 2).cell(i).indexOf(':') < 0
            && cell.stamp.clockFields == 0) {
          date = i;
        }
        int distinct = distinct(i);
        if (distinct > most && i != date) {
          most = distinct;
          time = i;
        }
      }
    }
    for (int i = 0; time < 0 && date < 0 && i < header.width(); i++) {
      time = i != value && isTimeName(key(i)) && share(i, false) > 0.5 ? i : -1;
    }
    if (time < 0) {
      time = date;
      date = -1;
    }
    return time >= 0;
  }

  /** For a name in lower case. */
  static boolean isTimeName(String name) {
    return name.contains("time")
        || name.contains("zeit")
        || name.contains("stamp")
        || isIn(" t ts tms ms millis seconds epoch ", name);
  }

  /** The column with the first of these names; −1 if there is none. */
  int place(String keys) {
    int best = -1;
    for (int i = 0; i < header.width(); i++) {
      int rank = keys.indexOf(" " + key(i) + " ");
      if (rank >= 0
          && !key(i).isEmpty()
          && (best < 0 || rank < keys.indexOf(" " + key(best) + " "))) {
        best = i;
      }
    }
    return best;
  }

  /** The number of different cells in a column, near the top. */
  int distinct(int column) {
    Set<String> cells = new HashSet<>();
    body.forEach(row -> cells.add(row.cell(column)));
    return cells.size();
  }

  /** The share of time stamps, or else of numbers, among some cells of a column. */
  private double share(int column, boolean stamps) {
    int step = 1 + body.size() / 16;
    int found = 0;
    int tried = 0;
    for (int i = 0; i < body.size(); i += step, tried++) {
      found +=
          cell.read(body.get(i).cell(column)) && (stamps ? !cell.isNumber() : isBareNumber())
              ? 1
              : 0;
    }
    return (double) found / tried;
  }

  /** A PLC's address such as N7:0 would pass for a number with a label. */
  private boolean isBareNumber() {
    return cell.isNumber() && cell.number.label.isEmpty();
  }

  /** A column's name in lower case, with its letters only. */
  private String key(int column) {
    StringBuilder key = new StringBuilder();
    for (char letter : header.cell(column).toCharArray()) {
      if (Character.isLetter(letter)) {
        key.append(Character.toLowerCase(letter));
      }
    }
    return key.toString();
  }

  private static boolean isIn(String words, String key) {
    return !key.isEmpty() && words.contains(" " + key + " ");
  }
}
