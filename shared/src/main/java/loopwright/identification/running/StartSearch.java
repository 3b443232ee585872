package loopwright.identification.running;

import java.util.ArrayList;
import java.util.List;
import loopwright.identification.fitting.Background;
import loopwright.identification.fitting.Draft;
import loopwright.identification.fitting.Drift;
import loopwright.identification.fitting.Start;
import org.jspecify.annotations.Nullable;

/** Finds from the data whether the plant was at rest at the first row, and under which input. */
final class StartSearch {
  /** The evidence that each departure from rest under the first row's input must bring. */
  private static final double FROM_ZERO = 5;

  private static final double FROM_A_LEVEL = 11;
  private static final double NOT_AT_REST = 24;

  private record Option(SentSignal sent, Start start, double price) {}

  private final List<Option> options = new ArrayList<>();
  private final int sign;

  /** The signal has the first row's level before it, or the one that the user gave. */
  StartSearch(
      Excerpt excerpt, SentSignal sent, @Nullable Start chosen, boolean levelIsGiven, int sign) {
    this.sign = sign;
    options.add(new Option(sent, chosen == null || !excerpt.hasStart() ? Start.REST : chosen, 0));
    if (chosen == null && excerpt.hasStart()) {
      if (excerpt.log.startsWithLog && !levelIsGiven) {
        if (sent.before() != 0) {
          options.add(new Option(sent.withBefore(0), Start.REST, FROM_ZERO));
        }
        options.add(new Option(sent, Start.LEVEL, FROM_A_LEVEL));
      }
      if (!levelIsGiven) {
        options.add(new Option(sent, Start.FREE, NOT_AT_REST));
      }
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
                  excerpt.samples(option.sent(), Background.of(option.start()).withDrift(drift)))));
    }
    return best(readings);
  }

  /** Again, from a reading that has since improved. */
  Reading again(Reading from) {
    if (options.size() == 1 || !from.excerpt().hasStart()) {
      return from;
    }
    List<Reading> readings = new ArrayList<>();
    for (Option option : options) {
      readings.add(from.with(from.sent().withBefore(option.sent().before()), option.start()));
    }
    return best(readings);
  }

  private Reading best(List<Reading> readings) {
    int best = 0;
    for (int i = 1; i < readings.size(); i++) {
      Draft own = readings.get(i).draft();
      Draft rival = readings.get(best).draft();
      // A gain against the feedback's sign is the controller's inverse, not the plant.
      boolean wins =
          (own.gain() * sign < 0) == (rival.gain() * sign < 0)
              ? own.evidenceOver(rival) > options.get(i).price() - options.get(best).price()
              : rival.gain() * sign < 0;
      best = wins && own.hasGain() ? i : best;
    }
    return readings.get(best);
  }
}
