package loopwright.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import loopwright.design.document.Design;
import loopwright.design.document.Link;
import loopwright.design.document.NamedPlant;
import loopwright.design.document.Tuning;
import loopwright.model.Pid;
import loopwright.model.Plant;
import org.junit.jupiter.api.Test;

class MethodsIT {
  private static final Design TODAY =
      Design.of(
          "Oven", new Plant.Fopdt(2, 120, 20), List.of(new Tuning("Today", Pid.Ideal.pi(2, 60))));

  private static void pick(Visit visit, String id) {
    visit.control("method.picker").click();
    visit.control("method." + id).click();
    visit.settle();
  }

  private static Pid.Parallel gains(Visit visit, int tuning) {
    return visit.design().tunings().get(tuning).controller().parallel();
  }

  /** SIMC's gain is T/(K·(tcl + L)), with tcl = L unless it is set. */
  @Test
  void aTuningFollowsItsKnobsAndThePlantUntilAGainIsMoved() {
    try (Visit visit = Visit.toFile(TODAY)) {
      pick(visit, "simc");
      assertThat(visit.design().tunings().get(0)).isEqualTo(TODAY.tunings().get(0));
      assertThat(gains(visit, 1).kp()).isEqualTo(1.5);
      assertThat(gains(visit.type("knob.tcl", "40"), 1).kp()).isEqualTo(1);
      assertThat(visit.type("knob.tcl", "-1").control("knob.tcl").textContent())
          .contains("at least 0");
      assertThat(gains(visit.type("plant.gain", "4"), 1).kp()).isEqualTo(0.5);
      assertThat(gains(visit.type("knob.tcl", ""), 1).kp()).isEqualTo(0.75);
      assertThat(gains(visit.drag("knob.tcl", 0.9), 1).kp()).isLessThan(0.75);

      visit.control("method.structure").selectOption("pid");
      assertThat(((Pid.Series) visit.settle().design().tunings().get(1).controller()).n())
          .isEqualTo(10);
      assertThat(gains(visit.type("knob.n", ""), 1).tdf()).isZero();

      Tuning own = visit.type("controller.kc", "1").design().tunings().get(1);
      assertThat(own.method()).isNull();
      assertThat(own.name()).isEqualTo("SIMC PID (edited)");
    }
  }

  @Test
  void aMethodThatCannotApplySaysWhyAndAMeasurementNeedsNoModel() {
    try (Visit visit = Visit.toFile(TODAY)) {
      pick(visit, "modulus-optimum");
      visit.type("plant.delay", "0");
      assertThat(visit.design().plant().delay()).isZero();
      assertThat(visit.control("verdict").textContent()).contains("keeps its earlier settings");

      visit.control("method.picker").click();
      assertThat(visit.control("method.amigo").getAttribute("aria-disabled")).isEqualTo("true");
      assertThat(visit.control("method.amigo").textContent()).contains("dead time of 0");
      visit.page().getByText("From an oscillation test").click();
      visit.type("method.measured.ku", "10").type("method.measured.tu", "60");
      visit.control("method.zn-ultimate").click();
      assertThat(visit.settle().design().tunings().get(1).controller())
          .isEqualTo(Pid.Ideal.pi(4.5, 50));
    }
  }

  @Test
  void aSlowMethodAnswersFromTheWorkerAndSurvivesUndo() {
    try (Visit visit = Visit.toFile(TODAY)) {
      pick(visit, "max-ki");
      assertThat(visit.figure("ms", 1)).isCloseTo(1.4, within(0.002));
      assertThat(visit.type("knob.ms", "1,8").figure("ms", 1)).isCloseTo(1.8, within(0.002));
      assertThat(visit.type("plant.delay", "40").figure("ms", 1)).isCloseTo(1.8, within(0.002));
      assertThat(visit.click("Undo").click("Undo").figure("ms", 1)).isCloseTo(1.4, within(0.002));
    }
  }

  /** The half rule makes the lags 4 and 2 with a dead time of 1 into a lag of 5 with one of 2. */
  @Test
  void theFormulaHasTheReducedModelsNumbers() {
    try (Visit visit = Visit.toFile(TODAY.withPlant(new Plant.Sopdt(2, 4, 2, 1)))) {
      pick(visit, "simc");
      visit.tab("method");
      assertThat(visit.control("method.model").locator(".formula").getAttribute("data-tex"))
          .endsWith("\\dfrac{2\\,e^{-2s}}{5s + 1}");
      assertThat(visit.page().locator(".working .formula").nth(1).getAttribute("data-tex"))
          .endsWith("\\frac{5}{2 \\cdot \\left(2 + 2\\right)} = 0.625");
    }
  }

  @Test
  void compareAllSortsAndAdds() {
    try (Visit visit = Visit.toFile(TODAY)) {
      visit.click("Compare all").click("Ms");
      List<Double> peaks =
          visit.page().locator(".comparison [data-figure=ms]").allTextContents().stream()
              .filter(text -> !text.equals("–"))
              .map(Double::valueOf)
              .toList();
      assertThat(peaks).hasSizeGreaterThan(55).isSorted();
      visit.click("Add Modulus optimum").click("Add Modulus optimum").click("Done");
      assertThat(visit.design().tunings()).hasSize(2);
      assertThat(visit.figure("setpoint.overshoot", 1)).isEqualTo(4.05);
    }
  }

  /** Modulus optimum's gain margin is π, so four times the plant's gain is too much. */
  @Test
  void eachTuningIsCheckedOnOtherPlants() {
    try (Visit visit = Visit.toFile(TODAY)) {
      pick(visit, "modulus-optimum");
      visit.unfold("plant.more").click("Other plants…").click("Add a copy of the nominal plant");
      visit.type("other.name", "<b>Full load</b>").type("other.gain", "8").click("Done");
      assertThat(visit.design().otherPlants())
          .containsExactly(new NamedPlant("<b>Full load</b>", new Plant.Fopdt(8, 120, 20)));
      assertThat(visit.page().locator(".other-plants tbody").textContent())
          .contains("<b>Full load</b>", "Modulus optimumunstable", "Modulus optimum1.59");
      assertThat(visit.control("verdict").textContent()).contains("unstable on the other plant");
    }
  }

  @Test
  void aMethodGoesBesideSettingsThatTheUserNamedWhateverTheName() {
    try (Visit visit = Visit.toFile(TODAY).unfold("controller.more")) {
      for (String name : List.of("Tuning from 2019", "Lambda by Bob")) {
        visit.type("tunings.name", name);
        Tuning own = visit.design().tunings().get(0);
        pick(visit, "simc");
        assertThat(visit.design().tunings()).hasSize(2).startsWith(own);
        visit.click("Undo");
      }
      visit.click("+ Tuning");
      pick(visit, "simc");
      visit
          .type("controller.kc", "1")
          .go(Link.of(visit.design().withName("Again")))
          .click("SIMC (edited)");
      pick(visit, "amigo");
      assertThat(visit.design().tunings())
          .extracting(Tuning::name)
          .containsExactly("Lambda by Bob", "AMIGO");
    }
  }
}
