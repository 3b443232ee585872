package loopwright.identification.table;

import loopwright.numerics.Numeral;

/**
 * Reads a logged value: a number, perhaps with a label before it ("Temp:21.5") or a unit after it
 * ("21,5 °C"), or else on or off.
 */
final class ReadingText {
  private static final int LONGEST_UNIT = 8;

  /** How the number was written. */
  final Numeral numeral = Numeral.grouped();

  double value;
  String label = "";
  String unit = "";

  /**
   * For a number whose point is known to be decimal: a fourth digit keeps 1.234 from looking
   * grouped.
   */
  static String withSurePoint(String number) {
    int length = number.length();
    return length > 4
            && number.indexOf('.') == length - 4
            && number.indexOf('E') < 0
            && number.indexOf('e') < 0
        ? number + "0"
        : number;
  }

  /** A number as a program prints it, with either decimal mark and no groups; else NaN. */
  static double plain(String text) {
    Numeral numeral = Numeral.of(text);
    double value = numeral == null ? Double.NaN : numeral.quickValue();
    return Math.abs(value) < 1e30 ? value : Double.NaN;
  }

  /** The number that follows the first such key in a line, after any spaces; else NaN. */
  static double after(String key, String line, int from) {
    int at = line.indexOf(key, from);
    return at < 0 ? Double.NaN : at(line, at + key.length());
  }

  /** The number that starts at this place, after any spaces; else NaN. */
  static double at(String line, int place) {
    int start = place;
    while (line.startsWith(" ", start)) {
      start++;
    }
    Numeral numeral = Numeral.ungrouped();
    return numeral.scan(line, start) && Math.abs(numeral.quickValue()) < 1e30
        ? numeral.quickValue()
        : Double.NaN;
  }

  boolean read(String cell) {
    label = "";
    unit = "";
    int start = 0;
    if (!cell.isEmpty() && Character.isLetter(cell.charAt(0))) {
      boolean on = cell.equalsIgnoreCase("on") || cell.equalsIgnoreCase("true");
      if (on || cell.equalsIgnoreCase("off") || cell.equalsIgnoreCase("false")) {
        return readNumber(on ? "1" : "0", 0);
      }
      int colon = Math.max(cell.indexOf(':'), cell.indexOf('='));
      if (colon < 0 || (cell.indexOf(' ') >= 0 && Character.isDigit(cell.charAt(colon - 1)))) {
        return false;
      }
      label = cell.substring(0, colon).trim();
      start = colon + 1;
      while (cell.startsWith(" ", start)) {
        start++;
      }
    }
    return readNumber(cell, start);
  }

  private boolean readNumber(String cell, int start) {
    if (!numeral.scan(cell, start)) {
      return false;
    }
    value = numeral.quickValue();
    return Math.abs(value) < 1e30
        && (numeral.end() == cell.length() || readUnit(cell.substring(numeral.end())));
  }

  private boolean readUnit(String rest) {
    unit = Separator.trimmed(rest);
    for (int i = 0; i < unit.length(); i++) {
      char letter = unit.charAt(i);
      boolean power = i > 0 && unit.charAt(i - 1) == 'm' && (letter == '2' || letter == '3');
      if (!(Character.isLetter(letter) || power || "%°℃℉/²³".indexOf(letter) >= 0)) {
        return false;
      }
    }
    return unit.length() <= LONGEST_UNIT;
  }
}
