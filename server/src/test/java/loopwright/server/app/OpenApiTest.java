package loopwright.server.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.eclipsesource.json.JsonObject;
import com.eclipsesource.json.JsonValue;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import loopwright.design.operations.Operation;
import loopwright.design.operations.Operations;
import loopwright.server.fixtures.Api;
import loopwright.server.fixtures.Engine;
import loopwright.server.fixtures.SavedProject;
import loopwright.server.fixtures.StartedSweep;
import loopwright.server.fixtures.TestServer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the served description to the routes, and to what they take and give. */
class OpenApiTest {
  private static TestServer server;
  private static JsonObject description;

  @BeforeAll
  static void start(@TempDir Path folder) {
    server = new TestServer(Engine.SQLITE, folder);
    description = server.api().get("/openapi.json").json();
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @Test
  void everyRouteIsDescribedAndNoOther() {
    List<String> described = new ArrayList<>();
    for (JsonObject.Member path : at("paths").asObject()) {
      for (String method : path.getValue().asObject().names()) {
        if (!method.equals("parameters")) {
          described.add(method.toUpperCase(Locale.ROOT) + " /api/v1" + path.getName());
        }
      }
    }
    assertThat(described).containsExactlyInAnyOrderElementsOf(server.server().apiRoutes());
  }

  @Test
  void everyReferenceLeadsSomewhere() {
    assertThat(Pattern.compile("\"#/([^\"]+)\"").matcher(description.toString()).results())
        .isNotEmpty()
        .allSatisfy(reference -> assertThat(at(reference.group(1).split("/", -1))).isNotNull());
  }

  @Test
  void eachOperationAnswersItsExampleAsDescribed() {
    for (Operation operation : Operations.ALL) {
      String path = "/" + operation.name();
      JsonObject types = at("paths", path, "post", "requestBody", "content").asObject();
      JsonObject schema = resolved(types.get(types.names().get(0)).asObject().get("schema"));
      JsonValue example = schema.get("examples").asArray().get(0);
      assertThat(mismatches(path, example, schema)).isEmpty();
      String body = example.isString() ? example.asString() : example.toString();
      assertAsDescribed(path, "post", server.api().post(path, body));
    }
  }

  @Test
  void projectsAnswerAsDescribed() {
    Api api = server.api();
    JsonValue example = at("components", "schemas", "Design", "examples").asArray().get(0);
    Api.Reply created = api.post("/projects", example.toString());
    SavedProject project = SavedProject.of(created);
    assertAsDescribed("/projects", "post", created);
    assertAsDescribed("/projects/{id}/log", "put", project.keepLog(api, "", new byte[1]));
    assertAsDescribed("/projects/{id}", "put", project.save(api, 1, "Next"));
    assertAsDescribed("/projects/{id}", "get", api.get(project.path()));
    assertAsDescribed("/projects/{id}/revisions", "get", api.get(project.path() + "/revisions"));
    assertThat(
            mismatches("", api.get("/projects/x").json(), at("components", "schemas", "Refusal")))
        .isEmpty();
  }

  @Test
  void sweepsAnswerAsDescribed() {
    Api api = server.api();
    JsonValue example = at("components", "schemas", "SweepRequest", "examples").asArray().get(0);
    Api.Reply started = api.post("/sweeps", example.toString());
    StartedSweep sweep = StartedSweep.of(started);
    assertAsDescribed("/sweeps", "post", started);
    assertAsDescribed("/sweeps/{id}", "get", api.get(sweep.path()));
    assertAsDescribed("/sweeps/{id}/request", "get", api.get(sweep.path() + "/request"));
    assertAsDescribed("/sweeps/{id}/cancel", "post", sweep.cancel(api));
  }

  private static void assertAsDescribed(String path, String method, Api.Reply reply) {
    assertThat(reply.status()).as(reply.text()).isLessThan(300);
    JsonValue schema =
        at(
            "paths",
            path,
            method,
            "responses",
            "" + reply.status(),
            "content",
            "application/json",
            "schema");
    assertThat(mismatches(path, reply.json(), schema)).isEmpty();
  }

  /** The part of JSON Schema that the description uses. */
  private static List<String> mismatches(String place, JsonValue value, JsonValue wanted) {
    JsonObject schema = resolved(wanted);
    List<String> found = new ArrayList<>();
    List<JsonValue> choices = listed(schema, "oneOf");
    boolean fits =
        (choices.isEmpty()
                || choices.stream().filter(one -> mismatches(place, value, one).isEmpty()).count()
                    == 1)
            && allows(listed(schema, "const"), value)
            && allows(listed(schema, "enum"), value)
            && (schema.get("type") == null
                || listed(schema, "type").stream()
                    .anyMatch(type -> hasType(value, type.asString())));
    if (!fits) {
      found.add(place + " is " + value);
    } else if (value.isObject() && schema.get("properties") != null) {
      listed(schema, "required").stream()
          .filter(name -> value.asObject().get(name.asString()) == null)
          .forEach(name -> found.add(place + " lacks " + name));
      for (JsonObject.Member property : schema.get("properties").asObject()) {
        JsonValue given = value.asObject().get(property.getName());
        if (given != null) {
          found.addAll(mismatches(place + "." + property.getName(), given, property.getValue()));
        }
      }
    } else if (value.isArray() && schema.get("items") != null) {
      value.asArray().forEach(item -> found.addAll(mismatches(place, item, schema.get("items"))));
    }
    return found;
  }

  private static boolean allows(List<JsonValue> values, JsonValue value) {
    return values.isEmpty() || values.contains(value);
  }

  private static boolean hasType(JsonValue value, String type) {
    return switch (type) {
      case "object" -> value.isObject();
      case "array" -> value.isArray();
      case "string" -> value.isString();
      case "number" -> value.isNumber();
      case "integer" -> value.isNumber() && value.asDouble() % 1 == 0;
      case "boolean" -> value.isBoolean();
      case "null" -> value.isNull();
      default -> throw new AssertionError("JSON Schema has no type " + type);
    };
  }

  private static List<JsonValue> listed(JsonObject schema, String keyword) {
    JsonValue value = schema.get(keyword);
    return value == null ? List.of() : value.isArray() ? value.asArray().values() : List.of(value);
  }

  private static JsonObject resolved(JsonValue schema) {
    String reference = schema.asObject().getString("$ref", null);
    return reference == null
        ? schema.asObject()
        : resolved(at(reference.substring(2).split("/", -1)));
  }

  private static JsonValue at(String... names) {
    JsonValue value = description;
    for (String name : names) {
      value = value.asObject().get(name);
      assertThat(value).as("%s in the description", List.of(names)).isNotNull();
    }
    return value;
  }
}
