package loopwright.identification.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import loopwright.model.Refusal;

/** An xlsx file's sheets, and the texts and number formats that their cells refer to. */
final class Workbook implements Spreadsheet {
  private final ZipArchive archive;
  private final Map<String, String> sheetParts = new LinkedHashMap<>();
  private final List<String> texts = new ArrayList<>();
  private final List<Boolean> dateStyles = new ArrayList<>();

  Workbook(ZipArchive archive) {
    this.archive = archive;
    readSheets();
    if (sheetParts.isEmpty()) {
      throw new Refusal(
          "file",
          "The file is a zip archive, but no xlsx or ods workbook. Unpack it, or save the log as CSV.");
    }
    readTexts();
    readStyles();
  }

  @Override
  public List<String> sheets() {
    return new ArrayList<>(sheetParts.keySet());
  }

  @Override
  public double size(String sheet) {
    return archive.size(sheetParts.getOrDefault(sheet, ""));
  }

  @Override
  public RowSource rows(String sheet) {
    return new SheetRows(this, archive.part(sheetParts.getOrDefault(sheet, "")));
  }

  String text(int index) {
    if (index < 0 || index >= texts.size()) {
      throw ZipArchive.damaged();
    }
    return texts.get(index);
  }

  boolean showsAsDate(int style) {
    return style >= 0 && style < dateStyles.size() && dateStyles.get(style);
  }

  private void readSheets() {
    Map<String, String> targets = new HashMap<>();
    for (XmlTags tags = tags("xl/_rels/workbook.xml.rels"); tags.next(); ) {
      if (tags.opens("Relationship")) {
        String target = tags.attribute("Target");
        targets.put(
            tags.attribute("Id"), target.startsWith("/") ? target.substring(1) : "xl/" + target);
        LogLimits.checkCount("parts", targets.size(), 10_000);
      }
    }
    for (XmlTags tags = tags("xl/workbook.xml"); tags.next(); ) {
      if (tags.opens("sheet")) {
        sheetParts.put(tags.attribute("name"), targets.getOrDefault(tags.attribute("id"), ""));
        LogLimits.checkCount("sheets", sheetParts.size(), 1000);
      }
    }
  }

  private void readTexts() {
    StringBuilder text = new StringBuilder();
    boolean phonetic = false;
    for (XmlTags tags = tags("xl/sharedStrings.xml"); tags.next(); ) {
      phonetic = (phonetic || tags.opens("rPh")) && !tags.closes("rPh");
      if (tags.opens("t") && !phonetic) {
        text.append(tags.text());
      } else if (tags.closes("si")) {
        texts.add(text.toString());
        text.setLength(0);
        LogLimits.checkCount("different texts", texts.size(), LogLimits.MOST_ROWS);
      }
    }
  }

  private void readStyles() {
    Map<Integer, Boolean> custom = new HashMap<>();
    boolean inCellStyles = false;
    for (XmlTags tags = tags("xl/styles.xml"); tags.next(); ) {
      int format = XmlTags.whole(tags.attribute("numFmtId"), 10);
      inCellStyles = (inCellStyles || tags.opens("cellXfs")) && !tags.closes("cellXfs");
      if (tags.opens("numFmt")) {
        custom.put(format, isDateFormat(tags.attribute("formatCode")));
      } else if (inCellStyles && tags.opens("xf")) {
        // The built-in formats 14 to 22 and 45 to 47 are dates and times.
        boolean builtIn = (format >= 14 && format <= 22) || (format >= 45 && format <= 47);
        dateStyles.add(custom.getOrDefault(format, builtIn));
      }
      LogLimits.checkCount("styles", custom.size() + dateStyles.size(), 100_000);
    }
  }

  /** Letters of a date count only outside quotes, escapes and brackets such as [Red]. */
  private static boolean isDateFormat(String written) {
    String code = written.toLowerCase(Locale.ROOT);
    for (int at = 0; at >= 0 && at < code.length(); at++) {
      char letter = code.charAt(at);
      if ("ydhs".indexOf(letter) >= 0 || code.startsWith("[h", at) || code.startsWith("[s", at)) {
        return true;
      } else if (letter == '"' || letter == '[') {
        at = Math.max(at, code.indexOf(letter == '[' ? ']' : '"', at + 1));
      } else if (letter == '\\' || letter == '_') {
        at++;
      }
    }
    return false;
  }

  private XmlTags tags(String part) {
    return new XmlTags(archive.part(part));
  }
}
