package loopwright.simulation;

import java.util.Arrays;
import java.util.List;

/**
 * The result of a run, at even times. At a jump, a signal has its value just after. The arrays are
 * the trace's own, and end early if the run diverged.
 */
public final class Trace {
  private static final int TIME = 0;
  private static final int SETPOINT = 1;
  private static final int OUTPUT = 2;
  private static final int MEASUREMENT = 3;
  private static final int CONTROL = 4;
  private static final int VALVE = 5;
  private static final int PROPORTIONAL = 6;
  private static final int INTEGRAL = 7;
  private static final int DERIVATIVE = 8;
  static final int SIGNALS = 9;

  private final double[][] signals;
  private final boolean diverged;
  private final double iae;
  private final double movement;
  private final List<String> warnings;

  Trace(
      double[][] signals,
      int points,
      boolean diverged,
      double iae,
      double movement,
      List<String> warnings) {
    this.signals = new double[signals.length][];
    for (int i = 0; i < signals.length; i++) {
      this.signals[i] =
          points == signals[i].length ? signals[i] : Arrays.copyOf(signals[i], points);
    }
    this.diverged = diverged;
    this.iae = diverged ? Double.POSITIVE_INFINITY : iae;
    this.movement = diverged ? Double.POSITIVE_INFINITY : movement;
    this.warnings = List.copyOf(warnings);
  }

  /** A trace that was run elsewhere. The signals are in the order of their accessors. */
  public static Trace restored(
      double[][] signals, boolean diverged, double iae, double movement, List<String> warnings) {
    return new Trace(signals, signals[TIME].length, diverged, iae, movement, warnings);
  }

  /** Writes one point into the rows that a trace is made from. */
  static void store(
      double[][] rows,
      int point,
      double time,
      double setpoint,
      double output,
      ControllerSignals action) {
    rows[TIME][point] = time;
    rows[SETPOINT][point] = setpoint;
    rows[OUTPUT][point] = output;
    rows[MEASUREMENT][point] = output + action.noise();
    rows[CONTROL][point] = action.control();
    rows[VALVE][point] = action.valve();
    rows[PROPORTIONAL][point] = action.proportional();
    rows[INTEGRAL][point] = action.integral();
    rows[DERIVATIVE][point] = action.derivative();
  }

  public double[] time() {
    return signals[TIME];
  }

  public double[] setpoint() {
    return signals[SETPOINT];
  }

  /** The true output, without the noise. */
  public double[] output() {
    return signals[OUTPUT];
  }

  /** The output with the noise that the controller sees. */
  public double[] measurement() {
    return signals[MEASUREMENT];
  }

  /** The controller's output, after its limits. */
  public double[] control() {
    return signals[CONTROL];
  }

  /** Where the valve stands: the controller's output after stiction and backlash. */
  public double[] valve() {
    return signals[VALVE];
  }

  public double[] proportional() {
    return signals[PROPORTIONAL];
  }

  public double[] integral() {
    return signals[INTEGRAL];
  }

  /** The derivative term; for predictive PI, the prediction. */
  public double[] derivative() {
    return signals[DERIVATIVE];
  }

  /** ∫|set point − output| over the run; infinite if it diverged. */
  public double iae() {
    return iae;
  }

  /** The total distance that the controller's output travels; infinite if the run diverged. */
  public double movement() {
    return movement;
  }

  public boolean diverged() {
    return diverged;
  }

  public List<String> warnings() {
    return warnings;
  }
}
