package loopwright.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.BoundingBox;
import java.util.List;
import loopwright.design.document.Design;
import loopwright.design.document.TestPlan;
import loopwright.design.document.Tuning;
import loopwright.model.Pid;
import loopwright.model.Plant;
import loopwright.simulation.Hardware;
import org.junit.jupiter.api.Test;

class OptimumIT {
  @Test
  void thePageOpensOnTheSliderWhichFollowsThePlantAndOffersADerivative() {
    try (Visit visit = Visit.toFile("")) {
      // The stored first settings are the method's own: no remark says otherwise.
      assertThat(visit.control("verdict").locator("li")).hasCount(0);
      assertThat(visit.control("standing")).containsText("As little error as the best PI");
      visit.type("knob.speed", "100");
      assertEquals(2, visit.figure("ms", 0), 1e-3);
      double withoutDerivative = visit.figure("load.iae", 0);
      visit.control("upgrade.pid").click();
      visit.settle();
      assertTrue(visit.figure("load.iae", 0) < 0.8 * withoutDerivative);
      visit.type("plant.delay", "0");
      assertThat(visit.control("verdict")).containsText("it is tuned for 12");
    }
  }

  @Test
  void theSliderRetunesWhileItIsHeld() {
    try (Visit visit = Visit.toFile("")) {
      BoundingBox slider = visit.control("knob.speed").locator("[type=range]").boundingBox();
      double y = slider.y + slider.height / 2;
      visit.page().mouse().move(slider.x + slider.width / 2, y);
      visit.page().mouse().down();
      visit.page().mouse().move(slider.x - 10, y);
      visit.settle();
      assertEquals(1.16, visit.figure("ms", 0), 1e-3);
      visit.page().mouse().up();
      visit.click("Undo");
      assertEquals(1.4, visit.figure("ms", 0), 1e-3);
    }
  }

  /** By Routh's test, PI on 1/(s + 1)³ is stable for 0 < ki < (1 + kp)(8 − kp)/9. */
  @Test
  void aDragInTheGainPlaneRetunesAsOneStep() {
    try (Visit visit = Visit.toFile(design("1/(s+1)^3", Pid.Ideal.pi(1, 3)))) {
      BoundingBox plot = canvas(visit.tab("gain-plane")).boundingBox();
      visit.page().mouse().move(plot.x + plot.width / 2, plot.y + plot.height / 2);
      visit.page().mouse().down();
      visit.settle();
      assertThat(visit.control("verdict")).containsText("Stable");
      visit.page().mouse().move(plot.x + 0.9 * plot.width, plot.y + 0.15 * plot.height);
      visit.settle();
      assertThat(visit.control("verdict")).containsText("Unstable");
      visit.page().mouse().up();
      Pid.Parallel gains = visit.settle().design().tunings().get(0).controller().parallel();
      assertTrue(gains.kp() > 5 && gains.ki() > (1 + gains.kp()) * (8 - gains.kp()) / 9);
      assertEquals(Pid.Ideal.pi(1, 3), visit.click("Undo").design().tunings().get(0).controller());
    }
  }

  @Test
  void theTradeOffAdoptsARuleBesideTheUsersOwnSettings() {
    try (Visit visit = Visit.toFile(design("exp(-s)/(4s+1)", Pid.Ideal.pi(2, 4)))) {
      visit.tab("trade-off");
      Locator simc = visit.control("tradeOff.rules").locator("tr:has-text('SIMC')");
      String listed = simc.locator("td").last().innerText();
      simc.locator("button").click();
      List<Tuning> tunings = visit.settle().design().tunings();
      assertNull(tunings.get(0).method());
      assertNotNull(tunings.get(1).method());
      // SIMC gives kc = T/(2KL) = 2 and ti = 4: the user's settings, so all three figures agree.
      assertEquals(tunings.get(0).controller(), tunings.get(1).controller());
      assertThat(visit.page().locator("[data-figure=excess]"))
          .hasText(new String[] {listed, listed});
      assertThat(visit.page().locator(".standings"))
          .containsText("Mine: " + listed.substring(1) + " more error than the best PI");
    }
  }

  @Test
  void theTradeOffSaysWhyAPlantWithoutDeadTimeHasNoFrontier() {
    try (Visit visit = Visit.toFile(design("2/(5s+1)", Pid.Ideal.pi(2, 4)))) {
      assertThat(visit.tab("trade-off").page().locator(".trade-off-lists"))
          .containsText("Give a dead time");
    }
  }

  @Test
  void aSearchCanBeCancelledAndStartedAgain() {
    try (Visit visit = Visit.toFile(design("exp(-s)/(4s+1)", Pid.Ideal.pi(2, 4)))) {
      // The worker never hears of the search, so it cannot finish before the click.
      visit
          .page()
          .evaluate(
              "() => { window.post = Worker.prototype.postMessage; Worker.prototype.postMessage = () => {}; }");
      visit.control("tab.trade-off").click();
      Locator button = visit.page().locator("[data-control='search.cancel']:visible");
      button.click();
      visit.settle();
      assertThat(button).hasText("Search again");
      assertThat(visit.control("tradeOff.rules")).hasCount(0);
      visit.page().evaluate("() => { Worker.prototype.postMessage = window.post; }");
      button.click();
      visit.settle();
      assertThat(visit.control("tradeOff.rules")).containsText("SIMC");
    }
  }

  /** Unit P control of e^(−s)/s is lost where the factors on gain and dead time multiply to π/2. */
  @Test
  void aWrongModelNamesItsWorstCase() {
    try (Visit visit = Visit.toFile(design("exp(-s)/s", Pid.Ideal.p(1)))) {
      visit.tab("what-if").click("Try ±20 %");
      assertThat(visit.control("verdict"))
          .containsText("at worst, with the gain +20 %, the dead time +20 %");
      visit.type("uncertainty.delay", "40");
      assertThat(visit.control("verdict")).containsText("the loop can be unstable");
      visit.type("uncertainty.gain", "120");
      assertThat(visit.control("uncertainty.gain")).containsText("must lie from 0 to 99");
      assertEquals(20, visit.design().uncertainty().gain());
    }
  }

  private static Locator canvas(Visit visit) {
    return visit.page().locator("canvas:visible");
  }

  private static Design design(String plant, Pid controller) {
    return Design.of(
        "Loop", Plant.Expression.parse(plant), List.of(new Tuning("Mine", controller)));
  }

  /**
   * P control of 1/(2s + 1), sampled every 0.3, is lost at (1 + a)/(1 − a) = 13.4 for a =
   * e^(−0.15).
   */
  @Test
  void theSampleTimeCountsInTheVerdictTheComparisonAndTheSearch() {
    Design sampled =
        design("exp(-0.02s)/(2s+1)", Pid.Ideal.pi(30, 0.2))
            .withTest(TestPlan.AUTOMATIC.with(Hardware.IDEAL.withSampleTime(0.3)));
    try (Visit visit = Visit.toFile(sampled)) {
      assertThat(visit.control("verdict")).containsText("Unstable");
      assertThat(visit.page().locator(".standing")).isEmpty();
      assertThat(visit.page().locator("[data-figure=excess]")).hasText("–");
      visit.control("method.picker").click();
      visit.control("method.calm-to-fast").click();
      assertEquals(1.4, visit.settle().figure("ms", 1), 2e-3);
      assertThat(visit.control("standing")).containsText("As little error as the best PI");
    }
  }
}
