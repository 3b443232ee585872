package loopwright.identification.table;

import java.util.List;
import java.util.Locale;
import loopwright.numerics.Numeral;

/** Reads a date, a clock time or both. Which number is the day is settled later, by the column. */
final class StampText {
  /** The starts of the months' names in English, German, French, Spanish, Dutch and Italian. */
  private static final List<List<String>> MONTHS =
      List.of(
          List.of("jan", "ene", "gen", "jän"),
          List.of("feb", "fév", "fev"),
          List.of("mar", "mär", "mrz", "mrt"),
          List.of("apr", "abr", "avr"),
          List.of("may", "mai", "mei", "mag"),
          List.of("jun", "juin", "giu"),
          List.of("jul", "juil", "lug"),
          List.of("aug", "ago", "aoû"),
          List.of("sep", "set"),
          List.of("oct", "okt", "ott"),
          List.of("nov"),
          List.of("dec", "dez", "dic", "déc"));

  private static final List<String> WEEKDAYS =
      List.of("mon", "tue", "wed", "thu", "fri", "sat", "sun");
  private static final List<String> FILLERS =
      List.of("t", "st", "nd", "rd", "th", "at", "年", "月", "日");
  private static final int LONGEST = 60;
  private static final int YEAR_IF_MISSING = 2001;

  /** The date's three numbers as {@link DateOrder#pack} joins them; 0 without a date. */
  int date;

  /** Since midnight, less the zone's offset. Two fields alone are read as hours and minutes. */
  double seconds;

  /** 0 without a clock time, else 2 or 3. */
  int clockFields;

  private final int[] numbers = new int[6];
  private int count;
  private int month;
  private boolean yearIsLong;
  private String text = "";
  private int at;

  boolean read(String cell) {
    text = cell;
    at = count = month = date = clockFields = 0;
    seconds = 0;
    yearIsLong = false;
    if (cell.length() > LONGEST) {
      return false;
    }
    while (at < text.length()) {
      char letter = peek(0);
      boolean understood;
      if (Numeral.isDigit(letter)) {
        understood = readNumber();
      } else if (Character.isLetter(letter)) {
        understood = readWord();
      } else {
        understood =
            " /-._[]\u00A0\u202F".indexOf(letter) >= 0 || (letter == ',' && peek(1) == ' ');
        at++;
      }
      if (!understood) {
        return false;
      }
    }
    return finish();
  }

  /** The time that a terminal or a logger put before a line; empty if there is none. */
  static String inPrefix(String prefix) {
    int from = 0;
    while (from < prefix.length() && !Numeral.isDigit(prefix.charAt(from))) {
      from++;
    }
    int to = from;
    for (int at = from;
        at < prefix.length() && "0123456789 -/.:,T".indexOf(prefix.charAt(at)) >= 0;
        at++) {
      to = Numeral.isDigit(prefix.charAt(at)) ? at + 1 : to;
    }
    String stamp = prefix.substring(from, prefix.startsWith("M", to + 2) ? to + 3 : to);
    return stamp.indexOf(':') > 0 || (from <= 1 && stamp.indexOf('.') > 0) ? stamp : "";
  }

  private boolean readNumber() {
    int start = at;
    int number = digits();
    int length = at - start;
    if (peek(0) == ':' && clockFields == 0 && length <= 5) {
      return readClock(number);
    }
    if (length == 8 && count == 0 && number > 19_000_000) {
      yearIsLong = true;
      return add(number / 10_000) && add(number / 100 % 100) && add(number % 100);
    }
    if (length == 6 && count == 3) {
      return add(number / 10_000) && add(number / 100 % 100) && add(number % 100) && endsClock();
    }
    yearIsLong |= length == 4;
    return length <= 4 && add(number) && (count < 6 || endsClock());
  }

  /** A clock time without colons, as in 20240130T101500 or 30.1.2024 10.15.00. */
  private boolean endsClock() {
    count = 3;
    boolean isFirst = clockFields == 0;
    clockFields = 3;
    seconds = numbers[3] * 3600.0 + numbers[4] * 60 + numbers[5] + fraction();
    return isFirst && numbers[3] <= 24 && numbers[4] < 60 && numbers[5] <= 60;
  }

