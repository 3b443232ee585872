package loopwright.identification.table;

import java.util.List;
import java.util.function.Predicate;
import loopwright.numerics.Progress;

/** The lines of a text that are not empty, as rows without cells. A line is cut at the limit. */
final class TextLines implements RowSource {
  private final byte[] bytes;

  TextLines(byte[] text) {
    bytes = text;
  }

  @Override
  public void read(Predicate<LogRow> reader, Progress progress) {
    int line = 1;
    for (int at = 0; at < bytes.length; line++) {
      int end = end(at);
      String text = Encoding.decode(bytes, at, Math.min(end, at + LogLimits.LONGEST_LINE));
      if (!text.isEmpty() && !reader.test(new LogRow(line, List.of(), text))) {
        return;
      }
      at = next(end);
      if (line % 8192 == 0) {
        progress.report((double) at / bytes.length);
      }
    }
  }

  int end(int from) {
    int at = from;
    while (at < bytes.length && bytes[at] != '\n' && bytes[at] != '\r') {
      at++;
    }
    return at;
  }

  /** The start of the line after this end. LF, CR, CR LF and CR CR LF each end one line. */
  int next(int end) {
    int at = end;
    while (at < bytes.length && at < end + 2 && bytes[at] == '\r') {
      at++;
    }
    return Math.min(bytes.length, at < bytes.length && bytes[at] == '\n' ? at + 1 : end + 1);
  }
}
