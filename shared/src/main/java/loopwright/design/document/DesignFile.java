package loopwright.design.document;

import com.eclipsesource.json.WriterConfig;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** A design on disk: its JSON in any encoding that an editor saves, its link, or a shared page. */
public final class DesignFile {
  /** The letters that Windows-1252 has at 0x80 to 0x9f. Elsewhere it is Latin-1. */
  private static final String WINDOWS_LETTERS = "€?‚ƒ„…†‡ˆ‰Š‹Œ?Ž??‘’“”•–—˜™š›œ?žŸ";

  /** Room for the longest link, with what stands before it. */
  private static final int BYTES_SEARCHED = 2 * DesignJson.MOST_BYTES;

  private static final int PROBED = 2000;

  private DesignFile() {}

  public static String write(Design design) {
    return DesignJson.write(design).toString(WriterConfig.PRETTY_PRINT) + "\n";
  }

  /** Whether the file is meant as a design, be it sound or broken, rather than as a log. */
  public static boolean resembles(byte[] file) {
    String start = text(Arrays.copyOf(file, Math.min(file.length, PROBED)));
    return (start.startsWith("{") && !isJsonLog(start, file.length)) || start.contains(Link.START);
  }

  /** An object on each line, or a long document that starts with none of a design's fields. */
  private static boolean isJsonLog(String start, int length) {
    return start.replace("\r", "").contains("}\n{")
        || (length > PROBED
            && !start.contains("\"format\"")
            && !start.contains("\"name\"")
            && !start.contains("\"plant\"")
            && !start.contains("\"notes\"")
            && !start.contains("\"tunings\""));
  }

  public static Design read(byte[] file) {
    String text = text(Arrays.copyOf(file, Math.min(file.length, BYTES_SEARCHED + 4)));
    return !text.startsWith("{") && text.contains(Link.START)
        ? Link.read(text)
        : DesignJson.parse(text);
  }

  /** A file's text, in whichever encoding it was saved. */
  public static String text(byte[] file) {
    String text = decode(file);
    return (text.startsWith("\ufeff") ? text.substring(1) : text).trim();
  }

  /** A text file in UTF-8, UTF-16 or Windows-1252. */
  public static String decode(byte[] file) {
    StringBuilder text = new StringBuilder();
    boolean lowFirst = file.length > 1 && (file[1] == 0 || (file[0] == -1 && file[1] == -2));
    boolean highFirst = file.length > 1 && (file[0] == 0 || (file[0] == -2 && file[1] == -1));
    if (lowFirst || highFirst) {
      int low = lowFirst ? 0 : 1;
      for (int i = 0; i + 1 < file.length; i += 2) {
        text.append((char) (((file[i + 1 - low] & 0xff) << 8) | (file[i + low] & 0xff)));
      }
      return text.toString();
    }
    String utf8 = new String(file, StandardCharsets.UTF_8);
    if (Arrays.equals(utf8.getBytes(StandardCharsets.UTF_8), file) || utf8.startsWith("\ufeff")) {
      return utf8;
    }
    for (byte signed : file) {
      int code = signed & 0xff;
      text.append(code >= 0x80 && code < 0xa0 ? WINDOWS_LETTERS.charAt(code - 0x80) : (char) code);
    }
    return text.toString();
  }
}
