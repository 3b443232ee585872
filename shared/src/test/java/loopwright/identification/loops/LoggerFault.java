package loopwright.identification.loops;

import java.util.Arrays;
import java.util.stream.IntStream;
import loopwright.identification.fitting.Series;
import loopwright.identification.today.Today;
import loopwright.model.Plant;
import org.jspecify.annotations.Nullable;

/** What a logger does to the signals between the controller and the file. */
public enum LoggerFault {
  NONE,
  ROUNDING,
  OUTPUT_A_ROW_LATE,
  MEASUREMENT_A_ROW_LATE,
  HOLES,
  OWN_CLOCKS,
  UNEVEN_TIMES,
  OWN_NOISE;

  /** What is recovered from a trace that was logged with this fault. */
  public Today today(LoopTrace trace, @Nullable Plant plant) {
    Dice dice = new Dice(trace.time.length);
    int[] rows =
        IntStream.range(0, trace.time.length)
            .filter(row -> this != UNEVEN_TIMES || dice.chance(0.7))
            .toArray();
    double[] setpoint = Series.pick(trace.setpoint, rows);
    double[] measured = Series.pick(trace.measured, rows);
    double[] sent = Series.pick(trace.sent, rows);
    double travel = Series.quantile(measured, 0.98) - Series.quantile(measured, 0.02);
    switch (this) {
      case NONE, UNEVEN_TIMES -> {}
      case ROUNDING -> {
        round(measured, travel / 200);
        round(sent, Series.range(sent) / 100);
      }
      case OUTPUT_A_ROW_LATE -> System.arraycopy(sent, 0, sent, 1, rows.length - 1);
      case MEASUREMENT_A_ROW_LATE -> System.arraycopy(measured, 0, measured, 1, rows.length - 1);
      case HOLES -> {
        for (double[] signal : new double[][] {setpoint, measured, sent}) {
          Arrays.setAll(signal, row -> dice.chance(0.03) ? Double.NaN : signal[row]);
          int from = dice.whole(0, rows.length - 15);
          Arrays.fill(signal, from, from + 15, Double.NaN);
        }
      }
      case OWN_CLOCKS -> {
        Arrays.setAll(measured, row -> row % 2 == 0 ? measured[row] : Double.NaN);
        Arrays.setAll(sent, row -> row % 2 == 1 ? sent[row] : Double.NaN);
        for (int row = rows.length - 1; row > 0; row--) {
          setpoint[row] = setpoint[row] == setpoint[row - 1] ? Double.NaN : setpoint[row];
        }
      }
      case OWN_NOISE ->
          Arrays.setAll(measured, row -> measured[row] + 0.01 * travel * dice.normal());
    }
    return Today.of(Series.pick(trace.time, rows), setpoint, measured, sent, plant);
  }

  private static void round(double[] signal, double step) {
    Arrays.setAll(signal, row -> step * Math.rint(signal[row] / step));
  }
}
