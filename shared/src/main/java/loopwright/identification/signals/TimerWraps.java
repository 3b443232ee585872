package loopwright.identification.signals;

import loopwright.identification.fitting.Series;

/**
 * A timer's values, counted on where it ran over: one of 16 or 32 bits, with or without a sign, or
 * of the 15, 24, 30 and 31 bits that PLCs and MicroPython have.
 *
 * @param turn what the timer counts before it starts again; 0 where it never does
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record TimerWraps(double[] values, double turn) {
  private static final int[] BITS = {16, 32, 31, 30, 24, 15};

  /** A program may print its timer's milliseconds or microseconds as seconds. */
  private static final double[] SCALES = {1, 1e-3, 1e-6};

  /** The values are not copied unless they wrap. */
  static TimerWraps of(double[] written) {
    int rises = 0;
    int falls = 0;
    for (int i = 1; i < written.length; i++) {
      rises += written[i] > written[i - 1] ? 1 : 0;
      falls += written[i] < written[i - 1] ? 1 : 0;
    }
    int backs = Math.min(rises, falls);
    if (backs == 0 || backs > Math.max(rises, falls) / 4) {
      return new TimerWraps(written, 0);
    }
    double sign = rises > falls ? 1 : -1;
    double[] read = Series.withoutNaN(written);
    double usual = Series.quantile(Series.moves(read), 0.5);
    double least = usual;
    double most = usual;
    double[] jumps = new double[read.length];
    int count = 0;
    for (int i = 1; i < read.length; i++) {
      double step = sign * (read[i] - read[i - 1]);
      if (step < 0) {
        jumps[count++] = step;
      } else if (step > 0 && step < 5 * usual) {
        least = Math.min(least, step);
        most = Math.max(most, step);
      }
    }
    double range = Series.range(read);
    for (int bits : BITS) {
      for (double scale : SCALES) {
        double turn = Math.pow(2, bits) * scale;
        // A clock that was started again would hardly land one usual step past a whole turn.
        int fitting = 0;
        for (int i = 0; range < turn && i < count; i++) {
          fitting += jumps[i] + turn > 0.9 * least && jumps[i] + turn < 1.1 * most ? 1 : 0;
        }
        if (2 * fitting > count) {
          return new TimerWraps(countedOn(written, sign, turn), turn);
        }
      }
    }
    return new TimerWraps(written, 0);
  }

  private static double[] countedOn(double[] written, double sign, double turn) {
    double[] values = written.clone();
    double last = Double.NaN;
    int turns = 0;
    for (int i = 0; i < values.length; i++) {
      turns += sign * (last - written[i]) > 0.75 * turn ? 1 : 0;
      last = Double.isNaN(written[i]) ? last : written[i];
      values[i] += sign * turns * turn;
    }
    return values;
  }
}
