package loopwright.design.document;

import com.eclipsesource.json.JsonObject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import loopwright.design.json.Fields;
import loopwright.numerics.Internal;

/**
 * A log's file, by its name and its fingerprint, and the user's choices for it.
 *
 * @param choices parameters of {@code identify}; what is left out is found from the data
 */
@Internal
public record ChosenLog(String name, String fingerprint, Map<String, String> choices) {
  public ChosenLog {
    name = Lengths.cut(name, Design.LONGEST_NAME);
    Lengths.text("fitBasis.log.fingerprint", fingerprint, Design.LONGEST_NAME);
    Map<String, String> stated = new HashMap<>(choices);
    stated.values().removeIf(String::isEmpty);
    choices = Map.copyOf(stated);
  }

  /**
   * The fingerprint is the file's length and its FNV-1a hash. Both pass over carriage returns,
   * which version control adds and removes.
   */
  public static ChosenLog of(String name, byte[] file) {
    int hash = 0x811c9dc5;
    int length = 0;
    for (byte each : file) {
      if (each != '\r') {
        hash = (hash ^ (each & 0xff)) * 0x01000193;
        length++;
      }
    }
    return new ChosenLog(name, length + "-" + Integer.toHexString(hash), Map.of());
  }

  /** Under whatever name. */
  public boolean isSameFile(ChosenLog other) {
    return fingerprint.equals(other.fingerprint);
  }

  public ChosenLog withChoices(Map<String, String> others) {
    return new ChosenLog(name, fingerprint, others);
  }

  /** As {@link #parse} reads it. */
  public String text() {
    return write().toString();
  }

  public static ChosenLog parse(String text) {
    return read(Fields.parse(text));
  }

  static ChosenLog read(Fields fields) {
    fields.only("name", "fingerprint", "choices");
    return new ChosenLog(
        fields.text("name"), fields.text("fingerprint"), readChoices(fields, "choices"));
  }

  static Map<String, String> readChoices(Fields parent, String name) {
    Map<String, String> choices = new HashMap<>();
    if (parent.has(name)) {
      Fields fields = parent.object(name);
      fields.names().forEach(parameter -> choices.put(parameter, fields.text(parameter)));
    }
    return choices;
  }

  JsonObject write() {
    JsonObject json = new JsonObject().add("name", name).add("fingerprint", fingerprint);
    return choices.isEmpty() ? json : json.add("choices", write(choices));
  }

  /** In the order of their names, so that one design has one link. */
  static JsonObject write(Map<String, String> choices) {
    List<String> names = new ArrayList<>(choices.keySet());
    Collections.sort(names);
    JsonObject json = new JsonObject();
    names.forEach(parameter -> json.add(parameter, choices.getOrDefault(parameter, "")));
    return json;
  }
}
