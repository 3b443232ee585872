package loopwright.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import loopwright.design.classroom.Coursework;
import loopwright.design.document.Design;
import loopwright.design.document.DesignJson;
import loopwright.design.document.Link;
import loopwright.design.document.PlotView;
import loopwright.design.document.Tuning;
import loopwright.model.Pid;
import loopwright.model.Plant;
import org.junit.jupiter.api.Test;

/** The plant alone, the margins on Nyquist, sine and impulse tests, and lead-lag design. */
class FirstCoursePlotsIT {
  /** Keeps the labels of each canvas's last drawing: they are the only text with an outline. */
  private static final String NOTE_LABELS =
      """
      () => {
        const pen = CanvasRenderingContext2D.prototype, {strokeText, clearRect} = pen;
        pen.clearRect = function(...area) { this.canvas.labels = []; clearRect.apply(this, area); };
        pen.strokeText = function(text, x, y) {
          this.canvas.labels.push({text, x, y, width: this.measureText(text).width});
          strokeText.call(this, text, x, y);
        };
      }""";

  /** The labels of the plot in sight, which must not overlap. */
  @SuppressWarnings("unchecked")
  private static List<String> labels(Visit visit) {
    var drawn =
        (List<Map<String, Object>>)
            visit.page().locator("canvas:visible").evaluate("c => c.labels");
    List<String> texts = new ArrayList<>();
    for (var label : drawn) {
      for (var other : drawn.subList(0, texts.size())) {
        boolean apart =
            Math.abs(at(label, "y") - at(other, "y")) >= 12
                || at(label, "x") >= at(other, "x") + at(other, "width")
                || at(other, "x") >= at(label, "x") + at(label, "width");
        assertThat(apart).as(label + " is clear of " + other).isTrue();
      }
      texts.add((String) label.get("text"));
    }
    return texts;
  }

  private static String onBode(String plant, int gain) {
    return Link.of(
        DesignJson.parse(
"""
{"format": 1, "plant": {"type": "expression", "text": "%s"},
 "tunings": [{"controller": {"form": "ideal", "kc": %d}}], "view": {"tab": "bode"}}"""
                .formatted(plant, gain)));
  }

  private static double at(Map<String, Object> label, String name) {
    return ((Number) label.get(name)).doubleValue();
  }

  /** The first value in the plot's CSV under a heading with all these words. */
  private static double firstValue(Visit visit, String... words) throws IOException {
    List<String> lines = Files.readAllLines(visit.download("CSV").path());
    List<String> headings = List.of(lines.get(0).split(",(?! )", -1));
    int column = 0;
    while (!Arrays.stream(words).allMatch(headings.get(column)::contains)) {
      column++;
    }
    return Double.parseDouble(lines.get(1).split(",", -1)[column]);
  }

