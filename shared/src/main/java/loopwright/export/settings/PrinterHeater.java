package loopwright.export.settings;

import java.util.List;
import loopwright.export.Installation;
import loopwright.model.Pid;
import loopwright.model.Refusal;
import loopwright.simulation.AntiWindup;

/** What printers' firmware shares: heating only, 255 for full power, and a rate of its own. */
abstract class PrinterHeater extends Target {
  private final double period;

  PrinterHeater(
      String id, String name, ParallelGains gains, double period, List<Parameter> parameters) {
    super(
        id,
        name,
        "power = "
            + gains.p().name()
            + "·e + "
            + gains.i().name()
            + "·∫e dt − "
            + gains.d().name()
            + "·dT/dt, t in seconds; T in °C, full power is 255",
        Scale.outputUpTo(255),
        parameters);
    this.period = period;
  }

  final Pid heating(Pid pid) {
    if (ParallelGains.isNegative(pid)) {
      throw new Refusal(
          "controller",
          "The controller's gain is negative, as for cooling, but "
              + name()
              + " only heats. Check the sign of the plant's gain.");
    }
    return pid;
  }

  @Override
  public final boolean countsInCelsius() {
    return true;
  }

  @Override
  final double sampleSeconds(Installation installation) {
    return period;
  }

  @Override
  final AntiWindup antiWindup(Installation installation) {
    return AntiWindup.INTEGRAL_LIMIT;
  }
}
