package loopwright.design.classroom;

import java.util.ArrayList;
import java.util.List;
import loopwright.analysis.Figure;
import loopwright.analysis.Poles;
import loopwright.design.document.Design;
import loopwright.design.json.Fields;
import loopwright.model.Refusal;
import loopwright.numerics.Internal;
import loopwright.simulation.RunFigures;
import org.apache.commons.math3.complex.Complex;

/** What a target can be set on: a figure of the analysis, or one read from the run of the test. */
public record Measure(String path, String label, String meaning) {
  static final Measure OVERSHOOT =
      new Measure(
          "run.overshoot",
          "Overshoot in the test",
          "How far the measurement passes the set point after the test's first set-point step, in percent of that step.");
  static final Measure SETTLING_TIME =
      new Measure(
          "run.settlingTime",
          "Settling time in the test",
          "The time after the test's first set-point step until the measurement stays within 2 % of the set point.");
  static final Measure FINAL_ERROR =
      new Measure(
          "run.finalError",
          "Final error in the test",
          "The largest error in the last twentieth of the test.");
  static final Measure IAE =
      new Measure(
          "run.iae",
          "IAE in the test",
          "The area between set point and measurement over the whole test.");
  static final Measure PEAK_CONTROL =
      new Measure(
          "run.peakControl",
          "Peak output in the test",
          "The furthest that the controller's output gets from its operating point.");
  static final Measure MOVEMENT =
      new Measure(
          "run.movement",
          "Movement in the test",
          "The total distance that the controller's output travels.");

  @Internal
  public static final Measure DAMPING =
      new Measure(
          "poles.damping",
          "Damping ζ",
          "Of the least damped closed-loop poles. A dead time's endless chain of fast poles is left out.");

  @Internal
  public static final Measure FREQUENCY =
      new Measure(
          "poles.frequency",
          "Natural frequency ωn",
          "The distance of the least damped closed-loop poles from the origin.");

  @Internal
  public static final Measure DECAY =
      new Measure(
          "poles.decay",
          "Decay rate σ",
          "How far left of the imaginary axis all closed-loop poles lie. The slowest transient takes 4/σ to fall to 2 %.");

  @Internal
  public static final Measure SYSTEM_TYPE =
      new Measure(
          "systemType",
          "System type",
          "The number of integrators in the loop. With one a step leaves no error, and with two a ramp need not.");

  @Internal
  public static final Measure RAMP_ERROR =
      new Measure(
          "rampError",
          "Ramp error",
          "How far the measurement ends behind a set point that rises by 1 in each unit of time.");

  /** Those that are read from the poles. */
  @Internal
  public static final List<Measure> OF_POLES =
      List.of(DAMPING, FREQUENCY, DECAY, SYSTEM_TYPE, RAMP_ERROR);

  public static List<Measure> all() {
    List<Measure> all = new ArrayList<>();
    for (Figure figure : Figure.values()) {
      all.add(new Measure(figure.path(), figure.label(), figure.meaning()));
    }
    all.addAll(List.of(OVERSHOOT, SETTLING_TIME, FINAL_ERROR, IAE, PEAK_CONTROL, MOVEMENT));
    all.addAll(OF_POLES);
    return all;
  }

  static Measure read(Fields fields) {
    return fields.choice("figure", all().toArray(new Measure[0]), Measure::path);
  }

  public static Measure of(Figure figure) {
    return all().get(List.of(Figure.values()).indexOf(figure));
  }

  /** Whether it depends on the test's steps, limits and noise. */
  public boolean needsRun() {
    return path.startsWith("run.");
  }

  /** Whether it is read from the answer to a unit step. */
  public boolean needsSteps() {
    return path.startsWith("setpoint.") || path.startsWith("load.");
  }

  /** What follows its value, such as " %". */
  public String unit(String timeUnit) {
    if (path.endsWith("Time") || path.equals("delayMargin")) {
      return " " + timeUnit;
    }
    return switch (path) {
      case "gainMargin", "gainMarginLower" -> "×";
      case "phaseMargin" -> "°";
      case "poles.decay" -> " /" + timeUnit;
      case "crossover", "poles.frequency" -> " rad/" + timeUnit;
      default -> path.endsWith("overshoot") ? " %" : "";
    };
  }

  /** The same with the design's units, in which the figures of its run are. */
  @Internal
  public String unitIn(Design design) {
    String time = design.timeUnit().symbol();
    boolean ofOutput = equals(PEAK_CONTROL) || equals(MOVEMENT);
    String unit = (ofOutput ? design.units().control() : design.units().measurement()).unit();
    if (unit.isEmpty() || !(ofOutput || equals(FINAL_ERROR) || equals(IAE))) {
      return unit(time);
    }
    return " " + (equals(IAE) ? (unit.contains("/") ? "(" + unit + ")" : unit) + "·" + time : unit);
  }

  /** Its value in a run, for a measure that needs one. */
  double in(RunFigures run) {
    if (equals(OVERSHOOT) || equals(SETTLING_TIME)) {
      if (Double.isNaN(run.overshoot())) {
        throw new Refusal(
            "scenario.events", "The test has no set-point step to read this from. Add one.");
      }
      return equals(OVERSHOOT) ? run.overshoot() : run.settlingTime();
    }
    if (equals(IAE) || equals(MOVEMENT)) {
      return equals(IAE) ? run.iae() : run.movement();
    }
    return equals(PEAK_CONTROL) ? run.peakControl() : run.finalError();
  }

  /**
   * Its value for one of {@link #OF_POLES}. A loop without poles answers at once, as if they were
   * far left.
   */
  @Internal
  public double in(Poles poles) {
    Complex least = poles.leastDamped();
    if (equals(DAMPING)) {
      return least == null ? 1 : Poles.damping(least);
    }
    if (equals(FREQUENCY)) {
      return least == null ? Double.POSITIVE_INFINITY : least.abs();
    }
    return equals(DECAY)
        ? poles.decay()
        : equals(SYSTEM_TYPE) ? poles.systemType() : poles.rampError();
  }
}
