package loopwright.simulation;

import java.util.Arrays;
import java.util.List;
import loopwright.model.Setup;
import loopwright.numerics.Internal;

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

  /** These rows are absent or empty where the loop lacks the signal. */
  private static final int INNER_OUTPUT = 9;

  private static final int INNER_CONTROL = 10;
  private static final int DISTURBANCE = 11;
  private static final int FEEDFORWARD = 12;
  private static final double[] NONE = {};

  private final double[][] signals;
  private final boolean diverged;
  private final double iae;
  private final double movement;
  private final double valveMovement;
  private final double overshootAtJump;
  private final List<String> warnings;

  Trace(
      double[][] signals,
      int points,
      boolean diverged,
      double iae,
      double movement,
      double valveMovement,
      double overshootAtJump,
      List<String> warnings) {
    this.overshootAtJump = overshootAtJump;
    this.signals = new double[signals.length][];
    for (int i = 0; i < signals.length; i++) {
      this.signals[i] =
          points >= signals[i].length ? signals[i] : Arrays.copyOf(signals[i], points);
    }
    this.diverged = diverged;
    this.iae = diverged ? Double.POSITIVE_INFINITY : iae;
    this.movement = diverged ? Double.POSITIVE_INFINITY : movement;
    this.valveMovement = diverged ? Double.POSITIVE_INFINITY : valveMovement;
    this.warnings = List.copyOf(warnings);
  }

  /** A trace that was run elsewhere. The signals are in the order of their accessors. */
  public static Trace restored(
      double[][] signals, boolean diverged, double iae, double movement, List<String> warnings) {
    return restored(signals, diverged, iae, movement, movement, 0, warnings);
  }

  /** The same for any loop, from its {@link #signals}. */
  @Internal
  public static Trace restored(
      double[][] signals,
      boolean diverged,
      double iae,
      double movement,
      double valveMovement,
      double overshootAtJump,
      List<String> warnings) {
    return new Trace(
        signals,
        signals[TIME].length,
        diverged,
        iae,
        movement,
        valveMovement,
        overshootAtJump,
        warnings);
  }

  /** All the signals, in the order of their accessors. */
  @Internal
  public List<double[]> signals() {
    return List.of(signals);
  }

  /** Rows for the signals that this setup has. */
  static double[][] rows(Setup setup, int points) {
    boolean cascade = setup.inner() != null;
    boolean disturbed = setup.disturbance() != null;
    double[][] rows = new double[cascade || disturbed ? FEEDFORWARD + 1 : SIGNALS][];
    for (int row = 0; row < rows.length; row++) {
      boolean present =
          switch (row) {
            case INNER_OUTPUT, INNER_CONTROL -> cascade;
            case DISTURBANCE -> disturbed;
            case FEEDFORWARD -> setup.feedforward() != null;
            default -> true;
          };
      rows[row] = present ? new double[points] : NONE;
    }
    return rows;
  }

  /** Writes one point into those rows after the first nine that are not empty. */
  static void storeOptional(
      double[][] rows,
      int point,
      double innerOutput,
      double disturbance,
      ControllerSignals action) {
    double[] values = {innerOutput, action.driving(), disturbance, action.feedforward()};
    for (int i = 0; i < values.length; i++) {
      if (rows[SIGNALS + i].length > 0) {
        rows[SIGNALS + i][point] = values[i];
      }
    }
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

  /**
   * The controller's output, after its feedforward and its limits; in a cascade, the outer one's.
   */
  public double[] control() {
    return signals[CONTROL];
  }

  /** Where the valve stands: the output that drives it, after stiction and backlash. */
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

  /** Whether it has the inner loop's two signals. */
  @Internal
  public boolean isCascade() {
    return innerOutput().length > 0;
  }

  /** The inner loop's true measurement, whose set point is {@link #control}; empty for one loop. */
  @Internal
  public double[] innerOutput() {
    return optional(INNER_OUTPUT);
  }

  /** The inner controller's output, after its limits; empty for one loop. */
  @Internal
  public double[] innerControl() {
    return optional(INNER_CONTROL);
  }

  /** The measured disturbance itself, ahead of its way; empty where the loop has none. */
  @Internal
  public double[] disturbance() {
    return optional(DISTURBANCE);
  }

  /** The term that is added to P, I and D; empty without a feedforward. */
  @Internal
  public double[] feedforward() {
    return optional(FEEDFORWARD);
  }

  private double[] optional(int row) {
    return row < signals.length ? signals[row] : NONE;
  }

  /** ∫|set point − output| over the run; infinite if it diverged. */
  public double iae() {
    return iae;
  }

  /** The total distance that the controller's output travels; infinite if the run diverged. */
  public double movement() {
    return movement;
  }

  /** The same for the output that drives the valve, which in a cascade is the inner one. */
  @Internal
  public double valveMovement() {
    return valveMovement;
  }

  /**
   * The first step's overshoot in percent on either side of a jump, where no point need fall; else
   * 0.
   */
  @Internal
  public double overshootAtJump() {
    return overshootAtJump;
  }

  public boolean diverged() {
    return diverged;
  }

  public List<String> warnings() {
    return warnings;
  }
}
