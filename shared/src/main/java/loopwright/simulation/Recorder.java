package loopwright.simulation;

import java.util.ArrayList;
import java.util.List;
import loopwright.model.Disturbance;
import loopwright.model.Feedforward;
import loopwright.model.Setup;
import loopwright.model.TransferFunction;
import loopwright.numerics.Digits;
import org.jspecify.annotations.Nullable;

/**
 * Collects a run's points and totals. The totals come from the run's steps, not from the points.
 */
final class Recorder {
  /** A run has diverged when its output is this many times what the events could account for. */
  private static final double DIVERGED = 1e6;

  /** An inner loop can run away this far while the outer dead time still hides it. */
  static final double OVERFLOWING = 1e100;

  final double ceiling;
  private final Scenario scenario;
  private final LoopInputs timeline;
  private final double[][] rows;
  private final @Nullable FirstStep step;
  private int points;
  private double iae;
  private double movement;
  private double lastControl;
  private double valveMovement;
  private double lastDriving;
  private double overshootAtJump;
  private double divergedAt = Double.NaN;

  Recorder(List<Level> levels, Scenario scenario, LoopInputs timeline) {
    this.scenario = scenario;
    this.timeline = timeline;
    step = FirstStep.of(scenario.events());
    Setup setup = levels.get(0).loop().setup();
    rows = Trace.rows(setup, scenario.points());
    Level outer = levels.get(0);
    double fromValve = gain(outer.path());
    double fromControl = gain(setup.roughPath().transferFunction());
    double size = outer.noise() + fromControl * push(outer.hardware());
    for (Level inner : levels.subList(1, levels.size())) {
      size +=
          gain(setup.plant().transferFunction()) * inner.noise()
              + fromValve * push(inner.hardware());
    }
    Disturbance disturbance = setup.disturbance();
    Feedforward feedforward = setup.feedforward();
    double fromDisturbance =
        (disturbance == null ? 0 : gain(disturbance.way().transferFunction()))
            + (feedforward == null ? 0 : fromControl * gain(feedforward.transferFunction()));
    for (Event event : scenario.events()) {
      Event.Kind kind = event.kind();
      // An impulse counts as a pulse that lasts a thousandth of the run.
      size +=
          Math.abs(event.size())
              * (event.shape() == Event.Shape.IMPULSE ? 1e3 / scenario.duration() : 1)
              * (kind == Event.Kind.LOAD
                  ? fromValve
                  : kind == Event.Kind.DISTURBANCE ? fromDisturbance : 1);
    }
    ceiling = DIVERGED * size;
  }

  /** About how much a path multiplies a step by within the run. */
  private double gain(TransferFunction path) {
    double rate = 1 / scenario.duration();
    return path.num().termSizesAt(rate) / path.den().termSizesAt(rate);
  }

  /** Limits that leave out 0 push the plant from the start. */
  private static double push(Hardware hardware) {
    return Math.max(0, Math.max(hardware.min(), -hardware.max()));
  }

  /** Whether the next point lies before this time. */
  boolean wantsPointBefore(double time) {
    return points < scenario.points() && nextTime() < time - timeline.instant;
  }

  double nextTime() {
    return points == scenario.points() - 1
        ? scenario.duration()
        : scenario.duration() * points / (scenario.points() - 1);
  }

  /** The inner output counts only in a cascade. */
  void addPoint(double output, double innerOutput, ControllerSignals action) {
    double time = nextTime();
    if (rows.length > Trace.SIGNALS) {
      Trace.storeOptional(
          rows, points, innerOutput, timeline.at(Event.Kind.DISTURBANCE, time, 1), action);
    }
    Trace.store(rows, points++, time, timeline.at(Event.Kind.SETPOINT, time, 1), output, action);
  }

  /**
   * Takes the measurement on both sides of an instant. An unfiltered derivative can make it jump.
   */
  void pass(double time, double before, double after) {
    if (step != null
        && time > step.at()
        && time < step.until() - timeline.instant
        && Math.abs(after - before) > 1e-4 * Math.abs(step.size())) {
      overshootAtJump =
          Math.max(
              overshootAtJump, 100 * (Math.max(before / step.size(), after / step.size()) - 1));
    }
  }

  void moveTo(double control, double driving) {
    valveMovement += Math.abs(driving - lastDriving);
    lastDriving = driving;
    movement += Math.abs(control - lastControl);
    lastControl = control;
  }

  /** Adds the area under the size of the parabola through the error at a step's ends and middle. */
  void addError(double length, double start, double middle, double end) {
    double linear = 4 * middle - 3 * start - end;
    double square = 2 * (start + end) - 4 * middle;
    double first = 0;
    double second = 0;
    double discriminant = linear * linear - 4 * square * start;
    if (discriminant > 0) {
      double q = -(linear + (linear < 0 ? -1 : 1) * Math.sqrt(discriminant)) / 2;
      first = Math.max(0, Math.min(1, Math.min(q / square, start / q)));
      second = Math.max(0, Math.min(1, Math.max(q / square, start / q)));
    }
    double toFirst = first * (start + first * (linear / 2 + first * square / 3));
    double toSecond = second * (start + second * (linear / 2 + second * square / 3));
    double whole = start + linear / 2 + square / 3;
    iae += length * (Math.abs(toFirst) + Math.abs(toSecond - toFirst) + Math.abs(whole - toSecond));
  }

  /** Whether the run must stop at this measurement, or at this output to the valve. */
  boolean diverges(double time, double output, double driving) {
    if (!(Math.abs(output) <= ceiling && Math.abs(driving) < OVERFLOWING)) {
      divergedAt = time;
    }
    return !Double.isNaN(divergedAt);
  }

  Trace trace(List<String> warnings) {
    List<String> all = new ArrayList<>(warnings);
    boolean diverged = !Double.isNaN(divergedAt);
    if (diverged) {
      all.add(0, "The run diverged and was stopped at time " + Digits.of(divergedAt) + ".");
    }
    return new Trace(rows, points, diverged, iae, movement, valveMovement, overshootAtJump, all);
  }
}
