package loopwright.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import loopwright.design.document.Tuning;
import org.junit.jupiter.api.Test;

class ExamplesIT {
  private record Shown(String id, String figure, int tuning, double value) {}

  /** A figure of each example, from its paper or a closed form. */
  private static final List<Shown> FIGURES =
      List.of(
          // With no overshoot, the load's IAE is ti/kc.
          new Shown("textbook", "load.iae", 1, 2.05 / 4.24),
          new Shown("short-delay", "setpoint.overshoot", 2, 75),
          new Shown("long-delay", "setpoint.overshoot", 1, 6.25),
          new Shown("predictive-pi", "setpoint.iae", 5, 5 + 1),
          new Shown("predictive-integrating", "ms", 0, 1.4),
          new Shown("adjustment", "load.iae", 0, 3.395 / 1.944),
          new Shown("adjustment-delay", "gainMargin", 0, 2),
          new Shown("superheater", "delayMargin", 0, 43.9),
          new Shown("cement-cooler", "phaseMargin", 0, 56.2));

  @Test
  void eachOpensAtItsAddressWithItsNotes() {
    try (Visit visit = Visit.toFile("#/examples/cement-cooler")) {
      for (Shown shown : FIGURES) {
        visit.go("#/examples/" + shown.id);
        assertThat(visit.state()).isEqualTo("ready");
        assertThat(visit.control("example.notes").count()).isEqualTo(1);
        assertThat(visit.figure(shown.figure, shown.tuning))
            .as(shown.id)
            .isCloseTo(shown.value, within(0.005 * shown.value));
      }
      visit.go("#/examples/oven");
      assertThat(visit.state()).isEqualTo("error");
    }
  }

  @Test
  void thoseOnADeviceReachTheirSetPointCalmly() {
    try (Visit visit = Visit.toFile("")) {
      for (String id : List.of("hot-end", "flywheel", "room", "flow")) {
        visit.go("#/examples/" + id);
        assertThat(visit.field("test.device").inputValue()).as(id).isNotEqualTo("0");
        assertThat(visit.figure("ms", 0)).as(id).isLessThanOrEqualTo(1.401);
        // The promise of 2 %, and the room's sensor step of another 2 %.
        assertThat(visit.figure("run.overshoot", 0))
            .as(id)
            .isLessThanOrEqualTo(id.equals("room") ? 4 : 2.1);
        assertThat(visit.figure("run.settlingTime", 0)).as(id).isPositive();
        assertThat(visit.control("verdict").textContent())
            .doesNotContain("the method gives others");
      }
    }
  }

  /** The heights of all that the open tab draws under a name, in the order of its panes. */
  private static double[] drawn(Visit visit, String name) {
    List<?> heights =
        (List<?>)
            visit
                .page()
                .evaluate(
                    """
                    name => [...document.querySelectorAll('.stage canvas:not([hidden] *)')]
                      .flatMap(canvas => Chart.getChart(canvas).data.datasets)
                      .filter(series => series.label === name)
                      .flatMap(series => series.data.map(point => point.y))
                      .filter(Number.isFinite)""",
                    name);
    return heights.stream().mapToDouble(height -> ((Number) height).doubleValue()).toArray();
  }

  private static double top(Visit visit, String name) {
    return Arrays.stream(drawn(visit, name)).max().orElseThrow();
  }

  /** The numbers are those that {@code PaperClaimsTest} holds, with their sources. */
  @Test
  void eachPaperOpensOnItsMainResult() {
    try (Visit visit = Visit.toFile("")) {
      visit.click("Examples");
      assertThat(visit.page().locator("dialog[open] summary strong").allTextContents())
          .contains("On real controllers", "From the literature")
          .doesNotHaveDuplicates();
      visit.control("example.short-delay").click();
      cvejn(visit.settle());
      airikka(visit.go("#/examples/predictive-pi"));
      diRuscio(visit.go("#/examples/adjustment"));
      ugon(visit.go("#/examples/superheater"));
      assertThat(top(visit.go("#/examples/textbook"), "Plant alone, after a step of 1"))
          .isCloseTo(0.7, within(1e-3));
    }
  }

