package loopwright.identification.table;

import java.util.List;

/** A file of named sheets. */
interface Spreadsheet {
  /** Never empty. */
  List<String> sheets();

  /** In bytes of XML. */
  double size(String sheet);

  /** With each cell as the text that a CSV file would hold. */
  RowSource rows(String sheet);
}
