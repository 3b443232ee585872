package loopwright.model;

import static loopwright.model.ExpressionParser.refusal;
import static loopwright.numerics.Numeral.isDigit;

import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;
import loopwright.numerics.Numeral;

/** A cursor over an expression, made plain and put on one line with ; between its statements. */
final class ExpressionText {
  static final String OPENING = "([{";
  static final String CLOSING = ")]}";

  /** What the reader should know of how it was understood. */
  final List<String> remarks = new ArrayList<>();

  /** In code, commas separate and square brackets hold lists. Elsewhere commas mark decimals. */
  final boolean isCode;

  final boolean isFlattened;
  private final String plain;
  int position;

  ExpressionText(String typed) {
    ConsolePaste paste = new ConsolePaste(Typography.plainSigns(typed));
    String lines = Typography.plainNotation(paste.text()).trim();
    boolean code = lines.contains("[") && !containsAny(lines, "s S p");
    for (StringTokenizer names = new StringTokenizer(ToolboxCall.NAMES); names.hasMoreTokens(); ) {
      String name = names.nextToken();
      code |= lines.contains(name + "(") || lines.contains(name + " (");
    }
    isCode = code;
    isFlattened = paste.isFlattened();
    plain = onOneLine(lines, code);
    if (plain.contains(" -- ")) {
      throw ConsolePaste.unreadable();
    }
  }

  /** A line goes on inside brackets, and where an operator ends it or starts the next. */
  private String onOneLine(String lines, boolean code) {
    StringBuilder result = new StringBuilder();
    String open = "";
    char last = ';';
    for (int i = 0; i < lines.length(); i++) {
      char letter = lines.charAt(i);
      if (OPENING.indexOf(letter) >= 0) {
        open = letter + open;
      } else if (CLOSING.indexOf(letter) >= 0 && !open.isEmpty()) {
        open = open.substring(1);
      } else if (letter == '\n') {
        char next = (lines.substring(i).trim() + ";").charAt(0);
        boolean row = code && open.startsWith("[");
        boolean goesOn =
            "+-*/^=,;[".indexOf(last) >= 0
                || (row ? "],".indexOf(next) >= 0 : !open.isEmpty() || "+-*/^=".indexOf(next) >= 0);
        if (!goesOn && !code && isBrokenProduct(lines, i)) {
          remarks.add("The lines are read as one, with their factors side by side.");
          goesOn = true;
        }
        letter = goesOn ? ' ' : ';';
      }
      last = letter == ' ' ? last : letter;
      result.append(letter);
    }
    return result.toString();
  }

  /** One formula with a line break before a factor. Without any /, a bar may have been lost. */
  private static boolean isBrokenProduct(String lines, int at) {
    String rest = lines.substring(at).trim();
    int equals = lines.lastIndexOf('=');
    boolean script =
        equals > at
            || equals != lines.indexOf('=')
            || (equals >= 0 && rest.contains(lines.substring(0, equals).trim()));
    return !script && lines.contains("/") && (OPENING + "es").contains(rest.substring(0, 1));
  }

  static boolean isAmong(String word, String words) {
    return (" " + words + " ").contains(" " + word + " ");
  }

  private static boolean containsAny(String text, String words) {
    for (StringTokenizer all = new StringTokenizer(words); all.hasMoreTokens(); ) {
      if (text.contains(all.nextToken())) {
        return true;
      }
    }
    return false;
  }

  boolean isPython() {
    return containsAny(plain, "import ct. ctl. ctrl. control. signal. np.");
  }

  boolean atEnd() {
    peek();
    return position >= plain.length();
  }

  /** The next character that is not a space; 0 at the end. */
  char peek() {
    while (at(0) == ' ') {
      position++;
    }
    return at(0);
  }

  /** The character so far from the cursor; 0 outside the text. */
  char at(int offset) {
    int index = position + offset;
    return index >= 0 && index < plain.length() ? plain.charAt(index) : 0;
  }

