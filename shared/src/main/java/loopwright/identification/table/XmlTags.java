package loopwright.identification.table;

/** Walks the tags of a workbook's XML. It knows no DTD, so it expands and fetches nothing. */
final class XmlTags {
  private final byte[] xml;
  private int name;
  private int nameEnd;
  private int end;
  private boolean closing;

  XmlTags(byte[] xml) {
    this(xml, 0);
  }

  /** The tags from this place on. */
  XmlTags(byte[] xml, int from) {
    this.xml = xml;
    end = from - 1;
  }

  boolean next() {
    int start = find('<', end + 1, xml.length);
    int stop = find('>', start, xml.length);
    if (stop >= xml.length) {
      return false;
    }
    end = stop;
    closing = xml[start + 1] == '/';
    name = start + (closing ? 2 : 1);
    for (nameEnd = name; nameEnd < end && xml[nameEnd] > ' ' && xml[nameEnd] != '/'; nameEnd++) {
      name = xml[nameEnd] == ':' ? nameEnd + 1 : name;
    }
    return true;
  }

  boolean opens(String tag) {
    return !closing && spells(name, nameEnd, tag);
  }

  boolean closes(String tag) {
    return (closing || xml[end - 1] == '/') && spells(name, nameEnd, tag);
  }

  /** The attribute's value, whatever its prefix; empty if the tag has none. */
  String attribute(String key) {
    for (int at = find('=', nameEnd, end); at + 1 < end; ) {
      int valueEnd = find((char) xml[at + 1], at + 2, end);
      int start = at - key.length();
      if (start > nameEnd
          && spells(start, at, key)
          && (xml[start - 1] <= ' ' || xml[start - 1] == ':')) {
        return unescaped(at + 2, valueEnd);
      }
      at = find('=', valueEnd, end);
    }
    return "";
  }

  /** The text between this tag and the next. */
  String text() {
    return xml[end - 1] == '/' ? "" : following();
  }

  /** The same, also after a tag that closes itself. */
  String following() {
    return unescaped(end + 1, find('<', end + 1, xml.length));
  }

  /** The place after this tag. */
  int place() {
    return end + 1;
  }

  double fractionRead() {
    return (double) end / xml.length;
  }

  /** A count or an index; −1 for any other text. */
  static int whole(String text, int radix) {
    int number = text.isEmpty() || text.length() > 7 ? -1 : 0;
    for (int i = 0; i < text.length() && number >= 0; i++) {
      int digit = Character.digit(text.charAt(i), radix);
      number = digit < 0 ? -1 : number * radix + digit;
    }
    return number;
  }

  private String unescaped(int from, int to) {
    String text = Encoding.decode(xml, from, Math.min(to, from + LogLimits.LONGEST_LINE));
    if (text.indexOf('&') < 0) {
      return text;
    }
    StringBuilder plain = new StringBuilder();
    for (int at = 0; at < text.length(); at++) {
      int stop = text.charAt(at) == '&' ? text.indexOf(';', at) : -1;
      plain.append(stop < 0 ? text.charAt(at) : entity(text.substring(at + 1, stop)));
      at = Math.max(at, stop);
    }
    return plain.toString();
  }

  private static char entity(String entity) {
    return switch (entity) {
      case "amp" -> '&';
      case "lt" -> '<';
      case "gt" -> '>';
      case "quot" -> '"';
      case "apos" -> '\'';
      default -> {
        boolean hex = entity.startsWith("#x");
        int code =
            entity.startsWith("#") ? whole(entity.substring(hex ? 2 : 1), hex ? 16 : 10) : -1;
        yield code < 0 || code > 0xFFFF ? '?' : (char) code;
      }
    };
  }

  private int find(char letter, int from, int to) {
    int at = Math.min(from, to);
    while (at < to && xml[at] != letter) {
      at++;
    }
    return at;
  }

  private boolean spells(int from, int to, String word) {
    boolean same = to - from == word.length();
    for (int i = 0; same && i < word.length(); i++) {
      same = xml[from + i] == word.charAt(i);
    }
    return same;
  }
}
