package loopwright.tuning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import loopwright.analysis.Loop;
import loopwright.analysis.Margins;
import loopwright.analysis.StepFigures;
import loopwright.design.classroom.Trial;
import loopwright.design.document.Design;
import loopwright.design.editing.ControllerSetting;
import loopwright.design.editing.Pick;
import loopwright.model.Controller;
import loopwright.model.Pid;
import loopwright.model.PredictivePi;
import loopwright.numerics.Progress;
import loopwright.tuning.adjustment.Adjustment;
import loopwright.tuning.adjustment.PrescribedPoint;
import loopwright.tuning.adjustment.Run;
import loopwright.tuning.formula.Equation;
import loopwright.tuning.optimum.GainPlane;
import loopwright.tuning.optimum.Limits;
import loopwright.tuning.rules.Multiscale;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;

/**
 * Holds every number in the words of the papers' examples to what the product gives. Plants, and
 * phrases marked "printed", are the papers'. The others are from a separate calculation in NumPy:
 * Euler runs with a true delay line, and frequency responses on a dense grid.
 */
class PaperClaimsTest {
  private static final String MULTI = "Multi-scale PID";

  private static LagModel model(ExampleText text) {
    return Tuner.on(text.design.setup()).model(2);
  }

  private static double iae(ExampleText text, Design on, String name) {
    return text.run(on, name).iae();
  }

  private static double loadIae(ExampleText text, String name) {
    return StepFigures.load(text.loop(name)).iae();
  }

  private static double closedGain(Loop loop, double omega) {
    return loop.at(omega).divide(loop.at(omega).add(1)).abs();
  }

  @Test
  void textbook() throws IOException {
    try (ExampleText text = new ExampleText("textbook")) {
      LagModel plant = model(text);
      Pid.Ideal printed = (Pid.Ideal) text.controller("ITAE as printed");
      Pid.Ideal right = (Pid.Ideal) text.controller("ITAE corrected");
      text.says(
          "0.6 s, this plant creeps with a lag of 2 s to 0.7",
          plant.delay(),
          plant.lag(),
          plant.gain());
      text.says("stops at 0.7", text.design.plant().transferFunction().lowFrequencyGain());
      text.bounds("by over 80 %", text.overshoot("Cohen-Coon"));
      text.says("by 15 %", text.overshoot("ITAE as printed"));
      text.says("4.24, 2.05 and 0.16", printed.kc(), printed.ti(), printed.td()); // Printed.
      text.says("6.06, 0.977 and 0.230", right.kc(), right.ti(), right.td());
      text.bounds("by over 70 %", text.overshoot("ITAE corrected"));
      assertThat(loadIae(text, "ITAE corrected")).isLessThan(loadIae(text, "ITAE as printed"));
    }
  }

  /** What both of Cvejn's examples say. He prints an overshoot of about 6 % for the PID. */
  private static void flat(ExampleText text) {
    double omega = 1 / model(text).delay();
    text.says("flat at 1", text.margins("Flat PI").mt());
    assertThat(text.margins("Flat PID").mt()).isCloseTo(1, within(1e-6));
    assertThat(closedGain(text.loop("Flat PI"), 0.2 * omega)).isGreaterThan(0.998);
    assertThat(closedGain(text.loop("Flat PID"), 0.6 * omega)).isGreaterThan(0.998);
    // His eq. 15 for PI: 1/|T|² = 1 + 4ξ(ξ − sin ξ).
    assertThat(closedGain(text.loop("Flat PI"), 0.6 * omega))
        .isCloseTo(1 / Math.sqrt(1 + 2.4 * (0.6 - Math.sin(0.6))), within(1e-8));
    text.says(
        "4.05 % and the flat PID by 6.25 %", text.overshoot("Flat PI"), text.overshoot("Flat PID"));
  }

  @Test
  void cvejnWithAShortDeadTime() throws IOException {
    try (ExampleText text = new ExampleText("short-delay")) {
      flat(text);
      text.says("lag of 1 s and a dead time of 0.3 s", model(text).lag(), model(text).delay());
      text.says("peaks at 2.3", text.margins("Ziegler-Nichols").mt());
      text.bounds("by over 70 %", text.overshoot("Ziegler-Nichols")); // Printed: about 75.
      text.says(
          "2.83 and 3.19 against 1.99",
          text.margins("Chien, load").ms(),
          text.margins("Lopez").ms(),
          text.margins("Flat PID for loads").ms());
      assertThat(List.of(loadIae(text, "Chien, load"), loadIae(text, "Lopez")))
          .allMatch(iae -> iae < loadIae(text, "Flat PID for loads"));
    }
  }

