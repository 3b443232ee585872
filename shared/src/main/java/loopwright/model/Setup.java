package loopwright.model;

import loopwright.numerics.Internal;

/**
 * All of a loop but its controller: what is tuned, and what a controller is analysed and simulated
 * on. It is passed whole, so that no caller can leave a part of it behind.
 */
@Internal
public record Setup(Plant plant, Device device) {
  /** The plant under a continuous controller. */
  public static Setup ideal(Plant plant) {
    return new Setup(plant, Device.IDEAL);
  }

  /** The same device on another plant, such as a wrong model. */
  public Setup with(Plant other) {
    return new Setup(other, device);
  }

  public double sampleTime() {
    return device.sampleTime();
  }
}
