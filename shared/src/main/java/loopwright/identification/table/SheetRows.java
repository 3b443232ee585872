package loopwright.identification.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import loopwright.numerics.Progress;

/** The rows of one sheet, with each cell as the text that a CSV file would hold. */
final class SheetRows implements RowSource {
  /** The day that a spreadsheet counts as 0. */
  private static final double EPOCH = DateOrder.day(1899, 12, 30);

  private final Workbook workbook;
  private final byte[] xml;

  private final ReadingText number = new ReadingText();

  SheetRows(Workbook workbook, byte[] xml) {
    this.workbook = workbook;
    this.xml = xml;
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
        LogRow row = LogRow.ofSheet(line, cells);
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
    return ReadingText.withSurePoint(value);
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
