package loopwright.design.logs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import loopwright.design.document.Design;
import loopwright.design.document.Link;
import loopwright.design.document.Tuning;
import loopwright.design.editing.Pick;
import loopwright.design.operations.IdentifyQuery;
import loopwright.identification.SampleLog;
import loopwright.model.Pid;
import loopwright.model.Plant;
import loopwright.numerics.Progress;
import loopwright.tuning.Catalogue;
import loopwright.tuning.Structure;
import org.junit.jupiter.api.Test;

class AdoptionTest {
  private static final FittedLog FIT =
      new LogExamination(SampleLog.bytes(), new IdentifyQuery(Map.of()), Progress.IGNORED)
          .findings()
          .fit();
  private static final Tuning RULE =
      Pick.of(Catalogue.named("simc"), Structure.PI).tuning(Pid.Ideal.pi(1.5, 120));
  private static final Design HEATER =
      Design.of("Heater", new Plant.Fopdt(2, 120, 20), List.of(RULE));

  @Test
  void anExampleGivesWayButSettingsThatTheUserNamedStay() {
    Design edited =
        HEATER
            .withTuning(1, RULE.edited(Pid.Ideal.p(1)))
            .withTuning(2, new Tuning("Mine (edited)", Pid.Ideal.p(2)));
    Design adopted = Adoption.of(edited, HEATER, "oven.csv", FIT, true);
    assertThat(adopted.name()).isEqualTo("oven");
    assertThat(adopted.tunings())
        .extracting(Tuning::name)
        .containsExactly("Calm to fast", "Mine (edited)");
  }

  @Test
  void aNameThatALogGaveGoesWithTheNextLogEvenAfterAReload() {
    Design reloaded = Link.read(Link.of(Adoption.of(HEATER, HEATER, "bed.csv", FIT, true)));
    assertThat(Adoption.of(reloaded, null, "nozzle.csv", FIT, true).name()).isEqualTo("nozzle");
    assertThat(Adoption.of(reloaded.withName("Mine"), null, "nozzle.csv", FIT, true).name())
        .isEqualTo("Mine");
  }

  @Test
  void theUsersOwnDesignKeepsItsNameAndTuningsWhateverItIsCalled() {
    Design reloaded = Link.read(Link.of(Adoption.of(HEATER, null, "Heater.csv", FIT, true)));
    Design again = Adoption.of(reloaded, null, "nozzle.csv", FIT, true);
    assertThat(again.name()).isEqualTo("Heater");
    assertThat(again.tunings()).hasSize(2).startsWith(RULE);
  }
}
