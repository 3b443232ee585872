package loopwright.identification.table;

import java.util.ArrayList;
import java.util.List;
import loopwright.numerics.Internal;

/**
 * Splits text into cells and rows by RFC 4180. Spaces may stand before a cell, and a quote that is
 * never closed is an ordinary character.
 *
 * <p>This is written by hand because FastCSV cannot split at runs of spaces and tabs, as logs need,
 * and with its formatted messages would add 65 KB to the gzipped page.
 */
@Internal
public final class CsvScanner {
  private final String text;
  private final char separator;
  private int at;
  private String tail = "";
  private boolean strayQuote;

  /** A space as the separator stands for any run of spaces and tabs. */
  public CsvScanner(String text, char separator) {
    this.text = text;
    this.separator = separator;
  }

  public boolean hasRow() {
    return at < text.length();
  }

  /** The cells up to the next line end outside quotes. An empty line has one empty cell. */
  public List<String> nextRow() {
    List<String> cells = new ArrayList<>();
    do {
      String cell = nextCell();
      cells.add(tail.isEmpty() ? cell : cell + tail);
    } while (hasCell() && separates(text.charAt(at - 1)));
    at += text.startsWith("\r\n", at - 1) ? 1 : 0;
    return cells;
  }

  /** Whether a quote so far was never closed, or closed in the middle of a word. */
  public boolean sawStrayQuote() {
    return strayQuote;
  }

  boolean hasCell() {
    return at <= text.length();
  }

  /** Of a quoted cell, only what is between the quotes. */
  String nextCell() {
    int length = text.length();
    int start = at;
    while (start < length && isBlank(text.charAt(start))) {
      start++;
    }
    boolean opens = start < length && text.charAt(start) == '"';
    int closing = opens ? closingQuote(text, start) : -1;
    int end = Math.max(start, closing);
    while (end < length && !endsCell(text.charAt(end))) {
      end++;
    }
    at = end + 1;
    if (closing < 0) {
      tail = "";
      strayQuote |= opens;
      return text.substring(start, end);
    }
    tail = text.substring(closing + 1, end);
    strayQuote |= !tail.isEmpty() && ",;\t ".indexOf(tail.charAt(0)) < 0;
    return between(text, start, closing);
  }

  /** The place of the quote that closes this one; −1 if none does. */
  static int closingQuote(String text, int opening) {
    int at = text.indexOf('"', opening + 1);
    while (at >= 0 && text.startsWith("\"", at + 1)) {
      at = text.indexOf('"', at + 2);
    }
    return at;
  }

  static String between(String text, int opening, int closing) {
    return text.substring(opening + 1, closing).replace("\"\"", "\"");
  }

  private boolean isBlank(char letter) {
    return letter == ' ' || (separator == ' ' && letter == '\t');
  }

  private boolean separates(char letter) {
    return letter == separator || (separator == ' ' && letter == '\t');
  }

  private boolean endsCell(char letter) {
    return letter == separator
        || (letter < ' ' && (letter == '\n' || letter == '\r' || separates(letter)));
  }
}
