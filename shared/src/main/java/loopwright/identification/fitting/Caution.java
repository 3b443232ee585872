package loopwright.identification.fitting;

import java.util.ArrayList;
import java.util.List;
import loopwright.numerics.Internal;

/** A reason to doubt a fit, in plain words. */
public record Caution(Topic topic, String sentence) {
  /** What it is about, so that a page can offer the remedy. */
  public enum Topic {
    GLITCHES,
    POOR_FIT,
    DRIFT,
    TOO_SHORT,
    SAMPLING
  }

  /** A log's warnings: the doubts about its fit, then the notes on how it was read. */
  @Internal
  public static List<String> withNotes(List<Caution> cautions, List<String> notes) {
    List<String> warnings = new ArrayList<>();
    cautions.forEach(caution -> warnings.add(caution.sentence()));
    warnings.addAll(notes);
    return List.copyOf(warnings);
  }
}
