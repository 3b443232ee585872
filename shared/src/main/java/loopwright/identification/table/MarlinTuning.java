package loopwright.identification.table;

import java.util.Map;

/** Follows the runs of Marlin's M303 through a console's lines. */
final class MarlinTuning {
  /** The seconds from one of a run's reports to the next. */
  static final double INTERVAL = 2;

  boolean isRunning;
  String heater = MarlinReport.HOTEND;

  /** NaN where the command is not in the log. */
  double target = Double.NaN;

  /** Whether the command had U1, which puts the result to use. */
  boolean applies;

  /** The reports since the run began. */
  int reports;

  /** The highest power of a run whose command is in the log. A run begins at the heater's limit. */
  double mostPower;

  /** The gains of the last cycle; empty before the first. */
  Map<String, Double> result = Map.of();

  /** Whether the line shows that a run was under way before it. */
  static boolean isWithinRun(String line) {
    return line.contains("bias:") || line.contains("PID Autotune f");
  }

  static boolean startsRun(String line) {
    return line.contains("PID Autotune start") || MarlinLog.command(line, "M303") != null;
  }

  /** Takes a line that is no report, and says whether a run finished with it. */
  boolean take(String line) {
    String command = MarlinLog.command(line, "M303");
    if (command != null && !isRunning) {
      double index = ReadingText.after("E", command, 0);
      heater =
          index == -1
              ? MarlinReport.BED
              : index == -2 ? MarlinReport.CHAMBER : MarlinLog.hotend(index);
      target = ReadingText.after("S", command, 0);
      applies = command.contains("U") && ReadingText.after("U", command, 0) != 0;
    }
    if (command != null ? !isRunning : line.contains("PID Autotune start")) {
      isRunning = true;
      reports = 0;
      mostPower = 0;
      result = Map.of();
    } else if (line.contains("Kp:")) {
      double kp = ReadingText.after("Kp:", line, 0);
      double ki = ReadingText.after("Ki:", line, 0);
      double kd = ReadingText.after("Kd:", line, 0);
      result = Double.isNaN(kp + ki + kd) ? result : Map.of("P", kp, "I", ki, "D", kd);
    } else if (line.contains("PID Autotune f") || MarlinLog.isReset(line)) {
      boolean finished = isRunning && line.contains("finished");
      isRunning = false;
      return finished;
    }
    return false;
  }
}
