package loopwright.identification.running;

import java.util.ArrayList;
import java.util.List;
import loopwright.identification.fitting.Draft;
import loopwright.identification.fitting.Samples;
import loopwright.identification.fitting.Series;
import loopwright.identification.fitting.Start;
import org.jspecify.annotations.Nullable;

/**
 * How a model that was fitted without a stretch foresees it.
 *
 * @param missed the error that holding the stretch out adds, beyond its noise, as a share of the
 *     answer in it
 * @param isBlind false where the rest alone does not fix the model, so that only a fit of both
 *     could be tried
 */
record HeldOut(double from, double to, double missed, boolean isBlind) {
  /**
   * What two fits of one plant differ by through noise alone, in variances of one row: 3σ for three
   * parameters.
   */
  private static final double CHANCE = 14;

  /** The worse of the two halves of the moves; null where there is but one move. */
  static @Nullable HeldOut of(Draft whole, LoopRecord log, DeliberateMoves deliberate) {
    Samples samples = whole.samples();
    int cut = cut(whole, log, deliberate);
    if (cut < 0) {
      return null;
    }
    Samples early = part(samples, 0, cut);
    Samples late = part(samples, cut, samples.size());
    // The part with more to tell is fitted, and the other held out.
    boolean holdsLate = whole.forecast(early).response() >= whole.forecast(late).response();
    Samples held = holdsLate ? late : early;
    Draft trained = whole.on(holdsLate ? early : late);
    Draft own = whole.on(held);
    // A part with little answer in it cannot condemn the model.
    double least = whole.forecast(samples).response() / 8;
    double blind = missed(trained, own, least);
    // The rest alone may leave the model open. Then the question is whether one model suits both.
    double joint = 2 * Math.max(missed(whole, own, least), missed(whole, trained, least));
    boolean isBlind = blind < Math.max(0.15, joint);
    return new HeldOut(
        held.time()[0], held.time()[held.size() - 1], isBlind ? blind : joint, isBlind);
  }

  /**
   * What a model misses of a part beyond the part's own fit and beyond chance, as a share of the
   * answer.
   */
  private static double missed(Draft model, Draft own, double least) {
    Samples part = own.samples();
    Draft.Forecast forecast = model.forecast(part);
    double excess =
        forecast.missed() - own.squares() * (1 + 2 * CHANCE / part.size() / own.independence());
    return Math.sqrt(
        Math.max(0, excess)
            / (Math.max(least, Math.max(forecast.response(), own.forecast(part).response()))
                + 1e-200));
  }

  private static Samples part(Samples samples, int from, int to) {
    Samples part = samples.part(from, to);
    return part.background().drift() != null || from == 0
        ? part
        : part.with(part.background().withStart(Start.FREE));
  }

  /** The place shortly before a move that parts the fitted moves most evenly; −1 for none. */
  private static int cut(Draft whole, LoopRecord log, DeliberateMoves deliberate) {
    double[] time = whole.samples().time();
    List<Double> times = new ArrayList<>();
    for (Move move : deliberate.moves) {
      int place = Series.countBelow(time, log.time[move.first()]);
      if (place < time.length
          && time[place] <= log.time[Math.min(log.size() - 1, move.last() + deliberate.rise)]) {
        times.add(log.time[move.first()]);
      }
      if (move.last() - move.first() > 2 * deliberate.rise) {
        times.add(time[(place + Series.countBelow(time, log.time[move.last()])) / 2]);
      }
    }
    if (times.size() < 2) {
      return -1;
    }
    double next = times.get(times.size() / 2);
    int cut =
        Series.countBelow(
            time,
            next
                - Math.min(
                    deliberate.rise * log.interval, (next - times.get(times.size() / 2 - 1)) / 4));
    return Math.min(cut, time.length - cut) < 2 * Samples.FEWEST ? -1 : cut;
  }
}