  @Test
  void showsThePlantAloneAndTheMarginsInDecibels() throws IOException {
    try (Visit visit = Visit.toFile(WorkbenchIT.LOOP)) {
      visit.page().evaluate(NOTE_LABELS);
      // L = e^(−s)/(2s): a gain margin of π, and a phase margin of 90° less half a radian.
      assertThat(visit.control("figures").textContent()).contains("3.14× (9.94 dB)");
      assertThat(visit.control("verdict").textContent()).contains("3.14× the gain (9.94 dB)");
      List<String> margins =
          List.of("gain margin 3.14× (9.94 dB)", "phase margin 61.4°", "Ms 1.59");
      assertThat(labels(visit.tab("nyquist"))).containsAll(margins);

      visit.tab("response").unfold("view").control("view.plant").locator("input").check();
      assertThat(labels(visit.settle())).contains("Plant alone, after a step of 1");
      assertThat(labels(visit.type("plant.gain", "0.01")))
          .contains("Plant alone, after a step of 100");
      assertThat(firstValue(visit.tab("bode"), "Plant alone", "Gain")).isCloseTo(-40, within(0.1));
      visit.control("view.decibels").locator("input").uncheck();
      assertThat(firstValue(visit.settle(), "Plant alone", "Gain")).isCloseTo(0.01, within(1e-4));

      // 2/(s − 1) crosses the real axis at −2, and the unit circle at 60°.
      Design unstable =
          DesignJson.parse(
              """
              {"format": 1, "plant": {"type": "tf", "num": [1], "den": [1, -1]},
               "tunings": [{"controller": {"form": "ideal", "kc": 2}}],
               "view": {"show": ["plant"], "tab": "nyquist"}}""");
      visit.page().setViewportSize(360, 740);
      assertThat(labels(visit.go(Link.of(unstable))))
          .contains("gain margin ∞", "lower gain margin 0.5× (-6.02 dB)", "phase margin 60°");

      assertThat(labels(visit.tab("bode")))
          .contains("lower gain margin 0.5× (-6.02 dB) at 0 rad/s");

      // By Routh it is stable from 23.3 to 35.7, where it oscillates at (√17 ∓ 1)/2.
      assertThat(labels(visit.go(onBode("(s+1)/(s(s-1)(s^2+4s+16))", 30))))
          .contains(
              "lower gain margin 0.777× (-2.19 dB) at 1.56 rad/s",
              "gain margin 1.19× (1.51 dB) at 2.56 rad/s");
      // More gain would mend this one, so it has no margins to show.
      assertThat(labels(visit.type("controller.kc", "10"))).isEmpty();
      // Its limit is a gain of 3, at √2.
      assertThat(labels(visit.go(onBode("1/(s(s+1)(0.5s+1))", 5))))
          .containsExactly(
              "gain margin 0.6× (-4.44 dB) at 1.41 rad/s", "phase margin -13° at 1.8 rad/s");

      Design hidden =
          DesignJson.parse(
              """
              {"format": 1, "plant": {"type": "fopdt", "gain": 1, "lag": 4, "delay": 1},
               "tunings": [{"controller": {"form": "ideal", "kc": 2}}],
               "assignment": {"task": "Tune it.", "targets": [{"figure": "ms", "atMost": 2}],
                              "showModel": false}}""");
      visit.go(
          Link.of(
              new PlotView(List.of(PlotView.Extra.PLANT), "bode").on(Coursework.giveOut(hidden))));
      assertThat(labels(visit)).isNotEmpty().doesNotContain("plant alone");
      assertThat(labels(visit.tab("response"))).noneMatch(label -> label.startsWith("Plant"));
      assertThat(visit.control("view.plant").count()).isZero();
    }
  }

  @Test
  void runsASineAnImpulseAndARampAndDesignsALead() throws IOException {
    // L = 2/s, so T = 2/(s + 2).
    Design design =
        Design.of(
            "",
            new Plant.Fopdt(1, 1, 0),
            List.of(new Tuning("Tuning", Pid.Ideal.pi(2, 1), true, null, Tuning.Origin.UNNAMED)));
    try (Visit visit = Visit.toFile(design)) {
      visit.page().evaluate(NOTE_LABELS);
      visit.unfold("test.steps").click("Sine");
      assertThat(visit.figure("run.amplitudeRatio", 0)).isEqualTo(0.707);
      assertThat(visit.figure("run.phase", 0)).isEqualTo(-45);
      assertThat(visit.type("test.event0.frequency", "1").figure("run.phase", 0)).isEqualTo(-26.6);
      assertThat(firstValue(visit.click("Impulse"), "Measurement", "Tuning"))
          .isCloseTo(2, within(1e-4));
      visit.click("Ramp").type("test.event0.rampTime", "10");
      assertThat(visit.figure("run.rampError", 0)).isEqualTo(0.05);

      // On 1/s² the lead gives all the margin: for 30° its pole is three times its zero.
      visit.choose("plant.type", "Typed formula").type("plant.text", "1/s^2");
      visit.control("method.structure").selectOption("Lead");
      assertThat(visit.settle().figure("phaseMargin", 0)).isGreaterThanOrEqualTo(50);
      visit.type("controller.kc", "4").type("controller.phaseMargin", "30");
      assertThat(visit.control("controller.leadLag").textContent())
          .contains("Largest phase lead 30° at 2.63 rad/s");
      assertThat(labels(visit.tab("bode")))
          .contains(
              "zero 1.52",
              "pole 4.56",
              "largest lead 30° at 2.63 rad/s",
              "phase margin 30° at 2.63 rad/s");

      // K is typed first, as a book prints it. At rest that is 41.7·4.41/18.4.
      visit
          .type("controller.rootGain", "41.7")
          .type("controller.zero", "4.41")
          .type("controller.pole", "18.4");
      assertThat(visit.field("controller.kc").inputValue()).isEqualTo("9.994");
      assertThat(visit.control("controller.leadLag.forms").textContent())
          .contains("9.994s/4.41+1s/18.4+1", "41.7s+4.41s+18.4");
      assertThat(visit.tab("diagram").page().locator("#tab-diagram").textContent())
          .contains("Gain with lead");
    }
  }
}
