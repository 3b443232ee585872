package loopwright.identification.table;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;

/** Turns bytes into text: UTF-8, UTF-16 or Windows-1252, with or without a byte-order mark. */
final class Encoding {
  /** The bytes 0x80 to 0x9F, where Windows-1252 differs from Latin-1. TeaVM lacks the charset. */
  private static final String WINDOWS_1252 = "€?‚ƒ„…†‡ˆ‰Š‹Œ?Ž??‘’“”•–—˜™š›œ?žŸ";

  private static final int PROBE = 2000;

  private Encoding() {}

  /** The same text in an encoding whose line ends and digits are single bytes. */
  static byte[] narrowed(byte[] file) {
    int probed = Math.min(file.length, PROBE);
    int[] zeros = new int[2];
    int controls = 0;
    for (int i = 0; i < probed; i++) {
      zeros[i % 2] += file[i] == 0 ? 1 : 0;
      controls += file[i] >= 0 && file[i] < '\t' ? 1 : 0;
    }
    if (startsWith(file, 0xFF, 0xFE) || (zeros[1] > probed / 4 && zeros[0] <= zeros[1] / 8)) {
      return fromUtf16(file, 1);
    }
    if (startsWith(file, 0xFE, 0xFF) || (zeros[0] > probed / 4 && zeros[1] <= zeros[0] / 8)) {
      return fromUtf16(file, 0);
    }
    if (controls > 2 + probed / 100) {
      throw UnreadFormats.unknownBinary();
    }
    return file;
  }

  static boolean startsWith(byte[] file, int first, int second) {
    return file.length >= 2 && (file[0] & 0xFF) == first && (file[1] & 0xFF) == second;
  }

  /** UTF-8 where the bytes are valid as such, else Windows-1252. */
  static String decode(byte[] bytes, int from, int to) {
    char[] letters = new char[to - from];
    boolean ascii = true;
    for (int i = from; i < to; i++) {
      int code = bytes[i] & 0xFF;
      ascii &= code < 0x80;
      letters[i - from] =
          code >= 0x80 && code < 0xA0 ? WINDOWS_1252.charAt(code - 0x80) : (char) code;
    }
    return ascii || !isUtf8(bytes, from, to)
        ? new String(letters)
        : new String(bytes, from, to - from, StandardCharsets.UTF_8).replace("\uFEFF", "");
  }

  private static boolean isUtf8(byte[] bytes, int from, int to) {
    int awaited = 0;
    for (int i = from; i < to; i++) {
      int code = bytes[i] & 0xFF;
      if (((code & 0xC0) == 0x80) != (awaited > 0) || code > 0xF4) {
        return false;
      }
      awaited = awaited > 0 ? awaited - 1 : code >= 0xF0 ? 3 : code >= 0xE0 ? 2 : code >> 7;
    }
    return awaited == 0;
  }

  /** Recodes piece by piece, so that the text is never in memory as one string. */
  private static byte[] fromUtf16(byte[] file, int highByte) {
    ByteArrayOutputStream recoded = new ByteArrayOutputStream(file.length / 2 + 64);
    StringBuilder piece = new StringBuilder();
    for (int i = 0; i + 1 < file.length; i += 2) {
      char letter = (char) (((file[i + highByte] & 0xFF) << 8) | (file[i + 1 - highByte] & 0xFF));
      piece.append(letter);
      if ((piece.length() > 8000 && !Character.isHighSurrogate(letter)) || i + 3 >= file.length) {
        byte[] bytes = piece.toString().getBytes(StandardCharsets.UTF_8);
        recoded.write(bytes, 0, bytes.length);
        piece.setLength(0);
      }
    }
    return recoded.toByteArray();
  }
}
