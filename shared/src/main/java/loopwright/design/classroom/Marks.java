package loopwright.design.classroom;

import java.util.List;
import java.util.Locale;
import loopwright.numerics.Internal;

/**
 * A class's hand-ins, marked.
 *
 * @param targets the text of each column of cells
 * @param unread the entries that are no hand-ins
 */
@Internal
public record Marks(List<String> targets, List<Entry> marks, List<Unread> unread, String csv) {
  /** A flagged hand-in neither passes nor fails until the teacher has looked at it. */
  public enum Result {
    PASS,
    FAIL,
    FLAGGED;

    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** One hand-in, with a cell for each target, and its response. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Entry(
      String source,
      String name,
      Result result,
      List<Cell> cells,
      String settings,
      String remarks,
      String comment,
      boolean stable,
      double[] output) {}

  /** A file, or with an empty name what was pasted. */
  public record Source(String name, String text) {}

  /** How one target stands. It shows nothing where the student's version had no such target. */
  public record Cell(boolean met, String shown) {}

  /** Where an entry stood, and what is wrong with it. */
  public record Unread(String source, String remarks) {}
}
