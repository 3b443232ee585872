package loopwright.server.cli;

import com.eclipsesource.json.JsonObject;
import com.eclipsesource.json.JsonValue;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import loopwright.numerics.Decibels;
import loopwright.numerics.Digits;

/** Lays a reply out for reading: signals as columns, then a row a value, then text and warnings. */
final class ReplyTable {
  private static final int DIGITS = 6;

  private final Map<String, List<JsonValue>> signals = new LinkedHashMap<>();
  private final List<List<String>> values = new ArrayList<>();
  private final List<String> paragraphs = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  private final boolean hasText;

  private ReplyTable(JsonObject reply) {
    hasText = reply.get("text") != null;
  }

  static String of(JsonObject reply) {
    ReplyTable table = new ReplyTable(reply);
    reply.forEach(member -> table.add(member.getName(), member.getValue()));
    List<String> parts = new ArrayList<>(List.of(table.columns(), aligned(table.values)));
    parts.addAll(table.paragraphs);
    parts.add(String.join("\n", table.warnings));
    parts.removeIf(String::isEmpty);
    return printable(String.join("\n\n", parts));
  }

  /** Text from a file must not steer the terminal. */
  static String printable(String text) {
    return text.replaceAll("[\\p{Cc}&&[^\\n\\t]]", " ");
  }

  private void add(String path, JsonValue value) {
    if (value.isObject()) {
      value.asObject().forEach(member -> add(path + "." + member.getName(), member.getValue()));
    } else if (value.isArray()) {
      addList(path, value.asArray().values());
    } else if (value.isString()
        && (path.equals("text") || path.endsWith(".text") || value.asString().contains("\n"))) {
      addParagraph(path, value.asString().stripTrailing());
    } else if (value.isNumber() && path.matches("(.*\\.)?gainMargin(Lower)?")) {
      values.add(List.of(path, cell(value) + Decibels.after(value.asDouble())));
    } else {
      values.add(List.of(path, cell(value)));
    }
  }

  /** A reply's own text holds those of its parts. */
  private void addParagraph(String path, String text) {
    if (!hasText || !path.endsWith(".text")) {
      paragraphs.add(text);
    }
  }

  private void addList(String path, List<JsonValue> items) {
    if (path.equals("warnings")) {
      items.forEach(warning -> warnings.add("Warning: " + cell(warning)));
    } else if (items.stream().anyMatch(item -> item.isObject() || item.isArray())) {
      for (int i = 0; i < items.size(); i++) {
        add(path + "." + i, items.get(i));
      }
    } else if ((!path.contains(".") || path.equals("inner.output") || path.equals("inner.control"))
        && items.stream().anyMatch(JsonValue::isNumber)) {
      signals.put(path, items);
    } else if (!items.isEmpty()) {
      values.add(
          List.of(path, items.stream().map(ReplyTable::cell).collect(Collectors.joining(", "))));
    }
  }

  private String columns() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.copyOf(signals.keySet()));
    int length = signals.values().stream().mapToInt(List::size).max().orElse(0);
    for (int i = 0; i < length; i++) {
      List<String> row = new ArrayList<>();
      for (List<JsonValue> signal : signals.values()) {
        row.add(i < signal.size() ? cell(signal.get(i)) : "");
      }
      rows.add(row);
    }
    return aligned(rows);
  }

  private static String cell(JsonValue value) {
    if (value.isNumber()) {
      double number = value.asDouble();
      boolean count = number == Math.rint(number) && Math.abs(number) < 1e12;
      return count ? Long.toString((long) number) : Digits.of(number, DIGITS);
    }
    return value.isString() ? value.asString() : value.isNull() ? "none" : value.toString();
  }

  /** Rows of equally many cells, padded into columns. */
  static String aligned(List<List<String>> rows) {
    int[] widths = new int[rows.isEmpty() ? 0 : rows.get(0).size()];
    for (List<String> row : rows) {
      for (int i = 0; i < widths.length; i++) {
        widths[i] = Math.max(widths[i], row.get(i).length());
      }
    }
    List<String> lines = new ArrayList<>();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < widths.length; i++) {
        line.append(row.get(i)).append(" ".repeat(widths[i] - row.get(i).length() + 2));
      }
      lines.add(line.toString().stripTrailing());
    }
    return String.join("\n", lines);
  }
}
