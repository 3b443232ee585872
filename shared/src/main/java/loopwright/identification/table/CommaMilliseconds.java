package loopwright.identification.table;

import java.nio.charset.StandardCharsets;
import java.util.List;
import loopwright.numerics.Numeral;
import org.jspecify.annotations.Nullable;

/**
 * A table with commas between its cells, and also before the milliseconds of its time stamps, as
 * Python's logging writes them: 10:15:00,250.
 */
final class CommaMilliseconds {
  /** Digits stand where this has a 0. */
  private static final String PATTERN = "0:00:00,000";

  private static final int COMMA = PATTERN.indexOf(',');

  private CommaMilliseconds() {}

  static @Nullable TableDraft read(LogFile log) {
    if (!hasThem(log.topLines())) {
      return null;
    }
    byte[] text = log.text().clone();
    boolean mended = false;
    for (int at = 0; at < text.length; at++) {
      if (matches(text, at)) {
        text[at + COMMA] = '.';
        mended = true;
      }
    }
    return mended ? LogFormats.read(log.withText(text)) : null;
  }

  /** Three digits after a time can also be a reading. A leading zero or a short header tells. */
  private static boolean hasThem(List<LogRow> top) {
    int matching = 0;
    int others = 0;
    int names = 0;
    int cells = 0;
    boolean hasLeadingZero = false;
    for (LogRow row : top) {
      byte[] line = row.text().getBytes(StandardCharsets.UTF_8);
      int at = 0;
      while (at < line.length && !matches(line, at)) {
        at++;
      }
      if (at < line.length && row.text().indexOf(';') < 0 && row.text().indexOf('\t') < 0) {
        cells =
            matching++ == 0 ? new LogRow(0, Separator.COMMA.split(row.text()), "").width() : cells;
        hasLeadingZero |= line[at + COMMA + 1] == '0';
      } else if (++others > 30 + matching / 10) {
        return false;
      } else if (matching == 0) {
        names = new LogRow(0, Separator.COMMA.split(row.text()), "").width();
      }
    }
    return matching > others
        && names != cells
        && (hasLeadingZero || (names > 2 && names == cells - 1));
  }

  private static boolean matches(byte[] text, int at) {
    int end = at + PATTERN.length();
    if (end > text.length
        || text[at + COMMA] != ','
        || (end < text.length && (text[end] == '.' || Numeral.isDigit((char) text[end])))) {
      return false;
    }
    for (int i = 0; i < PATTERN.length(); i++) {
      char letter = (char) text[at + i];
      if (PATTERN.charAt(i) == '0' ? !Numeral.isDigit(letter) : letter != PATTERN.charAt(i)) {
        return false;
      }
    }
    return true;
  }
}
