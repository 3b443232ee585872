package loopwright.identification;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes spreadsheets with the elements that OpenDocument 1.3 names. */
final class Ods {
  private Ods() {}

  /** The standard test after an empty column and two empty rows, with a comment on one name. */
  static String standardRows(String timeCell) {
    return SampleFormat.rows(
            "<table:table-row table:number-rows-repeated=\"2\"><table:table-cell table:number-columns-repeated=\"1024\"/></table:table-row>"
                + "<table:table-row><table:table-cell/><table:table-cell><text:p>time</text:p></table:table-cell>"
                + "<table:table-cell table:number-columns-repeated=\"2\" office:value-type=\"string\"><text:p>valve</text:p></table:table-cell>"
                + "<table:table-cell office:value-type=\"string\"><office:annotation><text:p>new probe</text:p></office:annotation>"
                + "<text:p>T<text:s/><text:span>&amp;</text:span> T</text:p></table:table-cell></table:table-row>",
            "<table:table-row><table:covered-table-cell/><table:table-cell "
                + timeCell
                + "><text:p>###</text:p></table:table-cell>"
                + "<table:table-cell table:number-columns-repeated=\"2\" office:value-type=\"float\" office:value=\"%2$.0f\"/>"
                + "<table:table-cell office:value-type=\"float\" office:value=\"%3$.4f\" calcext:value-type=\"float\"><text:p>20</text:p></table:table-cell>"
                + "<table:table-cell table:number-columns-repeated=\"16000\"/></table:table-row>")
        + "<table:table-row table:number-rows-repeated=\"1048000\"><table:table-cell/></table:table-row>";
  }

  /** A sheet of notes comes before the data. */
  static byte[] of(String rows) {
    return zip(
        "content.xml",
        "<?xml version=\"1.0\"?><office:document-content><office:spreadsheet><table:table table:name=\"Notes\">"
            + "<table:table-row><table:table-cell><text:p>Oven</text:p></table:table-cell></table:table-row></table:table>"
            + "<table:table table:name=\"Data\"><table:table-column/>"
            + rows
            + "</table:table></office:spreadsheet></office:document-content>");
  }

  static byte[] zip(String name, String text) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry(name));
      zip.write(text.getBytes(StandardCharsets.UTF_8));
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return bytes.toByteArray();
  }
}
