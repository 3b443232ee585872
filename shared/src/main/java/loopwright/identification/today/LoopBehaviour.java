package loopwright.identification.today;

import java.util.Arrays;
import loopwright.analysis.Loop;
import loopwright.analysis.Margins;
import loopwright.identification.fitting.SensorEstimate;
import loopwright.identification.fitting.Series;
import loopwright.model.Pid;
import loopwright.model.Plant;
import loopwright.model.Refusal;
import loopwright.model.Setup;
import loopwright.numerics.Digits;
import org.jspecify.annotations.Nullable;

/** Says how a loop was doing: its oscillation, its time at a limit and its noise. */
final class LoopBehaviour {
  /** A loop that amplifies disturbances by less than this is well damped, and by more it rings. */
  private static final double DAMPED = 1.7;

  private static final double RINGING = 2.5;

  /** The sensor is judged on this many rows at most. */
  private static final int SENSOR_ROWS = 4000;

  static final String VALVE_TEST = ", so test the valve";

  private final LoopSignals log;
  private final Pid.@Nullable Ideal controller;

  private LoopBehaviour(LoopSignals log, Pid.@Nullable Ideal controller) {
    this.log = log;
    this.controller = controller;
  }

  /** The signals are on the measurement's clock. Empty for a loop in manual. */
  static String of(LoopSignals log, Pid.@Nullable Ideal controller, @Nullable Plant plant) {
    return log.size() < 10 ? "" : new LoopBehaviour(log, controller).line(plant);
  }

  private String line(@Nullable Plant plant) {
    double[] readings =
        Arrays.copyOfRange(log.measured, Math.max(0, log.size() - SENSOR_ROWS), log.size());
    double step = SensorEstimate.resolution(readings);
    double[] jitter = jitter(readings);
    // The corners of a cycle would count as noise, but hardly move the middle half of the jitter,
    // 1.02σ wide.
    double withoutCorners = 1.2 * (Series.quantile(jitter, 0.75) - Series.quantile(jitter, 0.25));
    double noise =
        Math.min(SensorEstimate.noise(readings, jitter, step), Math.max(withoutCorners, step / 2));
    String noiseLine =
        noise > 0 ? " The measurement's noise is about " + Digits.of(noise, 2) + "." : "";
    Cycling relay = controller == null ? Cycling.underRelay(log) : null;
    relay = relay != null && relay.amplitude() > 3 * noise ? relay : null;
    double window =
        controller == null ? Pulses.window(log.time, log.sent, log.interval) : Double.NaN;
    if (!Double.isNaN(window)) {
      return "The controller's output is time-proportioned: it is on for a varying part of every "
          + spelt(window)
          + "."
          + (relay == null
              ? ""
              : " That ripples the measurement by ±" + Digits.of(relay.amplitude(), 2) + ".")
          + noiseLine;
    }
    if (relay != null) {
      return "The controller's output switches between two levels, as under a relay or a thermostat, so the measurement cycles "
          + size(relay)
          + "."
          + noiseLine;
    }
    if (controller == null && isMovedByHand()) {
      return "";
    }
    Cycling cycling = Cycling.steady(log, Math.max(4 * noise, 1.5 * step));

    return (cycling == null
            ? "The log shows no steady oscillation."
            : oscillation(cycling) + cause(cycling, plant))
        + timeAtLimit()
        + noiseLine;
  }

  /**
   * Third differences, in which little is left of the loop's own motion. Their changes have 70
   * times the variance of white noise, so they are scaled to have twice it, as those of residuals
   * do.
   */
  private static double[] jitter(double[] readings) {
    double[] jitter = new double[readings.length - 3];
    Arrays.setAll(
        jitter,
        i ->
            (readings[i + 3] - 3 * readings[i + 2] + 3 * readings[i + 1] - readings[i])
                / Math.sqrt(35));
    return jitter;
  }

  /** A controller follows most moves of the measurement with one of its own. */
  private boolean isMovedByHand() {
    int moves = Series.moves(log.sent).length;
    double[] extremes = log.outputExtremes();
    return moves < Math.max(10, 0.1 * Series.moves(log.measured).length)
        || Series.quantile(Series.moves(log.sent), 0.5) > 0.5 * (extremes[1] - extremes[0]);
  }

