package loopwright.identification.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import loopwright.model.Refusal;
import loopwright.numerics.Progress;
import org.jspecify.annotations.Nullable;

/** The rows of one sheet, with each cell as the text that a CSV file would hold. */
final class SheetRows implements RowSource {
  /** The day that a spreadsheet counts as 0. */
  private static final double EPOCH = DateOrder.day(1899, 12, 30);

  private final Workbook workbook;
  private final byte[] xml;
  private final List<String> notes = new ArrayList<>();
  private final ReadingText number = new ReadingText();

  SheetRows(Workbook workbook, @Nullable String wanted) {
    this.workbook = workbook;
    List<String> sheets = workbook.sheets();
    List<String> quoted = new ArrayList<>();
    String largest = sheets.get(0);
    for (String sheet : sheets) {
      largest = workbook.size(sheet) > workbook.size(largest) ? sheet : largest;
      quoted.add(Refusal.quote(sheet));
    }
    String all = "The workbook has the sheets " + String.join(", ", quoted);
    if (wanted != null && !sheets.contains(wanted)) {
      throw new Refusal(
          "sheet", all + ", but not " + Refusal.quote(wanted) + ". Choose one of them.");
    }
    if (wanted == null && sheets.size() > 1) {
      notes.add(all + ". The largest, " + Refusal.quote(largest) + ", was read.");
    }
    xml = workbook.xml(wanted == null ? largest : wanted);
  }

  @Override
  public void read(Predicate<LogRow> reader, Progress progress) {
    List<String> cells = new ArrayList<>();
    int line = 0;
    String type = "";
    int style = -1;
    for (XmlTags tags = new XmlTags(xml); tags.next(); ) {
      if (tags.opens("c")) {
        type = tags.attribute("t");
        style = XmlTags.whole(tags.attribute("s"), 10);
        int width = Math.max(cells.size() + 1, columnNumber(tags.attribute("r")));
        while (cells.size() < Math.min(width, LogLimits.MOST_COLUMNS + 1)) {
          cells.add("");
        }
      } else if (!cells.isEmpty() && (tags.opens("v") || tags.opens("t"))) {
        String before = cells.remove(cells.size() - 1);
        cells.add(before.length() > 200 ? before : before + text(tags.text(), type, style));
      } else if (tags.opens("row")) {
        line = Math.max(line + 1, XmlTags.whole(tags.attribute("r"), 10));
      } else if (tags.closes("row")) {
        cells.replaceAll(cell -> Separator.trimmed(cell).replace('\n', ' '));
        LogRow row = unpasted(new LogRow(line, cells, ""));
        if (row.width() > 0 && !reader.test(row)) {
          return;
        }
        cells = new ArrayList<>();
        if (line % 8192 == 0) {
          progress.report(tags.fractionRead());
        }
      }
    }
  }

  @Override
  public boolean keepsEmptyCells() {
    return true;
  }

  @Override
  public List<String> sheets() {
    return workbook.sheets();
  }

  @Override
  public List<String> notes() {
    return notes;
  }

  /** A CSV file that was opened with the wrong separator has each whole line in the first cell. */
  private LogRow unpasted(LogRow row) {
    String text = row.cell(0);
    if (row.width() != 1 || number.read(text)) {
      return row;
    }
    Separator separator = text.indexOf(';') >= 0 ? Separator.SEMICOLON : Separator.COMMA;
    return new LogRow(row.line(), separator.split(text), "");
  }

  private String text(String value, String type, int style) {
    if (type.equals("s")) {
      return workbook.text(XmlTags.whole(value, 10));
    }
    if (!(type.isEmpty() || type.equals("n"))) {
      return value;
    }
    if (workbook.showsAsDate(style)
        && number.read(value)
        && number.value >= 0
        && number.value < 1e5) {
      return stamp(number.value);
    }
    // A stored number's point is always decimal: a fourth digit keeps 1.234 from looking grouped.
    return value.length() > 4 && value.indexOf('.') == value.length() - 4 && value.indexOf('E') < 0
        ? value + "0"
        : value;
  }

  /** A serial date to the millisecond. Less than a year is a duration or a time of day. */
  private static String stamp(double serial) {
    double total = Math.floor(serial * 86_400_000 + 0.5);
    int days = (int) (total / 86_400_000);
    int millis = (int) (total - days * 86_400_000.0);
    String clock = ":" + millis / 60_000 % 60 + ":" + millis / 1000 % 60 + ":" + millis % 1000;
    int hours = millis / 3_600_000;
    if (days < 365) {
      return (days * 24 + hours) + clock;
    }
    double day = EPOCH + days;
    int year = 1901 + days / 365;
    while (DateOrder.day(year, 1, 1) > day) {
      year--;
    }
    int month = 12;
    while (DateOrder.day(year, month, 1) > day) {
      month--;
    }
    String date = year + "-" + month + "-" + (int) (day - DateOrder.day(year, month, 1) + 1);
    return millis == 0 ? date : date + " " + hours + clock;
  }

  /** The letters of a reference such as AB12, as a number from 1. */
  private static int columnNumber(String reference) {
    int column = 0;
    for (int i = 0; i < Math.min(3, reference.length()) && reference.charAt(i) >= 'A'; i++) {
      column = column * 26 + reference.charAt(i) - 'A' + 1;
    }
    return column;
  }
}