  /** Passes over the token if it comes next. */
  boolean skip(String token) {
    peek();
    boolean found = plain.startsWith(token, position);
    position += found ? token.length() : 0;
    return found;
  }

  String since(int start) {
    return plain.substring(start, position).trim();
  }

  /** The name that comes next, with any dots in it, or nothing. The cursor stays before it. */
  String word() {
    int length = 0;
    if (Character.isLetter(peek())) {
      while (Character.isLetterOrDigit(at(length))
          || at(length) == '_'
          || (at(length) == '.' && Character.isLetter(at(length + 1)))) {
        length++;
      }
    }
    return plain.substring(position, position + length);
  }

  /** Passes over "G =", "G(s) =" or "Y(s)/U(s) =", and returns its first name, or nothing. */
  String label() {
    String name = word();
    int start = position;
    int open = 0;
    while (true) {
      String word = word();
      char letter = peek();
      if (!word.isEmpty()) {
        position += word.length();
      } else if (letter == '=' && open == 0 && !name.isEmpty()) {
        position++;
        return name;
      } else if ("(){}/'".indexOf(letter) >= 0 || (isDigit(letter) && at(-1) == ')')) {
        open += letter == '(' ? 1 : letter == ')' ? -1 : 0;
        position++;
      } else {
        position = start;
        return "";
      }
    }
  }

  /** Passes over all up to one of these characters outside brackets, or up to the end. */
  void skipTo(String ends) {
    for (int open = 0; open > 0 || (!atEnd() && ends.indexOf(peek()) < 0); position++) {
      if (atEnd()) {
        throw unexpected("a closing bracket");
      }
      open += OPENING.indexOf(peek()) >= 0 ? 1 : CLOSING.indexOf(peek()) >= 0 ? -1 : 0;
    }
  }

  boolean atClosing() {
    return CLOSING.indexOf(peek()) >= 0;
  }

  boolean atNumber() {
    return isDigit(peek()) || (peek() == '.' && isDigit(at(1)));
  }

  /** Reads 2, 0.5, 1e-3 or, outside code, 0,5. */
  double number() {
    int start = position;
    Numeral numeral = Numeral.ungrouped();
    numeral.scan(isCode ? plain.replace(',', ' ') : plain, start);
    position = numeral.end();
    String number = Refusal.quote(since(start));
    if (numeral.isAmbiguous() && numeral.hasMark(',')) {
      throw refusal(
          "The comma in "
              + number
              + " could mark thousands or decimals. Use a decimal point, or leave the comma out.");
    }
    int digits = numeral.exponentDigits();
    if (digits > 0 && plain.startsWith("e-", position - digits - 2) && isAmong("" + at(0), "s p")) {
      checkSmallNumber(start, number);
    }
    if (digits > 3) {
      throw refusal("The exponent of " + number + " is too large. Choose other units.");
    }
    return numeral.value();
  }

  /** In "2e-3s/(…)" at the very start, a pasted 2e⁻³ˢ is likelier than a differentiator. */
  private void checkSmallNumber(int start, String number) {
    String before = plain.substring(plain.lastIndexOf('=', start) + 1, start).replace("-", "");
    char next = (plain.substring(position + 1).trim() + ";").charAt(0);
    String remedy = " Write e^(-2s) for a dead time, or put * before the s.";
    if (before.trim().isEmpty() && next == '/') {
      throw refusal(
          number + " before s could be a small number or a dead time that lost its ^." + remedy);
    }
    if ("+-^".indexOf(next) < 0 && !before.trim().endsWith("+")) {
      remarks.add(number + " is read as a small number." + remedy);
    }
  }

  Refusal unexpected(String wanted) {
    String found = atEnd() ? "ends" : "goes on with " + Refusal.quote(plain.substring(position));
    return refusal(
        "The expression "
            + found
            + " where "
            + wanted
            + " should be. Write it like 2*exp(-0.5*s)/(4*s+1).");
  }
}