  private String oscillation(Cycling cycling) {
    return "The measurement oscillates steadily, "
        + size(cycling)
        + (cycling.duration() > 0.65 * log.duration()
            ? "."
            : ", as from "
                + Digits.of(Math.floor(cycling.from()), 5)
                + " to "
                + Digits.of(Math.ceil(cycling.to()), 5)
                + " s.");
  }

  private static String size(Cycling cycling) {
    return "by ±"
        + Digits.of(cycling.amplitude(), 2)
        + " with a period of "
        + spelt(cycling.period());
  }

  private static String spelt(double period) {
    return period < 600
        ? Digits.of(period, 3) + " s"
        : period < 3 * 3600
            ? Digits.of(period / 60, 3) + " min"
            : Digits.of(period / 3600, 3) + " h";
  }

  private String cause(Cycling cycling, @Nullable Plant plant) {
    double sensitivity =
        plant == null || controller == null
            ? Double.NaN
            : sensitivity(plant, controller, cycling.period());
    if (sensitivity > RINGING) {
      return " On the model, today's settings are enough to explain that.";
    }
    String reason =
        plant == null
            ? "The log gives no model that could explain that"
            : Double.isNaN(sensitivity)
                ? "The log does not show whether today's settings explain that"
                : sensitivity < DAMPED
                    ? "On the model, today's settings are well damped at that period"
                    : "On the model, today's settings explain that only in part";
    return " "
        + reason
        + VALVE_TEST
        + ": in manual, step the output by 0.5, 1 and 2 % each way, and see which steps the measurement follows. If it follows all, "
        + (sensitivity < DAMPED ? "look" : "suspect the settings, or look")
        + " for a disturbance with that period.";
  }

  /** The largest 1/|1 + L| within a quarter of the period; infinite if unstable, NaN if unknown. */
  private static double sensitivity(Plant plant, Pid controller, double period) {
    try {
      Loop loop = new Loop(Setup.ideal(plant), controller);
      if (!Margins.isStable(loop)) {
        return Double.POSITIVE_INFINITY;
      }
      double largest = 0;
      for (int i = -10; i <= 10; i++) {
        double omega = 2 * Math.PI / period * Math.pow(1.25, i / 10.0);
        largest = Math.max(largest, 1 / loop.at(omega).add(1).abs());
      }
      return largest;
    } catch (Refusal notAnalysable) {
      return Double.NaN;
    }
  }

  /**
   * A set point that is put to 0, with no output, switches the loop off. That time does not count.
   */
  private String timeAtLimit() {
    double[] extremes = log.outputExtremes();
    boolean hasSetpoint = false;
    for (double wanted : log.setpoint) {
      hasSetpoint |= wanted > 0;
    }
    double limited = 0;
    double off = 0;
    int row = 0;
    while (row < log.size()) {
      int end = log.endOfHold(row);
      int side = log.sent[row] == extremes[1] ? 1 : log.sent[row] == extremes[0] ? -1 : 0;
      boolean isLimited =
          side != 0
              && end - row > 1
              && (log.isAtUsualLimit(row) || isPressed(row, end, side, extremes[1] - extremes[0]));
      for (int i = row; i < Math.min(end, log.size() - 1); i++) {
        double pause = log.time[i + 1] - log.time[i];
        if (hasSetpoint && log.setpoint[i] == 0 && log.sent[i] == 0) {
          off += pause;
        } else if (isLimited) {
          limited += pause;
        }
      }
      row = end;
    }
    double share = limited / (log.duration() - off);
    return share >= 0.01
        ? " The controller's output was at a limit for "
            + Digits.of(Math.floor(100 * share + 0.5))
            + (off > 0.01 * log.duration()
                ? " % of the time that the loop was on."
                : " % of the time.")
        : "";
  }

  /** Whether the error drove the output to this side, and it stayed where it would have moved. */
  private boolean isPressed(int from, int to, int side, double travel) {
    if (controller == null) {
      return false;
    }
    int middle = (from + to) / 2;
    double push = side * controller.kc() * (log.setpoint[middle] - log.measured[middle]);
    double moved =
        Math.abs(controller.kc()) * Series.range(Arrays.copyOfRange(log.measured, from, to));
    return push > 0
        && Math.max(moved, push * (log.time[to - 1] - log.time[from]) / controller.ti())
            > 0.05 * travel;
  }
}
