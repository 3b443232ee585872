package loopwright.design.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import loopwright.design.classroom.Assignment;
import loopwright.design.classroom.Lesson;
import loopwright.design.classroom.Student;
import loopwright.design.document.Design;
import loopwright.design.document.FitNote;
import loopwright.design.document.InnerDesign;
import loopwright.design.document.MethodChoice;
import loopwright.design.document.NamedPlant;
import loopwright.design.document.Oscillation;
import loopwright.design.document.TestPlan;
import loopwright.design.document.Tuning;
import loopwright.model.Disturbance;
import loopwright.model.Feedforward;
import loopwright.model.Refusal;
import loopwright.model.TimeUnit;
import loopwright.numerics.Internal;
import loopwright.simulation.Event;
import loopwright.simulation.Hardware;
import loopwright.tuning.Knob;
import loopwright.tuning.Options;
import org.jspecify.annotations.Nullable;

/** The same design, told in another time unit. What people wrote in words stays as it is. */
@Internal
public final class TimeConversion {
  private TimeConversion() {}

  public static Design to(TimeUnit unit, Design design) {
    if (unit == design.timeUnit()) {
      return design;
    }
    Lesson lesson = design.section(Lesson.SECTION);
    if (design.section(Student.SECTION) != null || (lesson != null && lesson.arm() != null)) {
      throw new Refusal(
          "timeUnit",
          "This exercise is marked in "
              + design.timeUnit().symbol()
              + ", so its times cannot be put in "
              + unit.symbol()
              + ". Keep its unit.");
    }
    TimeFactor factor = TimeFactor.between(design.timeUnit(), unit);
    List<NamedPlant> others = new ArrayList<>();
    design
        .otherPlants()
        .forEach(other -> others.add(new NamedPlant(other.name(), factor.of(other.plant()))));
    List<Tuning> tunings = new ArrayList<>();
    design.tunings().forEach(tuning -> tunings.add(converted(tuning, factor)));
    FitNote fit = design.section(FitNote.SECTION);
    Oscillation measured = design.section(Oscillation.SECTION);
    Assignment assignment = design.section(Assignment.SECTION);
    return Disturbances.edit(
            InnerDesign.edit(design, inner -> to(unit, inner)),
            upset -> upset.with(converted(upset.disturbance(), factor)))
        .withTimeUnit(unit)
        .withPlant(factor.of(design.plant()))
        .withOtherPlants(others)
        .withTunings(tunings)
        .withTest(converted(design.test(), factor))
        .with(
            FitNote.SECTION,
            fit == null
                ? null
                : new FitNote(
                    fit.log(),
                    factor.of(fit.plant()),
                    fit.rows(),
                    fit.rmse(),
                    fit.warnings(),
                    fit.title()))
        .with(
            Oscillation.SECTION,
            measured == null
                ? null
                : new Oscillation(measured.ku(), factor.time(measured.tu()), measured.gain()))
        .with(Assignment.SECTION, assignment == null ? null : ExerciseTimes.of(assignment, factor))
        .with(Lesson.SECTION, lesson == null ? null : ExerciseTimes.of(lesson, design, unit));
  }

  private static Disturbance converted(Disturbance disturbance, TimeFactor factor) {
    Feedforward old = disturbance.feedforward();
    return new Disturbance(
        factor.of(disturbance.way()),
        old == null
            ? null
            : new Feedforward(
                old.gain(),
                factor.time(old.lead()),
                factor.time(old.lag()),
                factor.time(old.delay())));
  }

  private static Tuning converted(Tuning tuning, TimeFactor factor) {
    return new Tuning(
        tuning.name(),
        factor.of(tuning.controller()),
        tuning.shown(),
        method(tuning, factor),
        tuning.origin());
  }

  /** The options of a method that this release lacks cannot be converted, so it is let go. */
  private static @Nullable MethodChoice method(Tuning tuning, TimeFactor factor) {
    Pick pick = Pick.of(tuning);
    if (pick == null) {
      return null;
    }
    Options options = pick.options();
    for (Map.Entry<String, Double> option : pick.options().numbers().entrySet()) {
      options =
          options.with(
              option.getKey(), factor.of(option.getValue(), timePower(pick.knob(option.getKey()))));
    }
    return options.equals(pick.options()) ? tuning.method() : pick.with(options).choice();
  }

  /** The power of time in a knob's unit. */
  static int timePower(@Nullable Knob knob) {
    if (!(knob instanceof Knob.Quantity quantity)) {
      return 0;
    }
    return quantity.isTime() ? 1 : quantity.name().equals("kpred") ? -1 : 0;
  }

  private static TestPlan converted(TestPlan test, TimeFactor factor) {
    Hardware old = test.hardware();
    Hardware hardware =
        new Hardware(
            old.min(),
            old.max(),
            old.antiWindup(),
            factor.time(old.trackingTime()),
            old.integralBand(),
            factor.rate(old.rateLimit()),
            factor.time(old.sampleTime()));
    TestPlan timed = test.withDuration(factor.time(test.duration())).with(hardware);
    if (test.events() == null) {
      return timed;
    }
    List<Event> events = new ArrayList<>();
    for (Event event : test.events()) {
      events.add(
          new Event(
              factor.time(event.at()),
              event.kind(),
              event.shape() == Event.Shape.IMPULSE ? factor.time(event.size()) : event.size(),
              factor.time(event.lag()),
              factor.time(event.delay()),
              factor.time(event.rampTime()),
              event.shape(),
              factor.rate(event.frequency())));
    }
    return timed.withEvents(events);
  }
}
