package loopwright.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Locator;
import java.util.List;
import java.util.Objects;
import loopwright.design.document.Design;
import loopwright.design.document.Link;
import loopwright.design.document.Tuning;
import loopwright.model.Pid;
import loopwright.model.Plant;
import loopwright.model.Shaping;
import org.junit.jupiter.api.Test;

class PolesIT {
  private static final String CANVAS = "#tab-poles canvas";

  private static Design design(String plant, double gain) {
    Pid proportional = new Pid.Ideal(gain, Pid.NO_INTEGRAL, 0, Pid.UNFILTERED, Shaping.NONE);
    return Design.of(
        "Poles", Plant.Expression.parse(plant), List.of(new Tuning("P", proportional)));
  }

  private static Locator figure(Visit visit, String path) {
    return visit.page().locator("#tab-poles [data-figure='" + path + "']");
  }

  private static double number(Visit visit, String script, double re, double im) {
    Object value =
        visit
            .page()
            .locator(CANVAS)
            .evaluate(
                "(canvas, [re, im]) => { const chart = Chart.getChart(canvas), box = canvas.getBoundingClientRect(), x = chart.scales.x.getPixelForValue(re), y = chart.scales.y1.getPixelForValue(im); return "
                    + script
                    + " }",
                List.of(re, im));
    return ((Number) Objects.requireNonNull(value)).doubleValue();
  }

  private static void moveTo(Visit visit, double re, double im) {
    visit
        .page()
        .mouse()
        .move(number(visit, "box.left + x", re, im), number(visit, "box.top + y", re, im));
    visit.settle();
  }

  /** How much bluer than red the bluest pixel near a point is. The locus is blue, the grid grey. */
  private static double blueAt(Visit visit, double re, double im) {
    return number(
        visit,
        "Math.max(...[...chart.ctx.getImageData(x - 1, y - 1, 3, 3).data].map((v, i, all) => i % 4 == 2 ? v - all[i - 2] : 0))",
        re,
        im);
  }

  /** T = k/(s² + 4s + k), whose poles lie at −2 ± √(k − 4)·j. */
  @Test
  void thePolesFollowTheGainAndADragAlongTheLocusSetsIt() {
    try (Visit visit = Visit.toFile(design("1/(s(s+4))", 16)).tab("poles")) {
      assertThat(figure(visit, "poles.0")).hasText("−2 ± 3.464j");
      assertThat(figure(visit, "poles.damping")).hasText("0.5");
      assertThat(figure(visit, "poles.frequency")).hasText("4 rad/s");
      assertThat(figure(visit, "systemType")).hasText("1; velocity const. 4");
      assertThat(figure(visit, "rampError")).hasText("0.25");
      assertThat(visit.page().locator(".closed-loop"))
          .hasAttribute("data-tex", "T(s)=\\frac{16}{s^{2} + 4s + 16}");
      visit.type("controller.kc", "3");
      assertThat(figure(visit, "poles.1")).hasText("−3");

      // A weight leaves an offset without an integral, so it goes with it.
      visit.type("controller.ti", "5").unfold("controller.more").type("controller.b", "0.5");
      assertThat(visit.page().locator(".poles-side")).containsText("weighted, with b = 0.5");
      visit.type("controller.ti", "");
      assertThat(figure(visit, "rampError")).hasText("1.33");

      moveTo(visit, -1, 0);
      visit.page().mouse().down();
      moveTo(visit, -2, 1);
      moveTo(visit, -2.2, 3);
      visit.page().mouse().up();
      assertEquals(13, visit.settle().design().tunings().get(0).controller().parallel().kp(), 0.2);
      assertEquals(3, visit.click("Undo").design().tunings().get(0).controller().parallel().kp());

      // s + k·e^(−s) = 0 at Lambert's W(−k). One branch comes along the axis from the far left.
      visit.go(Link.of(design("exp(-s)/s", 0.5))).tab("poles");
      assertThat(figure(visit, "poles.0")).hasText("−0.794 ± 0.7701j");
      assertThat(figure(visit, "poles.1")).hasText("−2.772 ± 7.5j");
      assertTrue(blueAt(visit, -1.6, 0) > 60);
      assertTrue(blueAt(visit, -0.3181, -1.3372) > 60);
      assertTrue(blueAt(visit, 0.5, 0) < 40);

      // T = 10/(s² + 2s + 20) has ζ = 1/√20, and passes its final value of 0.5 by 48.6 %.
      visit.go(Link.of(design("10/(s^2+2s+10)", 1)));
      assertThat(visit.page().locator("td[data-figure='run.overshoot']"))
          .hasText("0 % (48.6 % over final)");
    }
  }
}
