package loopwright.design.logs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import loopwright.design.document.ChosenLog;
import loopwright.design.document.Design;
import loopwright.design.document.DesignJson;
import loopwright.design.document.FitBasis;
import loopwright.design.document.Link;
import loopwright.design.document.Tuning;
import loopwright.design.editing.Pick;
import loopwright.design.editing.PlantKind;
import loopwright.design.editing.TimeConversion;
import loopwright.design.logs.LogFindings.Curve;
import loopwright.design.operations.IdentifyQuery;
import loopwright.identification.SampleLog;
import loopwright.identification.running.Appraisal;
import loopwright.identification.running.Stretch;
import loopwright.identification.running.Trust;
import loopwright.identification.today.Today;
import loopwright.model.Pid;
import loopwright.model.Plant;
import loopwright.model.Refusal;
import loopwright.model.TimeUnit;
import loopwright.numerics.Progress;
import org.junit.jupiter.api.Test;

/** The sample's fit, given each trust and each running controller in turn. */
class DesignFitTest {
  private static final ChosenLog LOG = ChosenLog.of("oven.csv", SampleLog.bytes());
  private static final LogFindings SAMPLE = examined(Map.of());
  private static final Design HEATER =
      Design.of(
          "Heater", new Plant.Fopdt(2, 120, 20), List.of(Pick.calm().tuning(Pid.Ideal.pi(1, 70))));

  private static LogFindings examined(Map<String, String> choices) {
    return new LogExamination(SampleLog.bytes(), new IdentifyQuery(choices), Progress.IGNORED)
        .findings();
  }

  private static LogFindings sample(Trust trust, Pid.Ideal running, Map<String, String> found) {
    FittedLog fit = SAMPLE.fit();
    FittedLog other =
        new FittedLog(
            fit.kind(),
            fit.plant(),
            fit.uncertainty(),
            fit.units(),
            fit.loop(),
            fit.rmse(),
            fit.rows(),
            fit.rowsUsed(),
            fit.estimates(),
            fit.candidates(),
            fit.cautions(),
            fit.notes(),
            fit.used(),
            fit.model(),
            fit.residual(),
            fit.calm(),
            fit.untuned(),
            new Appraisal(trust, List.of("So it is."), "", List.of(), List.of()),
            new Today(running, ""),
            null,
            found);
    return new LogFindings(
        SAMPLE.columns(), SAMPLE.sheets(), List.of(), true, SAMPLE.signals(), other, null);
  }

  private static Design fitted(Design design, Trust trust, Pid.Ideal running, boolean isNew) {
    return Link.read(
        Link.of(Adoption.of(design, null, LOG, sample(trust, running, Map.of()), isNew)));
  }

  private static double speed(Design design) {
    return Pick.of(design.tunings().get(0)).options().numbers().getOrDefault("speed", 50.0);
  }

  @Test
  void aLinkHoldsWhatWasChosenAndWhatWasFound() {
    ChosenLog chosen = LOG.withChoices(Map.of("model", "fopdt", "from", ""));
    Design design =
        Adoption.of(HEATER, null, chosen, sample(Trust.GOOD, null, Map.of("start", "free")), true);
    assertThat(Link.read(Link.of(design))).isEqualTo(design);
    FitBasis basis = DesignFit.inForce(design);
    assertThat(basis.log().choices()).isEqualTo(Map.of("model", "fopdt"));
    assertThat(basis.found()).isEqualTo(Map.of("start", "free"));
    assertThat(basis.account())
        .startsWith("Measurement “Simulated temperature (°C)”; controller's output “Heater (%)”;")
        .contains("model first order (chosen); start not at rest;")
        .endsWith("fitted 0 to 1200 s.");
  }

  @Test
  void anUnknownTrustIsRefusedRatherThanTakenForGood() {
    String json = DesignJson.write(fitted(HEATER, Trust.DOUBTFUL, null, true)).toString();
    assertThatThrownBy(() -> DesignJson.parse(json.replace("doubtful", "fair")))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("good, doubtful, unusable");
  }

  /** FNV-1a's published 32-bit test vector for "foobar". */
  @Test
  void aFileIsKnownByItsBytesWhateverItsLineEnds() {
    assertThat(ChosenLog.of("a", "foo\rbar".getBytes(StandardCharsets.UTF_8)).fingerprint())
        .isEqualTo("6-bf9cf968");
    byte[] other = SampleLog.bytes();
    other[500] ^= 1;
    assertThat(ChosenLog.of("oven.csv", other).isSameFile(LOG)).isFalse();
  }

