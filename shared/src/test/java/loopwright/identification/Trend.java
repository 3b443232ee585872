package loopwright.identification;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntToDoubleFunction;

/**
 * A loop of 2·e^(−8s)/(60s + 1) at 20 with no input, sampled every 2 s by the exact recursion of a
 * held input. Its PI has a gain of 1.5 and an integral time of 50 s.
 */
final class Trend {
  private static final int DELAY_ROWS = 4;
  private static final double FADE = Math.exp(-2 / 60.0);

  final double[] setpoint;
  final double[] measured;
  final double[] sent;

  /** What the controller had sent before the first row, and the plant had settled on. */
  double before = 10;

  double limit = Double.POSITIVE_INFINITY;
  IntToDoubleFunction load = row -> 0;

  /** The output by hand; NaN while the controller runs. */
  IntToDoubleFunction manual = row -> Double.NaN;

  /** On at 40 and off, one degree either side of the set point. */
  boolean isRelay;

  Trend(int rows, IntToDoubleFunction wanted) {
    setpoint = new double[rows];
    measured = new double[rows];
    sent = new double[rows];
    Arrays.setAll(setpoint, wanted);
  }

  Trend run() {
    Random random = new Random(3);
    double state = 2 * before;
    double integral = before;
    for (int i = 0; i < sent.length; i++) {
      measured[i] = 20 + state + 0.05 * random.nextGaussian();
      double error = setpoint[i] - measured[i];
      boolean isManual = !Double.isNaN(manual.applyAsDouble(i));
      integral += isManual || 1.5 * error + integral > limit ? 0 : 1.5 * 2 / 50 * error;
      sent[i] =
          isManual
              ? manual.applyAsDouble(i)
              : !isRelay
                  ? 1.5 * error + integral
                  : error > 1 ? 40 : error < -1 || i == 0 ? 0 : sent[i - 1];
      double acting = i < DELAY_ROWS ? before : Math.min(limit, sent[i - DELAY_ROWS]);
      state = FADE * state + (1 - FADE) * 2 * (acting + load.applyAsDouble(i));
    }
    return this;
  }

  /** With the time first. An empty header leaves the line out. */
  static String csv(String header, double[]... columns) {
    StringBuilder text = new StringBuilder(header.isEmpty() ? "" : "time," + header + "\n");
    for (int i = 0; i < columns[0].length; i++) {
      text.append(2 * i);
      for (double[] column : columns) {
        text.append(String.format(Locale.ROOT, ",%.2f", column[i]));
      }
      text.append('\n');
    }
    return text.toString();
  }

  String csv() {
    return csv("SP,PV,OP", setpoint, measured, sent);
  }

  /** The plant, to within 3 % and half a row. */
  static Reply isFittedBy(Reply reply) {
    assertEquals(2, reply.plant("gain"), 0.06, reply.json()::toString);
    assertEquals(60, reply.plant("lag"), 1.8, reply.json()::toString);
    assertEquals(8, reply.plant("delay"), 1, reply.json()::toString);
    return reply;
  }
}
