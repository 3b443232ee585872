package loopwright.identification.fitting;

import loopwright.numerics.Internal;

/**
 * What the log shows of the plant without any model. A search takes other optima last.
 *
 * @param sign that of the gain; 0 where it is not known
 * @param isCycling whether a relay kept the plant at one frequency, at which several lags look like
 *     a mild resonance
 * @param pulsePeriod that of a pulsed input, whose ripple suits dead times that far apart alike;
 *     else 0
 */
@Internal
public record Plausible(int sign, double mostDelay, boolean isCycling, double pulsePeriod) {
  public static final Plausible ANY = new Plausible(0, Double.POSITIVE_INFINITY, false, 0);

  boolean allows(SeparableFit trial) {
    boolean isMildResonance =
        trial.shape().kind() == ModelKind.OSCILLATING && trial.shape().damping() > 0.15;
    return !(isCycling && isMildResonance)
        && trial.gain() * sign >= 0
        && trial.shape().delay() <= mostDelay;
  }
}
