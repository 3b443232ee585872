package loopwright.design.operations;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import loopwright.export.DeviceDetails;
import loopwright.export.Installation;
import loopwright.export.settings.BlockOption;
import loopwright.export.settings.Profile;
import loopwright.export.settings.Settings;
import loopwright.export.settings.Target;
import loopwright.export.settings.Targets;
import loopwright.identification.running.Identification;
import loopwright.identification.table.LoggedHeater;
import loopwright.identification.today.Today;
import loopwright.model.Pid;
import loopwright.model.PidForms;
import loopwright.model.Refusal;
import loopwright.model.TimeUnit;
import loopwright.numerics.Internal;
import loopwright.simulation.Hardware;
import org.jspecify.annotations.Nullable;

/**
 * The firmware that wrote a log, as a device for the heater that was fitted.
 *
 * @param target the id of its PID block
 * @param options the block's, by name
 * @param mostPower the output's upper limit, in the log's numbers
 * @param period in seconds
 * @param controller what the stated settings make, in seconds and the log's units; null where the
 *     log states none
 */
@Internal
public record LoggedFirmware(
    String target,
    Map<String, String> options,
    double mostPower,
    double period,
    Pid.@Nullable Ideal controller) {
  public LoggedFirmware {
    options = Map.copyOf(options);
  }

  /** The loop as it ran, with the settings that the log states before any that were recovered. */
  public static Today today(Identification log) {
    LoggedHeater heater = log.recording().heater();
    Pid.Ideal stated = heater == null ? null : of(heater).controller();
    return stated == null ? log.today() : new Today(stated, log.today().behaviour());
  }

  public static LoggedFirmware of(LoggedHeater heater) {
    Target target = Objects.requireNonNull(Targets.find(heater.firmware()));
    double period = target.profile().usualSeconds();
    for (Profile.Period known : target.profile().periods()) {
      boolean isNamed = !heater.sensor().isEmpty() && known.label().contains(heater.sensor());
      period = isNamed ? known.seconds() : period;
    }
    // Marlin has another command for the gains of each kind of heater.
    Map<String, String> options = new HashMap<>();
    for (BlockOption option : target.profile().options()) {
      if (option.choices().indexOf(heater.name()) > 0) {
        options.put(option.name(), heater.name());
      }
    }
    Installation installation =
        new Installation(
            TimeUnit.SECOND,
            0,
            heater.fullPower(),
            Hardware.IDEAL.withSampleTime(period),
            new DeviceDetails(0, 0, options));
    return new LoggedFirmware(
        target.id(),
        options,
        heater.mostPower(),
        period,
        stated(target, heater.settings(), installation));
  }

  private static Pid.@Nullable Ideal stated(
      Target target, Map<String, Double> settings, Installation installation) {
    try {
      return PidForms.toIdeal(target.read(new Settings(settings, Map.of()), installation));
    } catch (Refusal missingOrWithoutGain) {
      return null;
    }
  }
}
