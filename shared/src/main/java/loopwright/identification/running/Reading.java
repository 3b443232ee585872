package loopwright.identification.running;

import java.util.List;
import loopwright.identification.fitting.Background;
import loopwright.identification.fitting.Draft;
import loopwright.identification.fitting.Samples;
import loopwright.identification.fitting.Series;
import loopwright.identification.fitting.Start;
import org.jspecify.annotations.Nullable;

/**
 * One way to read a log: which rows, what reached the plant, what else acted; and a quick fit of
 * that.
 */
record Reading(
    Excerpt excerpt, SentSignal sent, @Nullable MeasuredDisturbance disturbance, Draft draft) {

  Reading with(Draft other) {
    return new Reading(excerpt, sent, disturbance, other);
  }

  Reading with(SentSignal other, Start start) {
    return new Reading(excerpt, other, disturbance, draft.on(samples(other, start)));
  }

  Samples samples(SentSignal other, Start start) {
    return draft.samples().with(excerpt.input(other)).with(draft.background().withStart(start));
  }

  Reading with(Excerpt other) {
    Background background =
        draft
            .background()
            .withKnown(known(other, other.time))
            .withStart(other.hasStart() ? start() : Start.REST);
    return new Reading(other, sent, disturbance, draft.on(other.samples(sent, background)));
  }

  Reading withLikeliestDrift() {
    return with(draft.withLikeliestDrift());
  }

  Reading withoutDisturbance() {
    return disturbance == null
        ? this
        : new Reading(excerpt, sent, null, draft.with(draft.background().withKnown(List.of())));
  }

  Start start() {
    return draft.background().start();
  }

  /** The rows as they were logged, with the same background. */
  Samples rows() {
    return excerpt.unaveraged(
        sent,
        draft.background().withKnown(known(excerpt, Series.pick(excerpt.log.time, excerpt.rows))));
  }

  List<double[]> known(Excerpt of, double[] time) {
    return disturbance == null
        ? List.of()
        : disturbance.path().tangents(of.input(disturbance.signal()), time);
  }
}
