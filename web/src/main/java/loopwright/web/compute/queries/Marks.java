package loopwright.web.compute.queries;

import java.util.List;

/**
 * A class's hand-ins, marked.
 *
 * @param unread the entries that are no hand-ins
 */
public record Marks(List<Mark> marks, List<Unread> unread, String csv) {
  /** A flagged hand-in neither passes nor fails until the teacher has looked at it. */
  public enum Result {
    PASS,
    FAIL,
    FLAGGED
  }

  /** One hand-in, with a cell for each target, and its response. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Mark(
      String name,
      Result result,
      List<Cell> cells,
      String settings,
      String remarks,
      String comment,
      boolean stable,
      double[] output) {}

  /** How one target stands. */
  public record Cell(boolean met, String shown) {}

  /** Where an entry stood, and what is wrong with it. */
  public record Unread(String source, String remarks) {}
}
