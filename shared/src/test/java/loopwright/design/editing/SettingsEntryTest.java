package loopwright.design.editing;

import static org.assertj.core.api.Assertions.assertThat;

import com.eclipsesource.json.JsonObject;
import com.eclipsesource.json.JsonValue;
import java.util.List;
import loopwright.design.json.ControllerJson;
import loopwright.design.json.Fields;
import loopwright.design.json.PlantJson;
import loopwright.model.Controller;
import loopwright.model.Pid;
import loopwright.model.Plant;
import loopwright.model.PredictivePi;
import loopwright.model.Shaping;
import org.junit.jupiter.api.Test;

/** The fields' numbers are those that the documents have under the same names. */
class SettingsEntryTest {
  private static final Shaping SHAPED = new Shaping(11, 12, 13, 0.4, 0.5);

  @Test
  void eachFieldOfAControllerReadsAndChangesItsOwnNumber() {
    for (Controller controller :
        List.of(
            new Pid.Ideal(1, 2, 3, 4, SHAPED),
            new Pid.Series(1, 2, 3, 4, SHAPED),
            new Pid.Parallel(1, 2, 3, 4, SHAPED),
            new PredictivePi(1, 2, 3, 4))) {
      for (ControllerSetting setting : ControllerSetting.values()) {
        JsonObject json = ControllerJson.write(controller);
        JsonValue leadLag = json.get("leadLag");
        JsonObject holder =
            leadLag != null && leadLag.asObject().get(setting.id()) != null
                ? leadLag.asObject()
                : json;
        assertThat(setting.in(controller)).isEqualTo(holder.getDouble(setting.id(), setting.off));
        if (setting.isSet(controller)) {
          holder.set(setting.id(), 0.75);
          assertThat(setting.with(controller, 0.75))
              .isEqualTo(ControllerJson.read(Fields.of(json, "")));
        }
      }
    }
  }

  @Test
  void aLeadThatIsSwitchedOnGetsALag() {
    assertThat(ControllerSetting.spelt(ControllerSetting.LEAD.with(Pid.Ideal.pi(2, 60), 5)))
        .isEqualTo("form ideal, kc 2, ti 60, lead 5, lag 5");
  }

  @Test
  void eachFieldOfAPlantReadsAndChangesItsOwnNumber() {
    Plant second = new Plant.Sopdt(1, 2, 3, 4);
    for (PlantKind kind : PlantKind.values()) {
      Plant plant = kind.from(second);
      for (PlantNumber number : PlantNumber.values()) {
        JsonObject json = PlantJson.write(plant);
        assertThat(number.isIn(plant)).isEqualTo(json.get(number.id()) != null);
        assertThat(number.in(plant)).isEqualTo(json.getDouble(number.id(), 0));
        if (number.isIn(plant)) {
          assertThat(number.with(plant, 0.75))
              .isEqualTo(PlantJson.read(Fields.of(json.set(number.id(), 0.75), "")));
        }
      }
    }
  }
}
