package loopwright.identification.table;

/** Reads one cell after another as a number or a time stamp. One instance serves a whole file. */
final class CellReader {
  final ReadingText number = new ReadingText();
  final StampText stamp = new StampText();
  private boolean isNumber;

  /** Whether the text is a value of either kind. */
  boolean read(String text) {
    isNumber = number.read(text);
    return isNumber || stamp.read(text);
  }

  boolean isNumber() {
    return isNumber;
  }
}
