package loopwright.design.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import loopwright.design.document.Tuning.Origin;
import loopwright.model.Pid;
import loopwright.model.Plant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class TuningOriginTest {
  private static final Pid PI = Pid.Ideal.pi(2, 60);
  private static final MethodChoice SIMC = new MethodChoice("simc", "pid");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Tuning from 2019",
        "Tuning 2",
        "Lambda by Bob",
        "SIMC",
        "Mine (edited)",
        "From the sweep"
      })
  void settingsWithoutAStatedOriginAreTheUsersWhateverTheirName(String name) {
    Tuning tuning = new Tuning(name, PI);
    assertThat(tuning.isKept()).isTrue();
    assertThat(tuning.edited(Pid.Ideal.p(1)).name()).isEqualTo(name);
  }

  @Test
  void aMethodsNameStopsVouchingForSettingsThatWereMoved() {
    Tuning edited =
        new Tuning("SIMC PID", PI, true, SIMC).edited(Pid.Ideal.p(1)).edited(Pid.Ideal.p(2));
    assertThat(edited)
        .isEqualTo(new Tuning("SIMC PID (edited)", Pid.Ideal.p(2), true, null, Origin.EDITED));
    assertThat(new Tuning("SIMC PID by Bob", PI, true, SIMC).edited(PI).name())
        .isEqualTo("SIMC PID by Bob");
  }

  @ParameterizedTest
  @EnumSource(Origin.class)
  void everyOriginSurvivesALink(Origin origin) {
    List<Tuning> tunings =
        List.of(
            new Tuning("SIMC PID", PI, true, SIMC, origin),
            new Tuning("Today", PI, true, null, origin),
            new Tuning("", PI, false, null, origin));
    Design design = Design.of("Oven", new Plant.Ipdt(1, 1), tunings);
    assertThat(Link.read(Link.of(design))).isEqualTo(design);
  }
}
