package loopwright.identification.running;

import java.util.Arrays;
import java.util.BitSet;
import loopwright.identification.fitting.Series;
import loopwright.identification.today.Pulses;

/** How an output is switched to and fro, if it is. */
enum Switching {
  NONE,
  /** Each time that the measurement passes a level. The cycle itself shows the plant. */
  RELAY,
  /**
   * So fast that the plant sees only its mean, as under time proportioning. The ripple shows
   * nothing.
   */
  PULSED;

  private static final int FEWEST_PULSES = 24;

  static Switching of(LoopRecord log) {
    int[] switches = switches(log.sent);
    int moves = Series.moves(log.sent).length;
    if (switches.length < 4
        || switches.length < 0.4 * moves
        || (moves > log.size() / 2 && !hasTwoLevels(log.sent))) {
      return NONE;
    }
    double[] swings = new double[switches.length - 2];
    double[] shifts = new double[swings.length];
    for (int i = 0; i < swings.length; i++) {
      swings[i] = Series.range(Arrays.copyOfRange(log.measured, switches[i], switches[i + 2] + 1));
      shifts[i] =
          Math.abs(log.measured[switches[i + 2]] - log.measured[switches[i]])
              / (swings[i] + 1e-200);
    }
    double ripple = Series.quantile(swings, 0.5);
    boolean isSteady = Series.quantile(shifts, 0.5) < 0.25;
    if (switches.length >= FEWEST_PULSES
        && hasTwoLevels(log.sent)
        && (isSteady || ripple < 6 * log.noise)
        && (ripple < Series.spread(log.measured) / 6
            || ripple < 6 * log.noise
            || Pulses.window(log.time, log.sent, log.interval) > 0)) {
      return PULSED;
    }
    return isSteady && moves <= log.size() / 2 ? RELAY : NONE;
  }

  /** The usual time from one pulse to the next. */
  static double period(LoopRecord log) {
    int[] switches = switches(log.sent);
    double[] periods = new double[switches.length - 2];
    Arrays.setAll(periods, i -> log.time[switches[i + 2]] - log.time[switches[i]]);
    return Series.quantile(periods, 0.5);
  }

  /** The rows of large changes, up and down in turn. */
  private static int[] switches(double[] sent) {
    double large = Series.spread(sent) / 4;
    BitSet found = new BitSet();
    double last = 0;
    for (int i = 1; i < sent.length; i++) {
      double change = sent[i] - sent[i - 1];
      if (Math.abs(change) > large && change * last <= 0) {
        found.set(i);
        last = change;
      }
    }
    return Series.places(found);
  }

  private static boolean hasTwoLevels(double[] sent) {
    return Series.quantile(Series.moves(sent), 0.1) > 0.9 * Series.range(sent);
  }
}
