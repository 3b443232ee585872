package loopwright.analysis;

import java.util.Arrays;
import java.util.List;
import loopwright.model.TransferFunction;
import loopwright.numerics.HeldResponse;
import loopwright.numerics.Phasor;
import loopwright.numerics.Polynomial;

/**
 * A plant between a hold and a sampler of one period: exact, with a dead time that need not be a
 * whole number of samples.
 */
final class HeldPlant implements SampledResponse.HeldPath {
  private final HeldResponse held;
  private final double period;
  private final double indent;

  HeldPlant(TransferFunction plant, double period, double indent) {
    this.period = period;
    this.indent = indent;
    held =
        new HeldResponse(
            plant.num(),
            plant.den(),
            period,
            Math.max(0, wholeDelay(plant.delay(), period) - plant.delay()));
  }

  /**
   * The sample at t reads the undelayed plant at t − delay, some way into an earlier period. It is
   * taken before the controller acts, so with no dead time it reads the last period's end.
   */
  static double wholeDelay(double delay, double period) {
    return period * Math.max(1, Math.ceil(delay / period - 1e-9));
  }

  @Override
  public Phasor at(double omega, double versine, double sin) {
    double outward = indent * omega * period;
    double cos = 1 - versine;
    return held.at(outward * cos - versine, sin * (1 + outward), -period * sin, period * cos);
  }

  Phasor at(double omega) {
    double halfSin = Math.sin(omega * period / 2);
    return at(omega, 2 * halfSin * halfSin, Math.sin(omega * period));
  }

  /**
   * The numerator and the denominator in γ = (z − 1)/period, with the plant's roots at 0 kept
   * exact.
   */
  List<Polynomial> fraction(TransferFunction plant) {
    List<Polynomial> fraction = held.fraction();
    return List.of(
        inDifferences(
            fraction.get(0), Math.min(plant.num().rootsAtZero(), plant.den().rootsAtZero() + 1)),
        inDifferences(fraction.get(1), plant.den().rootsAtZero()));
  }

  private Polynomial inDifferences(Polynomial inSteps, int rootsAtZero) {
    double[] coefficients = inSteps.withArgumentScaled(period).toAscending();
    Arrays.fill(coefficients, 0, Math.min(rootsAtZero, coefficients.length), 0);
    return Polynomial.ascending(coefficients);
  }
}
