package loopwright.export.settings;

import java.util.List;
import loopwright.export.Installation;
import loopwright.export.Literals;
import loopwright.model.Pid;
import loopwright.model.Shaping;
import loopwright.simulation.AntiWindup;
import loopwright.simulation.Hardware;

/** The Pid class of ROS 2's control_toolbox. */
final class Ros2 extends Target {
  private static final ParallelGains GAINS = ParallelGains.named("p", "i", "d").ofEitherSign();

  Ros2() {
    super(
        "ros2",
        "ROS 2 control_toolbox",
        "command = p·e + i·∫e dt + d·de/dt, t in seconds; signals in the design's units",
        Scale.OWN_UNITS,
        List.of(GAINS.p(), GAINS.i(), GAINS.d()));
  }

  @Override
  public List<String> notes() {
    return List.of(
        "Put the lines under the joint's gains. Older releases have no antiwindup_strategy,"
            + " and take i_clamp_min and i_clamp_max instead.");
  }

  @Override
  Settings write(Pid pid, Installation installation) {
    return GAINS.write(pid);
  }

  @Override
  Pid interpret(Settings settings, Installation installation) {
    return GAINS.read(settings, false, 0, Shaping.NONE);
  }

  @Override
  String text(Settings settings, Installation installation) {
    Hardware hardware = installation.hardware();
    String text = lines(settings, "", ": ", "");
    if (!hardware.hasLimits()) {
      return text;
    }
    text += clamp("u", hardware);
    AntiWindup mode = hardware.antiWindup();
    if (mode == AntiWindup.TRACKING) {
      double seconds = hardware.trackingTime() * installation.timeUnit().seconds();
      return text
          + "antiwindup_strategy: back_calculation\n"
          + (seconds > 0 ? "tracking_time_constant: " + Literals.setting(seconds) + "\n" : "");
    }
    return text
        + (mode == AntiWindup.INTEGRAL_LIMIT ? clamp("i", hardware) : "")
        + "antiwindup_strategy: "
        + (mode == AntiWindup.CONDITIONAL ? "conditional_integration\n" : "none\n");
  }

  private static String clamp(String term, Hardware hardware) {
    return bound(term + "_clamp_min", hardware.min()) + bound(term + "_clamp_max", hardware.max());
  }

  private static String bound(String name, double value) {
    return Double.isFinite(value) ? name + ": " + Literals.setting(value) + "\n" : "";
  }
}
