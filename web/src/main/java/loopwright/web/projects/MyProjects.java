package loopwright.web.projects;

import com.eclipsesource.json.Json;
import com.eclipsesource.json.JsonArray;
import com.eclipsesource.json.JsonObject;
import com.eclipsesource.json.WriterConfig;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import loopwright.design.document.Link;
import loopwright.design.json.Fields;
import loopwright.model.Refusal;
import loopwright.web.app.Router;
import loopwright.web.ui.BrowserStorage;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;

/**
 * The projects whose edit keys this browser holds. Each is an item of its own in local storage, so
 * two tabs cannot overwrite each other's.
 */
final class MyProjects {
  /** The field that marks an exported list, and gives its format. */
  static final String MARK = "loopwrightProjects";

  private static final String PREFIX = "loopwright.project.";

  /**
   * @param savedAt an ISO time, which sorts as text
   * @param draft the link of changes that are not saved yet, or empty
   * @param draftBase the revision that those changes build on
   */
  record Entry(String id, String key, String name, String savedAt, String draft, int draftBase) {
    Entry withDraft(String link, int base) {
      return new Entry(id, key, name, savedAt, link, base);
    }
  }

  /** What the browser would not store lasts as long as the page does. */
  private final Map<String, Entry> unstored = new HashMap<>();

  /** The last saved first. */
  List<Entry> all() {
    List<Entry> entries = new ArrayList<>(unstored.values());
    for (String text : storedItems(PREFIX)) {
      try {
        Entry entry = read(Fields.parse(text));
        if (!unstored.containsKey(entry.id)) {
          entries.add(entry);
        }
      } catch (Refusal damaged) {
        // One damaged item must not hide the others.
      }
    }
    entries.sort(Comparator.comparing(Entry::savedAt).reversed());
    return entries;
  }

  @Nullable Entry find(String id) {
    for (Entry entry : all()) {
      if (entry.id.equals(id)) {
        return entry;
      }
    }
    return null;
  }

  void put(Entry entry) {
    if (BrowserStorage.store(PREFIX + entry.id, write(entry).toString())) {
      unstored.remove(entry.id);
    } else {
      unstored.put(entry.id, entry);
    }
  }

  boolean outlastsThePage(String id) {
    return !unstored.containsKey(id);
  }

  void forget(String id) {
    unstored.remove(id);
    BrowserStorage.store(PREFIX + id, null);
  }

  String export() {
    JsonArray projects = Json.array();
    all().forEach(entry -> projects.add(write(entry)));
    return new JsonObject()
        .add(MARK, 1)
        .add("server", Router.addressOf(""))
        .add("projects", projects)
        .toString(WriterConfig.PRETTY_PRINT);
  }

  /** Adds an exported list, and tells how many were new. A key that is here already stays. */
  int merge(String text) {
    Fields exported = Fields.parse(text);
    if (exported.number(MARK) != 1) {
      throw new Refusal(
          MARK, "This list is from a later version of Loopwright. Open it in a newer one.");
    }
    List<Entry> entries = new ArrayList<>();
    exported.objects("projects", 10_000).forEach(item -> entries.add(read(item)));
    all().forEach(known -> entries.removeIf(entry -> entry.id.equals(known.id)));
    entries.forEach(this::put);
    return entries.size();
  }

  private static Entry read(Fields item) {
    String draft = item.text("draft", "");
    return new Entry(
        ProjectAddress.token(item.text("id")),
        ProjectAddress.token(item.text("editKey")),
        item.text("name", ""),
        item.text("savedAt", ""),
        draft.startsWith(Link.START) ? draft : "",
        (int) item.number("draftBase", 0));
  }

  private static JsonObject write(Entry entry) {
    JsonObject json =
        new JsonObject()
            .add("id", entry.id)
            .add("editKey", entry.key)
            .add("name", entry.name)
            .add("savedAt", entry.savedAt);
    return entry.draft.isEmpty()
        ? json
        : json.add("draft", entry.draft).add("draftBase", entry.draftBase);
  }

  @JSBody(
      params = "prefix",
      script =
          """
          try {
            return Object.keys(localStorage)
                .filter(function(item) { return item.startsWith(prefix); })
                .map(function(item) { return localStorage.getItem(item); });
          } catch (blocked) {
            return [];
          }
          """)
  private static native String[] storedItems(String prefix);
}
