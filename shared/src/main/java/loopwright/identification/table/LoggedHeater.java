package loopwright.identification.table;

import java.util.Map;
import loopwright.numerics.Internal;

/**
 * What a firmware's log says of one of its heaters, as it was when that heater was last on.
 *
 * @param firmware the id of the firmware's PID block
 * @param name the start of its columns' names
 * @param fullPower the number that the log shows at 100 %
 * @param mostPower its upper limit, in the same numbers
 * @param period the seconds between two calculations; 0 where the log does not tell
 * @param settings by the names that the firmware gives them; empty where the log does not tell
 */
@Internal
public record LoggedHeater(
    String firmware,
    String name,
    double fullPower,
    double mostPower,
    double period,
    Map<String, Double> settings) {
  public LoggedHeater {
    settings = Map.copyOf(settings);
  }

  LoggedHeater withSettings(Map<String, Double> others) {
    return new LoggedHeater(firmware, name, fullPower, mostPower, period, others);
  }

  LoggedHeater withMostPower(double limit) {
    return new LoggedHeater(firmware, name, fullPower, limit, period, settings);
  }
}
