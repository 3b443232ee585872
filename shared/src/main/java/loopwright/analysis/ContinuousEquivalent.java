package loopwright.analysis;

import java.util.ArrayList;
import java.util.List;
import loopwright.model.ControlLaw;
import loopwright.model.Plant;
import loopwright.model.Setup;
import loopwright.numerics.Internal;
import loopwright.numerics.Polynomial;
import org.apache.commons.math3.complex.Complex;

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

  /** The loop must be sampled. */
  public ContinuousEquivalent(Loop loop) {
    this.loop = loop;
    crossover = loop.lastCrossover();
  }

  /**
   * The figures of a stable loop's step, from the equivalent if it is sampled and that is close.
   */
  public static StepFigures whereClose(Loop loop, boolean setpoint) {
    ContinuousEquivalent equivalent = loop.sampleTime() > 0 ? new ContinuousEquivalent(loop) : null;
    return equivalent != null && equivalent.turnPerSample() < CLOSE
        ? equivalent.figures(setpoint)
        : StepResponses.run(loop, setpoint, !setpoint).get(0);
  }

  /**
   * The last crossover in radians per sample, whose square the error grows with. A fast predictor
   * adds to it, and one that is faster than its sampling has no equivalent.
   */
  public double turnPerSample() {
    double turn = crossover * loop.sampleTime();
    double prediction = loop.law.kpred() * loop.sampleTime();
    return prediction < 1.5
        ? Math.sqrt(turn * Math.max(turn, prediction / 20))
        : Double.POSITIVE_INFINITY;
  }

  /** After a set-point step, or else a load. There are none if the equivalent is unstable. */
  public StepFigures figures(boolean setpoint) {
    if (turnPerSample() == Double.POSITIVE_INFINITY) {
      return StepFigures.NONE;
    }
    Plant later = new Plant.Rational(loop.process.num(), loop.process.den(), delay());
    Loop continuous = new Loop(Setup.ideal(later), loop.controller(), law());
    return Margins.isStable(continuous)
        ? StepResponses.solve(continuous, loop, setpoint, !setpoint).get(0)
        : StepFigures.NONE;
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
        bilinear(law.onSetpoint(), order).times(scale),
        bilinear(law.onMeasurement(), order).times(scale),
        bilinear(law.den(), order),
        poles,
        law.kpred() * scale,
        law.predicts() ? law.window() + half : 0);
  }

  /** p(δ)·(1 + s·h/2)ⁿ, where δ = s/(1 + s·h/2). */
  private Polynomial bilinear(Polynomial inDifferences, int order) {
    Polynomial sum = Polynomial.ZERO;
    Polynomial power = Polynomial.ONE;
    for (int i = order; i >= 0; i--) {
      sum = sum.times(Polynomial.S).plus(power.times(inDifferences.coefficient(i)));
      power = power.times(Polynomial.lag(loop.sampleTime() / 2));
    }
    return sum;
  }
}
