package loopwright.export.settings;

import java.util.List;
import loopwright.export.Installation;
import loopwright.export.settings.Parameter.Quantity;
import loopwright.model.Pid;

/** Klipper's heaters, from ControlPID in klippy/extras/heaters.py. */
final class Klipper extends PrinterHeater {
  /** How often a thermistor reports, in seconds. */
  private static final double PERIOD = 0.3;

  private static final ParallelGains GAINS = ParallelGains.named("pid_Kp", "pid_Ki", "pid_Kd");
  private static final Quantity SMOOTHING =
      Quantity.optional("smooth_time", "Smoothing of the derivative, s", 1);

  Klipper() {
    super("klipper", "Klipper", GAINS, PERIOD, List.of(GAINS.p(), GAINS.i(), GAINS.d(), SMOOTHING));
  }

  @Override
  public List<String> notes() {
    return List.of(
        "Put the lines in the heater's section of printer.cfg, and remove the pid_ lines that"
            + " SAVE_CONFIG left at the file's end.",
        "The figures assume a thermistor, which reports every 0.3 s.");
  }

  // Klipper's d = (d·(smooth_time − h) + ΔT)/smooth_time is a lag of smooth_time − h.
  @Override
  Settings write(Pid pid, Installation installation) {
    Pid.Parallel gains = heating(pid).parallel();
    Settings settings = GAINS.write(gains);
    return gains.kd() == 0 || gains.tdf() == 0
        ? settings
        : settings.with(SMOOTHING, gains.tdf() + PERIOD);
  }

  @Override
  Pid interpret(Settings settings, Installation installation) {
    double filter = Math.max(0, settings.get(SMOOTHING) - PERIOD);
    return GAINS.read(settings, false, filter, ParallelGains.weights(true, false));
  }

  @Override
  String text(Settings settings, Installation installation) {
    return "control: pid\n" + lines(settings, "", ": ", "");
  }
}
