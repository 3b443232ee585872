package loopwright.design.logs;

import loopwright.design.document.Design;
import loopwright.design.document.Tuning;
import loopwright.design.editing.Pick;
import loopwright.export.TimeScale;
import loopwright.identification.running.Trust;
import loopwright.model.Pid;
import loopwright.tuning.Options;
import loopwright.tuning.optimum.CalmToFast;

/** What a fit does to a design's tunings: today's settings, and a pace that suits its trust. */
final class FitTunings {
  /** Halfway from the middle to calm: an Ms of 1.25, which forgives about five times the gain. */
  static final double CAUTIOUS_SPEED = 25;

  private FitTunings() {}

  /** The log's controller as "Today", in place of an earlier log's, but never of the user's own. */
  static Design withToday(Design design, FittedLog fit) {
    int place = design.placeFor(Tuning.Origin.LOGGED);
    boolean isThere = place < design.tunings().size();
    Pid running = fit.today().controller();
    if (running == null) {
      return isThere && design.tunings().size() > 1 ? design.withoutTuning(place) : design;
    }
    Tuning today = Tuning.logged(TimeScale.of(running, 1 / design.timeUnit().seconds()));
    if (isThere) {
      return design.withTuning(place, today.withShown(design.tunings().get(place).shown()));
    }
    boolean hasOwn = design.placeFor(Tuning.Origin.TODAY) < design.tunings().size();
    for (Tuning tuning : design.tunings()) {
      hasOwn |= tuning.name().equals(today.name());
    }
    return hasOwn || place == Design.MOST_TUNINGS ? design : design.withTuning(place, today);
  }

  /**
   * Slows calm to fast down when a fit cannot be trusted, and takes that back when one can.
   *
   * @param before the trust of the design's last fit
   */
  static Design paced(Design design, Trust before, Trust now, boolean isNewLog) {
    int place = Adoption.placeOfCalm(design.tunings());
    Pick pick = place < 0 ? null : Pick.of(design.tunings().get(place));
    if (pick == null) {
      return design;
    }
    String knob = CalmToFast.SPEED.name();
    Options options = pick.options();
    double speed = options.numbers().getOrDefault(knob, CalmToFast.MIDDLE);
    if (now != Trust.GOOD && (isNewLog || before == Trust.GOOD) && speed > CAUTIOUS_SPEED) {
      options = options.with(knob, CAUTIOUS_SPEED);
    } else if (now == Trust.GOOD && before != Trust.GOOD && speed == CAUTIOUS_SPEED) {
      options = options.without(knob);
    } else {
      return design;
    }
    Tuning calm = design.tunings().get(place);
    return design.withTuning(place, pick.with(options).appliedTo(calm, calm.controller()));
  }
}
