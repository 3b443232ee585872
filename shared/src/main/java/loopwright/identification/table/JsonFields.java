package loopwright.identification.table;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The values of a JSON object on one line, as texts. Those within objects and arrays get names such
 * as "pid.out" and "temps.2". Single quotes pass too, since Python prints a dictionary with them.
 */
final class JsonFields {
  private static final int DEEPEST = 8;

  final List<String> names = new ArrayList<>();
  final List<String> values = new ArrayList<>();
  private String line = "";
  private int at;

  /**
   * Whether the line ends in a whole object. A time stamp before it becomes the field "received".
   */
  boolean read(String text) {
    line = text;
    at = text.indexOf('{');
    names.clear();
    values.clear();
    String prefix = at <= 0 ? "" : StampText.inPrefix(text.substring(0, at));
    if (!prefix.isEmpty()) {
      add("received", prefix);
    }
    if (at < 0 || !readValue("", 0) || values.isEmpty()) {
      return false;
    }
    String rest = text.substring(at).trim();
    return rest.isEmpty() || rest.equals(",") || rest.equals("]");
  }

  private boolean readValue(String name, int depth) {
    char first = next();
    if (first == '{' || first == '[') {
      return depth < DEEPEST
          && readMembers(name.isEmpty() ? "" : name + ".", first == '{' ? '}' : ']', depth);
    }
    boolean isQuoted = first == '"' || first == '\'';
    String value = isQuoted ? quoted() : bare();
    if (value != null) {
      add(name, isQuoted ? value : ReadingText.withSurePoint(value));
    }
    return value != null;
  }

  private boolean readMembers(String prefix, char closing, int depth) {
    at++;
    for (int count = 1; next() != closing; count++) {
      String name = closing == ']' ? Integer.toString(count) : quoted();
      if (name == null
          || (closing == '}' && !skips(':'))
          || !readValue(prefix.isEmpty() ? name : prefix + name, depth + 1)
          || !(skips(',') || next() == closing)) {
        return false;
      }
    }
    at++;
    return true;
  }

  private void add(String name, String value) {
    names.add(name);
    values.add(value);
  }

  private @Nullable String quoted() {
    char quote = next();
    if (quote != '"' && quote != '\'') {
      return null;
    }
    int start = ++at;
    boolean escapes = false;
    while (at < line.length() && line.charAt(at) != quote) {
      escapes |= line.charAt(at) == '\\';
      at += line.charAt(at) == '\\' ? 2 : 1;
    }
    if (at >= line.length()) {
      return null;
    }
    String text = line.substring(start, at++);
    return escapes ? unescaped(text) : text;
  }

  private static String unescaped(String text) {
    StringBuilder plain = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char letter = text.charAt(i);
      if (letter == '\\') {
        letter = text.charAt(++i);
        int code =
            letter == 'u' && i + 4 < text.length()
                ? XmlTags.whole(text.substring(i + 1, i + 5), 16)
                : -1;
        i += code < 0 ? 0 : 4;
        letter = code >= 0 ? (char) code : "bfnrt".indexOf(letter) >= 0 ? ' ' : letter;
      }
      plain.append(letter);
    }
    return plain.toString();
  }

  private @Nullable String bare() {
    int start = at;
    while (at < line.length() && ",}] \t".indexOf(line.charAt(at)) < 0) {
      at++;
    }
    return at > start ? line.substring(start, at) : null;
  }

  private boolean skips(char mark) {
    boolean found = next() == mark;
    at += found ? 1 : 0;
    return found;
  }

  /** Moves past any blanks, and gives the character there; 0 at the end. */
  private char next() {
    while (at < line.length() && line.charAt(at) <= ' ') {
      at++;
    }
    return at < line.length() ? line.charAt(at) : 0;
  }
}
