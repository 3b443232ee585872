package loopwright.identification.table;

import java.util.Map;
import loopwright.model.Refusal;
import loopwright.numerics.Digits;
import org.jspecify.annotations.Nullable;

/**
 * Follows one heater through a firmware's log: its three signals, and the settings that it ran on.
 */
final class HeaterTrace {
  static final String TEMPERATURE = " temperature";
  static final String POWER = " power";

  private final Readings readings;
  private final ReadingList target;
  private final ReadingList temperature;
  private final ReadingList power;
  private LoggedHeater now;
  private @Nullable LoggedHeater lastOn;
  private boolean ranOnOthers;

  HeaterTrace(Readings readings, LoggedHeater heater) {
    this.readings = readings;
    target = readings.signal(heater.name() + " target", "°C");
    temperature = readings.signal(heater.name() + TEMPERATURE, "°C");
    power = readings.signal(heater.name() + POWER, "");
    now = heater;
  }

  /** Adds what is not NaN, at the current instant. */
  void report(double wanted, double measured, double sent) {
    readings.add(target, wanted);
    readings.add(temperature, measured);
    readings.add(power, sent);
    if (sent > 0) {
      ranOnOthers |=
          lastOn != null
              && !lastOn.settings().isEmpty()
              && !lastOn.settings().equals(now.settings());
      lastOn = now;
    }
  }

  LoggedHeater now() {
    return now;
  }

  /** The heater is like this from here on. */
  void change(LoggedHeater changed) {
    now = changed;
  }

  /** The heater has this limit, and has had it all along. */
  @SuppressWarnings("ReferenceEquality") // As in reveal.
  void limit(double most) {
    boolean wasOnLikeThis = lastOn == now;
    now = now.withMostPower(most);
    lastOn = wasOnLikeThis ? now : lastOn;
  }

  /** The heater has these settings, and has had them since its last change. */
  @SuppressWarnings("ReferenceEquality") // Any change makes a new one, even with equal values.
  void reveal(Map<String, Double> settings) {
    boolean wasOnLikeThis = lastOn == now && now.settings().isEmpty();
    now = now.withSettings(settings);
    lastOn = wasOnLikeThis ? now : lastOn;
  }

  /** Puts the heater into the table's draft. */
  void finish() {
    readings.draft.heaters.add(lastOn == null ? now : lastOn);
    if (ranOnOthers) {
      readings.draft.notes.add(
          "The settings of "
              + Refusal.quote(now.name())
              + " changed during the log. Today's are taken to be the last that it ran on.");
    }
  }

  /** Says why a calibration's result is not offered as today's settings. */
  static String unusedResult(String command, double kp, double ki, double kd) {
    return command
        + " found Kp "
        + Digits.of(kp, 6)
        + ", Ki "
        + Digits.of(ki, 6)
        + " and Kd "
        + Digits.of(kd, 6)
        + ". The log does not show those running, so they are not taken as today's settings.";
  }

  /** Whether it last ran with a proportional gain of this name and about this size. */
  boolean ranWith(String gain, double size) {
    return lastOn != null
        && Math.abs(lastOn.settings().getOrDefault(gain, Double.NaN) - size) < 0.011;
  }
}
