package loopwright.design.classroom;

import com.eclipsesource.json.JsonObject;
import java.util.ArrayList;
import java.util.List;
import loopwright.design.document.Design;
import loopwright.design.document.DesignJson;
import loopwright.design.document.Lengths;
import loopwright.design.document.Section;
import loopwright.design.json.Fields;
import loopwright.model.Refusal;
import loopwright.numerics.Internal;
import org.jspecify.annotations.Nullable;

/**
 * Marks a design as a student's copy of an assignment.
 *
 * @param given the design as it was given out, with no section but its device and structure; null
 *     until the student starts
 * @param version the {@link Handouts#key} of what was given out; empty in a copy from before those
 */
public record Student(
    String name, String comment, @Nullable Design given, @Internal String version) {
  public static final Section<Student> SECTION =
      new Section<>("student", Student.class, Student::read, Student::write);

  private static final int LONGEST_COMMENT = 2000;

  public Student(String name, String comment, @Nullable Design given) {
    this(name, comment, given, "");
  }

  @Internal
  public Student {
    Lengths.text("student.version", version, Design.LONGEST_NAME);
    Lengths.text("student.name", name, Design.LONGEST_NAME);
    Lengths.text("student.comment", comment, LONGEST_COMMENT);
    if (given != null && name.isBlank()) {
      throw new Refusal(
          "student.name", "The name is empty. Type your name as your teacher knows it.");
    }
  }

  public Student withComment(String other) {
    return new Student(name, other, given, version);
  }

  private static Student read(Fields fields) {
    fields.only("name", "comment", "given", "version");
    Design given = fields.has("given") ? readGiven(fields.object("given")) : null;
    return new Student(
        fields.text("name", ""), fields.text("comment", ""), given, fields.text("version", ""));
  }

  /** A design with only what is given out, so that none can hold others without end. */
  static Design readGiven(Fields fields, String... further) {
    List<String> names =
        new ArrayList<>(
            List.of(
                "format",
                "name",
                "timeUnit",
                "plant",
                "otherPlants",
                "tunings",
                "scenario",
                "units",
                "uncertainty",
                "device",
                "inner",
                "disturbance"));
    names.addAll(List.of(further));
    return DesignJson.read(fields.only(names.toArray(new String[0])));
  }

  private JsonObject write() {
    JsonObject json = new JsonObject();
    if (!name.isEmpty()) {
      json.add("name", name);
    }
    if (!comment.isEmpty()) {
      json.add("comment", comment);
    }
    if (!version.isEmpty()) {
      json.add("version", version);
    }
    return given == null ? json : json.add("given", DesignJson.write(given));
  }
}
