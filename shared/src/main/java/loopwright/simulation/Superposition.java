package loopwright.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import loopwright.analysis.ClosedLoop;
import loopwright.analysis.ClosedLoop.Input;
import loopwright.analysis.ClosedLoop.Signal;
import loopwright.analysis.Loop;
import loopwright.model.ControlLaw;
import loopwright.model.Disturbance;
import loopwright.model.Feedforward;
import loopwright.model.InnerLoop;
import loopwright.model.Refusal;
import loopwright.model.TransferFunction;
import loopwright.numerics.DelaySolver;
import loopwright.numerics.Delayed;
import loopwright.numerics.Polynomial;
import loopwright.numerics.Waveform;
import org.jspecify.annotations.Nullable;

/** A linear loop's signals as the sums of its responses to the events, each shifted. */
final class Superposition {
  private static final double TOLERANCE = 1e-7;

  /** An unfiltered derivative in a cascade keeps every echo sharp, and their number grows fast. */
  private static final double TOLERANCE_WITH_IMPULSES = 1e-5;

  private static final int MOST_STEPS = 100_000;

  /** The limit on pieces × events, which is what reading the sum costs. */
  private static final double MOST_WORK = 4e6;

  /** The places of a solver's outputs. The last two are a cascade's. */
  private static final int OUTPUT = 0;

  private static final int CONTROL = 1;
  private static final int INNER_OUTPUT = 2;
  private static final int INNER_CONTROL = 3;

  private record ScaledResponse(DelaySolver solver, double start, double size) {}

  /** The filter is a disturbance's way or its feedforward. */
  private record InputShape(
      Input input,
      @Nullable TransferFunction filter,
      double lag,
      boolean ramp,
      Event.Shape form,
      double frequency) {
    InputShape(Input input, @Nullable TransferFunction filter) {
      this(input, filter, 0, false, Event.Shape.STEP, 0);
    }

    InputShape(Input input, Event event, boolean ramp) {
      this(input, null, event.lag(), ramp, event.shape(), event.frequency());
    }

    /** An impulse is a step here, whose derivative the numerators take. */
    double at(double time) {
      return form == Event.Shape.SINE
          ? Math.sin(frequency * time)
          : lag > 0 ? 1 - Math.exp(-time / lag) : ramp ? time : 1;
    }
  }

  final boolean hasCascadedImpulses;
  private final ClosedLoop closed;
  private final boolean cascade;
  private final double tolerance;

  private final Scenario scenario;
  private final double instant;
  private final double ceiling;
  private final Map<InputShape, DelaySolver> solvers = new HashMap<>();
  private final List<ScaledResponse> parts = new ArrayList<>();
  private double end;
  private int steps;

  /** Solves to the end of the run, or until one response is well past the ceiling. */
  Superposition(Loop loop, Scenario scenario, double instant, double ceiling) {
    closed = new ClosedLoop(loop);
    InnerLoop inner = loop.setup().inner();
    cascade = inner != null;
    hasCascadedImpulses =
        inner != null
            && (ControlLaw.of(loop.controller()).isImproper()
                || ControlLaw.of(inner.device().actual(inner.controller())).isImproper());
    tolerance = hasCascadedImpulses ? TOLERANCE_WITH_IMPULSES : TOLERANCE;
    this.scenario = scenario;
    this.instant = instant;
    this.ceiling = ceiling;
    end = scenario.duration();
    for (Event event : scenario.events()) {
      switch (event.kind()) {
        case SETPOINT -> addSetpoint(event);
        case LOAD ->
            add(
                new InputShape(Input.LOAD, event, false),
                event.at() + (cascade ? 0 : loop.plant().delay()),
                event.size());
        case OUTPUT -> add(new InputShape(Input.OUTPUT, event, false), event.start(), event.size());
        case DISTURBANCE -> addUpset(event, Objects.requireNonNull(loop.setup().disturbance()));
      }
    }
  }

  private void addSetpoint(Event event) {
    boolean ramp = event.rampTime() > 1e-7 * scenario.duration();
    InputShape shape = new InputShape(Input.SETPOINT, event, ramp);
    if (ramp) {
      add(shape, event.at(), event.size() / event.rampTime());
      add(shape, event.at() + event.rampTime(), -event.size() / event.rampTime());
    } else {
      add(shape, event.at(), event.size());
    }
  }

  private void addUpset(Event event, Disturbance disturbance) {
    TransferFunction way = disturbance.way().transferFunction();
    add(new InputShape(Input.OUTPUT, way), event.at() + way.delay(), event.size());
    Feedforward feedforward = disturbance.feedforward();
    if (feedforward != null && feedforward.gain() != 0) {
      add(
          new InputShape(Input.COMMAND, feedforward.transferFunction()),
          event.at() + feedforward.delay(),
          event.size());
    }
  }

