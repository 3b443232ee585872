package loopwright.identification.today;

import static loopwright.identification.today.LawFit.DERIVATIVE;
import static loopwright.identification.today.LawFit.ERROR;
import static loopwright.identification.today.LawFit.INTEGRAL;
import static loopwright.identification.today.LawFit.SETPOINT;
import static loopwright.identification.today.LawFit.SETPOINT_DERIVATIVE;

import loopwright.model.Pid;
import loopwright.model.Shaping;
import loopwright.numerics.Digits;
import org.jspecify.annotations.Nullable;

/** The settings that one fit of the law shows beyond doubt. */
final class LawReading {
  /** A term is shown if its doubt is below this share. Noise in the log biases it by the square. */
  private static final double SHOWN = 0.28;

  private static final double DERIVATIVE_SHOWN = 0.4;

  /** Below this doubt, a term cannot be called absent. */
  private static final double HINTED = 1.3;

  /** Below this doubt, a surer fit would change nothing that matters. */
  private static final double SURE = 0.1;

  /** Below this doubt, the log holds the very samples that the controller took. */
  private static final double EXACT = 0.01;

  private static final double USUAL_N = 10;

  private final LawFit fit;
  private final double interval;
  private final double duration;
  private final boolean integrates;
  private final boolean exact;
  private final double ki;

  LawReading(LawFit fit, LoopSignals log, boolean averaged) {
    this.fit = fit;
    interval = log.interval;
    duration = log.duration();
    integrates = doubt(INTEGRAL) < SHOWN;
    exact = !averaged && doubt() < EXACT;
    ki = integrates ? fit.value(INTEGRAL) : 0;
  }

  private double doubt(int term) {
    return fit.doubt(term) / Math.abs(fit.value(term));
  }

  private double doubt() {
    return Math.max(doubt(ERROR), integrates ? doubt(INTEGRAL) : 0);
  }

  /** Whether the law holds so exactly that no other fit could add anything. */
  boolean isConclusive() {
    return exact && integrates && fit.value(DERIVATIVE) / fit.value(ERROR) > -0.5 * interval;
  }

  boolean improvesOn(LawReading finer) {
    return finer.doubt() > SURE && doubt() < finer.doubt() && weighsAgainst(finer);
  }

  private boolean weighsAgainst(LawReading other) {
    return 3 * fit.windowCount() >= other.fit.windowCount();
  }

  /** By a sound fit that shows other gains, or a term that this one lacks. */
  boolean isContradictedBy(LawReading other) {
    if (isConclusive()) {
      return false;
    }
    boolean sound = other.doubt(ERROR) < SHOWN;
    return (sound
            && other.integrates
            && other.weighsAgainst(this)
            && (differs(other, ERROR) || differs(other, INTEGRAL)))
        || (sound && !integrates && other.doubt(INTEGRAL) < HINTED)
        || (!differentiates() && other.hintsAtDerivative(sound ? HINTED : 0.6));
  }

  private boolean differs(LawReading other, int term) {
    return Math.abs(fit.value(term) - other.fit.value(term))
        > fit.doubt(term) + other.fit.doubt(term) + 0.1 * Math.abs(fit.value(term));
  }

