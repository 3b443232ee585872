package loopwright.design.editing;

import loopwright.design.document.Tuning;
import loopwright.model.Plant;
import loopwright.model.Shaping;
import loopwright.numerics.Digits;
import loopwright.numerics.Internal;
import loopwright.numerics.Polynomial;
import org.jspecify.annotations.Nullable;

/** The factor (lead·s + 1)/(lag·s + 1) of a controller, in the terms of a first course. */
@Internal
public record Compensator(double lead, double lag) {
  /** Null where the tuning has none, or where it is only a part of a method's formula. */
  public static @Nullable Compensator of(Tuning tuning) {
    Shaping shaping = tuning.controller().parallel().shaping();
    return tuning.method() == null && shaping.lead() > 0
        ? new Compensator(shaping.lead(), shaping.lag())
        : null;
  }

  /** Its zero is at s = −this. */
  public double zero() {
    return 1 / lead;
  }

  public double pole() {
    return 1 / lag;
  }

  /** The K of K(s + zero)/(s + pole), for a gain at rest. */
  public double rootGain(double restGain) {
    return restGain * lead / lag;
  }

  public boolean leads() {
    return lead >= lag;
  }

  /** Where its phase is furthest from 0: the geometric mean of zero and pole. */
  public double peakFrequency() {
    return 1 / Math.sqrt(lead * lag);
  }

  /** That phase in degrees, from sin φ = (lead − lag)/(lead + lag). */
  public double peakPhase() {
    return Math.toDegrees(Math.asin((lead - lag) / (lead + lag)));
  }

  /** Such as "lead 36.9° at 2 rad/s". */
  public String peak(String timeUnit) {
    return (leads() ? "lead " : "lag ")
        + Digits.of(Math.abs(peakPhase()), 3)
        + "° at "
        + Digits.of(peakFrequency(), 3)
        + " rad/"
        + timeUnit;
  }

  /** For drawing its frequency response. */
  public Plant alone() {
    return new Plant.Rational(Polynomial.descending(lead, 1), Polynomial.descending(lag, 1), 0);
  }
}