  private boolean readClock(int hours) {
    at++;
    int start = at;
    int minutes = digits();
    if (at == start || at > start + 2 || minutes > 59) {
      return false;
    }
    seconds += hours * 3600.0 + minutes * 60;
    clockFields = 2;
    if (peek(0) == ':' && Numeral.isDigit(peek(1))) {
      at++;
      int whole = digits();
      seconds += whole + fraction();
      clockFields = 3;
      if (whole > 60) {
        return false;
      }
    } else if (startsFraction()) {
      // 12:34.5 can only be minutes and seconds.
      seconds = hours * 60.0 + minutes + fraction();
      clockFields = 3;
    }
    readOffset();
    return true;
  }

  private void readOffset() {
    int gap = peek(0) == ' ' ? 1 : 0;
    char sign = peek(gap);
    if ((sign == '+' || sign == '-') && Numeral.isDigit(peek(gap + 1))) {
      at += gap + 1;
      int start = at;
      int number = digits();
      int minutes = at - start > 2 ? number / 100 * 60 + number % 100 : number * 60;
      if (peek(0) == ':') {
        at++;
        minutes += digits();
      }
      seconds -= (sign == '+' ? 60.0 : -60.0) * minutes;
    }
  }

  private boolean readWord() {
    int start = at;
    while (Character.isLetter(peek(0)) || (peek(0) == '.' && peek(1) == 'm' && at == start + 1)) {
      at++;
    }
    if (at == start + 1 && text.charAt(start) == 'T') {
      return true;
    }
    String word = text.substring(start, at).toLowerCase(Locale.ROOT).replace(".", "");
    if (word.equals("am") || word.equals("pm")) {
      seconds += (seconds >= 43_200 ? -43_200 : 0) + (word.equals("pm") ? 43_200 : 0);
      return clockFields > 0;
    }
    if (word.startsWith("day") && count == 1) {
      seconds += numbers[--count] * 86_400.0;
      return true;
    }
    for (int i = 0; i < MONTHS.size(); i++) {
      if (startsWithAny(word, MONTHS.get(i))) {
        month = i + 1;
        return true;
      }
    }
    boolean isZone = clockFields > 0 && word.length() <= 4;
    if (isZone) {
      readOffset();
    }
    return isZone || FILLERS.contains(word) || startsWithAny(word, WEEKDAYS);
  }

  private boolean finish() {
    if (month > 0 && (count == 2 || (count == 1 && clockFields > 0))) {
      boolean yearFirst = numbers[0] > 31;
      int year = count == 1 ? YEAR_IF_MISSING : numbers[yearFirst ? 0 : 1];
      date = DateOrder.pack(year < 100 ? 2000 + year : year, month, numbers[yearFirst ? 1 : 0]);
    } else if (month == 0 && count == 3 && (yearIsLong || clockFields > 0 || text.length() >= 6)) {
      date = DateOrder.pack(numbers[0], numbers[1], numbers[2]);
    } else if (month == 0 && count == 2 && clockFields > 0) {
      date = DateOrder.pack(numbers[0], numbers[1], YEAR_IF_MISSING);
    } else {
      return month == 0 && count == 0 && clockFields > 0;
    }
    return date > 0;
  }

  private boolean add(int number) {
    if (count == numbers.length) {
      return false;
    }
    numbers[count++] = number;
    return true;
  }

  private int digits() {
    int number = 0;
    for (; Numeral.isDigit(peek(0)); at++) {
      number = Math.min(number, 99_999_999) * 10 + (peek(0) - '0');
    }
    return number;
  }

  private boolean startsFraction() {
    return (peek(0) == '.' || peek(0) == ',' || peek(0) == ':') && Numeral.isDigit(peek(1));
  }

  /** After a colon the digits count milliseconds, so 10:15:00:50 is 0.05 s past the minute. */
  private double fraction() {
    if (!startsFraction()) {
      return 0;
    }
    double least = peek(0) == ':' ? 1000 : 1;
    double digits = 0;
    double scale = 1;
    for (at++; Numeral.isDigit(peek(0)); at++) {
      digits = digits * 10 + (peek(0) - '0');
      scale *= 10;
    }
    return digits / Math.max(least, scale);
  }

  private char peek(int ahead) {
    return at + ahead < text.length() ? text.charAt(at + ahead) : 0;
  }

  private static boolean startsWithAny(String word, List<String> starts) {
    for (String start : starts) {
      if (word.startsWith(start)) {
        return true;
      }
    }
    return false;
  }
}