  Pid.@Nullable Ideal controller(double direction) {
    double gain = fit.value(ERROR);
    // Settings that the last windows contradict are yesterday's.
    boolean holds = fit.agreement(0) >= 0.6 && fit.agreement(0.75) >= 0.5;
    if (!(doubt(ERROR) < SHOWN) || !holds || gain * direction < 0 || gain * ki < 0) {
      return null;
    }
    double kc = gain();
    double b = weight(kc);
    if (b < 0
        || !(differentiates() || lacksDerivative())
        || !(integrates || lacksIntegral())
        || (direction == 0 && couldBePlant(kc, b))) {
      return null;
    }
    Pid.Ideal pi =
        Pid.Ideal.pi(
            Digits.rounded(kc, 3), integrates ? Digits.rounded(kc / ki, 3) : Pid.NO_INTEGRAL);
    if (!differentiates()) {
      return pi.withShaping(Shaping.NONE.withWeights(b, 1));
    }
    double td = fit.value(DERIVATIVE) / kc;
    double n =
        fit.filter > 0 && doubt(DERIVATIVE) < SURE
            ? Digits.rounded(td / fit.filter, 2)
            : exact ? Pid.UNFILTERED : USUAL_N;
    boolean onError =
        doubt(SETPOINT_DERIVATIVE) < DERIVATIVE_SHOWN
            && fit.value(SETPOINT_DERIVATIVE) / fit.value(DERIVATIVE) > 0.5;
    return new Pid.Ideal(
        pi.kc(), pi.ti(), Digits.rounded(td, 3), n, Shaping.NONE.withWeights(b, onError ? 1 : 0));
  }

  private double gain() {
    double gain = fit.value(ERROR);
    double kd = fit.value(DERIVATIVE);
    if (kd * gain < 0 && doubt(DERIVATIVE) < 1) {
      // A PI that is seen τ late looks like (kc − ki·τ) + ki/s − kc·τ·s.
      gain = (gain + Math.copySign(Math.sqrt(gain * gain - 4 * ki * kd), gain)) / 2;
    }
    // A controller that is faster than the log has added only about half of a row's own error.
    return gain + (exact ? 0 : ki * interval / 2);
  }

  /** To a twentieth, and 1 unless the log shows another. */
  private double weight(double kc) {
    double b = 1 + fit.value(SETPOINT) / kc;
    // Where in a row the set point stepped is not known, nor so what the integral had added.
    double blur = fit.doubt(SETPOINT) / Math.abs(kc);
    boolean inStep =
        exact
            && (differentiates() || Math.abs(fit.value(SETPOINT_DERIVATIVE) / kc) < 0.1 * interval);
    double timing = inStep ? 0 : 1.5 * ki / kc * interval;
    if (!(Math.abs(1 - b) > 3 * blur + timing)) {
      return 1;
    }
    return b < 0.1 && b > -0.05 - blur - timing ? 0 : Math.floor(20 * b + 0.5) / 20;
  }

  private boolean differentiates() {
    return hintsAtDerivative(DERIVATIVE_SHOWN);
  }

  /** Signals that are logged a little apart look like a short derivative of either sign. */
  private boolean hintsAtDerivative(double mostDoubt) {
    return doubt(DERIVATIVE) < mostDoubt
        && fit.value(DERIVATIVE) / fit.value(ERROR) > (exact ? 0.05 : 0.6) * interval;
  }

  /**
   * One of the wrong sign is a filter or a slow controller, which is passed over if it is short.
   */
  private boolean lacksDerivative() {
    double gain = fit.value(ERROR);
    double td = fit.value(DERIVATIVE) / gain;
    double ti = integrates ? gain / ki : 0;
    return -td < Math.max(1.5 * interval, 0.15 * ti)
        && td + fit.doubt(DERIVATIVE) / Math.abs(2 * gain) < Math.max(0.6 * interval, 0.02 * ti);
  }

  /** An integral must have had the time to show, and must not just have rested at a limit. */
  private boolean lacksIntegral() {
    double gain = Math.abs(fit.value(ERROR));
    double shortestTi = gain / (Math.abs(fit.value(INTEGRAL)) + fit.doubt(INTEGRAL));
    return shortestTi > duration && fit.windowCount() >= 3 && fit.agreement(0) >= 0.9;
  }

  /** The plant read backwards, u = (y + T·dy/dt)/K, is a PD that ignores the set point. */
  private boolean couldBePlant(double kc, double b) {
    boolean followsSetpoint = b >= 0.5 && fit.doubt(SETPOINT) < SHOWN * Math.abs(kc);
    double td = Math.max(0, fit.value(DERIVATIVE) / kc);
    return !followsSetpoint && !(integrates && kc / ki < duration && kc / ki > 2 * td);
  }
}
