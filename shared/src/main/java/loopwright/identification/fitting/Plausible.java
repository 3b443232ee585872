package loopwright.identification.fitting;

import loopwright.numerics.Internal;

/**
 * What the log shows of the plant without any model. A search takes other optima last.
 *
 * @param sign that of the gain; 0 where it is not known
 */
@Internal
public record Plausible(int sign, double mostDelay) {
  public static final Plausible ANY = new Plausible(0, Double.POSITIVE_INFINITY);

  boolean allows(SeparableFit trial) {
    return trial.gain() * sign >= 0 && trial.shape().delay() <= mostDelay;
  }
}
