package loopwright.analysis;

import loopwright.numerics.Internal;
import org.jspecify.annotations.Nullable;

/**
 * The negative margins of an unstable loop that less gain makes stable.
 *
 * @param gainMargin the factor on the gain, below 1, under which the loop is stable
 * @param phaseCrossover the frequency at which it oscillates with just that gain
 * @param phaseMargin the angle in degrees, below 0, by which L has passed −1 where |L| = 1
 * @param crossover the frequency of that angle
 */
@Internal
public record Shortfall(
    double gainMargin, double phaseCrossover, double phaseMargin, double crossover) {
  private static final double ROUNDING = 1e-6;

  /** Null unless both are negative, since either could otherwise be taken for a healthy margin. */
  public static @Nullable Shortfall of(Loop loop) {
    if (Margins.isStable(loop)) {
      return null;
    }
    NyquistCurve curve = new NyquistCurve(loop);
    curve.trace();
    double angle = Double.POSITIVE_INFINITY;
    double crossover = 0;
    for (NyquistPoint point : curve.crossovers) {
      double lag = Math.toDegrees(point.phase()) + 180 - 360 * point.turn();
      double signed = lag > 180 ? lag - 360 : lag;
      if (Math.abs(signed) < Math.abs(angle)) {
        angle = signed;
        crossover = point.omega;
      }
    }
    if (angle > -ROUNDING) {
      return null;
    }
    for (double factor : Cure.FACTORS) {
      Margins calmer = Alteration.none(loop).gainOver(factor).margins();
      if (calmer != null) {
        Double room = calmer.gainMargin();
        Double omega = calmer.phaseCrossover();
        return room == null || omega == null || room / factor > 1 - ROUNDING
            ? null
            : new Shortfall(room / factor, omega, angle, crossover);
      }
    }
    return null;
  }
}
