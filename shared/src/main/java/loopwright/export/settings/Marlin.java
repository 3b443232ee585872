package loopwright.export.settings;

import java.util.List;
import loopwright.export.Installation;
import loopwright.model.Pid;

/** Marlin's hot ends, from PID_t in Marlin/src/module/temperature.h. */
final class Marlin extends PrinterHeater {
  /** PID_dT on a 16 MHz board, in seconds. */
  private static final double PERIOD = 0.16384;

  /** PID_K1: each sample keeps this share of the last derivative. */
  private static final double KEPT = 0.95;

  private static final ParallelGains GAINS = ParallelGains.named("P", "I", "D");

  Marlin() {
    super("marlin", "Marlin", GAINS, PERIOD, List.of(GAINS.p(), GAINS.i(), GAINS.d()));
  }

  @Override
  public List<String> notes() {
    return List.of(
        "M301 sets a hot end and M304 the bed; M500 saves. Further from the set point than"
            + " PID_FUNCTIONAL_RANGE the heater is simply on or off.",
        "The figures assume PID_K1 0.95 and a sample every 0.164 s, which together filter the"
            + " derivative by 3.1 s.");
  }

  @Override
  Settings write(Pid pid, Installation installation) {
    return GAINS.write(heating(pid));
  }

  @Override
  Pid interpret(Settings settings, Installation installation) {
    return GAINS.read(
        settings, false, PERIOD * KEPT / (1 - KEPT), ParallelGains.weights(true, false));
  }

  @Override
  String text(Settings settings, Installation installation) {
    return "M301" + lines(settings, " ", "", "").replace("\n", "") + "\n";
  }
}
