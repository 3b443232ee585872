package loopwright.identification.table;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The heattest.txt of Klipper's PID_CALIBRATE WRITE_FILE=1: a line "pwm: time power" for each
 * change of the power, and then a line "time temperature" for each reading.
 */
final class KlipperHeatTest {
  private static final String PWM = "pwm: ";

  private final Readings readings = Readings.onOwnClocks("time (s)");
  private final HeaterTrace heater =
      new HeaterTrace(
          readings, new LoggedHeater(KlipperConfig.FIRMWARE, "heater", 1, 1, "", Map.of()));
  private double firstChange = Double.NaN;
  private double most;
  private boolean hasReading;

  private KlipperHeatTest() {}

  static @Nullable TableDraft read(LogFile log) {
    String first = log.topLines().isEmpty() ? "" : log.topLines().get(0).text();
    if (!first.startsWith(PWM) || Double.isNaN(pair(first)[1])) {
      return null;
    }
    KlipperHeatTest test = new KlipperHeatTest();
    log.eachLine(test::take);
    if (!test.hasReading) {
      return null;
    }
    // The calibration switches between nothing and max_power.
    test.readings.draft.heaters.add(
        test.heater.now().withMostPower(test.most > 0 ? Math.min(1, test.most) : 1));
    return test.readings.finish();
  }

  private void take(LogRow row) {
    double[] pair = pair(row.text());
    if (row.text().startsWith("phase ") || !readings.at(row.line(), pair[0])) {
      return;
    }
    if (row.text().startsWith(PWM)) {
      heater.report(Double.NaN, Double.NaN, pair[1]);
      firstChange = Double.isNaN(firstChange) ? pair[0] : firstChange;
      most = Math.max(most, pair[1]);
    } else {
      // The changes count from a heater that is off.
      heater.report(Double.NaN, pair[1], !hasReading && pair[0] < firstChange ? 0 : Double.NaN);
      hasReading = true;
    }
  }

  /** The line's two numbers; both are NaN unless it has just two. */
  private static double[] pair(String line) {
    String numbers =
        line.substring(line.startsWith(PWM) ? PWM.length() : 0).replace('\t', ' ').trim();
    int space = Math.max(0, numbers.indexOf(' '));
    double time = ReadingText.plain(numbers.substring(0, space));
    double value = ReadingText.plain(numbers.substring(space).trim());
    return Double.isNaN(time + value)
        ? new double[] {Double.NaN, Double.NaN}
        : new double[] {time, value};
  }
}
