package loopwright.identification.table;

import java.util.LinkedHashMap;
import java.util.Map;
import loopwright.numerics.Numeral;
import org.jspecify.annotations.Nullable;

/**
 * A line in which Marlin tells its temperatures, such as {@code T:187.3 /200.0 B:21.0 /0.0 @:127
 * B@:0}.
 *
 * @param stamp the time that the host put before it; may be empty
 * @param heaters the target, the temperature and the power of each, with NaN for what is not told
 */
record MarlinReport(String stamp, Map<String, double[]> heaters) {
  static final String HOTEND = "hotend";
  static final String BED = "bed";
  static final String CHAMBER = "chamber";
  static final int TARGET = 0;
  static final int TEMPERATURE = 1;
  static final int POWER = 2;

  /** Null for any other line. */
  static @Nullable MarlinReport of(String line) {
    if (line.indexOf('/') < 0 && line.indexOf('@') < 0) {
      return null;
    }
    Map<String, double[]> heaters = new LinkedHashMap<>();
    int first = -1;
    boolean isSure = false;
    double activePower = Double.NaN;
    for (int colon = line.indexOf(':'); colon >= 0; colon = line.indexOf(':', colon + 1)) {
      int start = colon;
      while (start > Math.max(0, colon - 4) && " :\t>".indexOf(line.charAt(start - 1)) < 0) {
        start--;
      }
      String key = line.substring(start, colon);
      String name = heaterOf(key);
      double value = name == null ? Double.NaN : ReadingText.at(line, colon + 1);
      if (name == null || Double.isNaN(value)) {
        continue;
      }
      first = first < 0 ? start : first;
      if (key.equals("@")) {
        activePower = value;
        continue;
      }
      double[] signals =
          heaters.computeIfAbsent(name, any -> new double[] {Double.NaN, Double.NaN, Double.NaN});
      if (key.contains("@")) {
        signals[POWER] = value;
      } else {
        signals[TEMPERATURE] = value;
        signals[TARGET] = target(line, colon + 1);
        isSure |= !Double.isNaN(signals[TARGET]);
      }
    }
    // A bare @ is the active hot end's, which can be either of two. Old firmware gives it to the
    // bed
    // while that is tuned.
    double[] active = heaters.getOrDefault(HOTEND, heaters.get(BED));
    if (active == null || !(isSure || !Double.isNaN(activePower))) {
      return null;
    }
    if (Double.isNaN(active[POWER]) && !heaters.containsKey(HOTEND + 1)) {
      active[POWER] = activePower;
    }
    return new MarlinReport(StampText.inPrefix(line.substring(0, first)), heaters);
  }

  /** T, T0, @ and @0 are the first hot end's, T1 and @1 the second's, B and B@ the bed's. */
  private static @Nullable String heaterOf(String key) {
    if (key.length() == 2 && "T@".indexOf(key.charAt(0)) >= 0 && Numeral.isDigit(key.charAt(1))) {
      return key.charAt(1) == '0' ? HOTEND : HOTEND + key.charAt(1);
    }
    return switch (key) {
      case "T", "@" -> HOTEND;
      case "B", "B@" -> BED;
      case "C", "C@" -> CHAMBER;
      default -> null;
    };
  }

  /** The number after the slash that follows a temperature. */
  private static double target(String line, int from) {
    int at = from;
    while (at < line.length() && "0123456789.- ".indexOf(line.charAt(at)) >= 0) {
      at++;
    }
    return line.startsWith("/", at) ? ReadingText.at(line, at + 1) : Double.NaN;
  }
}
