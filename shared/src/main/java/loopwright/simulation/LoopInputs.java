package loopwright.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import loopwright.model.Disturbance;
import loopwright.model.Feedforward;
import loopwright.model.Refusal;
import loopwright.model.TransferFunction;
import loopwright.numerics.Waveform;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * The signals that a scenario puts into the loop. Each is read just before (side −1) or just after
 * (side 1) a time, where times that differ by rounding count as the same.
 */
final class LoopInputs {
  /** Times closer than this are one time. */
  final double instant;

  private final Scenario scenario;

  private final Event[] setpoints;
  private final Event[] loads;
  private final Event[] outputs;

  /** The steps of the measured disturbance. Without any, its way and feedforward are null here. */
  private final Event[] upsets;

  private final @Nullable TransferFunction way;
  private final @Nullable Feedforward feedforward;

  /** The way's response to a unit step, without its dead time. */
  private @Nullable Waveform wayStep;

  LoopInputs(Scenario scenario, @Nullable Disturbance disturbance) {
    this.scenario = scenario;
    instant = 1e-12 * scenario.duration();
    setpoints = only(Event.Kind.SETPOINT, scenario);
    loads = only(Event.Kind.LOAD, scenario);
    outputs = only(Event.Kind.OUTPUT, scenario);
    upsets = only(Event.Kind.DISTURBANCE, scenario);
    if (disturbance == null && upsets.length > 0) {
      throw new Refusal(
          "scenario.events",
          "The event at "
              + Refusal.quote(upsets[0].at())
              + " steps a measured disturbance, but the loop has none. Add the disturbance with its way to the measurement, or make the event a load.");
    }
    Disturbance stepped = upsets.length == 0 ? null : disturbance;
    way = stepped == null ? null : stepped.way().transferFunction();
    feedforward = stepped == null ? null : stepped.feedforward();
  }

  private static Event[] only(Event.Kind kind, Scenario scenario) {
    List<Event> own = new ArrayList<>(scenario.events());
    own.removeIf(event -> event.kind() != kind);
    return own.toArray(new Event[0]);
  }

  private Event[] of(Event.Kind kind) {
    return kind == Event.Kind.SETPOINT
        ? setpoints
        : kind == Event.Kind.LOAD ? loads : kind == Event.Kind.OUTPUT ? outputs : upsets;
  }

  /** The area of the impulses up to and at this time. */
  double impulses(Event.Kind kind, double time) {
    double area = 0;
    for (Event event : of(kind)) {
      area +=
          event.shape() == Event.Shape.IMPULSE && time + 2 * instant >= event.at()
              ? event.size()
              : 0;
    }
    return area;
  }

  /** That of the fastest sine; 0 without one. */
  double frequency() {
    double most = 0;
    for (Event event : scenario.events()) {
      most = Math.max(most, event.frequency());
    }
    return most;
  }

  /** Without its impulses. */
  double at(Event.Kind kind, double time, int side) {
    double sum = 0;
    for (Event event : of(kind)) {
      if (time + side * instant > event.start() && event.shape() != Event.Shape.IMPULSE) {
        double since = Math.max(0, time - event.start());
        double share =
            event.shape() == Event.Shape.SINE
                ? Math.sin(event.frequency() * since)
                : event.rampTime() > 0 ? Math.min(1, since / event.rampTime()) : 1;
        sum += event.size() * (event.lag() > 0 ? 1 - Math.exp(-since / event.lag()) : share);
      }
    }
    return sum;
  }

  /** All that adds to the measurement: the output events, and the disturbance along its way. */
  double onMeasurement(double time, int side) {
    double sum = at(Event.Kind.OUTPUT, time, side);
    if (way == null) {
      return sum;
    }
    if (wayStep == null) {
      wayStep = Simulation.undelayedStep(way, scenario.duration());
      if (wayStep.end() < scenario.duration() - instant) {
        throw Simulation.tooManySteps(scenario, wayStep.end());
      }
    }
    for (Event event : upsets) {
      sum += event.size() * wayStep.near(time - event.at() - way.delay(), side * instant);
    }
    return sum;
  }

  /** The feedforward's term on a continuous controller. */
  double feedforward(double time, int side) {
    if (feedforward == null) {
      return 0;
    }
    double lag = feedforward.lag();
    double sum = 0;
    for (Event event : upsets) {
      double since = time - event.at() - feedforward.delay();
      if (since + side * instant > 0) {
        double spike =
            lag > 0 ? (feedforward.lead() / lag - 1) * Math.exp(-Math.max(0, since) / lag) : 0;
        sum += event.size() * (1 + spike);
      }
    }
    return feedforward.gain() * sum;
  }

  /** Every time within the run at which a signal jumps or bends, in order. */
  List<Double> corners() {
    TreeSet<Double> times = new TreeSet<>();
    for (Event event : scenario.events()) {
      times.add(event.start());
      times.add(event.start() + event.rampTime());
    }
    for (Event event : upsets) {
      times.add(event.at() + (way == null ? 0 : way.delay()));
      times.add(event.at() + (feedforward == null ? 0 : feedforward.delay()));
    }
    times.removeIf(time -> time > scenario.duration() + instant);
    return new ArrayList<>(times);
  }

  /** The poles by which the signals move after a corner. */
  List<Complex> poles() {
    List<Complex> poles = new ArrayList<>(way == null ? List.of() : way.den().roots());
    if (feedforward != null && feedforward.lag() > 0) {
      poles.add(new Complex(-1 / feedforward.lag()));
    }
    for (Event event : scenario.events()) {
      if (event.lag() > 0) {
        poles.add(new Complex(-1 / event.lag()));
      }
    }
    return poles;
  }
}
