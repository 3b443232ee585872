package loopwright.model;

import static loopwright.numerics.Numeral.isDigit;

import loopwright.numerics.Numeral;

/** A cursor over an expression, with typographic signs and superscripts turned into plain ones. */
final class ExpressionText {
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺ˢ";
  private static final String SUPERSCRIPTS_PLAIN = "0123456789-+s";
  private static final String SIGNS = "−–—‐‑×·⋅∙∗÷⁄S\u00a0\u2009\u202f\t\n\r";
  private static final String SIGNS_PLAIN = "-----*****//s      ";

  private final String plain;
  private int position;

  ExpressionText(String typed) {
    // A pasted "G(s) =" names the function and is no part of it.
    int equals = typed.indexOf('=');
    String body =
        equals >= 0 && isName(typed.substring(0, equals)) ? typed.substring(equals + 1) : typed;
    StringBuilder result = new StringBuilder();
    boolean raised = false;
    for (int i = 0; i < body.length(); i++) {
      char letter = body.charAt(i);
      int superscript = SUPERSCRIPTS.indexOf(letter);
      if (raised != (superscript >= 0)) {
        raised = !raised;
        result.append(raised ? "^(" : ")");
      }
      int sign = SIGNS.indexOf(letter);
      result.append(
          raised
              ? SUPERSCRIPTS_PLAIN.charAt(superscript)
              : sign >= 0 ? SIGNS_PLAIN.charAt(sign) : letter);
    }
    plain = (raised ? result + ")" : result.toString()).replace("**", "^").replace("e ^", "e^");
  }

  private static boolean isName(String text) {
    String name = text.replace("(s)", "").trim();
    for (int i = 0; i < name.length(); i++) {
      if (!Character.isLetterOrDigit(name.charAt(i)) && name.charAt(i) != '_') {
        return false;
      }
    }
    return !name.isEmpty() && Character.isLetter(name.charAt(0));
  }

  boolean atEnd() {
    peek();
    return position >= plain.length();
  }

  /** The next character that is not a space; 0 at the end. */
  char peek() {
    while (at(position) == ' ') {
      position++;
    }
    return at(position);
  }

  /** Passes over the token if it comes next. */
  boolean skip(String token) {
    peek();
    boolean found = plain.startsWith(token, position);
    position += found ? token.length() : 0;
    return found;
  }

  boolean atNumber() {
    return isDigit(peek()) || (peek() == '.' && isDigit(at(position + 1)));
  }

  /** Reads 2, 0.5, 0,5 or 1e-3. */
  double number() {
    int start = position;
    Numeral numeral = Numeral.ungrouped();
    numeral.scan(plain, start);
    position = numeral.end();
    String number = Refusal.quote(plain.substring(start, position));
    if (numeral.isAmbiguous() && numeral.hasMark(',')) {
      throw ExpressionParser.refusal(
          "The comma in "
              + number
              + " could mark thousands or decimals. Use a decimal point, or leave the comma out.");
    }
    boolean small = plain.startsWith("e-", position - numeral.exponentDigits() - 2);
    if (numeral.exponentDigits() > 0 && small && at(position) == 's' && !mayBeCoefficient(start)) {
      throw ExpressionParser.refusal(
          number
              + " before s could be a small number or a dead time that lost its ^. Write e^(-2s) for a dead time, or put * before the s.");
    }
    if (numeral.exponentDigits() > 3) {
      throw ExpressionParser.refusal(
          "The exponent of " + number + " is too large. Choose other units.");
    }
    return numeral.value();
  }

  /** In "2e-3s/(…)" at the very start, a pasted 2e⁻³ˢ is likelier than a differentiator. */
  private boolean mayBeCoefficient(int start) {
    String before = plain.substring(0, start).replace("-", "").trim();
    return !before.isEmpty() || !plain.substring(position + 1).trim().startsWith("/");
  }

  Refusal unexpected(String wanted) {
    String found = atEnd() ? "ends" : "goes on with " + Refusal.quote(plain.substring(position));
    return ExpressionParser.refusal(
        "The expression "
            + found
            + " where "
            + wanted
            + " should be. Write it like 2*exp(-0.5*s)/(4*s+1).");
  }

  private char at(int index) {
    return index < plain.length() ? plain.charAt(index) : 0;
  }
}