  @Test
  void cvejnWithALongDeadTime() throws IOException {
    try (ExampleText text = new ExampleText("long-delay")) {
      flat(text);
      text.says("1 s and a far longer dead time of 5 s", model(text).lag(), model(text).delay());
      text.says("1.59 and 1.80", text.margins("Flat PI").ms(), text.margins("Flat PID").ms());
      text.says("2 % more gain", 100 * (text.margins("Lopez").gainMargin() - 1));
      assertThat(closedGain(text.loop("Ziegler-Nichols"), 0.04)).isLessThan(0.6);
    }
  }

  /** What both of Airikka's examples say. The tops of the stable regions are from his eq. 8. */
  private static void predictive(ExampleText text, String kpreds, double... tops) {
    List<String> names = List.of("Plain PI", "Predictive PI", "More prediction", "Most prediction");
    text.says("dead time of 5 s", model(text).delay());
    text.says("at 1.4", text.margins("Predictive PI").ms());
    text.says("Ms 1.4", text.margins("Plain PI").ms());
    text.says(
        kpreds, names.stream().skip(1).mapToDouble(name -> filter(text, name).kpred()).toArray());
    for (int i = 0; i < tops.length; i++) {
      GainPlane plane =
          new GainPlane(text.design.setup(), text.controller(names.get(i)), Progress.IGNORED);
      assertThat(top(plane, Limits.NONE)).isCloseTo(tops[i], within(0.01 * tops[i]));
      assertThat(top(plane, 1.4) / ki(text, names.get(i))).isCloseTo(1, within(0.02));
      assertThat(text.margins(names.get(i)).ms()).isCloseTo(1.4, within(1e-4));
    }
  }

  private static double top(GainPlane plane, double ms) {
    return plane.within(ms).stream().flatMapToDouble(o -> Arrays.stream(o.y())).max().orElseThrow();
  }

  private static double ki(ExampleText text, String name) {
    return text.controller(name).parallel().ki();
  }

  private static PredictionFilter filter(ExampleText text, String name) {
    PredictivePi controller = (PredictivePi) text.controller(name);
    return new PredictionFilter(controller.kpred(), controller.delay());
  }

  private static Loop withClosedLoopTime(ExampleText text, String name, double tcl) {
    Pick pick = text.pick(name);
    return new Loop(
        text.design.setup(), text.solve(pick.with(pick.options().with("tcl", tcl))).controller());
  }

  @Test
  void airikkaOnALag() throws IOException {
    try (ExampleText text = new ExampleText("predictive-pi")) {
      predictive(text, "0.5 to 1 and 2", 0.3227, 1.214, 2.217, 4.300);
      text.says("lag of 1 s", model(text).lag());
      // The tops of his eq. 15 and 17.
      text.says(
          "0.333. Plain PI gets only 0.0824", ki(text, "Predictive PI"), ki(text, "Plain PI"));
      text.says("here to 0.286", filter(text, "Predictive PI").lowGain());
      text.says(
          "18.2 for plain PI to 13.9",
          iae(text, text.design, "Plain PI"),
          iae(text, text.design, "Most prediction"));
      double[] ms =
          List.of("Predictive PI", "Plain PI", "Most prediction").stream()
              .mapToDouble(
                  name ->
                      Margins.of(new Loop(text.perturbed().setup(), text.controller(name))).ms())
              .toArray();
      text.says("6 s, Ms rises only to 1.51", text.perturbed().plant().delay(), ms[0]);
      assertThat(ms[1]).isCloseTo(1.51, within(0.005));
      text.says("but to 4.78", ms[2]);
      Loop slower = withClosedLoopTime(text, "SIMC rule", 7.5);
      assertThat(Margins.of(slower).ms()).isLessThan(text.margins("SIMC rule").ms());
      assertThat(StepFigures.load(slower).iae()).isGreaterThan(loadIae(text, "SIMC rule"));
    }
  }

  @Test
  void airikkaOnAnIntegrator() throws IOException {
    try (ExampleText text = new ExampleText("predictive-integrating")) {
      predictive(text, "0.1 to 0.2 and 0.4", 0.02199, 0.04343, 0.06868, 0.1261);
      text.says(
          "0.00353. Plain PI gets only 0.00167", ki(text, "Predictive PI"), ki(text, "Plain PI"));
      text.says("here to 0.667", filter(text, "Predictive PI").lowGain());
      text.says(
          "62 for plain PI to 36.1",
          iae(text, text.design, "Plain PI"),
          iae(text, text.design, "Most prediction"));
      // Printed: Ms is above 3 at 1.2 dead times, and the advice is for over 2.5.
      assertThat(Margins.of(withClosedLoopTime(text, "Pole placement", 6)).ms()).isGreaterThan(3);
      Pick poles = text.pick("Pole placement");
      double firstUnwarned =
          IntStream.iterate(121, tenths -> tenths + 2)
              .mapToDouble(tenths -> tenths / 10.0)
              .limit(10)
              .filter(
                  tcl ->
                      text.solve(poles.with(poles.options().with("tcl", tcl))).warnings().isEmpty())
              .findFirst()
              .orElseThrow();
      text.bounds("over 2.5 dead times", firstUnwarned / model(text).delay());
    }
  }

