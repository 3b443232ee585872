package loopwright.web.projects;

import com.eclipsesource.json.JsonValue;
import java.util.ArrayList;
import java.util.List;
import loopwright.design.document.Design;
import loopwright.design.document.DesignJson;
import loopwright.design.json.Fields;
import loopwright.web.api.Reply;
import org.jspecify.annotations.Nullable;

/**
 * What the page knows of a saved project.
 *
 * @param key empty for a reader
 * @param revision the one that was opened or last saved
 * @param latest the newest that this page has seen, on which the next save builds
 * @param saved the design of {@code revision}; null if the server could not be asked for it
 * @param logName empty if the project keeps no log
 */
record Project(
    String id, String key, int revision, int latest, @Nullable Design saved, String logName) {
  /** One save, as the server lists it. Its time is an ISO time. */
  record Revision(int number, String name, String savedAt) {
    static List<Revision> listedIn(Reply reply) {
      List<Revision> all = new ArrayList<>();
      for (Fields item : Fields.of(reply.json(), "").objects("revisions", Integer.MAX_VALUE)) {
        all.add(
            new Revision(
                (int) item.number("revision"), item.text("name", ""), item.text("savedAt", "")));
      }
      return all;
    }
  }

  static Project read(String id, String key, Reply reply) {
    Fields fields = Fields.of(reply.json(), "");
    JsonValue design = fields.value("design", "a design");
    return new Project(
        id,
        key,
        (int) fields.number("revision"),
        (int) fields.number("latest"),
        DesignJson.read(Fields.of(design, "")),
        fields.has("log") ? fields.object("log").text("name") : "");
  }

  boolean isOwn() {
    return !key.isEmpty();
  }

  boolean isOldRevision() {
    return revision < latest;
  }

  String path() {
    return "/projects/" + id;
  }

  String fragment() {
    return new ProjectAddress(id, isOldRevision() ? "" + revision : "", "").fragment();
  }

  Project savedAs(int number, Design design) {
    return new Project(id, key, number, number, design, logName);
  }

  Project withLog(String name) {
    return new Project(id, key, revision, latest, saved, name);
  }

  Project withKey(String other) {
    return new Project(id, other, revision, latest, saved, logName);
  }
}
