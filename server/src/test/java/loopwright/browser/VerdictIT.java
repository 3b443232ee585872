package loopwright.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import loopwright.design.document.Design;
import loopwright.design.document.DesignJson;
import loopwright.design.document.Link;
import loopwright.design.document.Tuning;
import loopwright.model.Controller;
import loopwright.model.Pid;
import loopwright.model.Plant;
import loopwright.model.Uncertainty;
import org.junit.jupiter.api.Test;

/** One verdict, which is green only where nothing on the page says otherwise. */
class VerdictIT {
  /** At the range's edge, 20 °C short, kc 1 gives 20 % where it takes 60 % to stay. */
  static final Design HOT_END =
      DesignJson.parse(
          """
          {"format": 1, "name": "Hot end", "plant": {"type": "fopdt", "gain": 3, "lag": 100, "delay": 2},
           "tunings": [{"name": "Mine", "controller": {"form": "ideal", "kc": 1, "ti": 400}}],
           "otherPlants": [{"name": "Fan on", "plant": {"type": "fopdt", "gain": 2.5, "lag": 80, "delay": 2}}],
           "scenario": {"duration": 900, "events": [{"at": 0, "kind": "setpoint", "size": 200}]},
           "units": {"measurement": {"unit": "°C", "rest": 20}, "control": {"unit": "%", "span": 100}},
           "device": {"target": "marlin"}}
          """);

  @Test
  void isNotGreenWhereAWrongModelMakesTheLoopFragile() {
    try (Visit visit = Visit.toFile(WorkbenchIT.LOOP)) {
      assertThat(tone(visit)).isEqualTo("good");
      visit.go(Link.of(WorkbenchIT.LOOP.withUncertainty(new Uncertainty(40, 30, 40))));
      assertThat(text(visit))
          .startsWith("Stable, but fragile if the model is wrong.")
          .contains("at worst");
      assertThat(tone(visit)).isEqualTo("warn");
    }
  }

  @Test
  void isNotGreenWithoutADelayMargin() {
    try (Visit visit = Visit.toFile(design("1/(s+1)", new Pid.Parallel(2, 1, 2, 0)))) {
      assertThat(tone(visit)).isEqualTo("warn");
      assertThat(text(visit)).contains("no margin for dead time", "Filter the derivative");
    }
  }

  @Test
  void namesTheCauseOnceAndItsAdviceWorks() {
    try (Visit visit = Visit.toFile(design("s/(s+1)^2", Pid.Ideal.pi(1, 1)))) {
      assertThat(text(visit)).startsWith("Unstable.").containsOnlyOnce("zero at s = 0");
      visit.go(Link.of(design("exp(-s)/(4s+1)", Pid.Ideal.pi(20, 4))));
      Matcher advice =
          Pattern.compile(
                  "too much gain. The limit .* dB.. Divide the gain by (\\S+): that gives Ms (\\d\\.\\d+)")
              .matcher(text(visit));
      assertThat(advice.find()).as(text(visit)).isTrue();
      visit.type("controller.kc", "" + 20 / Double.parseDouble(advice.group(1)));
      assertThat(tone(visit)).isEqualTo("good");
      assertThat(visit.figure("ms", 0)).isEqualTo(Double.parseDouble(advice.group(2)));
    }
  }

  @Test
  void aLoopFarFromTheBestIsNotGivenAnAbsurdPercentage() {
    try (Visit visit = Visit.toFile(design("exp(-s)/(4s+1)", Pid.Ideal.pi(2, 4000)))) {
      assertThat(visit.page().locator(".figures [data-figure=excess]").textContent())
          .isEqualTo("over 100×");
    }
  }

  @Test
  void isNotGreenWhereMarlinNeverReachesItsSetPoint() {
    try (Visit visit = Visit.toFile(HOT_END)) {
      assertThat(text(visit))
          .startsWith("Stable, but it does not reach the set point.")
          .contains("PID_FUNCTIONAL_RANGE");
      assertThat(tone(visit.type("controller.kc", "5").type("controller.ti", "60")))
          .isEqualTo("good");
    }
  }

  @Test
  void theOtherTabsWorkOnADevice() {
    try (Visit visit = Visit.toFile(HOT_END)) {
      assertThat(visit.tab("gain-plane").page().locator(".search-tab:visible").textContent())
          .contains("Shaded: stable");
      assertThat(visit.tab("trade-off").control("tradeOff.rules").locator("tbody tr").count())
          .isPositive();
      visit.tab("what-if").click("Try ±20 %").type("uncertainty.gain", "90");
      assertThat(text(visit.type("uncertainty.delay", "90")))
          .contains("at worst")
          .doesNotContain("no band");
      assertThat(visit.tab("plants").page().locator(".other-plants [data-figure=ms]").count())
          .isEqualTo(2);
    }
  }

  private static Design design(String plant, Controller controller) {
    return Design.of(
        "Loop", Plant.Expression.parse(plant), List.of(new Tuning("Mine", controller)));
  }

  private static String text(Visit visit) {
    return visit.control("verdict").textContent();
  }

  private static String tone(Visit visit) {
    return visit.page().locator(".verdict").getAttribute("data-tone");
  }
}
