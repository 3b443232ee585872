package loopwright.browser;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;

/** Logs of 2·e^(−20s)/(100s + 1) under a PI of gain 0.6 and 80 s, with a row every 5 s. */
final class SimulatedTrend {
  static final double GAIN = 2;
  static final double KC = 0.6;
  static final double TI = 80;

  private static final int INTERVAL = 5;
  private static final int DELAY_ROWS = 4;

  private SimulatedTrend() {}

  /** Six hours with three steps of the set point, and a load in between. */
  static byte[] withSteps() {
    return of(
        21_600,
        time -> time < 3000 ? 50 : time < 11_000 ? 55 : time < 18_000 ? 48 : 53,
        time -> time > 7000 && time < 8000 ? -8 : 0,
        time -> false);
  }

  /** Nothing but noise and a slow swing of the load. */
  static byte[] withoutMoves() {
    return of(6000, time -> 50, time -> 0.3 * Math.sin(time / 300.0), time -> false);
  }

  /** The only large move is that the loop was switched off for a while. */
  static byte[] withShutdownAlone() {
    return of(9000, time -> 50, time -> 0, time -> time > 5000 && time < 7000);
  }

  private static byte[] of(
      int seconds, IntToDoubleFunction setpoint, IntToDoubleFunction load, IntPredicate isOff) {
    StringBuilder text = new StringBuilder("Time (s),SP (°C),PV (°C),OP (%)\n");
    Random random = new Random(3);
    double[] sent = new double[seconds / INTERVAL];
    double plant = 50;
    double integral = 40;
    for (int row = 0; row < sent.length; row++) {
      int time = row * INTERVAL;
      double measured = plant + 0.08 * random.nextGaussian();
      double error = setpoint.applyAsDouble(time) - measured;
      integral = isOff.test(time) ? 40 : integral + KC * error * INTERVAL / TI;
      sent[row] = isOff.test(time) ? 0 : Math.max(0, Math.min(100, integral + KC * error));
      text.append(
          String.format(
              Locale.ROOT,
              "%d,%.0f,%.3f,%.3f\n",
              time,
              setpoint.applyAsDouble(time),
              measured,
              sent[row]));
      double acting = (row < DELAY_ROWS ? 40 : sent[row - DELAY_ROWS]) + load.applyAsDouble(time);
      plant += (50 + GAIN * (acting - 40) - plant) * (1 - Math.exp(-INTERVAL / 100.0));
    }
    return text.toString().getBytes(StandardCharsets.UTF_8);
  }
}
