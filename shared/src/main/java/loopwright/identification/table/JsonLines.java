package loopwright.identification.table;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A JSON object on each line: a sample with a field for each signal, or one tag's reading. */
final class JsonLines {
  private JsonLines() {}

  static @Nullable TableDraft read(LogFile log) {
    JsonFields fields = new JsonFields();
    List<String> names = new ArrayList<>();
    int objects = 0;
    for (LogRow row : log.topLines()) {
      if (fields.read(row.text())) {
        objects++;
        for (String name : fields.names) {
          if (names.size() < LogLimits.MOST_COLUMNS && !names.contains(name)) {
            names.add(name);
          }
        }
      }
    }
    if (objects < 2 || 2 * objects < log.topLines().size()) {
      return null;
    }
    TableDraft tagged = TaggedRows.read(log.withRows(asRows(log.lines(), names)));
    return tagged != null ? tagged : samples(log);
  }

  private static TableDraft samples(LogFile log) {
    Readings readings = Readings.inRows("");
    JsonFields fields = new JsonFields();
    log.eachLine(
        row -> {
          if (fields.read(row.text())) {
            readings.at(row.line());
            for (int i = 0; i < fields.names.size(); i++) {
              String name = fields.names.get(i);
              readings.add(
                  readings.signal(name, HeaderRows.bracketed(name, "")), fields.values.get(i));
            }
          } else if (row.text().trim().length() > 1) {
            readings.skip(row.line());
          }
        });
    return readings.finish();
  }

  /** The objects as rows under a header, which has line 0. */
  private static RowSource asRows(RowSource lines, List<String> names) {
    JsonFields fields = new JsonFields();
    return (reader, progress) -> {
      if (!reader.test(new LogRow(0, names, ""))) {
        return;
      }
      lines.read(
          row -> {
            List<String> cells = new ArrayList<>();
            boolean isObject = fields.read(row.text());
            for (String name : names) {
              int place = isObject ? fields.names.indexOf(name) : -1;
              cells.add(place < 0 ? "" : fields.values.get(place));
            }
            return reader.test(new LogRow(row.line(), cells, row.text()));
          },
          progress);
    };
  }
}
