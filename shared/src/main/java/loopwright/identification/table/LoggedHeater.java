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
 * @param sensor its type, which may decide how often the firmware calculates; may be empty
 * @param settings by the names that the firmware gives them; empty where the log does not tell
 */
@Internal
public record LoggedHeater(
    String firmware,
    String name,
    double fullPower,
    double mostPower,
    String sensor,
    Map<String, Double> settings) {
  public LoggedHeater {
    settings = Map.copyOf(settings);
  }

  LoggedHeater withSettings(Map<String, Double> others) {
    return new LoggedHeater(firmware, name, fullPower, mostPower, sensor, others);
  }

  LoggedHeater withMostPower(double limit) {
    return new LoggedHeater(firmware, name, fullPower, limit, sensor, settings);
  }
}
