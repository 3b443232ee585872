package loopwright.identification.running;

import java.util.List;
import loopwright.identification.fitting.Draft;
import loopwright.identification.fitting.Samples;
import loopwright.identification.fitting.Series;
import org.jspecify.annotations.Nullable;

/**
 * The least and the greatest gain among a log's moves, where they differ by more than chance. Each
 * is a factor on the fit's gain, with the level of the measurement at which it was seen.
 */
record GainByMove(double least, double leastAt, double most, double mostAt) {
  private static final double NOTABLE = 1.4;
  private static final int MOST_MOVES = 12;

  /** Null where one gain suits all moves. */
  static @Nullable GainByMove of(Draft whole, LoopRecord log, DeliberateMoves deliberate) {
    Samples samples = whole.samples();
    List<Move> moves = deliberate.moves;
    double surelyLeast = Double.POSITIVE_INFINITY;
    double surelyMost = 0;
    double[] least = {1, 0};
    double[] most = {1, 0};
    for (int k = 0; k < Math.min(moves.size(), MOST_MOVES); k++) {
      int first = moves.get(k).first();
      int last =
          Math.min(
              k + 1 < moves.size() ? moves.get(k + 1).first() : log.size() - 1,
              moves.get(k).last() + 4 * deliberate.rise);
      int from =
          Series.countBelow(
              samples.time(),
              log.time[
                  Math.max(
                      k == 0 ? 0 : (moves.get(k - 1).last() + 3 * first) / 4,
                      first - deliberate.rise)]);
      int to = Series.countBelow(samples.time(), log.time[last]);
      if (to - from < 2 * Samples.FEWEST) {
        continue;
      }
      Draft.Forecast seen = whole.forecast(samples.part(from, to));
      double[] here = {seen.factor(), Series.mean(log.measured, first, Math.max(first + 1, last))};
      if (seen.factor() + 3 * seen.deviation() < surelyLeast) {
        surelyLeast = seen.factor() + 3 * seen.deviation();
        least = here;
      }
      if (seen.factor() - 3 * seen.deviation() > surelyMost) {
        surelyMost = seen.factor() - 3 * seen.deviation();
        most = here;
      }
    }
    return surelyMost > NOTABLE * surelyLeast && least[0] > 0
        ? new GainByMove(least[0], least[1], most[0], most[1])
        : null;
  }
}
