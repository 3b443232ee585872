package loopwright.identification.table;

import java.util.LinkedHashMap;
import java.util.Map;
import loopwright.model.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * Klipper's klippy.log. Each start prints the configuration, and a line a second then tells of
 * every heater: {@code Stats 912.4: … extruder: target=200 temp=187.3 pwm=1.000}.
 */
final class KlippyLog {
  private static final String STATS = "Stats ";

  private final Readings readings = Readings.inRows("time (s)");
  private final Map<String, HeaterTrace> heaters = new LinkedHashMap<>();
  private final KlipperConfig config = new KlipperConfig();
  private String calibration = "";

  /** The time that the host's clock counts from. Only a reboot or a new date moves it. */
  private double boot = Double.NaN;

  private double offset;
  private double last = Double.NaN;
  private boolean isHeating;

  private KlippyLog() {}

  static @Nullable TableDraft read(LogFile log) {
    for (LogRow row : log.topLines()) {
      String text = row.text();
      if (text.startsWith(KlipperConfig.START)
          || text.startsWith("Starting Klippy")
          || (text.startsWith(STATS) && (text.contains(" pwm=") || text.contains(" gcodein=")))) {
        KlippyLog klippy = new KlippyLog();
        log.eachLine(klippy::take);
        return klippy.finish();
      }
    }
    return null;
  }

  private void take(LogRow row) {
    String text = row.text();
    if (text.startsWith(STATS)) {
      takeStats(row);
    } else if (config.take(text)) {
      heaters.forEach((name, heater) -> heater.change(config.heater(name)));
    } else if (text.startsWith("Start printer at")) {
      restart(row);
    } else if (text.startsWith("Autotune: final:")) {
      calibration = text;
    }
  }

  private void takeStats(LogRow row) {
    String text = row.text();
    double time = ReadingText.at(text, STATS.length());
    int at = text.indexOf(": target=");
    if (at < 0 || Double.isNaN(time)) {
      return;
    }
    offset = time + offset < last ? last : offset;
    last = time + offset;
    readings.at(row.line(), last);
    isHeating = false;
    while (at >= 0) {
      int next = text.indexOf(": target=", at + 1);
      String own = text.substring(at, next < 0 ? text.length() : next);
      double power = ReadingText.after(" pwm=", own, 0);
      if (!Double.isNaN(power)) {
        heater(text.substring(text.lastIndexOf(' ', at) + 1, at))
            .report(
                ReadingText.after("target=", own, 0), ReadingText.after(" temp=", own, 0), power);
        isHeating |= power > 0;
      }
      at = next;
    }
  }

  /** The line ends in "(Unix time, time since boot)". A restart switches every heater off. */
  private void restart(LogRow row) {
    if (isHeating) {
      readings.at(row.line(), ++last);
      heaters.values().forEach(heater -> heater.report(0, Double.NaN, 0));
      isHeating = false;
    }
    String text = row.text();
    double booted = ReadingText.after("(", text, 0) - ReadingText.at(text, text.lastIndexOf(' '));
    offset += booted > boot + 5 ? booted - boot : 0;
    boot = booted;
  }

  private HeaterTrace heater(String name) {
    return heaters.computeIfAbsent(name, key -> new HeaterTrace(readings, config.heater(name)));
  }

  private TableDraft finish() {
    if (readings.isEmpty()) {
      throw new Refusal(
          "file",
          "This klippy.log has no Stats lines with a heater. Heat it, or run PID_CALIBRATE, and then fetch the log again.");
    }
    double kp = ReadingText.after("Kp=", calibration, 0);
    boolean isUnused = kp > 0;
    for (HeaterTrace heater : heaters.values()) {
      heater.finish();
      isUnused &= !heater.ranWith("pid_Kp", kp);
    }
    double ki = ReadingText.after("Ki=", calibration, 0);
    double kd = ReadingText.after("Kd=", calibration, 0);
    if (isUnused && ki + kd >= 0) {
      readings.draft.notes.add(HeaterTrace.unusedResult("PID_CALIBRATE", kp, ki, kd));
    }
    return readings.finish();
  }
}
