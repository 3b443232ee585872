package loopwright.export.settings;

import loopwright.export.Literals;
import loopwright.simulation.Hardware;

/** Output limits as the arguments of a call. */
final class OutputLimits {
  private OutputLimits() {}

  /** "min, max", with the language's own words for a missing limit. */
  static String of(Hardware hardware, String noMin, String noMax) {
    return (Double.isFinite(hardware.min()) ? Literals.setting(hardware.min()) : noMin)
        + ", "
        + (Double.isFinite(hardware.max()) ? Literals.setting(hardware.max()) : noMax);
  }
}
