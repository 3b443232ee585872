package loopwright.analysis;

import loopwright.numerics.Internal;
import org.jspecify.annotations.Nullable;

/**
 * How far a stable loop is from instability. A margin is null where nothing limits it. Frequencies
 * are in rad per time unit, and are 0 or infinite where the limit lies at an end of the axis.
 *
 * @param ms the supremum of 1/|1 + L|
 * @param mt the supremum of |L/(1 + L)|
 * @param gainMargin the nearest factor above 1 on the gain that loses stability
 * @param phaseCrossover the frequency at which the loop then oscillates
 * @param gainMarginLower the nearest such factor below 1
 * @param phaseMargin the least angle in degrees between L and −1 over all gain crossovers
 * @param crossover the frequency of that angle
 * @param delayMargin the least extra dead time that loses stability
 */
public record Margins(
    double ms,
    double msFrequency,
    double mt,
    @Nullable Double gainMargin,
    @Nullable Double phaseCrossover,
    @Nullable Double gainMarginLower,
    @Nullable Double phaseMargin,
    @Nullable Double crossover,
    @Nullable Double delayMargin) {

  /** The loop's margins, or null if it is unstable. */
  public static @Nullable Margins of(Loop loop) {
    NyquistCurve curve = new NyquistCurve(loop);
    return curve.traceIfStable() ? new MarginSearch(curve).margins() : null;
  }

  /** The frequency at which a stable loop oscillates at its lower gain margin, if it has one. */
  @Internal
  public static double lowerPhaseCrossover(Loop loop) {
    NyquistCurve curve = new NyquistCurve(loop);
    curve.trace();
    return new MarginSearch(curve).lowerCrossover();
  }

  /** Internal stability, with exact dead time. */
  public static boolean isStable(Loop loop) {
    return new NyquistCurve(loop).traceIfStable();
  }
}
