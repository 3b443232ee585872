package loopwright.identification;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.eclipsesource.json.JsonObject;
import com.eclipsesource.json.JsonValue;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import loopwright.design.operations.Operations;
import loopwright.design.operations.Request;
import loopwright.identification.fitting.ModelKind;
import loopwright.model.Refusal;
import loopwright.numerics.Progress;

/** Calls the identify operation, and reads its reply. */
record Reply(JsonObject json) {
  /** First order with gain 2, lag 30 s and dead time 7.4 s; a step of 10 at 30 s; 200 rows. */
  static Experiment standard() {
    return Experiment.step(KnownPlant.typical(ModelKind.FIRST_ORDER), 200);
  }

  static String clean() {
    return standard().text("time,valve,temperature", "%.0f,%.0f,%.4f");
  }

  /** The query is written as in an address, without escapes. */
  static Reply of(byte[] file, String query) {
    Map<String, String> parameters = new HashMap<>(Map.of("model", "fopdt"));
    for (String pair : query.isEmpty() ? new String[0] : query.split("&")) {
      parameters.put(pair.substring(0, pair.indexOf('=')), pair.substring(pair.indexOf('=') + 1));
    }
    return new Reply(
        Operations.named("identify").run(new Request(file, parameters), Progress.IGNORED));
  }

  static Reply of(String text, String query) {
    return of(text.getBytes(StandardCharsets.UTF_8), query);
  }

  static Reply of(String text) {
    return of(text, "");
  }

  static void refused(String text, String query, String field, String words) {
    Refusal refusal = assertThrows(Refusal.class, () -> of(text, query));
    assertEquals(field, refusal.field(), refusal.reason());
    assertTrue(refusal.reason().contains(words), refusal.reason());
  }

  double plant(String field) {
    return json.get("plant").asObject().get(field).asDouble();
  }

  /** The plant that {@link #standard} simulates, with its times multiplied. */
  Reply isStandard(double timeScale) {
    assertEquals(2, plant("gain"), 2e-3, json::toString);
    assertEquals(30, plant("lag") / timeScale, 0.03, json::toString);
    assertEquals(7.4, plant("delay") / timeScale, 0.03, json::toString);
    return this;
  }

  Reply isStandard() {
    return isStandard(1);
  }

  Reply hasRows(int rows) {
    assertEquals(rows, json.get("rows").asInt());
    return this;
  }

  Reply chose(String input, String output) {
    JsonObject columns = json.get("columns").asObject();
    assertEquals(
        List.of(input, output),
        List.of(columns.get("input").asString(), columns.get("output").asString()));
    return this;
  }

  Reply warns(String words) {
    assertTrue(
        json.get("warnings").asArray().values().stream()
            .anyMatch(text -> text.asString().contains(words)),
        json.get("warnings")::toString);
    return this;
  }

  Reply isQuiet() {
    assertEquals("[]", json.get("warnings").toString());
    return this;
  }

  Reply isTrusted(String trust) {
    assertEquals(trust, json.get("trust").asString(), json::toString);
    return this;
  }

  /** Empty for a role without a column. */
  String column(String role) {
    JsonValue column = json.get("columns").asObject().get(role);
    return column.isNull() ? "" : column.asString();
  }

  /** Why the row at this time was fitted or left out. */
  String useAt(double time) {
    for (JsonValue value : json.get("stretches").asArray()) {
      JsonObject stretch = value.asObject();
      if (stretch.get("from").asDouble() <= time && time <= stretch.get("to").asDouble()) {
        return stretch.get("use").asString();
      }
    }
    return "";
  }
}
