package loopwright.design.sweep;

import java.util.List;
import loopwright.numerics.Numeral;
import org.jspecify.annotations.Nullable;

/**
 * Settles the decimal mark of a list. In 1,234 or 1.234 the mark may also group thousands, so such
 * a number is read only where the file shows its decimal mark.
 */
final class ListNumbers {
  private boolean showsComma;
  private boolean showsPoint;
  private final boolean semicolons;

  /** A spreadsheet separates by semicolons where its decimal mark is the comma. */
  ListNumbers(List<String> cells, boolean semicolons) {
    this.semicolons = semicolons;
    for (String cell : cells) {
      Numeral numeral = Numeral.of(cell);
      if (numeral != null && !numeral.isAmbiguous()) {
        showsComma |= numeral.hasMark(',');
        showsPoint |= numeral.hasMark('.');
      }
    }
  }

  /** Null for what is no number, or could be either of two. */
  @Nullable Double read(String cell) {
    Numeral numeral = Numeral.of(cell);
    return numeral != null && isCertain(numeral) ? numeral.value() : null;
  }

  private boolean isCertain(Numeral numeral) {
    return !numeral.isAmbiguous()
        || (numeral.hasMark(',') ? (showsComma || semicolons) && !showsPoint : !showsComma);
  }
}
