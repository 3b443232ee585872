package loopwright.identification.table;

import java.util.function.Predicate;
import loopwright.numerics.Progress;

/** Rows that can be read more than once, without being held in memory. */
@FunctionalInterface
interface RowSource {
  /** Hands over the rows from the top, until the reader answers false. */
  void read(Predicate<LogRow> reader, Progress progress);

  /** Whether an empty cell keeps its place, so that a short row can still be read. */
  default boolean keepsEmptyCells() {
    return true;
  }
}
