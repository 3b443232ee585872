package loopwright.design.classroom;

import com.eclipsesource.json.JsonArray;
import com.eclipsesource.json.JsonObject;
import java.util.ArrayList;
import java.util.List;
import loopwright.design.document.Design;
import loopwright.design.document.DesignJson;
import loopwright.design.document.Section;
import loopwright.design.json.Fields;
import loopwright.model.Refusal;
import loopwright.numerics.Internal;

/**
 * The versions of an assignment that its teacher has given out, oldest first. They are kept in the
 * teacher's copy, where no student can forge one, and no edit changes them.
 */
@Internal
public record Handouts(List<Design> versions) {
  public static final Section<Handouts> SECTION =
      new Section<>("handouts", Handouts.class, Handouts::read, Handouts::write);
  public static final Handouts NONE = new Handouts(List.of());
  private static final int MOST = 50;

  public Handouts {
    if (versions.size() > MOST) {
      throw new Refusal(
          "handouts.versions",
          "An assignment keeps up to "
              + MOST
              + " versions that were given out. Edit it, and withdraw one first.");
    }
    versions = List.copyOf(versions);
  }

  /** A copy from before versions were kept may have been given out just as it stands. */
  public static Handouts in(Design teachers) {
    Handouts kept = teachers.section(SECTION);
    return kept != null ? kept : NONE.with(Coursework.unsigned(teachers));
  }

  /** All of a students' copy that bears on marks. The task may be reworded freely. */
  public static Design versionOf(Design given) {
    return Coursework.unsigned(given)
        .with(Student.SECTION, null)
        .with(Assignment.SECTION, Assignment.in(given).withTask(""));
  }

  /**
   * A short name for the version of a students' copy, by which a hand-in names it and a browser
   * keeps things.
   */
  public static String key(Design given) {
    String json = DesignJson.write(versionOf(given)).toString();
    return json.length() + "." + json.hashCode();
  }

  public String describe(int index) {
    Design version = versions.get(index);
    return (index + 1)
        + ". "
        + (version.name().isBlank() ? "" : version.name() + ": ")
        + String.join(", ", Mark.targetsOf(version));
  }

  public boolean has(Design given) {
    return versions.contains(versionOf(given));
  }

  public Handouts with(Design given) {
    List<Design> all = new ArrayList<>(versions);
    all.add(versionOf(given));
    return has(given) ? this : new Handouts(all);
  }

  public Handouts without(int index) {
    List<Design> all = new ArrayList<>(versions);
    all.remove(index);
    return new Handouts(all);
  }

  /**
   * What a hand-in may be marked against, the likeliest first. The copy as it is now comes last,
   * since it may have been saved just before it was given out.
   */
  public static List<Design> candidates(Design teachers) {
    List<Design> all = new ArrayList<>();
    in(teachers).versions.forEach(version -> all.add(0, version));
    all.add(versionOf(Coursework.giveOut(teachers)));
    return all;
  }

  /** What a teacher should know of a mark against this version; empty for the usual one. */
  static String remarkOn(Design teachers, Design version) {
    Handouts kept = teachers.section(SECTION);
    int number = kept == null ? 0 : kept.versions.indexOf(version) + 1;
    if (kept == null || number == kept.versions.size()) {
      return "";
    }
    return number == 0
        ? "Marked against your copy as it is now, which is not among the versions given out."
        : "Marked against version "
            + number
            + " of "
            + kept.versions.size()
            + (version.name().equals(teachers.name()) ? "" : ", " + Refusal.quote(version.name()))
            + ".";
  }

  private static Handouts read(Fields fields) {
    List<Design> versions = new ArrayList<>();
    for (Fields version : fields.only("versions").objects("versions", MOST)) {
      Design design = Student.readGiven(version, "assignment");
      versions.add(design.with(Assignment.SECTION, Assignment.in(design)));
    }
    return new Handouts(versions);
  }

  private JsonObject write() {
    JsonArray list = new JsonArray();
    versions.forEach(version -> list.add(DesignJson.write(version)));
    return new JsonObject().add("versions", list);
  }
}
