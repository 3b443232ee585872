package loopwright.identification.running;

import java.util.Locale;
import loopwright.numerics.Internal;

/** How far a fit can be tuned on. */
@Internal
public enum Trust {
  GOOD,
  /** Tune calmly, and read the warnings. */
  DOUBTFUL,
  /** Nothing tunes on it unless the user insists. */
  UNUSABLE;

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
