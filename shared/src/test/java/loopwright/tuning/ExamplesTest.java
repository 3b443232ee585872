package loopwright.tuning;

import static loopwright.tuning.Cases.assertNear;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.eclipsesource.json.Json;
import com.eclipsesource.json.JsonArray;
import com.eclipsesource.json.JsonObject;
import com.eclipsesource.json.JsonValue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import loopwright.design.document.Design;
import loopwright.design.document.DesignJson;
import loopwright.design.document.InnerDesign;
import loopwright.design.document.MethodChoice;
import loopwright.design.document.PlotView;
import loopwright.design.document.Tuning;
import loopwright.design.json.ControllerJson;
import loopwright.design.json.Fields;
import loopwright.design.json.OptionsJson;
import loopwright.model.Controller;
import loopwright.numerics.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The examples store their controllers, so they must be what their methods give. */
class ExamplesTest {
  private static final Path DATA = Path.of("../static/src/main/page/data");

  static List<Path> files() throws IOException {
    try (Stream<Path> files = Files.list(DATA.resolve("examples"))) {
      return files.sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("files")
  void storedSettingsAreTheMethods(Path file) throws IOException {
    Design design = DesignJson.parse(Files.readString(file));
    assertFalse(design.notes().isBlank());
    checkSettings(design);
    if (InnerDesign.of(design) != null) {
      checkSettings(InnerDesign.of(design));
    }
  }

  private static void checkSettings(Design design) {
    for (Tuning tuning : design.tunings()) {
      MethodChoice choice = tuning.method();
      if (choice != null) {
        Structure structure = Structure.valueOf(choice.structure().toUpperCase(Locale.ROOT));
        Options options = OptionsJson.read(Fields.of(choice.options(), "options"));
        Controller fresh =
            Tuner.on(design.setup().feedbackOnly())
                .solve(Catalogue.named(choice.id()), structure, options, Progress.IGNORED)
                .controller();
        JsonObject stored = ControllerJson.write(tuning.controller());
        assertEquals(stored.names(), ControllerJson.write(fresh).names());
        for (JsonObject.Member setting : ControllerJson.write(fresh)) {
          if (setting.getValue().isNumber()) {
            assertNear(setting.getValue().asDouble(), stored.getDouble(setting.getName(), 0), 1e-7);
          }
        }
      }
    }
  }

  @Test
  void theMenuListsEveryFileUnderAHeading() throws IOException {
    List<Path> listed = new ArrayList<>();
    for (JsonValue entry : Json.parse(Files.readString(DATA.resolve("examples.json"))).asArray()) {
      listed.add(DATA.resolve("examples/" + entry.asObject().getString("id", "") + ".json"));
      assertFalse(entry.asObject().getString("group", "").isBlank());
    }
    assertEquals(files(), listed.stream().sorted().toList());
  }

  @Test
  void sightsNameTheExamplesTuningsAndTheFirstIsHowItOpens() throws IOException {
    try (Stream<Path> files = Files.list(DATA.resolve("sights"))) {
      for (Path file : files.toList()) {
        Design design =
            DesignJson.parse(Files.readString(DATA.resolve("examples/" + file.getFileName())));
        List<String> names = design.tunings().stream().map(Tuning::name).toList();
        JsonArray sights = Json.parse(Files.readString(file)).asArray();
        sights.forEach(sight -> assertTrue(names.containsAll(tunings(sight)), sight.toString()));
        assertEquals(
            tunings(sights.get(0)),
            design.tunings().stream().filter(Tuning::shown).map(Tuning::name).toList());
        assertEquals(sights.get(0).asObject().getString("tab", ""), PlotView.of(design).tab());
      }
    }
  }

  private static List<String> tunings(JsonValue sight) {
    return sight.asObject().get("tunings").asArray().values().stream()
        .map(JsonValue::asString)
        .toList();
  }
}
