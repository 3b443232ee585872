package loopwright.identification.fitting;

import loopwright.numerics.Digits;
import loopwright.numerics.Internal;

/** A sensor's step and its noise, from its readings and from what a fit leaves of them. */
@Internal
public final class SensorEstimate {
  /** A step or a noise below this share of the measurement's travel is only a file's last digit. */
  private static final double NEGLIGIBLE = 2e-4;

  /** How far a move may be from a whole number of steps. */
  private static final double BLUR = 0.2;

  private static final int FEWEST_MOVES = 5;
  private static final double GLITCH_DEVIATIONS = 6;

  private SensorEstimate() {}

  /** The largest step of which nearly all moves are whole multiples; 0 where there is none. */
  public static double resolution(double[] readings) {
    double[] moves = Series.moves(readings);
    if (moves.length < FEWEST_MOVES || !hesitates(readings, moves.length)) {
      return 0;
    }
    for (double share : new double[] {0.5, 0.1, 0}) {
      double step = commonStep(moves, meanNear(moves, Series.quantile(moves, share)));
      if (step > 0) {
        return step < NEGLIGIBLE * Series.range(readings) ? 0 : Digits.rounded(step, 3);
      }
    }
    return 0;
  }

  /** An even ramp also moves by one amount, but it neither stops nor turns back between moves. */
  private static boolean hesitates(double[] readings, int moves) {
    int count = 0;
    for (int i = 2; i < readings.length; i++) {
      double before = readings[i - 1] - readings[i - 2];
      count += before != 0 && before * (readings[i] - readings[i - 1]) <= 0 ? 1 : 0;
    }
    return count >= Math.max(3, 0.1 * moves);
  }

  /** A file's rounding blurs a step: 0.0625 is printed as 0.06 or as 0.07. */
  private static double meanNear(double[] moves, double move) {
    double sum = 0;
    int count = 0;
    for (double other : moves) {
      if (Math.abs(other / move - 1) < BLUR) {
        sum += other;
        count++;
      }
    }
    return sum / count;
  }

  /** The mean step near a first guess; 0 if that fits too few moves. */
  private static double commonStep(double[] moves, double guess) {
    double travelled = 0;
    double steps = 0;
    int fitting = 0;
    for (double move : moves) {
      double multiple = Math.floor(move / guess + 0.5);
      if (multiple > 0 && Math.abs(move / guess - multiple) < BLUR) {
        travelled += move;
        steps += multiple;
        fitting++;
      }
    }
    return fitting >= 0.9 * moves.length ? travelled / steps : 0;
  }

  /**
   * The standard deviation of the noise before the sensor rounds. Changes from row to row leave out
   * the model's slow error and have twice the noise's variance; rounding adds step²/12 to it.
   */
  public static double noise(double[] readings, double[] residuals, double resolution) {
    double square = Double.POSITIVE_INFINITY;
    for (int round = 0; round < 3; round++) {
      double sum = 0;
      int count = 0;
      for (int i = 1; i < residuals.length; i++) {
        double change = residuals[i] - residuals[i - 1];
        if (change * change <= GLITCH_DEVIATIONS * GLITCH_DEVIATIONS * square) {
          sum += change * change;
          count++;
        }
      }
      square = sum / Math.max(1, count);
    }
    double noise = Math.sqrt(Math.max(0, square / 2 - resolution * resolution / 12));
    return noise < NEGLIGIBLE * Series.range(readings) ? 0 : Digits.rounded(noise, 2);
  }
}
