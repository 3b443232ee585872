package loopwright.identification.table;

import java.util.List;
import java.util.function.Predicate;
import loopwright.model.Refusal;
import loopwright.numerics.Progress;

/** The rows of a text file, split at the separator that leaves the most readable values. */
final class TextRows implements RowSource {
  /** A quoted cell may hold line breaks, as a spreadsheet's wrapped headings do. */
  private static final int MOST_BREAKS_IN_A_CELL = 3;

  private final byte[] bytes;
  private final TextLines lines;
  private final Separator separator;

  TextRows(byte[] text) {
    this(text, bestSeparator(TableLayout.sample(new TextRows(text, Separator.TAB))));
  }

  TextRows(byte[] text, Separator separator) {
    bytes = text;
    lines = new TextLines(text);
    this.separator = separator;
  }

  @Override
  public void read(Predicate<LogRow> reader, Progress progress) {
    int line = 1;
    for (int at = 0; at < bytes.length; line++) {
      int end = lines.end(at);
      if (end - at > LogLimits.LONGEST_LINE) {
        throw new Refusal(
            "file",
            "Line "
                + line
                + " is longer than "
                + LogLimits.LONGEST_LINE
                + " characters. Save the log with one row for each sample.");
      }
      int first = line;
      int breaks = breaksInQuotes(at, end);
      for (int i = 0; i < breaks; i++, line++) {
        end = lines.end(lines.next(end));
      }
      if (end > at) {
        String text = Encoding.decode(bytes, at, end);
        text = breaks == 0 ? text : text.replace("\r", "").replace('\n', ' ');
        LogRow row = new LogRow(first, separator.split(text), text);
        if (row.width() > 0 && !reader.test(row)) {
          return;
        }
      }
      at = lines.next(end);
      if (line % 8192 == 0) {
        progress.report((double) at / bytes.length);
      }
    }
  }

  @Override
  public boolean keepsEmptyCells() {
    return separator != Separator.SPACES;
  }

  /** The number of further lines after which an open quote closes; 0 if it does not close soon. */
  private int breaksInQuotes(int from, int firstEnd) {
    int quotes = 0;
    int at = from;
    int end = firstEnd;
    for (int breaks = 0; breaks <= MOST_BREAKS_IN_A_CELL; breaks++) {
      for (; at < end; at++) {
        // A quote straight after a digit or a letter opens nothing: it means inches.
        boolean opens = at == from || bytes[at - 1] < '0' || bytes[at - 1] == ';';
        quotes += bytes[at] == '"' && (quotes % 2 == 1 || opens) ? 1 : 0;
      }
      if (quotes % 2 == 0) {
        return breaks;
      }
      end = lines.end(lines.next(end));
      if (end - from > LogLimits.LONGEST_LINE) {
        break;
      }
    }
    return 0;
  }

  private static Separator bestSeparator(List<LogRow> sample) {
    Separator best = Separator.TAB;
    double most = 0;
    CellReader cell = new CellReader();
    for (Separator candidate : Separator.values()) {
      int readable = 0;
      for (int i = 0; i < sample.size(); i += 1 + i / 50) {
        List<String> cells = candidate.split(sample.get(i).text());
        for (String text : cells) {
          boolean counts = (cells.size() > 1 || candidate == Separator.TAB) && cell.read(text);
          readable += counts && isBare(cell, text, cells) ? text.length() + 1 : 0;
        }
      }
      if (readable > 1.25 * most) {
        best = candidate;
        most = readable;
      }
    }
    return best;
  }

  /** A whole line counts as one value only if no other separator could be meant. */
  private static boolean isBare(CellReader cell, String text, List<String> cells) {
    return cells.size() > 1 || (cell.isNumber() && text.indexOf(',') < 0 && text.indexOf(' ') < 0);
  }
}
