package loopwright.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import loopwright.model.ControlLaw;
import loopwright.model.TransferFunction;
import loopwright.numerics.DelaySolver;
import loopwright.numerics.Delayed;
import loopwright.numerics.Internal;
import loopwright.numerics.Polynomial;
import loopwright.numerics.Quasipolynomial;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * The transfer functions of a continuous closed loop, as numerators over its one characteristic
 * function. For one loop that is den·Q + num·e^(−delay·s). In a cascade the inner loop's own takes
 * the place of the plant's denominator, so any number of dead times are handled alike.
 */
public final class ClosedLoop {
  /** Where a signal enters. */
  @Internal
  public enum Input {
    SETPOINT,
    /** At the valve, which in a cascade is the inner plant's input. */
    LOAD,
    /** Added to the measurement. */
    OUTPUT,
    /** Added to the controller's output, unseen by its predictor, as a feedforward is. */
    COMMAND
  }

  /** What is read. In a single loop, both inner signals are the controller's output. */
  @Internal
  public enum Signal {
    MEASUREMENT,
    CONTROL,
    INNER_MEASUREMENT,
    INNER_CONTROL
  }

  private final Loop loop;
  private final TransferFunction plant;
  private final @Nullable ClosedLoop inner;

  /** The controller is whole·u = onSetpoint·r − onMeasurement·y, with whole = den + predicted. */
  private final Polynomial onSetpoint;

  private final Polynomial onMeasurement;
  private final Polynomial den;
  private final Quasipolynomial predicted;

  public ClosedLoop(Loop loop) {
    this.loop = loop;
    inner = loop.inner == null ? null : new ClosedLoop(loop.inner);
    plant = inner == null ? loop.process : loop.plant().transferFunction();
    ControlLaw law = loop.law;
    // A predictor needs an integrator, which the controller may lack.
    boolean lacks = law.predicts() && law.den().coefficient(0) != 0;
    onSetpoint = lacks ? law.onSetpoint().times(Polynomial.S) : law.onSetpoint();
    onMeasurement = lacks ? law.onMeasurement().times(Polynomial.S) : law.onMeasurement();
    den = lacks ? law.den().times(Polynomial.S) : law.den();
    predicted = law.predicts() ? prediction(den, law) : Quasipolynomial.ZERO;
  }

  /** den·(Q − 1) = kpred·(den/s)·(1 − e^(−window·s)). */
  private static Quasipolynomial prediction(Polynomial den, ControlLaw law) {
    Polynomial integral = den.overPowerOfS(1).times(law.kpred());
    return Quasipolynomial.of(integral).plus(Quasipolynomial.of(integral.times(-1), law.window()));
  }

  /** From the set point to the output, with the dead time. */
  public List<Delayed> setpointToDelayedOutput() {
    return numerator(Input.SETPOINT, Signal.MEASUREMENT);
  }

  /** From a load to the output, before the dead time. */
  public List<Delayed> loadToOutput() {
    return beforeDeadTime(Input.LOAD).terms();
  }

  public List<Delayed> disturbanceToOutput() {
    return numerator(Input.OUTPUT, Signal.MEASUREMENT);
  }

  public List<Delayed> setpointToControl() {
    return numerator(Input.SETPOINT, Signal.CONTROL);
  }

  /** From a load to the controller's output, before the dead time. */
  public List<Delayed> loadToControl() {
    return pathFromLoad().times(onMeasurement.times(-1)).terms();
  }

  public List<Delayed> disturbanceToControl() {
    return numerator(Input.OUTPUT, Signal.CONTROL);
  }

  /** From any input to any signal, with every dead time. */
  @Internal
  public List<Delayed> numerator(Input input, Signal signal) {
    return transfer(input, signal).terms();
  }

  private Quasipolynomial transfer(Input input, Signal signal) {
    double delay = loop.process.delay();
    if (signal == Signal.MEASUREMENT) {
      return input == Input.OUTPUT
          ? whole().times(pathBelow())
          : beforeDeadTime(input).delayed(delay);
    }
    if (signal == Signal.CONTROL || inner == null) {
      return input == Input.LOAD
          ? new Quasipolynomial(loadToControl()).delayed(delay)
          : drive(input).times(pathBelow());
    }
    Signal own = signal == Signal.INNER_MEASUREMENT ? Signal.MEASUREMENT : Signal.CONTROL;
    if (input != Input.LOAD) {
      return inner.transfer(Input.SETPOINT, own).times(plant.den()).times(drive(input));
    }
    Quasipolynomial direct = inner.transfer(Input.LOAD, own).times(plant.den()).times(whole());
    return own == Signal.MEASUREMENT ? direct : direct.plus(roundTrip().negated());
  }

  /** To the measurement from an input that passes the plant, whose dead time only shifts it. */
  Quasipolynomial beforeDeadTime(Input input) {
    return input == Input.LOAD
        ? whole().times(pathFromLoad())
        : drive(input).times(pathFromCommand());
  }

