package loopwright.design.classroom;

import com.eclipsesource.json.JsonArray;
import com.eclipsesource.json.JsonObject;
import java.util.ArrayList;
import java.util.List;
import loopwright.design.document.Design;
import loopwright.design.document.Link;
import loopwright.design.json.Fields;
import loopwright.model.Refusal;
import loopwright.numerics.Internal;

/** What a teacher has pasted and dropped, as a text that is small enough for a browser to keep. */
@Internal
public final class MarkingRound {
  private MarkingRound() {}

  /** Only as much of a file as marking reads. A saved page is megabytes around one link. */
  public static Marks.Source file(String name, String text) {
    String bare = text.trim();
    int link = bare.indexOf(Link.START);
    int end = link < 0 ? -1 : bare.indexOf('"', link);
    return new Marks.Source(
        name,
        bare.startsWith("{")
            ? text
            : link < 0
                ? ""
                : bare.startsWith("<") && end > 0 ? "<" + bare.substring(link, end) : text);
  }

  /** The keys of the versions that hand-ins name and the teacher's copy lacks. */
  public static List<String> versionsMissing(Design teachers, List<Marks.Source> sources) {
    List<String> keys = new ArrayList<>();
    for (Marks.Source source : sources) {
      for (HandIn entry : HandIn.allIn(source.name(), source.text())) {
        Design design = entry.design();
        Student student = design == null ? null : design.section(Student.SECTION);
        if (student != null && !keys.contains(student.version())) {
          keys.add(student.version());
        }
      }
    }
    Handouts.candidates(teachers).forEach(version -> keys.remove(Handouts.key(version)));
    return keys;
  }

  public static String write(List<Marks.Source> sources) {
    JsonArray list = new JsonArray();
    sources.forEach(
        source -> list.add(new JsonObject().add("name", source.name()).add("text", source.text())));
    return new JsonObject().add("sources", list).toString();
  }

  /** Empty where the text is missing or damaged. */
  public static List<Marks.Source> read(String text) {
    try {
      return sources(Fields.parse(text));
    } catch (Refusal damaged) {
      return List.of();
    }
  }

  static List<Marks.Source> sources(Fields fields) {
    List<Marks.Source> sources = new ArrayList<>();
    for (Fields source : fields.objects("sources", HandIn.MOST + 1)) {
      sources.add(new Marks.Source(source.text("name", ""), source.text("text")));
    }
    return sources;
  }
}
