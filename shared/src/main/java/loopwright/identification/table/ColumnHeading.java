package loopwright.identification.table;

/**
 * What the top of the file says of a column.
 *
 * @param stamps whether its cells are dates or clock times rather than numbers
 * @param label what its cells carry before each number, as in "Temp:21.5"
 * @param suffix what they carry after it
 */
record ColumnHeading(String name, String unit, boolean stamps, String label, String suffix) {
  /** A number with other words beside it than its column has, such as "801 rows", is not read. */
  boolean read(String text, CellReader cell) {
    if (stamps) {
      return cell.stamp.read(text);
    }
    ReadingText number = cell.number;
    return number.read(text)
        && (number.label.isEmpty() || number.label.equals(label))
        && (number.unit.isEmpty() || number.unit.equals(suffix));
  }

  ColumnHeading named(String newName, String newUnit) {
    return new ColumnHeading(
        newName.isEmpty() ? name : newName,
        newUnit.isEmpty() ? unit : newUnit,
        stamps,
        label,
        suffix);
  }
}