  /** What an input other than a load adds to whole·u. */
  private Quasipolynomial drive(Input input) {
    return input == Input.COMMAND
        ? whole()
        : Quasipolynomial.of(input == Input.SETPOINT ? onSetpoint : onMeasurement.times(-1));
  }

  private Quasipolynomial whole() {
    return Quasipolynomial.of(den).plus(predicted);
  }

  /**
   * With the outer loop open, y = (pathFromCommand·u + pathFromLoad·load)·e^(−delay·s)/pathBelow.
   */
  private Polynomial pathFromCommand() {
    return inner == null
        ? plant.num()
        : plant.num().times(inner.plant.num()).times(inner.onSetpoint);
  }

  private Quasipolynomial pathFromLoad() {
    return inner == null
        ? Quasipolynomial.of(plant.num())
        : inner.beforeDeadTime(Input.LOAD).times(plant.num());
  }

  private Quasipolynomial pathBelow() {
    return inner == null
        ? Quasipolynomial.of(plant.den())
        : Quasipolynomial.of(inner.open()).plus(inner.feedback()).times(plant.den());
  }

  private Quasipolynomial roundTrip() {
    return Quasipolynomial.of(onMeasurement.times(pathFromCommand()), loop.process.delay());
  }

  /** The characteristic function, split by what the controller's gain multiplies. */
  Characteristic characteristic() {
    return new Characteristic(
        whole().times(pathBelow()),
        roundTrip(),
        transfer(Input.SETPOINT, Signal.MEASUREMENT).terms().get(0),
        0,
        addedIntegrators());
  }

  private int addedIntegrators() {
    return den.degree() - loop.law.den().degree() + (inner == null ? 0 : inner.addedIntegrators());
  }

  /** The characteristic function is open + feedback, where open has the poles of all the parts. */
  private Polynomial open() {
    Polynomial own = den.times(plant.den());
    return inner == null ? own : own.times(inner.open());
  }

  /** The innermost dead time comes first: its echoes are the sharpest, and steps land on them. */
  private Quasipolynomial feedback() {
    Quasipolynomial within =
        inner == null ? Quasipolynomial.ZERO : inner.feedback().times(den.times(plant.den()));
    return within
        .plus(roundTrip())
        .plus(loop.law.predicts() ? predicted.times(pathBelow()) : predicted);
  }

  private List<Complex> openPoles() {
    List<Complex> poles = new ArrayList<>(plant.den().roots());
    poles.addAll(loop.law.poles());
    if (den.degree() > loop.law.den().degree()) {
      poles.add(Complex.ZERO);
    }
    if (inner != null) {
      poles.addAll(inner.openPoles());
    }
    return poles;
  }

  /**
   * A solver for these transfer functions' responses to one signal.
   *
   * @param rate how fast the signal itself moves, per time unit; 0 for a step
   */
  public DelaySolver solver(
      List<List<Delayed>> outputs, DoubleUnaryOperator signal, double rate, double tolerance) {
    return solver(outputs, signal, rate, tolerance, Double.POSITIVE_INFINITY);
  }

  /**
   * The same for a run that ends at the horizon. A slow loop's response may by then have reached a
   * tiny part of its final size, and errors are measured against that part.
   */
  @Internal
  public DelaySolver solver(
      List<List<Delayed>> outputs,
      DoubleUnaryOperator signal,
      double rate,
      double tolerance,
      double horizon) {
    return new DelaySolver(
        equation(open(), openPoles(), feedback(), Math.max(loop.slowest(), 1 / horizon), rate),
        outputs,
        signal,
        tolerance);
  }

  /**
   * The same for a signal that first passes a filter. The filter's dead time is left to the caller.
   */
  @Internal
  public DelaySolver solverBehind(
      TransferFunction filter,
      List<List<Delayed>> outputs,
      DoubleUnaryOperator signal,
      double tolerance,
      double horizon) {
    List<List<Delayed>> filtered = new ArrayList<>();
    outputs.forEach(
        output -> filtered.add(new Quasipolynomial(output).times(filter.num()).terms()));
    List<Complex> poles = openPoles();
    double rate = 0;
    double longest = 1 / loop.slowest();
    for (Complex pole : filter.den().roots()) {
      poles.add(pole);
      rate = Math.max(rate, pole.abs());
      longest = pole.abs() > 0 ? Math.max(longest, 1 / pole.abs()) : longest;
    }
    double slowest = Math.max(1 / longest, 1 / horizon);
    return new DelaySolver(
        equation(open().times(filter.den()), poles, feedback().times(filter.den()), slowest, rate),
        filtered,
        signal,
        tolerance);
  }

  private DelaySolver.Equation equation(
      Polynomial open, List<Complex> poles, Quasipolynomial feedback, double slowest, double rate) {
    FrequencyResponse.sortBySize(poles);
    return new DelaySolver.Equation(
        open, poles, feedback.terms(), slowest, Math.max(slowest, Math.max(rate, loop.fastest())));
  }
}
