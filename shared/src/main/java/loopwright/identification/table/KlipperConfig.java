package loopwright.identification.table;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The heaters in the configuration that Klipper prints at each start, with SAVE_CONFIG's values.
 */
final class KlipperConfig {
  static final String START = "===== Config file =====";
  static final String FIRMWARE = "klipper";

  private static final List<String> GAINS = List.of("pid_Kp", "pid_Ki", "pid_Kd");

  /** The options of each heater, by its name in the Stats lines. */
  private final Map<String, Map<String, String>> sections = new HashMap<>();

  private @Nullable Map<String, String> section;
  private boolean isOpen;

  /** Takes any line of the log, and says whether a configuration ended with it. */
  boolean take(String line) {
    if (line.startsWith(START)) {
      sections.clear();
      section = null;
      isOpen = true;
    } else if (isOpen && line.startsWith("=====")) {
      isOpen = false;
      return true;
    } else if (isOpen && line.startsWith("[")) {
      section = null;
      if (line.startsWith("[extruder") || line.startsWith("[heater_")) {
        String title = line.substring(1).replace("]", "").trim();
        section = new HashMap<>();
        if (!title.startsWith("heater_fan") && !title.startsWith("extruder_stepper")) {
          sections.put(title.substring(title.lastIndexOf(' ') + 1), section);
        }
      }
    } else if (isOpen && section != null && line.indexOf('=') > 0 && line.charAt(0) > ' ') {
      int equals = line.indexOf('=');
      section.put(
          line.substring(0, equals).trim().toLowerCase(Locale.ROOT),
          line.substring(equals + 1).trim());
    }
    return false;
  }

  LoggedHeater heater(String name) {
    Map<String, String> options = sections.getOrDefault(name, Map.of());
    Map<String, Double> settings = new HashMap<>();
    for (String gain : GAINS) {
      double value = number(options, gain);
      if (value >= 0 && "pid".equals(options.get("control"))) {
        settings.put(gain, value);
      }
    }
    double smoothing = number(options, "smooth_time");
    if (settings.size() < GAINS.size()) {
      settings.clear();
    } else if (smoothing > 0) {
      settings.put("smooth_time", smoothing);
    }
    double limit = number(options, "max_power");
    return new LoggedHeater(
        FIRMWARE,
        name,
        1,
        limit > 0 && limit < 1 ? limit : 1,
        options.getOrDefault("sensor_type", ""),
        settings);
  }

  private static double number(Map<String, String> options, String name) {
    return ReadingText.at(options.getOrDefault(name.toLowerCase(Locale.ROOT), ""), 0);
  }
}
