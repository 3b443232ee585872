package loopwright.identification.signals;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import loopwright.identification.table.Column;
import loopwright.identification.table.Table;
import loopwright.model.Refusal;

/** What a column's name says of it, and finding a column by its name. */
final class ColumnNames {
  /** A word that ends in * matches any ending. The first role with a match wins. */
  enum Role {
    SET_POINT(
        "sp",
        "sv",
        "setp*",
        "set",
        "target*",
        "ref",
        "reference",
        "referencia",
        "soll*",
        "consign*",
        "desired",
        "wanted",
        "goal"),
    SIDE_VALUE(
        "err",
        "error",
        "kp",
        "ki",
        "kd",
        "pterm",
        "iterm",
        "dterm",
        "integral",
        "derivative",
        "mode",
        "status",
        "state",
        "quality",
        "model",
        "fit",
        "predicted",
        "cum*",
        "accum*",
        "total*",
        "sum",
        "kwh",
        "term",
        "proportional",
        "deviation",
        "abweichung",
        "slope",
        "ror"),
    /** Neither sent nor controlled, but it may disturb. */
    AMBIENT("ambient", "amb", "outside", "outdoor", "aussen*", "außen*"),
    COUNTER(
        "index",
        "idx",
        "sample",
        "samples",
        "row",
        "no",
        "nr",
        "count",
        "id",
        "n",
        "k",
        "unnamed",
        "iteration",
        "tick*"),
    MEASURED(
        "pv",
        "meas*",
        "actual",
        "ist",
        "istwert",
        "feedback",
        "sensor",
        "temp",
        "temper*",
        "level",
        "niveau",
        "nivel",
        "speed",
        "veloc*",
        "rpm",
        "drehzahl",
        "pressure",
        "druck",
        "humid*",
        "feuchte",
        "y",
        "tt",
        "lt",
        "ft",
        "pt",
        "rt"),
    SENT(
        "op",
        "mv",
        "cv",
        "co",
        "u",
        "q",
        "pwm",
        "duty*",
        "valve",
        "ventil",
        "vanne",
        "valvula",
        "heater",
        "heat",
        "heating",
        "power",
        "leistung",
        "potencia",
        "stell*",
        "control*",
        "ctrl",
        "command",
        "cmd",
        "drive",
        "throttle",
        "pump",
        "effort",
        "manipulated",
        "actuator",
        "relay",
        "ssr"),
    TIME(
        "time*", "zeit*", "tiempo", "tempo", "temps", "tid", "tijd", "czas", "elapsed", "epoch",
        "unix*", "date*", "datum", "fecha", "clock", "uptime", "runtime", "millis*", "micros*",
        "seconds", "minutes", "hours", "время", "时间"),
    /** An "Input" or an "Output", of the plant or of its controller: the behaviour must tell. */
    INPUT("input", "in", "entrada", "eingang"),
    OUTPUT("output", "out", "salida", "ausgang"),
    UNKNOWN;

    private final String words;

    Role(String... words) {
      this.words = " " + String.join(" ", words) + " ";
    }

    private boolean has(String word) {
      for (int end = 3; end <= Math.min(word.length(), 14); end++) {
        if (words.contains(" " + word.substring(0, end) + "* ")) {
          return true;
        }
      }
      return words.contains(" " + word + " ");
    }
  }

  private ColumnNames() {}

  static Role role(Column column) {
    List<String> words = column.isNamed() ? words(column.nameWithoutUnit()) : List.of();
    for (Role role : Role.values()) {
      if (hasAny(role, words) && !(role == Role.COUNTER && words.size() > 2)) {
        // A "speed command" is sent and a "sample time" is a time, whatever else they name.
        String last = words.get(words.size() - 1);
        return Role.TIME.has(last)
            ? Role.TIME
            : role == Role.MEASURED && Role.SENT.has(last) ? Role.SENT : role;
      }
    }
    // T1 and T2 are temperatures, but a plain t is the time.
    boolean numberedT = words.equals(List.of("t")) && column.nameWithoutUnit().length() > 1;
    return numberedT ? Role.MEASURED : Role.UNKNOWN;
  }

