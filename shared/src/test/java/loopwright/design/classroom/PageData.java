package loopwright.design.classroom;

import com.eclipsesource.json.Json;
import com.eclipsesource.json.JsonArray;
import com.eclipsesource.json.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import loopwright.design.document.Design;
import loopwright.design.document.DesignJson;

/** The lessons and examples that come with the page, as a student would change them. */
final class PageData {
  static final Path FOLDER = Path.of("../static/src/main/page/data");

  private PageData() {}

  static Design read(Path file) throws IOException {
    return DesignJson.parse(Files.readString(file));
  }

  static Design example(String id) throws IOException {
    return read(FOLDER.resolve("examples/" + id + ".json"));
  }

  static Design step(String lesson, int number, String settings) throws IOException {
    Design first = read(FOLDER.resolve("lessons/" + lesson + ".json"));
    return with(first.section(Lesson.SECTION).opening(first, number - 1), settings);
  }

  static Step stepOf(Design design, int number) {
    return design.section(Lesson.SECTION).steps().get(number - 1);
  }

  /**
   * @param settings such as "tuning=1 kc=2 plant.delay=3", which keeps only the second tuning; null
   *     for none
   */
  static Design with(Design design, String settings) {
    JsonObject json = DesignJson.write(design);
    for (String setting : settings == null ? new String[0] : settings.split(" ", -1)) {
      String[] parts = setting.split("=", -1);
      String[] path = parts[0].split("\\.", -1);
      JsonArray tunings = json.get("tunings").asArray();
      if (parts[0].equals("tuning")) {
        json.set("tunings", new JsonArray().add(tunings.get(Integer.parseInt(parts[1]))));
        continue;
      }
      JsonObject owner =
          path.length == 1 ? tunings.get(0).asObject().get("controller").asObject() : json;
      for (int i = 0; i + 1 < path.length; i++) {
        owner = owner.get(path[i]).asObject();
      }
      owner.set(path[path.length - 1], Json.parse(parts[1]));
    }
    return DesignJson.parse(json.toString());
  }

  static Trial trial(Design design) {
    return new Trial(design, Coursework.start(design));
  }

  static double figure(Design design, String path) {
    Measure measure =
        Measure.all().stream().filter(each -> each.path().equals(path)).findFirst().orElseThrow();
    return trial(design).check(new Target(measure, Bounds.upTo(0))).value();
  }
}
