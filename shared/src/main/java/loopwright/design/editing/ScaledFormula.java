package loopwright.design.editing;

import loopwright.model.Plant;
import loopwright.model.Refusal;
import loopwright.numerics.Digits;
import loopwright.numerics.Numeral;

/** A typed formula in another time unit, in the shape that its user gave it. */
final class ScaledFormula {
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

  private ScaledFormula() {}

  /**
   * Scales the number before each s. Where that does not give the meant plant, as in 1/2*s or a
   * call of tf, the formula is multiplied out instead.
   */
  static Plant of(String text, double factor, Plant meant) {
    try {
      Plant rewritten = Plant.Expression.parse(rewritten(text, factor));
      return Plants.alike(rewritten, meant) ? rewritten : PlantKind.EXPRESSION.from(meant);
    } catch (Refusal unreadable) {
      return PlantKind.EXPRESSION.from(meant);
    }
  }

  private static String rewritten(String text, double factor) {
    int at = text.lastIndexOf('=') + 1;
    StringBuilder result = new StringBuilder(text.substring(0, at));
    Numeral numeral = Numeral.ungrouped();
    while (at < text.length()) {
      char letter = text.charAt(at);
      boolean numbered = (Numeral.isDigit(letter) || letter == '.') && numeral.scan(text, at);
      int end = numbered ? numeral.end() : at;
      int s = end;
      while (numbered && s < text.length() && " *·×".indexOf(text.charAt(s)) >= 0) {
        s++;
      }
      if (isVariable(text, s)) {
        String number =
            spelt((numbered ? numeral.value() : 1) * Math.pow(factor, powerAt(text, s + 1)));
        String joint = number.contains("e") && s == end ? "*" : text.substring(end, s);
        result.append(number.equals("1") ? "" : number + joint).append(text.charAt(s));
        at = s + 1;
      } else {
        result.append(text, at, Math.max(end, at + 1));
        at = Math.max(end, at + 1);
      }
    }
    return result.toString();
  }

  /** Whether s or p stands here, and not as a letter of a word. An e may start a dead time. */
  private static boolean isVariable(String text, int at) {
    String padded = " " + text + "  ";
    char next = padded.charAt(at + 2);
    return "sSp".indexOf(padded.charAt(at + 1)) >= 0
        && !Character.isLetter(padded.charAt(at))
        && (!Character.isLetter(next)
            || padded.startsWith("e^", at + 2)
            || padded.startsWith("exp", at + 2));
  }

  /** The power that is written from here on; 1 where there is none. */
  private static double powerAt(String text, int at) {
    if (at < text.length() && SUPERSCRIPTS.indexOf(text.charAt(at)) >= 0) {
      return SUPERSCRIPTS.indexOf(text.charAt(at));
    }
    int start =
        at
            + (text.startsWith("**", at) || text.startsWith("^{", at)
                ? 2
                : text.startsWith("^", at) ? 1 : 0);
    Numeral numeral = Numeral.ungrouped();
    return start > at && numeral.scan(text, start) ? numeral.value() : 1;
  }

  /** To twelve digits, less the rounding that an earlier conversion left in them. */
  private static String spelt(double value) {
    boolean tidy =
        Double.isFinite(value) && Math.abs(Digits.rounded(value, 8) - value) <= 2e-11 * value;
    return Digits.of(value, tidy ? 8 : 12);
  }
}
