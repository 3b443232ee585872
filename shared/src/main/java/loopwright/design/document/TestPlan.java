package loopwright.design.document;

import java.util.ArrayList;
import java.util.List;
import loopwright.model.Require;
import loopwright.model.SetpointStep;
import loopwright.numerics.Internal;
import loopwright.simulation.Event;
import loopwright.simulation.FirstStep;
import loopwright.simulation.Flaws;
import loopwright.simulation.Hardware;
import loopwright.simulation.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * A scenario whose length and events may be left to the page.
 *
 * @param duration 0 for as long as the shown tunings need
 * @param events null for a set-point step at the start and a load step halfway
 * @param step the size of that set-point step
 */
public record TestPlan(
    double duration,
    @Nullable List<Event> events,
    Hardware hardware,
    Flaws flaws,
    @Internal double step) {
  public static final TestPlan AUTOMATIC = new TestPlan(0, null, Hardware.IDEAL, Flaws.NONE);

  public TestPlan(double duration, @Nullable List<Event> events, Hardware hardware, Flaws flaws) {
    this(duration, events, hardware, flaws, 1);
  }

  @Internal
  public TestPlan {
    Require.notZero(
        "scenario.step",
        "set point's step",
        step,
        "Give a set point that differs from where the measurement rests.");
    Require.notNegative("scenario.duration", "duration", duration, "Give the length of the run.");
    if (events != null) {
      events = Lengths.list("scenario.events", "events", events, Scenario.MOST_EVENTS);
    }
  }

  public static TestPlan of(Scenario scenario) {
    return new TestPlan(
        scenario.duration(), scenario.events(), scenario.hardware(), scenario.flaws());
  }

  public TestPlan withDuration(double other) {
    return new TestPlan(other, events, hardware, flaws, step);
  }

  public TestPlan withEvents(@Nullable List<Event> others) {
    return new TestPlan(duration, others, hardware, flaws, step);
  }

  public TestPlan with(Hardware other) {
    return new TestPlan(duration, events, other, flaws, step);
  }

  public TestPlan with(Flaws other) {
    return new TestPlan(duration, events, hardware, other, step);
  }

  /**
   * The scenario with its open parts filled in.
   *
   * @param settling the time to allow for one response
   * @param load the size of the automatic load step
   */
  public Scenario scenario(double settling, double load, int points) {
    return scenario(settling, load, 0, points);
  }

  /** The same with a third automatic step, of a measured disturbance, unless its size is 0. */
  @Internal
  public Scenario scenario(double settling, double load, double disturbance, int points) {
    if (events == null) {
      double loadAt = duration > 0 ? duration / 2 : settling;
      double length = duration > 0 ? duration : (disturbance == 0 ? 2 : 3) * settling;
      List<Event> steps =
          new ArrayList<>(
              List.of(
                  Event.step(0, Event.Kind.SETPOINT, step),
                  Event.step(loadAt, Event.Kind.LOAD, load)));
      if (disturbance != 0) {
        steps.add(Event.step((loadAt + length) / 2, Event.Kind.DISTURBANCE, disturbance));
      }
      return new Scenario(length, points, steps, hardware, flaws);
    }
    double end = events.isEmpty() ? settling : 0;
    for (Event event : events) {
      // A sine gets time to become steady, but no more periods than the points can show.
      double needed =
          event.shape() == Event.Shape.SINE
              ? Math.min(2 * settling, 60 * event.period()) + 4 * event.period()
              : settling;
      end = Math.max(end, event.start() + event.rampTime() + 3 * event.lag() + needed);
    }
    return new Scenario(duration > 0 ? duration : end, points, events, hardware, flaws);
  }

  @Internal
  public TestPlan withStep(double other) {
    return new TestPlan(duration, events, hardware, flaws, other);
  }

  /**
   * The time for a further step, in a test that is plotted this long: its end, unless that is
   * fixed.
   */
  @Internal
  public double roomForEvent(double plotted) {
    if (events != null && events.isEmpty()) {
      return 0;
    }
    double last = events == null ? duration / 2 : 0;
    for (Event event : events == null ? List.<Event>of() : events) {
      last = Math.max(last, event.at());
    }
    return duration > 0 ? (last + duration) / 2 : plotted;
  }

  /** What it asks of a tuning. */
  @Nullable SetpointStep asked() {
    return events == null
        ? new SetpointStep(step, 0, duration / 2)
        : FirstStep.asked(events, duration);
  }
}
