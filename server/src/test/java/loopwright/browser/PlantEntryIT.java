package loopwright.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import loopwright.design.classroom.Assignment;
import loopwright.design.classroom.Coursework;
import loopwright.design.document.Design;
import loopwright.design.document.Link;
import loopwright.design.document.Oscillation;
import loopwright.design.document.Tuning;
import loopwright.design.editing.Pick;
import loopwright.identification.SampleLog;
import loopwright.model.Pid;
import loopwright.model.Plant;
import loopwright.model.TimeUnit;
import loopwright.tuning.Catalogue;
import loopwright.tuning.Structure;
import org.junit.jupiter.api.Test;

/** Typed plants, the time unit, a new design, and a plant from a measured oscillation. */
class PlantEntryIT {
  /** Under P control with a gain of 1, L = G, so each plant's Ms has a closed form. */
  @Test
  void plantsAreReadAsPeopleHaveThemAndEnterAppliesThem() {
    Design start =
        Design.of("", Plant.Expression.parse("1/(s+1)"), List.of(new Tuning("P", Pid.Ideal.p(1))));
    try (Visit visit = Visit.toFile(start)) {
      // S = (s + 3)/(2s + 5) is largest at rest.
      visit.field("plant.text").fill("  s + 2\n-------");
      visit.field("plant.text").press("Shift+Enter");
      visit.field("plant.text").pressSequentially("s + 3");
      visit.field("plant.text").press("Enter");
      assertThat(visit.settle().figure("ms", 0)).isEqualTo(0.6);
      assertThat(visit.field("plant.text").inputValue()).isEqualTo("  s + 2\n-------\ns + 3");
      assertThat(visit.control("plant.formula").textContent()).endsWith("s+2s+3");

      for (String text :
          List.of(
              "G = tf([2 0], [1 3 2 0], 'InputDelay', 0.5);",
              "ct.zpk([], [-1, -2], 2)*exp(-s/2)",
              "A = [0 1; -2 -3];\nss(A, [0; 2], [1 0], 0, 'ioDelay', .5)",
              "G(p) = \\frac{\\sqrt{4}\\,\\mathrm{e}^{-0,5p}}{p^2 + 3p + 2\\pi/\\pi}")) {
        assertThat(enter(visit, text).control("plant.formula").textContent())
            .as(text)
            .endsWith("2s2+3s+2e−0.5s");
      }
      double ms = visit.figure("ms", 0);
      assertThat(visit.unfold("plant.more").choose("plant.timeUnit", "min").figure("ms", 0))
          .isEqualTo(ms);

      assertThat(enter(visit, "0.1/(z-0.9)").control("plant.text").textContent()).contains("d2c");
      assertThat(visit.figure("ms", 0)).isEqualTo(ms);
      assertThat(enter(visit, "1/5s+1").control("plant.reading").textContent())
          .contains("\"5s\" is read as the divisor");
      assertThat(enter(visit, "(1/(s-1))/(1+3/(s-1))").control("verdict").textContent())
          .startsWith("Stable");
      assertThat(enter(visit, "(s-1)/((s-1)(s+1))").control("verdict").textContent())
          .startsWith("Unstable")
          .contains("at s = 1,");
      visit
          .choose("plant.type", "Coefficients")
          .type("plant.num", "1 0")
          .type("plant.den", "1 1 0");
      assertThat(visit.control("verdict").textContent()).startsWith("Stable");
      assertThat(visit.control("plant.reading").textContent()).contains("cancelled");
    }
  }

  private static Visit enter(Visit visit, String text) {
    visit.field("plant.text").fill(text);
    visit.field("plant.text").press("Enter");
    return visit.settle();
  }

  @Test
  void anotherTimeUnitConvertsAndRelabellingIsApart() {
    try (Visit visit = Visit.toFile("")) {
      Design seconds = visit.design();
      double ms = visit.figure("ms", 0);
      Design minutes = visit.unfold("plant.more").choose("plant.timeUnit", "min").design();
      assertThat(((Plant.Fopdt) minutes.plant()).lag()).isEqualTo(2);
      assertThat(minutes.tunings().get(1).controller()).isEqualTo(Pid.Ideal.pi(2, 1));
      assertThat(visit.figure("ms", 0)).isEqualTo(ms);
      assertThat(visit.choose("plant.timeUnit", "s").design()).isEqualTo(seconds);
      assertThat(visit.click("Undo").design()).isEqualTo(minutes);

      visit.click("Typed in another unit? Relabel…").click("Read as h");
      assertThat(visit.design()).isEqualTo(minutes.withTimeUnit(TimeUnit.HOUR));
    }
  }

