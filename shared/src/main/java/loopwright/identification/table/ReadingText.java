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
