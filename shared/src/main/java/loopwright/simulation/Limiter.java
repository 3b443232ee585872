package loopwright.simulation;

import loopwright.model.Pid;

/** The output limits, the rate limit and what they do to the integral, over one step or sample. */
final class Limiter {
  /** The integral term and the limited output at the step's end. */
  record LimitedOutput(double integral, double output) {}

  private final Hardware hardware;
  private final boolean integrates;
  private final double trackingTime;

  Limiter(Pid.Parallel gains, Hardware hardware) {
    this.hardware = hardware;
    integrates = gains.ki() != 0;
    trackingTime = hardware.trackingTimeFor(gains);
  }

  /**
   * Takes a step.
   *
   * @param increment what the error would add to the integral
   * @param others the sum of the other terms at the step's end
   */
  LimitedOutput step(
      LimitedOutput last, double length, double error, double increment, double others) {
    double reach =
        hardware.rateLimit() > 0 ? hardware.rateLimit() * length : Double.POSITIVE_INFINITY;
    double least = clamp(last.output - reach, hardware.min(), hardware.max());
    double most = clamp(last.output + reach, hardware.min(), hardware.max());
    boolean outsideBand = hardware.integralBand() > 0 && Math.abs(error) > hardware.integralBand();
    double integral = last.integral + (outsideBand ? 0 : increment);
    if (integrates && hardware.antiWindup() == AntiWindup.CONDITIONAL) {
      // The integral may bring the output up to a limit, but not past it.
      integral =
          clamp(
              integral,
              Math.min(last.integral, least - others),
              Math.max(last.integral, most - others));
    } else if (integrates && hardware.antiWindup() == AntiWindup.INTEGRAL_LIMIT) {
      integral = clamp(integral, hardware.min(), hardware.max());
    }
    double wanted = others + integral;
    double output = clamp(wanted, least, most);
    if (integrates && hardware.antiWindup() == AntiWindup.TRACKING) {
      double share = length / trackingTime;
      integral +=
          (output - wanted)
              * (hardware.sampleTime() > 0 ? Math.min(1, share) : 1 - Math.exp(-share));
    }
    return new LimitedOutput(integral, output);
  }

  private static double clamp(double value, double least, double most) {
    return Math.max(least, Math.min(most, value));
  }
}