  private static void cvejn(Visit visit) {
    assertThat(top(visit, "Flat PI")).isCloseTo(1, within(1e-4));
    assertThat(top(visit, "Flat PID")).isCloseTo(1, within(1e-4));
    assertThat(top(visit, "Ziegler-Nichols")).isCloseTo(2.27, within(0.01));
    assertThat(visit.control("method.part.prediction").count()).isZero();

    assertThat(visit.click("Loads").design().tunings().subList(0, 4))
        .allMatch(Tuning::shown)
        .map(tuning -> tuning.method().id())
        .containsExactly("modulus-optimum-load", "chr-load-20", "iae-load", "haalman");
    assertThat(drawn(visit, "Flat PI")).isEmpty();
    assertThat(visit.control("example.sight").textContent()).startsWith("Look after the load");
  }

  private static void airikka(Visit visit) {
    visit.page().setViewportSize(1366, 768);
    assertThat(visit.settle().control("knob.ms").boundingBox().y).isLessThan(735);
    assertThat(top(visit, "Ms 1.4")).isCloseTo(0.333, within(0.005));
    assertThat(top(visit, "Stability limit for Plain PI")).isCloseTo(0.3227, within(0.005));
    assertThat(top(visit.click("Stable regions"), "Stability limit"))
        .isCloseTo(1.214, within(0.01));
    assertThat(top(visit, "Stability limit for Most prediction")).isCloseTo(4.3, within(0.04));

    // Its gain to a slow signal is 1/(1 + kpred·L).
    visit.control("example.notes").getByText("Prediction filter").click();
    assertThat(drawn(visit.settle(), "kpred 1")[0]).isCloseTo(1 / 6.0, within(1e-3));
    assertThat(drawn(visit, "L 2.5 s")[0]).isCloseTo(1 / 2.25, within(1e-3));
    assertThat(visit.control("method.part.flatness").count()).isZero();

    // Any limit gets its curve, and any predictive PI the plain one's region.
    visit.click("Largest ki").type("knob.ms", "1.7");
    assertThat(top(visit, "Ms 1.7")).isCloseTo(top(visit, "Predictive PI"), within(0.007));
    assertThat(
            top(
                visit.click("Simple rules").tab("gain-plane"),
                "Stability limit without prediction"))
        .isCloseTo(0.3227, within(0.005));

    // Pole placement is unstable at half the dead time, and tcl must be above 0.
    visit.go("#/examples/predictive-integrating").click("Simple rules").type("sweep.from", "0");
    assertThat(visit.page().locator(".sweep-ends [role=status]").textContent())
        .matches("61 points, \\d+ unstable, 1 with no answer");
  }

  /** S = 1.5 at 30° is L = 1/S − 1 = 0.5383 at −141.7°. */
  private static void diRuscio(Visit visit) {
    assertThat(drawn(visit, "Prescribed point"))
        .containsExactly(new double[] {-5.38, -141.74, 3.52}, within(0.01));
    assertThat(drawn(visit.tab("nyquist"), "Prescribed point"))
        .containsExactly(new double[] {-1 / 3.0}, within(1e-9));
    assertThat(visit.click("The steps").page().locator(".update-outcomes li").allTextContents())
        .hasSize(5)
        .allMatch(text -> text.endsWith(" iterations"));
  }

  private static void ugon(Visit visit) {
    assertThat(visit.control("method.modes").getAttribute("data-tex"))
        .contains("{-21.48}{27.7s + 1}", "{14.32}{13.85s + 1}");
    assertThat(visit.control("method.layers").count()).isEqualTo(1);
    assertThat(
            visit
                .control("method.layerGains")
                .locator(".formula:visible")
                .nth(1)
                .getAttribute("data-tex"))
        .contains("1 - 3.9", "-21.48")
        .endsWith("= -0.9667");
    assertThat(visit.click("Margins in dB").control("figures").textContent()).contains("9.16 dB");
    assertThat(drawn(visit, "Prescribed point")).isEmpty();
    assertThat(visit.click("Total IAE").control("tab.method").boundingBox().y)
        .isEqualTo(visit.control("tab.response").boundingBox().y);
    assertThat(
            visit
                .click("A wrong model")
                .page()
                .locator(".other-plants [data-figure='run.iae']")
                .allTextContents())
        .containsExactly("211", "174", "218", "119", "114", "110");
  }
}
