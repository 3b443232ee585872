package loopwright.design.classroom;

import com.eclipsesource.json.JsonObject;
import com.eclipsesource.json.JsonValue;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import loopwright.design.document.Design;
import loopwright.design.json.ControllerJson;
import loopwright.export.Csv;
import loopwright.model.Controller;
import loopwright.model.Pid;
import loopwright.model.Refusal;
import loopwright.numerics.Digits;
import org.jspecify.annotations.Nullable;

/** The marks of a class, one row to an entry. An entry that cannot be marked keeps its row. */
final class MarkSheet {
  /** The mark is null where the entry is broken. */
  record Row(String source, @Nullable Mark mark, List<String> remarks) {}

  private static final String BROKEN = "unreadable";

  private final Design teachers;
  private final List<Row> rows = new ArrayList<>();
  private final Map<String, List<Row>> byName = new HashMap<>();

  MarkSheet(Design teachers) {
    this.teachers = teachers;
  }

  List<Row> rows() {
    return rows;
  }

  void add(HandIn entry) {
    Design design = entry.design();
    try {
      rows.add(
          design == null
              ? new Row(entry.source(), null, List.of(entry.problem()))
              : marked(entry.source(), design));
    } catch (Refusal refusal) {
      rows.add(new Row(entry.source(), null, List.of(refusal.reason())));
    }
  }

  private Row marked(String source, Design design) {
    Mark mark = Mark.of(teachers, design);
    Row row = new Row(source, mark, new ArrayList<>(mark.edits()));
    String version = Handouts.remarkOn(teachers, mark.version());
    if (!version.isEmpty()) {
      row.remarks.add(version);
    }
    String named = mark.student().version();
    if (!mark.edits().isEmpty()
        && !named.isEmpty()
        && !named.equals(Handouts.key(mark.version()))) {
      row.remarks.add(
          "It names a version that this copy does not hold. If you gave that out, mark from the students' link, or from the copy that you saved then.");
    }
    List<Row> namesakes =
        byName.computeIfAbsent(Variation.key(mark.student().name()), key -> new ArrayList<>());
    if (!namesakes.isEmpty()) {
      Row last = namesakes.get(namesakes.size() - 1);
      last.remarks.add("This name comes again at " + source + ".");
      row.remarks.add("This name came before at " + last.source + ".");
    }
    namesakes.add(row);
    return row;
  }

  /** The targets of every version that was handed in, those of the newest first. */
  List<String> targets() {
    List<Design> versions = Handouts.candidates(teachers);
    List<String> all = new ArrayList<>();
    for (Design version : versions) {
      for (Row row : rows) {
        if (row.mark != null && row.mark.version().equals(version)) {
          List<String> further = Mark.targetsOf(version);
          further.removeAll(all);
          all.addAll(further);
          break;
        }
      }
    }
    return all.isEmpty() ? Mark.targetsOf(versions.get(0)) : all;
  }

  /** It starts with a byte-order mark, by which spreadsheets know that names are in UTF-8. */
  String csv() {
    List<String> targets = targets();
    List<String> head =
        new ArrayList<>(List.of("source", "name", "result", "targets met", "targets"));
    for (String text : targets) {
      head.addAll(List.of(Csv.text(text), Csv.text(text + ": met")));
    }
    head.addAll(List.of("kp", "ki", "kd", "controller", "remarks", "comment"));
    StringBuilder csv = new StringBuilder("\ufeff").append(Csv.row(head));
    for (Row row : rows) {
      Mark mark = row.mark;
      List<String> cells = new ArrayList<>(List.of(Csv.text(row.source)));
      cells.addAll(mark == null ? List.of("", BROKEN) : cells(mark, targets));
      while (cells.size() < head.size() - 2) {
        cells.add("");
      }
      cells.add(Csv.text(String.join(" ", row.remarks)));
      cells.add(Csv.text(mark == null ? "" : mark.student().comment()));
      csv.append(Csv.row(cells));
    }
    return csv.toString();
  }

  private static List<String> cells(Mark mark, List<String> targets) {
    List<String> cells =
        new ArrayList<>(
            List.of(
                Csv.text(mark.student().name()),
                mark.result(),
                "" + mark.met(),
                "" + mark.checks().size()));
    for (String target : targets) {
      Check check = mark.on(target);
      if (check == null) {
        cells.addAll(List.of("", ""));
        continue;
      }
      cells.add(
          Double.isFinite(check.value()) ? Csv.number(check.value()) : Csv.text(check.shown()));
      cells.add(check.met() ? "yes" : "no");
    }
    Controller controller = Coursework.start(mark.judged());
    Pid.Parallel gains = controller.parallel();
    cells.addAll(
        List.of(
            Csv.number(gains.kp()),
            Csv.number(gains.ki()),
            Csv.number(gains.kd()),
            Csv.text(settings(controller))));
    return cells;
  }

  /** Such as "ideal, kc 1.2, ti 30". */
  static String settings(Controller controller) {
    return settings(ControllerJson.write(controller));
  }

  private static String settings(JsonObject json) {
    List<String> parts = new ArrayList<>();
    for (JsonObject.Member member : json) {
      JsonValue value = member.getValue();
      parts.add(
          value.isString()
              ? value.asString()
              : value.isObject()
                  ? settings(value.asObject())
                  : member.getName() + " " + Digits.of(value.asDouble()));
    }
    return String.join(", ", parts);
  }
}
