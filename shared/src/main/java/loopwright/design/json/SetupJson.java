package loopwright.design.json;

import loopwright.model.Device;
import loopwright.model.Setup;
import loopwright.numerics.Internal;

/** The fields {@code plant} and {@code sampleTime} of a request, as one value. */
@Internal
public final class SetupJson {
  private SetupJson() {}

  public static Setup read(Fields request) {
    return new Setup(PlantJson.read(request.object("plant")), device(request));
  }

  public static Device device(Fields request) {
    return new Device(request.number("sampleTime", 0));
  }
}
