package loopwright.analysis;

import java.util.ArrayList;
import java.util.List;
import loopwright.model.ControlLaw;
import loopwright.model.Disturbance;
import loopwright.model.Feedforward;
import loopwright.model.Plant;
import loopwright.model.Setup;
import loopwright.model.TransferFunction;
import loopwright.numerics.Internal;
import loopwright.numerics.Polynomial;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * The step responses of a finely sampled loop from a continuous one, at a cost that does not grow
 * with the number of samples. The law is mapped by Tustin's bilinear transform and the hold becomes
 * dead time, so the error falls with the square of the sample time.
 */
@Internal
public final class ContinuousEquivalent {
  /** Below this turn per sample, the integrals of a robust loop are within 1e-4. */
  public static final double CLOSE = 0.01;

  private final Loop loop;
  private final double crossover;

  /** A controller of the loop must sample. */
  public ContinuousEquivalent(Loop loop) {
    this.loop = loop;
    crossover = loop.lastCrossover();
  }

  /**
   * The figures of a stable loop after a set-point step, or else after a step at its controller's
   * output. They are from the equivalent if the loop is sampled and that is close.
   */
  public static StepFigures whereClose(Loop loop, boolean setpoint) {
    ContinuousEquivalent equivalent = loop.period() > 0 ? new ContinuousEquivalent(loop) : null;
    return equivalent != null && equivalent.turnPerSample() < CLOSE
        ? equivalent.figures(setpoint)
        : StepResponses.run(loop, stimulus(setpoint));
  }

  private static Stimulus stimulus(boolean setpoint) {
    return setpoint ? Stimulus.SETPOINT : Stimulus.COMMAND;
  }

  /**
   * The last crossover in radians per sample, whose square the error grows with. A fast predictor
   * adds to it, and one that is faster than its sampling has no equivalent.
   */
  public double turnPerSample() {
    double turn = crossover * loop.period();
    double prediction = loop.law.kpred() * loop.period();
    boolean exists =
        prediction < 1.5
            && (loop.inner == null || loop.inner.law.kpred() * loop.inner.period() < 1.5);
    return exists ? Math.sqrt(turn * Math.max(turn, prediction / 20)) : Double.POSITIVE_INFINITY;
  }

  /** A load is met by the inner loop, so that must be close too, if less so. */
  double turnPerSample(Stimulus stimulus) {
    Loop inner = loop.inner;
    return inner == null || stimulus != Stimulus.LOAD
        ? turnPerSample()
        : Math.max(turnPerSample(), new ContinuousEquivalent(inner).turnPerSample() / 3);
  }

  /**
   * After a set-point step, or else a step at the controller's output. There are none if the
   * equivalent is unstable.
   */
  public StepFigures figures(boolean setpoint) {
    return figures(stimulus(setpoint));
  }

  /** After a step of the measured disturbance, which the loop must have. */
  public StepFigures afterDisturbance() {
    return figures(Stimulus.DISTURBANCE);
  }

  StepFigures figures(Stimulus stimulus) {
    if (turnPerSample() == Double.POSITIVE_INFINITY) {
      return StepFigures.NONE;
    }
    Loop continuous = continuous();
    return Margins.isStable(continuous)
        ? StepResponses.solve(continuous, loop, stimulus)
        : StepFigures.NONE;
  }

  /** Of the outer hold, a sampled inner loop has counted its own period already. */
  private Loop continuous() {
    if (loop.period() == 0) {
      return loop;
    }
    Loop inner = loop.inner;
    TransferFunction plant = loop.plant().transferFunction();
    double delay = inner == null ? delay() : plant.delay() + (loop.period() - inner.period()) / 2;
    Setup later =
        Setup.ideal(new Plant.Rational(plant.num(), plant.den(), delay))
            .withDisturbance(disturbance());
    return new Loop(
        later,
        loop.controller(),
        loop.sampleTime() > 0 ? law() : loop.law,
        inner == null ? null : new ContinuousEquivalent(inner).continuous());
  }

  /** The transform adds half a sample to both the lead and the lag. */
  private @Nullable Disturbance disturbance() {
    Disturbance disturbance = loop.setup().disturbance();
    Feedforward own = loop.setup().feedforward();
    double half = loop.sampleTime() / 2;
    return disturbance == null || own == null
        ? disturbance
        : disturbance.with(
            new Feedforward(own.gain(), own.lead() + half, own.lag() + half, own.delay()));
  }

  /** The hold adds half a sample, or up to a whole one where the plant moves within a sample. */
  private double delay() {
    double own = loop.process.delay();
    double period = loop.sampleTime();
    double withHold =
        crossover > 0 && loop.response instanceof SampledResponse sampled
            ? sampled.delayWithHold(crossover)
            : own + period / 2;
    return Math.max(Math.max(own, period / 100), Math.min(withHold, own + period));
  }

  private ControlLaw law() {
    ControlLaw law = loop.law;
    double half = loop.sampleTime() / 2;
    int order =
        Math.max(
            law.den().degree(), Math.max(law.onMeasurement().degree(), law.onSetpoint().degree()));
    List<Complex> poles = new ArrayList<>();
    for (Complex pole : law.poles()) {
      poles.add(pole.divide(Complex.ONE.subtract(pole.multiply(half))));
    }
    while (poles.size() < order) {
      poles.add(new Complex(-1 / half));
    }
    // The predictor's sum is 1 − k·h/2 + k·(1 − e^(−(τ + h/2)·s))/s.
    double scale = 1 / (1 - law.kpred() * half);
    return new ControlLaw(
        bilinear(law.onSetpoint(), order, half).times(scale),
        bilinear(law.onMeasurement(), order, half).times(scale),
        bilinear(law.den(), order, half),
        poles,
        law.kpred() * scale,
        law.predicts() ? law.window() + half : 0);
  }

  /** p(δ)·(1 + a·x)ⁿ, where δ = x/(1 + a·x). With a = h/2 that is Tustin's transform. */
  static Polynomial bilinear(Polynomial inDifferences, int order, double a) {
    Polynomial sum = Polynomial.ZERO;
    Polynomial power = Polynomial.ONE;
    for (int i = order; i >= 0; i--) {
      sum = sum.times(Polynomial.S).plus(power.times(inDifferences.coefficient(i)));
      power = power.times(Polynomial.lag(a));
    }
    return sum;
  }
}