  /**
   * What is left of a name without the words for its role: the same for the signals of one loop.
   */
  static String tag(Column column) {
    if (!column.isNamed()) {
      return "";
    }
    StringBuilder tag = new StringBuilder();
    for (String word : words(column.nameWithoutUnit())) {
      boolean tellsRole = word.length() == 1 || word.equals("point");
      for (Role role : Role.values()) {
        tellsRole |= role.has(word);
      }
      tag.append(tellsRole ? "" : word);
    }
    for (char letter : column.nameWithoutUnit().toCharArray()) {
      tag.append(Character.isDigit(letter) ? "" + letter : "");
    }
    return tag.toString();
  }

  /** A "P" alone may be a pressure, but beside an "I" it is a term of the controller. */
  static boolean isTerm(Column column, Table table) {
    List<String> terms = List.of("p", "i", "d");
    int count = 0;
    for (Column other : table.columns()) {
      count += terms.contains(squeezed(other.name())) ? 1 : 0;
    }
    return count > 1 && terms.contains(squeezed(column.name()));
  }

  /** The runs of letters in lower case, also parted where camelCase parts them. */
  static List<String> words(String name) {
    List<String> words = new ArrayList<>();
    int start = 0;
    for (int at = 0; at <= name.length(); at++) {
      boolean isLetter = at < name.length() && Character.isLetter(name.charAt(at));
      boolean hump =
          isLetter
              && at > start
              && Character.isUpperCase(name.charAt(at))
              && Character.isLowerCase(name.charAt(at - 1));
      if (!isLetter || hump) {
        if (at > start) {
          words.add(name.substring(start, at).toLowerCase(Locale.ROOT));
        }
        start = hump ? at : at + 1;
      }
    }
    return words;
  }

  /** By its exact name, else its number from 1, else its name in any case and without its unit. */
  static Column find(Table table, String field, String wanted) {
    String plain = wanted.trim();
    List<Column> exact = new ArrayList<>();
    List<Column> numbered = new ArrayList<>();
    List<Column> alike = new ArrayList<>();
    for (Column column : table.columns()) {
      if (column.name().equals(plain)) {
        exact.add(column);
      } else if (plain.equals(Integer.toString(column.number()))) {
        numbered.add(column);
      } else if (squeezed(column.name()).equals(squeezed(plain))
          || squeezed(column.nameWithoutUnit()).equals(squeezed(plain))) {
        alike.add(column);
      }
    }
    List<Column> found = !exact.isEmpty() ? exact : !numbered.isEmpty() ? numbered : alike;
    String named = "The column " + Refusal.quote(wanted);
    if (found.isEmpty() || (found.size() > 1 && !found.get(0).holdsStamps())) {
      throw new Refusal(
          field,
          named
              + (found.isEmpty() ? " is not in the log" : " occurs more than once")
              + ". Give a name or a number from 1: "
              + list(table.columns())
              + ".");
    }
    if (found.get(0).isEmpty()) {
      throw new Refusal(field, named + " holds no values. Choose another column.");
    }
    return found.get(0);
  }

  static String quoted(Column column) {
    return column.isNamed() ? Refusal.quote(column.name()) : column.name();
  }

  static String list(List<Column> columns) {
    List<String> names = new ArrayList<>();
    for (Column column : columns.subList(0, Math.min(columns.size(), 12))) {
      names.add(quoted(column));
    }
    return String.join(", ", names) + (columns.size() > names.size() ? " and more" : "");
  }

  private static String squeezed(String name) {
    return name.toLowerCase(Locale.ROOT)
        .replace(" ", "")
        .replace("_", "")
        .replace('（', '(')
        .replace('）', ')');
  }

  private static boolean hasAny(Role role, List<String> words) {
    for (String word : words) {
      if (role.has(word)) {
        return true;
      }
    }
    return false;
  }
}
