package loopwright.export.settings;

import java.util.List;
import loopwright.model.Device;
import loopwright.model.Pid;
import loopwright.model.Plant;
import loopwright.model.Setup;
import loopwright.numerics.Internal;

/**
 * A controller in a target's terms.
 *
 * @param text ready to paste
 * @param actual what the target does with these settings, in the design's units
 * @param sampleTime how often the target runs, in the design's time unit; 0 where that is unknown
 * @param warnings what differs from the design, and what must be done besides typing the settings
 */
public record Conversion(
    Settings settings, String text, Pid actual, double sampleTime, List<String> warnings) {
  public Conversion {
    warnings = List.copyOf(warnings);
  }

  /** The plant under the block, which runs at its own period whatever the design's. */
  @Internal
  public Setup on(Plant plant) {
    return new Setup(plant, new Device(sampleTime));
  }
}