  @Test
  void theFoundChoicesAreTriedOnlyWhereTheChosenOnesGiveAnotherPlant() {
    Map<String, String> found = Map.of("model", "fopdt", "start", "rest");
    Design design = Adoption.of(HEATER, null, LOG, sample(Trust.GOOD, null, found), true);
    FittedLog other = examined(Map.of("to", "300")).fit();
    assertThat(DesignFit.secondTry(design, LOG, SAMPLE.fit())).isNull();
    assertThat(DesignFit.secondTry(design, LOG, other)).isEqualTo(LOG.withChoices(found));
    assertThat(DesignFit.secondTry(design, LOG, null)).isEqualTo(LOG.withChoices(found));
    assertThat(DesignFit.secondTry(design, LOG.withChoices(found), other)).isNull();
  }

  @Test
  void doubtLastsUntilThePlantIsChanged() {
    Design design = fitted(HEATER, Trust.DOUBTFUL, null, true);
    assertThat(DesignFit.caveat(design)).startsWith("The fit to oven.csv is doubtful.");
    assertThat(DesignFit.trust(TimeConversion.to(TimeUnit.MINUTE, design)))
        .isEqualTo(Trust.DOUBTFUL);
    assertThat(DesignFit.trust(design.withPlant(PlantKind.RATIONAL.from(design.plant()))))
        .isEqualTo(Trust.DOUBTFUL);
    assertThat(DesignFit.caveat(design.withPlant(HEATER.plant()))).isEmpty();
  }

  @Test
  void aDoubtfulFitStartsCalmerAndAGoodOneTakesThatBack() {
    Design doubtful = fitted(HEATER, Trust.DOUBTFUL, null, true);
    assertThat(speed(doubtful)).isEqualTo(25);
    assertThat(speed(fitted(doubtful, Trust.GOOD, null, false))).isEqualTo(50);

    Pick fast = Pick.calm().with(Pick.calm().options().with("speed", 70));
    Design moved = doubtful.withTuning(0, fast.tuning(Pid.Ideal.pi(1, 70)));
    assertThat(speed(fitted(moved, Trust.DOUBTFUL, null, false))).isEqualTo(70);
    assertThat(speed(fitted(moved, Trust.GOOD, null, false))).isEqualTo(70);
    assertThat(speed(fitted(moved, Trust.UNUSABLE, null, true))).isEqualTo(25);
  }

  @Test
  void todayIsInTheDesignsTimeUnitFollowsARefitAndGoesWithItsLog() {
    Design first =
        fitted(HEATER.withTimeUnit(TimeUnit.MINUTE), Trust.GOOD, Pid.Ideal.pi(2, 120), true);
    assertThat(first.tunings().get(1).name()).isEqualTo("Today");
    assertThat(first.tunings().get(1).controller()).isEqualTo(Pid.Ideal.pi(2, 2));
    assertThat(fitted(first, Trust.GOOD, Pid.Ideal.pi(3, 60), false).tunings())
        .extracting(Tuning::controller)
        .containsExactly(Pid.Ideal.pi(1, 70), Pid.Ideal.pi(3, 1));
    assertThat(fitted(first, Trust.GOOD, null, true).tunings()).hasSize(1);
  }

  @Test
  void settingsThatTheUserGaveAsTodaysStay() {
    Design logged = fitted(HEATER, Trust.GOOD, Pid.Ideal.pi(2, 120), true);
    Design corrected = logged.withTuning(1, logged.tunings().get(1).edited(Pid.Ideal.pi(2, 100)));
    Design typed = HEATER.withTuning(1, Tuning.today(Pid.Ideal.pi(2, 100)));
    for (Design own : List.of(corrected, typed)) {
      assertThat(fitted(own, Trust.GOOD, Pid.Ideal.pi(3, 60), false).tunings())
          .isEqualTo(own.tunings());
      assertThat(fitted(own, Trust.GOOD, null, true).tunings()).isEqualTo(own.tunings());
    }
  }

  @Test
  void noLineRunsFromOneFittedStretchToTheNext() {
    Curve curve = new Curve("", new double[] {0, 1, 7, 8}, new double[] {5, 6, 7, 8});
    List<Stretch> fitted =
        List.of(new Stretch(0, 2, Stretch.Use.FITTED), new Stretch(7, 8, Stretch.Use.FITTED));
    assertThat(curve.brokenAfter(fitted).y()).containsExactly(5, 6, Double.NaN, 7, 8);
  }
}
