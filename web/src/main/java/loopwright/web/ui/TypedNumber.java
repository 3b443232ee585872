package loopwright.web.ui;

import loopwright.model.Refusal;
import loopwright.numerics.Numeral;

/** Reads a number as people type it: {@code 0,5}, {@code 1e-3}, {@code −2}. */
public final class TypedNumber {
  private TypedNumber() {}

  public static double parse(String typed) {
    String text = typed.replace('\u00a0', ' ').trim();
    Numeral numeral = Numeral.of(text);
    if (numeral == null || numeral.exponentDigits() > 2 || text.length() > 40) {
      throw new Refusal(
          "number",
          Refusal.quote(typed)
              + " is not a number. Write it like 0.5, 0,5 or 1e-3, without a unit.");
    }
    if (numeral.isAmbiguous() && numeral.hasMark(',')) {
      throw new Refusal(
          "number",
          Refusal.quote(typed)
              + " can be read in two ways. Write "
              + text.replace(',', '.')
              + " or "
              + text.replace(",", "")
              + ".");
    }
    // Adding 0 turns −0 into 0.
    return numeral.value() + 0.0;
  }
}
