package loopwright.model;

import loopwright.numerics.Internal;

/**
 * What a controller runs on.
 *
 * @param sampleTime its period; 0 for a continuous controller
 */
@Internal
public record Device(double sampleTime) {
  public static final Device IDEAL = new Device(0);

  public Device {
    sampleTime =
        0.0
            + Require.notNegative(
                "sampleTime",
                "sample time",
                sampleTime,
                "Leave it out for a continuous controller.");
  }
}
