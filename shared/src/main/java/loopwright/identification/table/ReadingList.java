package loopwright.identification.table;

import java.util.Arrays;

/** The readings of one signal, in the order of the file, each with the number of its instant. */
final class ReadingList {
  private static final int PREVIEWED = 4;

  private final String name;
  private final String unit;
  private Column column;
  private int[] instants = new int[16];
  private int size;

  /** For a preview: a text for each of the first readings, and for each of the last. */
  private final String[] notes = new String[2 * PREVIEWED];

  private final int[] notedInstants = new int[2 * PREVIEWED];

  ReadingList(String name, String unit) {
    this.name = name;
    this.unit = unit;
    column = new Column(0, new ColumnHeading(name, unit, false, "", ""));
    Arrays.fill(notedInstants, -1);
  }

  /** Says whether the text was a value. The first one decides between numbers and time stamps. */
  boolean add(int instant, String written, String note, CellReader cell) {
    if (size == 0 && cell.read(written)) {
      String suffix = cell.isNumber() ? cell.number.unit : "";
      column =
          new Column(
              0,
              new ColumnHeading(
                  name, unit.isEmpty() ? suffix : unit, !cell.isNumber(), "", suffix));
    }
    if (!column.add(written, cell)) {
      column.keep(size);
      return false;
    }
    int slot = size < PREVIEWED ? size : PREVIEWED + size % PREVIEWED;
    notes[slot] = note;
    notedInstants[slot] = instant;
    count(instant);
    return true;
  }

  void add(int instant, double value) {
    column.add(value);
    count(instant);
  }

  private void count(int instant) {
    instants = size < instants.length ? instants : Arrays.copyOf(instants, size + size / 2);
    instants[size++] = instant;
  }

  int size() {
    return size;
  }

  int instant(int place) {
    return instants[place];
  }

  /** One value for each reading. */
  Column column() {
    return column;
  }

  /** The note of the reading at this instant; empty unless it is among the first or the last. */
  String noteAt(int instant) {
    for (int slot = 0; slot < notes.length; slot++) {
      if (notedInstants[slot] == instant) {
        return notes[slot];
      }
    }
    return "";
  }
}