  @Test
  void newClosesTheLogAndUndoBringsTheDesignBack() {
    try (Visit visit = Visit.toFile("")) {
      visit
          .drop(SampleLog.NAME, SampleLog.bytes())
          .unfold("plant.more")
          .choose("plant.timeUnit", "min");
      assertThat(visit.page().locator(".log-summary").isVisible()).isTrue();
      Design fitted = visit.design();
      Design clean = visit.menu("New").design();
      assertThat(clean).isEqualTo(Design.of("", new Plant.Fopdt(2, 120, 20), clean.tunings()));
      assertThat(clean.tunings()).hasSize(1);
      assertThat(visit.control("tab.log").count()).isZero();
      assertThat(visit.click("Undo").design()).isEqualTo(fitted);
    }
  }

  @Test
  void newLeavesAnAssignmentWithItsLocks() {
    Design work =
        Coursework.sign(
            Coursework.giveOut(WorkbenchIT.LOOP.with(Assignment.SECTION, Assignment.FIRST)), "Ada");
    try (Visit visit = Visit.toFile(work)) {
      assertThat(visit.menu("New").type("plant.gain", "3").design().sections()).isEmpty();
      assertThat(visit.click("Undo").click("Undo").design()).isEqualTo(work);
    }
  }

  @Test
  void aMeasuredKuAndTuAreThePlant() {
    try (Visit visit = Visit.toFile("")) {
      visit.choose("plant.type", "Measured Ku and Tu").type("plant.ku", "40").type("plant.tu", "3");
      assertThat(visit.control("plant.assumed").textContent()).contains("Assumed: a gain of 0.5");
      assertThat(visit.type("plant.knownGain", "0.01").control("plant.knownGain").textContent())
          .contains("only above 1");
      Design design = visit.type("plant.knownGain", "0.2").design();
      assertThat(design.section(Oscillation.SECTION)).isEqualTo(new Oscillation(40, 3, 0.2));

      // P control with a quarter of Ku has a gain margin of 4.
      visit.go(Link.of(design.withTunings(List.of(new Tuning("P", Pid.Ideal.p(10))))));
      assertThat(visit.figure("gainMargin", 0)).isEqualTo(4);
      assertThat(visit.field("plant.tu").inputValue()).isEqualTo("3");
    }
  }

  @Test
  void aRuleThatIsGivenKuAndTuIsNotJudgedOnTheExample() {
    try (Visit visit = Visit.toFile("")) {
      visit.control("method.picker").click();
      visit.page().getByText("From an oscillation test").first().click();
      visit.type("method.measured.ku", "40").type("method.measured.tu", "3");
      visit.control("method.tyreus-luyben").click();
      Design design = visit.settle().design();
      assertThat(design.section(Oscillation.SECTION)).isEqualTo(new Oscillation(40, 3, 0));
      assertThat(design.tunings().get(0).controller().parallel().kp())
          .isCloseTo(40 / 3.2, within(1e-4));
      assertThat(visit.control("verdict").textContent()).startsWith("Stable");
      assertThat(visit.click("Export").page().locator("dialog[open]").textContent())
          .doesNotContain("Do not use");
    }
  }

  @Test
  void theUsersOwnModelGivesWayOnlyWhenAskedTo() {
    Tuning rule = Pick.of(Catalogue.named("zn-ultimate"), Structure.PI).tuning(Pid.Ideal.pi(1, 4));
    try (Visit visit = Visit.toFile(WorkbenchIT.LOOP.withTunings(List.of(rule)))) {
      assertThat(visit.type("knob.ku", "40").type("knob.tu", "3").design().plant())
          .isEqualTo(WorkbenchIT.LOOP.plant());
      visit.control("plant.fromOscillation").locator("button").click();
      assertThat(visit.settle().design().section(Oscillation.SECTION))
          .isEqualTo(new Oscillation(40, 3, 0));
    }
  }
}
