package loopwright.design.logs;

import java.util.ArrayList;
import java.util.List;
import loopwright.design.document.Design;
import loopwright.design.document.DeviceChoice;
import loopwright.design.editing.Celsius;
import loopwright.design.editing.RunsOn;
import loopwright.export.TimeScale;
import loopwright.export.settings.Conversion;
import loopwright.export.settings.Parameter;
import loopwright.export.settings.Settings;
import loopwright.export.settings.Target;
import loopwright.export.settings.TextbookForm;
import loopwright.model.Pid;
import loopwright.model.Refusal;
import loopwright.numerics.Digits;
import loopwright.numerics.Internal;
import org.jspecify.annotations.Nullable;

/** Spells the settings that a log shows, as their owner knows them. */
@Internal
public final class TodaysNumbers {
  private TodaysNumbers() {}

  /** In the ideal form. The controller is in seconds. */
  public static String ideal(Pid.Ideal running) {
    return "Kc "
        + Digits.of(running.kc(), 3)
        + (Double.isFinite(running.ti()) ? ", Ti " + Digits.of(running.ti(), 3) + " s" : "")
        + (running.td() > 0 ? ", Td " + Digits.of(running.td(), 3) + " s" : "")
        + ".";
  }

  /**
   * As export gives them for the design's block; in the ideal form where no block holds these
   * gains.
   */
  public static String of(Pid.Ideal running, Design design) {
    String own = inBlock(TimeScale.of(running, 1 / design.timeUnit().seconds()), design);
    return own == null ? ideal(running) : own;
  }

  private static @Nullable String inBlock(Pid running, Design design) {
    DeviceChoice choice = design.section(DeviceChoice.SECTION);
    Target block = RunsOn.target(design);
    if (choice == null
        || block == null
        || block instanceof TextbookForm
        || Celsius.isMissing(design, block)) {
      return null;
    }
    try {
      Conversion conversion = block.convert(running, choice.block(design).installation());
      return hasSameGains(conversion.actual().parallel(), running.parallel())
          ? spelt(block, conversion.settings())
          : null;
    } catch (Refusal lacksSpanOrSign) {
      return null;
    }
  }

  private static boolean hasSameGains(Pid.Parallel one, Pid.Parallel other) {
    return isNear(one.kp(), other.kp())
        && isNear(one.ki(), other.ki())
        && isNear(one.kd(), other.kd());
  }

  private static boolean isNear(double one, double other) {
    return Math.abs(one - other) <= 1e-3 * Math.abs(other);
  }

  /** Without what the block assumes where it is left out. */
  private static String spelt(Target block, Settings settings) {
    List<String> parts = new ArrayList<>();
    for (Parameter parameter : block.tuningParameters()) {
      if (parameter instanceof Parameter.Quantity quantity) {
        double value = settings.get(quantity);
        if (Double.isFinite(value)
            && (Double.isInfinite(quantity.fallback()) || !isNear(value, quantity.fallback()))) {
          parts.add(quantity.name() + " " + Digits.of(value, 4));
        }
      } else if (settings.isThrown((Parameter.Switch) parameter)) {
        parts.add(parameter.name() + " " + settings.text(parameter));
      }
    }
    return String.join(", ", parts) + " in " + block.name() + ".";
  }
}