  @Test
  void thePredictionFilterIsWhatTheLoopRunsAndKeepsItsNarrowPeaks() throws IOException {
    ExampleText text = new ExampleText("predictive-pi");
    Loop with = text.loop("Predictive PI");
    Loop without = new Loop(text.design.setup(), text.controller("Predictive PI").parallel());
    double[][] curve = filter(text, "Predictive PI").curve(0.02, 10);
    for (int i = 0; i < curve[0].length; i += 50) {
      assertThat(curve[1][i])
          .isCloseTo(with.at(curve[0][i]).divide(without.at(curve[0][i])).abs(), within(1e-9));
    }
    // With kpred·L = 100 the denominator is real at ωL = 6.22094, where it is 0.19369/L.
    assertThat(Arrays.stream(new PredictionFilter(100, 1).curve(0.1, 50)[1]).max().orElseThrow())
        .isCloseTo(6.22094 / 0.19369, within(0.1));
  }

  private static List<Run> updates(ExampleText text) {
    Pick pick = text.pick("Adjusted PI");
    return new Adjustment()
        .compareUpdates(Tuner.on(text.design.setup()), pick.structure(), pick.options());
  }

  /** The loop meets the marked point, whichever function names it. The numbers are printed. */
  private static void adjusted(ExampleText text, String point, String settings) {
    Pick pick = text.pick("Adjusted PI");
    List<Solution.Iteration> steps = text.solve(pick).iterations();
    Solution.Iteration last = steps.get(steps.size() - 1);
    Complex loop = text.loop("Adjusted PI").at(last.omega());
    Complex sensitivity = loop.add(1).reciprocal();
    text.says(point, sensitivity.abs(), Math.toDegrees(sensitivity.getArgument()));
    text.says(settings, last.omega(), last.kc(), last.ti());
    for (String target : List.of("sensitivity", "complementary", "loop")) {
      Options options = pick.method().choosing(pick.options(), "target", target);
      PrescribedPoint marked = PrescribedPoint.of(new Adjustment(), pick.structure(), options);
      assertThat(marked.loop().subtract(loop).abs()).isLessThan(1e-6);
      assertThat(marked.loopPhaseNear(-500)).isBetween(-541.0, -490.0);
    }
    for (Run run : updates(text)) {
      assertThat(run.iterations().get(run.iterations().size() - 1).kc())
          .isCloseTo(last.kc(), within(1e-5));
    }
  }

  @Test
  void diRuscio() throws IOException {
    try (ExampleText plain = new ExampleText("adjustment");
        ExampleText delayed = new ExampleText("adjustment-delay")) {
      LagModel plant = model(plain);
      plain.says("gain of 2 and lags of 4 s and 1 s", plant.gain(), plant.lag(), plant.lag2());
      adjusted(
          plain, "1.5 where its phase is 30°", "1.18 rad/s, with the paper's Kc 1.94 and Ti 3.4 s");
      plant = model(delayed);
      delayed.says(
          "gain of 2, lags of 4 s and 1 s, and a dead time of 1 s",
          plant.gain(),
          plant.lag(),
          plant.lag2(),
          plant.delay());
      adjusted(
          delayed, "2 where its phase is 0°", "0.91 rad/s, with the paper's Kc 1.24 and Ti 5.52 s");
      Margins margins = delayed.margins("Adjusted PI");
      delayed.says("gain margin of 2", margins.gainMargin());
      delayed.says("Ms 2.45", margins.ms());
      assertThat(margins.msFrequency()).isBetween(0.6, 0.9);
      // Methods 3, 2 and 1 come first, and then the exact step by |N|.
      List<Run> slow = updates(plain);
      for (int i = 0; i < 3; i++) {
        assertThat(slow.get(i).iterations().size())
            .isGreaterThan(updates(delayed).get(i).iterations().size())
            .isLessThanOrEqualTo(slow.get(2).iterations().size());
      }
      assertThat(slow.get(3).iterations()).anyMatch(step -> step.kc() > 3 * 1.94);
    }
  }

  /** The inner gain, the outer one and kc, which must be the controller's own. */
  private static List<Equation.Worked> layers(ExampleText text) {
    List<Equation.Worked> layers = Multiscale.layers(text.solve(text.pick(MULTI)));
    assertThat(layers.get(2).result())
        .isCloseTo(text.controller(MULTI).parallel().kp(), within(1e-9));
    return layers;
  }