  private void add(InputShape shape, double start, double size) {
    if (size == 0 || start > end + instant) {
      return;
    }
    DelaySolver solver = solvers.computeIfAbsent(shape, this::solverFor);
    while (start + solver.time() <= end + 2 * instant) {
      if (++steps > MOST_STEPS) {
        throw Simulation.tooManySteps(scenario, start + solver.time());
      }
      solver.advance();
      double reached = lastSize(solver.output(OUTPUT));
      if ((!shape.ramp && Math.abs(size) * reached > 1e3 * ceiling)
          || Math.max(reached, cascade ? lastSize(solver.output(INNER_OUTPUT)) : 0)
              > Recorder.OVERFLOWING) {
        end = Math.min(end, start + solver.time());
        break;
      }
    }
    parts.add(new ScaledResponse(solver, start, size));
  }

  private static double lastSize(Waveform signal) {
    return Math.abs(signal.valueIn(signal.pieces() - 1, 1));
  }

  private DelaySolver solverFor(InputShape shape) {
    List<List<Delayed>> numerators =
        shape.form == Event.Shape.IMPULSE
            ? differentiated(numerators(shape.input))
            : numerators(shape.input);
    if (cascade) {
      checkImpulses(numerators.get(INNER_CONTROL), shape.filter);
    }
    DoubleUnaryOperator signal = shape::at;
    return shape.filter == null
        ? closed.solver(
            numerators,
            signal,
            shape.lag > 0 ? 1 / shape.lag : shape.frequency,
            tolerance,
            scenario.duration())
        : closed.solverBehind(shape.filter, numerators, signal, tolerance, scenario.duration());
  }

  /** The answer to an impulse is the derivative of the answer to a step. */
  private List<List<Delayed>> differentiated(List<List<Delayed>> numerators) {
    int order = degree(closed.disturbanceToOutput());
    List<List<Delayed>> all = new ArrayList<>();
    for (List<Delayed> numerator : numerators) {
      if (degree(numerator) >= order && (all.size() == OUTPUT || all.size() == INNER_OUTPUT)) {
        throw ShapedEvents.reachesMeasurement();
      }
      if (degree(numerator) > order) {
        throw new Refusal(
            "scenario.events",
            "The derivative has no filter, so it cannot take an impulse. Give it a filter, such as n = 10, or put the impulse on the load.");
      }
      List<Delayed> terms = new ArrayList<>();
      numerator.forEach(
          term -> terms.add(new Delayed(term.polynomial().times(Polynomial.S), term.delay())));
      all.add(terms);
    }
    return all;
  }

  /** An impulse can be left out of a signal, but its derivative cannot. */
  private void checkImpulses(List<Delayed> toInnerControl, @Nullable TransferFunction filter) {
    int order =
        degree(closed.disturbanceToOutput()) + (filter == null ? 0 : filter.relativeDegree());
    if (degree(toInnerControl) > order + 1) {
      throw new Refusal(
          "inner.controller",
          "Neither controller's derivative has a filter, so the inner one would take the derivative of the outer one's impulse. Give one of them a filter, such as n = 10, or set the inner c to 0.");
    }
  }

  private static int degree(List<Delayed> terms) {
    int degree = 0;
    for (Delayed term : terms) {
      degree = Math.max(degree, term.polynomial().degree());
    }
    return degree;
  }

  /** In one loop the dead time only shifts a load's response, which is then solved without it. */
  private List<List<Delayed>> numerators(Input input) {
    if (input == Input.LOAD && !cascade) {
      return List.of(closed.loadToOutput(), closed.loadToControl());
    }
    List<List<Delayed>> all = new ArrayList<>();
    all.add(closed.numerator(input, Signal.MEASUREMENT));
    all.add(closed.numerator(input, Signal.CONTROL));
    if (cascade) {
      all.add(closed.numerator(input, Signal.INNER_MEASUREMENT));
      all.add(closed.numerator(input, Signal.INNER_CONTROL));
    }
    return all;
  }

  double output(double time, int side) {
    return sum(OUTPUT, time, side);
  }

  double control(double time, int side) {
    return sum(CONTROL, time, side);
  }

  /** 0 for one loop. */
  double innerOutput(double time, int side) {
    return cascade ? sum(INNER_OUTPUT, time, side) : 0;
  }

  /** The output that drives the valve. In one loop that is the control, which the caller has. */
  double driving(double time, int side, double control) {
    return cascade ? sum(INNER_CONTROL, time, side) : control;
  }

  private double sum(int signal, double time, int side) {
    double sum = 0;
    for (int i = 0; i < parts.size(); i++) {
      ScaledResponse part = parts.get(i);
      sum += part.size * part.solver.output(signal).near(time - part.start, side * instant);
    }
    return sum;
  }

  /** The times, from 0 to as far as was solved, between which all the sums are polynomials. */
  double[] edges() {
    int most = 2;
    for (ScaledResponse part : parts) {
      most += part.solver.steps();
    }
    if ((double) most * parts.size() > MOST_WORK) {
      throw Simulation.tooManySteps(scenario, end * MOST_WORK / most / parts.size());
    }
    double[] edges = new double[most];
    edges[1] = end;
    int count = 2;
    for (ScaledResponse part : parts) {
      Waveform output = part.solver.output(OUTPUT);
      for (int i = 0; i < output.pieces() && part.start + output.edge(i) < end; i++) {
        edges[count++] = part.start + output.edge(i);
      }
    }
    edges = Arrays.copyOf(edges, count);
    Arrays.sort(edges);
    return edges;
  }
}
