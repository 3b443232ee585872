package loopwright.identification.running;

import java.util.Locale;
import loopwright.numerics.Internal;

/** A part of a log, in seconds from its first row, and why it was fitted or left out. */
@Internal
public record Stretch(double from, double to, Use use) {
  @Internal
  public enum Use {
    FITTED("Fitted"),
    QUIET("No move"),
    UPSET("Upset"),
    SHUTDOWN("Shutdown"),
    FROZEN("Frozen sensor"),
    /** It holds moves too, but the fit has enough without them. */
    SPARE("Not needed");

    private final String label;

    Use(String label) {
      this.label = label;
    }

    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }

    public String label() {
      return label;
    }
  }
}
