package loopwright.design.operations;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.eclipsesource.json.JsonArray;
import com.eclipsesource.json.JsonObject;
import java.util.List;
import loopwright.design.json.CatalogueJson;
import loopwright.design.json.Fields;
import loopwright.design.sweep.Sweep;
import loopwright.model.Refusal;
import loopwright.numerics.Progress;
import loopwright.tuning.Catalogue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TuneTest {
  private static JsonObject tune(String json) {
    return Operations.named("tune").run(Request.of(json.replace('\'', '"')), Progress.IGNORED);
  }

  /** The half rule gives the lag 5 and the dead time 2, so SIMC has kc = 5/(2·4) and ti = 5. */
  @Test
  void repliesWithTheControllerItsModelAndTheKnobsUsed() {
    JsonObject reply =
        tune(
            "{'plant': {'type': 'sopdt', 'gain': 2, 'lag': 4, 'lag2': 2, 'delay': 1}, 'method': 'simc', 'structure': 'pi'}");
    assertEquals("{'form':'ideal','kc':0.625,'ti':5}", text(reply, "controller"));
    assertEquals("{'kp':0.625,'ki':0.125,'kd':0}", text(reply, "gains"));
    assertEquals("{'type':'fopdt','gain':2,'lag':5,'delay':2}", text(reply, "model"));
    assertEquals("{'tcl':2}", text(reply, "options"));
    assertTrue(reply.get("analysis").asObject().getBoolean("stable", false));
  }

  /** SIMC's kc is 2/(2·0.02) = 50, and sampling every 0.3 bears less than 15. */
  @Test
  void aRuleIgnoresTheSampleTimeButIsAnalysedWithIt() {
    String loop =
        "'plant': {'type': 'fopdt', 'gain': 1, 'lag': 2, 'delay': 0.02}, 'sampleTime': 0.3";
    JsonObject reply = tune("{" + loop + ", 'method': 'simc', 'structure': 'pi'}");
    assertEquals(50, reply.get("gains").asObject().getDouble("kp", 0), 1e-9);
    assertEquals("false", text(reply.get("analysis").asObject(), "stable"));
    String analyze = "{" + loop + ", 'controller': " + text(reply, "controller") + "}";
    JsonObject analysis =
        Operations.named("analyze").run(Request.of(analyze.replace('\'', '"')), Progress.IGNORED);
    String caution = analysis.get("warnings").asArray().get(0).asString();
    assertTrue(caution.contains("too slow") && text(reply, "warnings").contains(caution));
  }

  @Test
  void aSweepTunesEachPointForItsSampleTime() {
    String asked =
        "'plant': {'type': 'fopdt', 'gain': 1, 'lag': 2, 'delay': 0.02}, 'method': 'max-ki', 'structure': 'pi'";
    String axes =
        "{" + asked + ", 'axes': [{'path': 'sampleTime', 'from': 0.1, 'to': 0.3, 'count': 2}]}";
    Sweep sweep = Sweep.read(Fields.parse(axes.replace('\'', '"')));
    int column = List.of(sweep.header().split(",")).indexOf("controller.kc");
    List<String> rows = sweep.rows(0, 2, Progress.IGNORED).lines().toList();
    assertEquals(2, rows.size());
    for (String row : rows) {
      String[] cells = row.split(",", -1);
      JsonObject alone = tune("{" + asked + ", 'sampleTime': " + cells[0] + "}");
      assertEquals("true", cells[1]);
      assertEquals(
          alone.get("gains").asObject().getDouble("kp", 0),
          Double.parseDouble(cells[column]),
          1e-4);
    }
  }

  @Test
  void withoutAPlantTheAnalysisIsNull() {
    JsonObject reply = tune("{'method': 'pessen', 'options': {'ku': 10, 'tu': 5}}");
    assertEquals("null", text(reply, "analysis"));
    assertEquals("{'form':'ideal','kc':7,'ti':2,'td':0.75}", text(reply, "controller"));
  }

  @Test
  void listsTheIterationsFromANestedStart() {
    JsonObject reply =
        tune(
            "{'plant': {'type': 'ipdt', 'gain': 1, 'delay': 1}, 'method': 'adjust', 'structure': 'pi', 'options': {'start': {'kc': 0.25, 'ti': 9}}}");
    assertEquals(0.25, reply.get("iterations").asArray().get(0).asObject().getDouble("kc", 0));
    assertEquals("{'kc':0.25,'ti':9}", text(reply.get("options").asObject(), "start"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "{'method': 'zeigler', 'structure': 'pi'} | method",
        "{'method': 'simc'} | structure",
        "{'method': 'simc', 'structure': 'pi', 'sampleTime': -1} | sampleTime",
        "{'method': 'simc', 'structure': 'pi', 'option': {}} | option",
        "{'method': 'simc', 'structure': 'pi', 'options': {'tcl': true}} | options.tcl",
        "{'method': 'adjust', 'structure': 'pi', 'options': {'start': {'kp': 1}}} | options.start.kp"
      })
  void refusesByField(String request, String field) {
    assertEquals(field, assertThrows(Refusal.class, () -> tune(request)).field());
  }

  @Test
  void theCatalogueDescribesEachMethodOnce() {
    JsonArray methods = CatalogueJson.write().get("methods").asArray();
    assertEquals(
        Catalogue.ALL.size(),
        methods.values().stream().map(method -> method.asObject().get("id")).distinct().count());
    JsonObject simc = methods.get(Catalogue.ALL.indexOf(Catalogue.named("simc"))).asObject();
    assertEquals("['pi','pid']", text(simc, "structures"));
    assertEquals("['pid']", text(simc.get("options").asArray().get(1).asObject(), "structures"));
    assertTrue(text(simc, "formula").contains("ti = min(T, 4*(tcl + L))"));
  }

  private static String text(JsonObject json, String name) {
    return json.get(name).toString().replace('"', '\'');
  }
}
