package loopwright.browser;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Random;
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
        time -> time > 7000 && time < 8000 ? -8 : 0);
  }

  /** Nothing but noise and a slow swing of the load. */
  static byte[] withoutMoves() {
    return of(6000, time -> 50, time -> 0.3 * Math.sin(time / 300.0));
  }

  /** The same plant in manual, stepped by 10, and logged for only one lag. */
  static byte[] stoppedEarly() {
    StringBuilder text = new StringBuilder("Time (s),PV (°C),OP (%)\n");
    Random random = new Random(3);
    for (int time = 0; time < 170; time++) {
      double answer = 10 * GAIN * (1 - Math.exp(Math.min(0, 70 - time) / 100.0));
      text.append(
          String.format(
              Locale.ROOT,
              "%d,%.3f,%d\n",
              time,
              50 + answer + 0.08 * random.nextGaussian(),
              time < 50 ? 40 : 50));
    }
    return text.toString().getBytes(StandardCharsets.UTF_8);
  }

  private static byte[] of(int seconds, IntToDoubleFunction setpoint, IntToDoubleFunction load) {
    StringBuilder text = new StringBuilder("Time (s),SP (°C),PV (°C),OP (%)\n");
    Random random = new Random(3);
    double[] sent = new double[seconds / INTERVAL];
    double plant = 50;
    double integral = 40;
    for (int row = 0; row < sent.length; row++) {
      int time = row * INTERVAL;
      double measured = plant + 0.08 * random.nextGaussian();
      double error = setpoint.applyAsDouble(time) - measured;
      integral += KC * error * INTERVAL / TI;
      sent[row] = Math.max(0, Math.min(100, integral + KC * error));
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
