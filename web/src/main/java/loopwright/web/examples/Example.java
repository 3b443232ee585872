package loopwright.web.examples;

import com.eclipsesource.json.Json;
import com.eclipsesource.json.JsonObject;
import com.eclipsesource.json.JsonValue;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import loopwright.design.document.Design;
import loopwright.design.document.DesignJson;
import loopwright.design.json.Fields;
import loopwright.web.ui.Bundled;

/**
 * A worked example, as the index lists it.
 *
 * @param group its heading in the list, where headings come in the order of their first entries
 * @param sets the names of the tunings that a button shows together, by the button's label
 */
record Example(String id, String group, String summary, Map<String, List<String>> sets) {
  static List<Example> all() {
    List<Example> all = new ArrayList<>();
    for (JsonValue item :
        Json.parse(Objects.requireNonNull(Bundled.text("examples.json"))).asArray()) {
      Fields entry = Fields.of(item, "example");
      Map<String, List<String>> sets = new LinkedHashMap<>();
      for (JsonObject.Member set :
          entry.has("sets") ? entry.object("sets").json() : new JsonObject()) {
        List<String> names = new ArrayList<>();
        set.getValue().asArray().forEach(name -> names.add(name.asString()));
        sets.put(set.getName(), names);
      }
      all.add(new Example(entry.text("id"), entry.text("group"), entry.text("summary"), sets));
    }
    return all;
  }

  Design design() {
    return DesignJson.parse(Objects.requireNonNull(Bundled.text("examples/" + id + ".json")));
  }
}
