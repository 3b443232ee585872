package loopwright.identification.table;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import loopwright.model.Refusal;
import loopwright.numerics.Progress;
import org.jspecify.annotations.Nullable;

/** Marlin's console, as a terminal shows it or as OctoPrint's serial.log holds it. */
final class MarlinLog {
  /** A report's power counts to 127, although the gains count to 255. */
  private static final double FULL_POWER = 127;

  private static final List<String> GAINS = List.of("P", "I", "D");

  private final Map<String, HeaterTrace> heaters = new LinkedHashMap<>();
  private final MarlinTuning tuning = new MarlinTuning();
  private final Readings readings;
  private final Skipped untimed;
  private final boolean isStamped;

  /** Whether, for want of time stamps, only the reports of M303 are used. */
  private boolean isCounted;

  private boolean isMarlin = true;

  private MarlinLog(String firstStamp) {
    isStamped = !firstStamp.isEmpty();
    readings = Readings.inRows(isStamped ? "time" : "time (s)");
    untimed = readings.draft.skipping("no time stamp");
  }

  static @Nullable TableDraft read(LogFile log) {
    String stamp = "";
    int reports = 0;
    boolean tunes = false;
    for (LogRow row : log.topLines()) {
      MarlinReport report = MarlinReport.of(row.text());
      if (report != null) {
        reports++;
        stamp = report.stamp();
      }
      tunes |= row.text().contains("PID Autotune start");
    }
    if (reports < 2 && !tunes) {
      return null;
    }
    MarlinLog marlin = new MarlinLog(stamp);
    if (stamp.isEmpty()) {
      log.lines().read(marlin::seekTuning, Progress.IGNORED);
    }
    log.eachLine(marlin::take);
    if (marlin.readings.isEmpty() && !marlin.tuning.result.isEmpty()) {
      throw new Refusal(
          "file",
          "This log of M303 has its results, but not its temperatures: the host hid the lines with T: and @:. Let it show them, or use OctoPrint's serial.log, and run M303 again.");
    }
    return marlin.readings.isEmpty() ? null : marlin.finish();
  }

  private boolean seekTuning(LogRow row) {
    tuning.isRunning = MarlinTuning.isWithinRun(row.text());
    isCounted = tuning.isRunning || MarlinTuning.startsRun(row.text());
    return !isCounted;
  }

  private void take(LogRow row) {
    String line = row.text();
    MarlinReport report = MarlinReport.of(line);
    if (report != null) {
      if (starts(row.line(), report)) {
        report.heaters().forEach(this::report);
      }
      return;
    }
    if (tuning.take(line) && tuning.applies) {
      change(heater(tuning.heater), tuning.result);
    } else if (line.contains("M30")) {
      takeGains(line, "M301", null);
      takeGains(line, "M304", MarlinReport.BED);
      takeGains(line, "M309", MarlinReport.CHAMBER);
    } else if (isReset(line) || command(line, "M501") != null || command(line, "M502") != null) {
      heaters.values().forEach(heater -> change(heater, Map.of()));
    } else if (line.contains("FIRMWARE_NAME:")) {
      isMarlin = line.contains("Marlin");
    }
  }

  /** Starts the report's instant, if it has one. */
  private boolean starts(int line, MarlinReport report) {
    if (isStamped ? report.stamp().isEmpty() : isCounted && !tuning.isRunning) {
      untimed.add(line);
      return false;
    }
    if (isStamped) {
      return readings.at(line, report.stamp());
    }
    if (isCounted) {
      return readings.at(line, MarlinTuning.INTERVAL * tuning.reports++);
    }
    readings.at(line);
    return true;
  }

  private void report(String name, double[] signals) {
    HeaterTrace heater = heater(name);
    double target = signals[MarlinReport.TARGET];
    double power = signals[MarlinReport.POWER];
    // Other firmware prints the same lines, but counts to 255.
    isMarlin &= !(power > FULL_POWER + 1);
    if (tuning.isRunning && tuning.target > 0 && name.equals(tuning.heater)) {
      if (power > tuning.mostPower) {
        tuning.mostPower = power;
        heater.limit(Math.min(FULL_POWER, power));
      }
      // Most versions show a target of 0 while they tune.
      target = tuning.mostPower > 0 && !(target > 0) ? tuning.target : target;
    }
    heater.report(target, signals[MarlinReport.TEMPERATURE], power);
  }

  /** A line with "echo:" tells the gains, as M503 does; any other sets those that it names. */
  private void takeGains(String line, String code, @Nullable String name) {
    String command = command(line, code);
    if (command == null || line.contains("Unknown")) {
      return;
    }
    Map<String, Double> given = new HashMap<>();
    for (String gain : GAINS) {
      double value = ReadingText.after(gain, command, 0);
      if (value >= 0) {
        given.put(gain, value);
      }
    }
    if (given.isEmpty()) {
      return;
    }
    HeaterTrace heater = heater(name != null ? name : hotend(ReadingText.after("E", command, 0)));
    Map<String, Double> gains = new HashMap<>(heater.now().settings());
    gains.putAll(given);
    if (line.contains("echo:") && given.size() == GAINS.size()) {
      heater.reveal(gains);
    } else {
      change(heater, gains.size() == GAINS.size() ? gains : Map.of());
    }
  }

  private static void change(HeaterTrace heater, Map<String, Double> gains) {
    heater.change(heater.now().withSettings(gains));
  }

  private HeaterTrace heater(String name) {
    return heaters.computeIfAbsent(
        name,
        key ->
            new HeaterTrace(
                readings, new LoggedHeater("marlin", name, FULL_POWER, FULL_POWER, "", Map.of())));
  }

  private TableDraft finish() {
    if (isCounted) {
      readings.draft.notes.add(
          "The lines have no time stamps. They are taken as 2 s apart, as M303 prints them.");
    }
    if (isMarlin) {
      heaters.values().forEach(HeaterTrace::finish);
      double kp = tuning.result.getOrDefault("P", 0.0);
      if (kp > 0 && !heater(tuning.heater).ranWith("P", kp)) {
        readings.draft.notes.add(
            HeaterTrace.unusedResult(
                "M303",
                kp,
                tuning.result.getOrDefault("I", 0.0),
                tuning.result.getOrDefault("D", 0.0)));
      }
    }
    return readings.finish();
  }

  /** The parameters of this G-code in the line, without a comment or a checksum; else null. */
  static @Nullable String command(String line, String code) {
    int at = line.indexOf(code);
    int end = at + code.length();
    if (at < 0 || (end < line.length() && " *".indexOf(line.charAt(end)) < 0)) {
      return null;
    }
    int stop = end;
    while (stop < line.length() && ";*".indexOf(line.charAt(stop)) < 0) {
      stop++;
    }
    return line.substring(end, stop).toUpperCase(Locale.ROOT);
  }

  /** The name of the hot end with this number from 0; of the first for NaN. */
  static String hotend(double index) {
    return index >= 1 && index <= 9 ? MarlinReport.HOTEND + (int) index : MarlinReport.HOTEND;
  }

  /** A board that starts says so, and has its stored gains again. */
  static boolean isReset(String line) {
    return line.endsWith("start")
        && !line.contains("Autotune")
        && (line.length() == 5 || !Character.isLetter(line.charAt(line.length() - 6)));
  }
}
