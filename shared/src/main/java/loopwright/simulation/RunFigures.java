package loopwright.simulation;

import loopwright.numerics.Internal;
import org.jspecify.annotations.Nullable;

/**
 * The figures of a run, which account for its limits, noise and valve. The first two look from the
 * first set-point step to the next event, and are NaN where the test has no such step.
 *
 * @param overshoot in percent of the step
 * @param settlingTime until the measurement stays within 2 % of the step; infinite if it never does
 * @param finalError the largest error in the last twentieth of the run
 * @param peakControl the furthest that the output gets from rest
 * @param valvePeak the same for the output that drives the valve, which in a cascade is the inner
 *     one; {@code peakControl} and {@code movement} are then of the inner set point
 */
@Internal
public record RunFigures(
    double overshoot,
    double settlingTime,
    double finalError,
    double iae,
    double peakControl,
    double movement,
    double valvePeak,
    double valveMovement) {
  /** The part of a run after which its error is final. */
  public static final double LAST_PART = 0.95;

  private static final double BAND = 0.02;

  /**
   * The error at the last point of the first ramp; NaN without one, or if an event cuts it short.
   */
  public static double behindRamp(Trace trace, Scenario scenario) {
    FirstStep step = FirstStep.of(scenario.events());
    double end = step == null ? 0 : Math.min(step.at() + step.rampTime(), scenario.duration());
    double error = Double.NaN;
    for (int i = 0; step != null && end <= step.until() && i < trace.time().length; i++) {
      if (trace.time()[i] > step.at() && trace.time()[i] <= end && trace.time()[i] < step.until()) {
        error = trace.setpoint()[i] - trace.output()[i];
      }
    }
    return error;
  }

  /** Null for a run that diverged. */
  public static @Nullable RunFigures of(Trace trace, Scenario scenario) {
    return from(trace, scenario, trace.overshootAtJump());
  }

  /** From the points alone. Marks rest on these, and so stay what they were when work was set. */
  public static @Nullable RunFigures atPoints(Trace trace, Scenario scenario) {
    return from(trace, scenario, 0);
  }

  private static @Nullable RunFigures from(Trace trace, Scenario scenario, double leastOvershoot) {
    if (trace.diverged()) {
      return null;
    }
    FirstStep step = FirstStep.of(scenario.events());
    boolean stepped = step != null && step.at() < scenario.duration();
    double overshoot = stepped ? leastOvershoot : Double.NaN;
    double settled = stepped ? Double.POSITIVE_INFINITY : Double.NaN;
    double finalError = 0;
    double peak = 0;
    double valvePeak = 0;
    double[] driving = trace.isCascade() ? trace.innerControl() : trace.control();
    double[] time = trace.time();
    for (int i = 0; i < time.length; i++) {
      peak = Math.max(peak, Math.abs(trace.control()[i]));
      valvePeak = Math.max(valvePeak, Math.abs(driving[i]));
      if (time[i] >= LAST_PART * scenario.duration()) {
        finalError = Math.max(finalError, Math.abs(trace.setpoint()[i] - trace.output()[i]));
      }
      if (step != null && stepped && time[i] >= step.at() && time[i] < step.until()) {
        double beyond = trace.output()[i] / step.size() - 1;
        overshoot = Math.max(overshoot, 100 * beyond);
        settled =
            Math.abs(beyond) > BAND
                ? Double.POSITIVE_INFINITY
                : Math.min(settled, time[i] - step.at());
      }
    }
    return new RunFigures(
        overshoot,
        settled,
        finalError,
        trace.iae(),
        peak,
        trace.movement(),
        valvePeak,
        trace.valveMovement());
  }
}
