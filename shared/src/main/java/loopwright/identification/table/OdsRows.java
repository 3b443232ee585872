package loopwright.identification.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import loopwright.numerics.Progress;

/**
 * The rows of an OpenDocument sheet. Equal cells and equal rows are written once, with their count.
 */
final class OdsRows implements RowSource {
  private static final int LONGEST_CELL = 200;

  private final byte[] xml;
  private final int from;
  private final int to;

  OdsRows(byte[] xml, int from, int to) {
    this.xml = xml;
    this.from = from;
    this.to = to;
  }

  @Override
  public void read(Predicate<LogRow> reader, Progress progress) {
    int line = 0;
    double count = 0;
    for (XmlTags tags = new XmlTags(xml, from); tags.next() && tags.place() < to; ) {
      if (!tags.opens("table-row")) {
        continue;
      }
      int repeats = repeats(tags, "number-rows-repeated");
      LogRow row = LogRow.ofSheet(line + 1, cells(tags));
      if (row.width() == 0) {
        line = Math.min(line + repeats, 2 * LogLimits.MOST_ROWS);
        continue;
      }
      count += (double) repeats * row.width();
      LogLimits.checkCount("rows", (double) line + repeats, LogLimits.MOST_ROWS);
      LogLimits.checkCount("cells", count, LogLimits.MOST_CELLS);
      for (int i = 0; i < repeats; i++) {
        if (!reader.test(new LogRow(++line, row.cells(), ""))) {
          return;
        }
      }
      if (line % 8192 == 0) {
        progress.report(tags.fractionRead());
      }
    }
  }

  /** Reads on to the end of the row that has just opened. Empty cells at its end cost nothing. */
  private static List<String> cells(XmlTags tags) {
    List<String> cells = new ArrayList<>();
    int width = 0;
    while (!tags.closes("table-row") && tags.next()) {
      if (tags.opens("table-cell") || tags.opens("covered-table-cell")) {
        int start = width;
        width =
            Math.min(width + repeats(tags, "number-columns-repeated"), LogLimits.MOST_COLUMNS + 1);
        String text = cell(tags);
        while (!text.isEmpty() && cells.size() < width) {
          cells.add(cells.size() < start ? "" : text);
        }
      }
    }
    return cells;
  }

  /** The cell's stored value, else its text. It reads on to the cell's end. */
  private static String cell(XmlTags tags) {
    String value =
        switch (tags.attribute("value-type")) {
          case "float", "percentage", "currency" ->
              ReadingText.withSurePoint(tags.attribute("value"));
          case "date" -> tags.attribute("date-value");
          case "time" -> clock(tags.attribute("time-value"));
          case "boolean" -> tags.attribute("boolean-value");
          default -> "";
        };
    StringBuilder text = new StringBuilder();
    boolean inComment = false;
    while (!tags.closes("table-cell") && !tags.closes("covered-table-cell") && tags.next()) {
      inComment = (inComment || tags.opens("annotation")) && !tags.closes("annotation");
      if (value.isEmpty()
          && !inComment
          && text.length() < LONGEST_CELL
          && !tags.closes("table-cell")) {
        text.append(tags.opens("p") || tags.opens("s") ? " " : "").append(tags.following());
      }
    }
    return value.isEmpty() ? text.toString().trim() : value;
  }

  /** A duration such as PT10H15M02.5S. */
  private static String clock(String duration) {
    return duration.replace("PT", "").replace('H', ':').replace('M', ':').replace("S", "");
  }

  private static int repeats(XmlTags tags, String attribute) {
    return Math.max(1, XmlTags.whole(tags.attribute(attribute), 10));
  }
}
