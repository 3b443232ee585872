package loopwright.identification.fitting;

import loopwright.numerics.Internal;

/** What is known of the plant at the first sample. */
@Internal
public enum Start {
  /** It was at rest, under a known input. */
  REST,
  /** It was at rest, under an input whose level is fitted. */
  LEVEL,
  /** Its state is fitted too. */
  FREE
}
