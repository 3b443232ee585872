package loopwright.identification.table;

import java.util.ArrayList;
import java.util.List;
import loopwright.model.Refusal;
import org.jspecify.annotations.Nullable;

/** The sheet that is read, of all that a workbook has. */
record SheetChoice(String name, List<String> all, List<String> notes) {
  static final SheetChoice NONE = new SheetChoice("", List.of(), List.of());

  /** The wanted one, or else the largest. */
  static SheetChoice of(Spreadsheet book, @Nullable String wanted) {
    List<String> sheets = book.sheets();
    List<String> quoted = new ArrayList<>();
    String largest = sheets.get(0);
    for (String sheet : sheets) {
      largest = book.size(sheet) > book.size(largest) ? sheet : largest;
      quoted.add(Refusal.quote(sheet));
    }
    String all = "The workbook has the sheets " + String.join(", ", quoted);
    if (wanted != null && !sheets.contains(wanted)) {
      throw new Refusal(
          "sheet", all + ", but not " + Refusal.quote(wanted) + ". Choose one of them.");
    }
    return new SheetChoice(
        wanted == null ? largest : wanted,
        sheets,
        wanted == null && sheets.size() > 1
            ? List.of(all + ". The largest, " + Refusal.quote(largest) + ", was read.")
            : List.of());
  }
}
