package loopwright.identification.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import loopwright.model.Refusal;

/** An OpenDocument spreadsheet, whose sheets all stand in one part. */
final class OdsBook implements Spreadsheet {
  private static final String CONTENT = "content.xml";

  private final byte[] xml;

  /** The places where each sheet's XML starts and ends. */
  private final Map<String, int[]> extents = new LinkedHashMap<>();

  OdsBook(ZipArchive archive) {
    xml = archive.part(CONTENT);
    int[] extent = new int[2];
    for (XmlTags tags = new XmlTags(xml); tags.next(); ) {
      if (tags.opens("table")) {
        extent = new int[] {tags.place(), tags.place()};
        extents.put(tags.attribute("name"), extent);
        LogLimits.checkCount("sheets", extents.size(), 1000);
      } else if (tags.closes("table")) {
        extent[1] = tags.place();
      }
    }
    if (extents.isEmpty()) {
      throw new Refusal(
          "file", "The OpenDocument file has no sheet. Save the log as a spreadsheet, or as CSV.");
    }
  }

  static boolean isIn(ZipArchive archive) {
    return archive.size(CONTENT) > 0;
  }

  @Override
  public List<String> sheets() {
    return new ArrayList<>(extents.keySet());
  }

  @Override
  public double size(String sheet) {
    int[] extent = Objects.requireNonNull(extents.get(sheet));
    return extent[1] - extent[0];
  }

  @Override
  public RowSource rows(String sheet) {
    int[] extent = Objects.requireNonNull(extents.get(sheet));
    return new OdsRows(xml, extent[0], extent[1]);
  }
}