  @Test
  void ugonsSuperheater() throws IOException {
    try (ExampleText text = new ExampleText("superheater")) {
      LagModel plant = model(text);
      text.says("falls by 7.16", -plant.gain());
      text.says("27.7 s each", plant.lag());
      assertThat(plant.delay()).isEqualTo(plant.lag());
      Equation.Worked outer = layers(text).get(1);
      double slow = outer.symbols().get("A");
      // Printed, down to the margins: A/K, λ₀, B, Kc, 9.16 dB and 7.9 dB. Rovira's 6.42 is near.
      text.says("A = -21.48, which is 3 times", slow, slow / plant.gain());
      text.says(
          "3.9 that sets the outer gain, -0.967", outer.symbols().get("lambda0"), outer.result());
      text.says("B = 14.32", outer.symbols().get("B"));
      text.says("Kc of -0.1155", layers(text).get(2).result());
      text.says(
          "9.16 dB, a factor of 2.87", text.gainMarginDb(MULTI), text.margins(MULTI).gainMargin());
      text.says("7.9 dB", text.gainMarginDb("Suyama"));
      text.says("Rovira 6.5 dB", text.gainMarginDb("Rovira"));
      text.says("of 6.0 dB", text.gainMarginDb("Printed Suyama"));
      Design nominal = text.design;
      text.says(
          "119, against 114 for Rovira and 110 for Suyama",
          iae(text, nominal, MULTI),
          iae(text, nominal, "Rovira"),
          iae(text, nominal, "Suyama"));
      Design wrong = text.perturbed();
      text.says("174 for Rovira and 218", iae(text, wrong, "Rovira"), iae(text, wrong, "Suyama"));
      assertThat(iae(text, wrong, MULTI)).isCloseTo(210.5, within(0.3));
      // The totals without a derivative are from an inverse Laplace transform of the three errors.
      Controller rovira = ControllerSetting.TD.with(text.controller("Rovira"), 0);
      Controller suyama = ControllerSetting.TD.with(text.controller("Suyama"), 0);
      double second = new Trial(nominal, suyama).run().iae();
      text.says("each gives 147", second);
      assertThat(new Trial(nominal, rovira).run().iae()).isBetween(second, 147.5);
      assertThat(new Trial(wrong, rovira).run().iae())
          .isBetween(280.0, 295.0)
          .isLessThan(new Trial(wrong, suyama).run().iae());
    }
  }

  @Test
  void ugonsCooler() throws IOException {
    try (ExampleText text = new ExampleText("cement-cooler")) {
      LagModel plant = model(text);
      String witt = "Witt-Waggoner";
      String kaya = "Printed Kaya-Scheib";
      text.says("falls by 43.7", -plant.gain());
      text.says("6.18 min and a dead time of 4.78 min", plant.lag(), plant.delay());
      Design nominal = text.design;
      text.says(
          "12.1 against 13.7 and 12.9",
          iae(text, nominal, MULTI),
          iae(text, nominal, witt),
          iae(text, nominal, kaya));
      Design wrong = text.perturbed();
      assertThat(wrong.plant().delay() / plant.delay()).isCloseTo(1.5, within(0.01));
      text.says(
          "26.6 against 32.4 and 39.3",
          iae(text, wrong, MULTI),
          iae(text, wrong, witt),
          iae(text, wrong, kaya));
      text.says(
          "21.1 against 26.6", iae(text, wrong, "Kaya-Scheib corrected"), iae(text, wrong, MULTI));
      text.bounds("under 4 dB", Math.max(text.gainMarginDb(witt), text.gainMarginDb(kaya)));
      // Printed: the margins, A/K, λ₀, B and −0.0306.
      text.says("6.55 dB and 56.2°", text.gainMarginDb(MULTI), text.margins(MULTI).phaseMargin());
      Equation.Worked outer = layers(text).get(1);
      text.says("A is 2.26 times", outer.symbols().get("A") / plant.gain());
      text.says(
          "3.8 that sets the outer gain, -1.24", outer.symbols().get("lambda0"), outer.result());
      text.says("B = 55.1", outer.symbols().get("B"));
      text.says("Kc -0.0300", layers(text).get(2).result());
      Pick pick = text.pick(MULTI);
      Solution other = text.solve(pick.with(pick.options().with("lambda1", 12)));
      text.says(
          "-0.0306 belongs to λ₁ = 12, not to its stated 10",
          other.controller().parallel().kp(),
          other.knobs().get("lambda1"),
          outer.symbols().get("lambda1"));
    }
  }
}
