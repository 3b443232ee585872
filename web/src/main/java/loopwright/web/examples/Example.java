package loopwright.web.examples;

import com.eclipsesource.json.Json;
import com.eclipsesource.json.JsonValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import loopwright.design.document.Design;
import loopwright.design.document.DesignJson;
import loopwright.design.json.Fields;
import loopwright.web.ui.Bundled;

/**
 * A worked example, as the index lists it.
 *
 * @param group its heading in the list, where headings come in the order of their first entries
 */
record Example(String id, String group, String summary) {
  static List<Example> all() {
    List<Example> all = new ArrayList<>();
    for (JsonValue item :
        Json.parse(Objects.requireNonNull(Bundled.text("examples.json"))).asArray()) {
      Fields entry = Fields.of(item, "example");
      all.add(new Example(entry.text("id"), entry.text("group"), entry.text("summary")));
    }
    return all;
  }

  Design design() {
    return DesignJson.parse(Objects.requireNonNull(Bundled.text("examples/" + id + ".json")));
  }

  /** Empty for an example whose notes say it all. */
  List<Sight> sights() {
    String file = Bundled.text("sights/" + id + ".json");
    List<Sight> sights = new ArrayList<>();
    for (JsonValue item : Json.parse(file == null ? "[]" : file).asArray()) {
      Fields sight = Fields.of(item, "sight");
      List<String> names = new ArrayList<>();
      sight.list("tunings", Design.MOST_TUNINGS).forEach(name -> names.add(name.asString()));
      sights.add(new Sight(sight.text("label"), sight.text("text"), sight.text("tab"), names));
    }
    return sights;
  }
}
