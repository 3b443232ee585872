package loopwright.numerics;

import org.jspecify.annotations.Nullable;

/**
 * Reads a number with a decimal point or a decimal comma, and tells how it was written. Whether
 * 1,234 is one or a thousand is the caller's to settle; it is read as one, and is {@link
 * #isAmbiguous}. An instance can scan one number after another without allocating.
 */
@Internal
public final class Numeral {
  private static final char NONE = 0;
  private static final double[] POWERS = powersOfTen();

  private final boolean allowsGroups;
  private String text = "";
  private int start;
  private int at;
  private double significand;
  private int exponent;
  private int exponentDigits;
  private char mark;
  private boolean ambiguous;

  private Numeral(boolean allowsGroups) {
    this.allowsGroups = allowsGroups;
  }

  /** For numbers that end at a second mark or a space. */
  public static Numeral ungrouped() {
    return new Numeral(false);
  }

  /** For numbers that may have marks between thousands: 1,234.5 or 1.234,5 or 1 234 or 1'234. */
  public static Numeral grouped() {
    return new Numeral(true);
  }

  /** Null unless the whole text is one finite number, without marks between thousands. */
  public static @Nullable Numeral of(String text) {
    Numeral numeral = ungrouped();
    // With nothing else in the text, even the comma of "5," can only be the decimal mark.
    if (!numeral.scan(text.replace(',', '.'), 0)
        || numeral.end() < text.length()
        || !Double.isFinite(numeral.value())) {
      return null;
    }
    numeral.mark = text.indexOf(',') >= 0 ? ',' : numeral.mark;
    return numeral;
  }

  /** Whether a number starts at that place. If so, the other methods describe it. */
  public boolean scan(String source, int from) {
    text = source;
    start = from;
    at = from;
    int sign = readSign();
    boolean found = readDigits();
    significand *= sign;
    return found;
  }

  /** The place after the number. */
  public int end() {
    return at;
  }

  /** Whether this is the decimal mark: it stands before the fraction, or the other one groups. */
  public boolean hasMark(char decimalMark) {
    return mark == decimalMark;
  }

  /** Whether the mark could also group thousands, as in 1,234 and 1.234. */
  public boolean isAmbiguous() {
    return ambiguous;
  }

  /** 0 without an exponent. */
  public int exponentDigits() {
    return exponentDigits;
  }

  /** The nearest double. */
  public double value() {
    if (Math.abs(significand) < 1e15 && Math.abs(exponent) < POWERS.length) {
      return quickValue();
    }
    StringBuilder plain = new StringBuilder(isMinus(letterAt(start)) ? "-" : "");
    for (int i = start; i < at && Character.toLowerCase(letterAt(i)) != 'e'; i++) {
      if (isDigit(letterAt(i))) {
        plain.append(letterAt(i));
      }
    }
    return Double.parseDouble(plain + "e" + exponent);
  }

  /**
   * The nearest double for up to 15 digits and powers of ten up to 22, since both operands are then
   * exact (Clinger, 1990). Beyond that the last digit or two may be off, which a log can bear:
   * {@code bench/run libraries} shows what {@link Double#parseDouble} would cost it.
   */
  public double quickValue() {
    return exponent >= 0 ? significand * power(exponent) : significand / power(-exponent);
  }

  private int readSign() {
    boolean minus = isMinus(peek(0));
    at += minus || peek(0) == '+' ? 1 : 0;
    return minus ? -1 : 1;
  }

  private boolean readDigits() {
    double whole = 0;
    int digits = 0;
    int run = 0;
    int marks = 0;
    char first = NONE;
    char last = NONE;
    boolean inThrees = peek(0) != '0';
    for (; ; at++) {
      char letter = peek(0);
      if (isDigit(letter)) {
        whole = whole * 10 + (letter - '0');
        digits++;
        run++;
      } else if (isMarkAt(letter, marks)) {
        inThrees &= marks == 0 ? run >= 1 && run <= 3 : run == 3 && last == first;
        first = marks++ == 0 ? letter : first;
        last = letter;
        run = 0;
      } else {
        break;
      }
    }
    boolean hasFraction = (last == '.' || last == ',') && (marks == 1 || last != first);
    boolean hasGroups = marks > (hasFraction ? 1 : 0);
    if (digits == 0 || (hasGroups && !(inThrees && (hasFraction || (run == 3 && last == first))))) {
      return false;
    }
    significand = whole;
    mark = hasFraction ? last : last == ',' ? '.' : last == '.' ? ',' : NONE;
    exponent = readExponent() - (hasFraction ? run : 0);
    ambiguous = hasFraction && marks == 1 && inThrees && run == 3 && exponentDigits == 0;
    return true;
  }

  private boolean isMarkAt(char letter, int marksBefore) {
    return switch (letter) {
      case '.' -> allowsGroups || marksBefore == 0;
      case ',' -> (allowsGroups || marksBefore == 0) && isDigit(peek(1));
      case ' ', '\u00A0', '\u202F', '\'', '’' -> allowsGroups && isDigit(peek(1));
      default -> false;
    };
  }

  private int readExponent() {
    exponentDigits = 0;
    if ((peek(0) != 'e' && peek(0) != 'E')
        || !isDigit(peek(isMinus(peek(1)) || peek(1) == '+' ? 2 : 1))) {
      return 0;
    }
    at++;
    int sign = readSign();
    int size = 0;
    for (; isDigit(peek(0)); at++, exponentDigits++) {
      size = Math.min(99_999_999, size * 10 + (peek(0) - '0'));
    }
    return sign * size;
  }

  private char peek(int ahead) {
    return letterAt(at + ahead);
  }

  /** Full-width digits and signs are read as their plain forms. */
  private char letterAt(int place) {
    char letter = place < text.length() ? text.charAt(place) : NONE;
    return letter >= '＋' && letter <= '９' ? (char) (letter - '０' + '0') : letter;
  }

  private static boolean isMinus(char letter) {
    return letter == '-' || letter == '−' || letter == '–';
  }

  public static boolean isDigit(char letter) {
    return letter >= '0' && letter <= '9';
  }

  private static double power(int exponent) {
    return exponent < POWERS.length ? POWERS[exponent] : Math.pow(10, exponent);
  }

  /** Those that a double holds exactly. */
  private static double[] powersOfTen() {
    double[] powers = new double[23];
    powers[0] = 1;
    for (int i = 1; i < powers.length; i++) {
      powers[i] = powers[i - 1] * 10;
    }
    return powers;
  }
}
