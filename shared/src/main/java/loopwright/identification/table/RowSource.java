package loopwright.identification.table;

import java.util.List;
import java.util.function.Predicate;
import loopwright.numerics.Progress;

/** Rows that can be read more than once, without being held in memory. */
interface RowSource {
  /** Hands over the rows from the top, until the reader answers false. */
  void read(Predicate<LogRow> reader, Progress progress);

  /** Whether an empty cell keeps its place, so that a short row can still be read. */
  boolean keepsEmptyCells();

  /** The names of a workbook's sheets; none for text. */
  default List<String> sheets() {
    return List.of();
  }

  /** Choices that were made in opening the file, as sentences. */
  List<String> notes();
}
