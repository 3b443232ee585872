package loopwright.identification.running;

import java.util.ArrayList;
import java.util.List;
import loopwright.identification.fitting.Background;
import loopwright.identification.fitting.Draft;
import loopwright.identification.fitting.Drift;
import loopwright.identification.fitting.Plausible;
import loopwright.identification.fitting.Series;
import loopwright.identification.fitting.Start;
import loopwright.identification.signals.SignalOptions;
import org.jspecify.annotations.Nullable;

/** Finds from the data whether the plant was at rest at the first row, and under which input. */
final class StartSearch {
  /** The evidence that each departure from rest under the first row's input must bring. */
  private static final double FROM_ZERO = 5;

  private static final double FROM_A_LEVEL = 11;
  private static final double NOT_AT_REST = 24;

  private record Option(SentSignal sent, Start start, double price) {}

  private final List<Option> options = new ArrayList<>();
  private final Plausible plausible;

  /** Each option's own first fit, since the best of another can lie in a wrong valley. */
  private final List<Draft> firsts = new ArrayList<>();

  /** The signal has the first row's level before it, or the one that the user gave. */
  StartSearch(
      Excerpt excerpt,
      SentSignal sent,
      @Nullable Start chosen,
      DeliberateMoves deliberate,
      Feedback feedback) {
    plausible =
        new Plausible(
            feedback.sign,
            deliberate.mostDelay(),
            feedback.isRelay,
            feedback.isPulsed ? Switching.period(excerpt.log) : 0);
    SignalOptions given = excerpt.log.recording.options();
    boolean isOpen =
        chosen == null
            && excerpt.hasStart()
            && given.inputBefore() == null
            && given.step() == null
            && !deliberate.beginsAtRest();
    boolean mayHaveLevel = isOpen && excerpt.log.startsWithLog;
    // A loop that starts far from where it settles was not at rest under its first output.
    if (!(mayHaveLevel && (deliberate.beginsWithMove() || feedback.isPulsed))) {
      options.add(new Option(sent, chosen == null || !excerpt.hasStart() ? Start.REST : chosen, 0));
    }
    if (mayHaveLevel) {
      if (!feedback.isClosed || feedback.isRelay || deliberate.beginsUnsettled()) {
        options.add(new Option(sent.withBefore(0), Start.REST, FROM_ZERO));
      }
      options.add(new Option(sent, Start.LEVEL, FROM_A_LEVEL));
    }
    if (isOpen) {
      options.add(new Option(sent, Start.FREE, NOT_AT_REST));
    }
  }

  /** From nothing, with a first-order model under a drift of about the loop's own pace. */
  Reading first(Excerpt excerpt) {
    double rise = excerpt.riseTime();
    Drift drift = new Drift(rise, rise, rise / 2);
    List<Reading> readings = new ArrayList<>();
    for (Option option : options) {
      readings.add(
          new Reading(
              excerpt,
              option.sent(),
              null,
              Draft.firstOrder(
                  excerpt.samples(
                      option.sent(),
                      new Background(
                          option.start(), List.of(), new double[0], drift, plausible)))));
    }
    readings.forEach(reading -> firsts.add(reading.draft()));
    return best(readings);
  }

  /** Again, from a reading that has since improved. */
  Reading again(Reading from) {
    if (options.size() == 1 || !from.excerpt().hasStart()) {
      return from;
    }
    List<Reading> readings = new ArrayList<>();
    for (Option option : options) {
      Reading near = from.with(from.sent().withBefore(option.sent().before()), option.start());
      Draft first = firsts.get(readings.size());
      Draft own = first.isNear(near.draft()) ? near.draft() : first.on(near.draft().samples());
      readings.add(beats(own, near.draft(), 0) ? near.with(own.orSecondOrder()) : near);
    }
    return best(readings);
  }

  private Reading best(List<Reading> readings) {
    int best = 0;
    for (int i = 1; i < readings.size(); i++) {
      best =
          beats(
                  readings.get(i).draft(),
                  readings.get(best).draft(),
                  options.get(i).price() - options.get(best).price())
              ? i
              : best;
    }
    Reading chosen = readings.get(best);
    // An output that is never negative was not so before the log either, whatever the model lacks.
    double[] sent = chosen.excerpt().log.sent;
    double before = chosen.sent().limited(chosen.sent().before()) - chosen.draft().firstRise();
    boolean wasOff =
        chosen.start() == Start.LEVEL
            && before < 0
            && best > 0
            && (before > -0.3 * Series.quantile(sent, 0.95)
                || !beats(chosen.draft(), readings.get(best - 1).draft(), NOT_AT_REST))
            && chosen.sent().limited(Series.quantile(sent, 0)) >= 0;
    return wasOff && options.get(best - 1).price() == FROM_ZERO ? readings.get(best - 1) : chosen;
  }

  private static boolean beats(Draft one, Draft other, double price) {
    return one.hasGain()
        && (one.isPlausible() == other.isPlausible()
            ? one.evidenceOver(other) > price
            : one.isPlausible());
  }
}
