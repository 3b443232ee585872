package loopwright.design.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import loopwright.analysis.Loop;
import loopwright.analysis.Margins;
import loopwright.design.classroom.Assignment;
import loopwright.design.classroom.Coursework;
import loopwright.design.document.Cabinet;
import loopwright.design.document.Design;
import loopwright.design.document.DesignJson;
import loopwright.design.document.Tuning;
import loopwright.export.settings.Targets;
import loopwright.model.Controller;
import loopwright.model.Pid;
import loopwright.model.Plant;
import loopwright.model.Refusal;
import loopwright.model.TimeUnit;
import loopwright.numerics.Digits;
import loopwright.numerics.Progress;
import loopwright.simulation.Simulation;
import loopwright.tuning.Catalogue;
import loopwright.tuning.Knob;
import loopwright.tuning.Method;
import loopwright.tuning.Options;
import loopwright.tuning.Structure;
import loopwright.tuning.Tuner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected designs were converted by hand. The rest holds because the loop is the same. */
class TimeConversionTest {
  private static final String IN_MINUTES =
      """
      {'format': 1, 'name': 'A', 'timeUnit': 'min', 'plant': {'type': 'ipdt', 'gain': 3, 'delay': 0.5},
       'otherPlants': [{'name': 'B', 'plant': {'type': 'tf', 'num': [1, 2], 'den': [1, 2, 0], 'delay': 1}}],
       'tunings': [{'name': 'C', 'controller': {'form': 'ppi', 'kp': 1, 'ki': 6, 'kpred': 3, 'delay': 2},
                    'method': {'id': 'min-iae', 'structure': 'ppi', 'options': {'ms': 1.5, 'kpred': 3}}}],
       'scenario': {'duration': 10, 'sampleTime': 0.01, 'rateLimit': 12, 'antiWindup': 'tracking', 'trackingTime': 2,
                    'events': [{'at': 1, 'kind': 'setpoint', 'size': 5, 'rampTime': 2},
                               {'at': 5, 'kind': 'output', 'size': 1, 'lag': 0.5, 'delay': 0.25}]},
       'fit': {'log': 'a.csv', 'plant': {'type': 'ipdt', 'gain': 3, 'delay': 0.5}, 'rows': 9, 'rmse': 2},
       'oscillation': {'ku': 2, 'tu': 4},
       'assignment': {'targets': [{'figure': 'load.itae', 'atMost': 2}, {'figure': 'crossover', 'atLeast': 3},
         {'figure': 'poles.decay', 'atLeast': 6}, {'figure': 'poles.frequency', 'atMost': 12}, {'figure': 'rampError', 'atMost': 1},
                                  {'figure': 'run.settlingTime', 'atMost': 4}, {'figure': 'ms', 'atMost': 2}]},
       'lesson': {'steps': [{'title': 'D', 'design': {'scenario': {'duration': 3}},
                             'goals': [{'figure': 'delayMargin', 'atLeast': 1},
                                       {'text': 'E', 'setting': 'plant.gain', 'atLeast': 6},
                                       {'text': 'F', 'setting': 'method.options.tcl', 'atMost': 2}]}]}}
      """;
  private static final String IN_SECONDS =
      """
      {'format': 1, 'name': 'A', 'plant': {'type': 'ipdt', 'gain': 0.05, 'delay': 30},
       'otherPlants': [{'name': 'B', 'plant': {'type': 'tf', 'num': [60, 2], 'den': [3600, 120, 0], 'delay': 60}}],
       'tunings': [{'name': 'C', 'controller': {'form': 'ppi', 'kp': 1, 'ki': 0.1, 'kpred': 0.05, 'delay': 120},
                    'method': {'id': 'min-iae', 'structure': 'ppi', 'options': {'ms': 1.5, 'kpred': 0.05}}}],
       'scenario': {'duration': 600, 'sampleTime': 0.6, 'rateLimit': 0.2, 'antiWindup': 'tracking', 'trackingTime': 120,
                    'events': [{'at': 60, 'kind': 'setpoint', 'size': 5, 'rampTime': 120},
                               {'at': 300, 'kind': 'output', 'size': 1, 'lag': 30, 'delay': 15}]},
       'fit': {'log': 'a.csv', 'plant': {'type': 'ipdt', 'gain': 0.05, 'delay': 30}, 'rows': 9, 'rmse': 2},
       'oscillation': {'ku': 2, 'tu': 240},
       'assignment': {'targets': [{'figure': 'load.itae', 'atMost': 7200}, {'figure': 'crossover', 'atLeast': 0.05},
         {'figure': 'poles.decay', 'atLeast': 0.1}, {'figure': 'poles.frequency', 'atMost': 0.2}, {'figure': 'rampError', 'atMost': 60},
                                  {'figure': 'run.settlingTime', 'atMost': 240}, {'figure': 'ms', 'atMost': 2}]},
       'lesson': {'steps': [{'title': 'D', 'design': {'scenario': {'duration': 180}},
                             'goals': [{'figure': 'delayMargin', 'atLeast': 60},
                                       {'text': 'E', 'setting': 'plant.gain', 'atLeast': 0.1},
                                       {'text': 'F', 'setting': 'method.options.tcl', 'atMost': 120}]}]}}
      """;

  private final Random random = new Random(60);

  @Test
  void everyPartOfADesignIsConverted() {
    assertThat(DesignJson.write(TimeConversion.to(TimeUnit.SECOND, design(IN_MINUTES))))
        .isEqualTo(DesignJson.write(design(IN_SECONDS)));
    assertThat(TimeConversion.to(TimeUnit.MINUTE, design(IN_SECONDS)))
        .isEqualTo(design(IN_MINUTES));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          G(s) = 2*exp(-0.5*s)/(4*s+1) | G(s) = 2*exp(-30*s)/(240*s+1)
          e^-s/((s+1)(0,5s+1)^2)       | e^-60s/((60s+1)(30s+1)^2)
          1/s/(s² + 2s + 1)            | 1/60s/(3600s² + 120s + 1)
          1/(1 + 1/2*s)                | 1/(30*s + 1)
          """)
  void aTypedFormulaKeepsItsShapeWhereItCan(String minutes, String seconds) {
    Plant converted = new TimeFactor(60).of(Plant.Expression.parse(minutes));
    assertThat(Plants.alike(converted, Plant.Expression.parse(seconds)))
        .as("%s", converted)
        .isTrue();
    if (!minutes.contains("1/2")) {
      assertThat(((Plant.Expression) converted).text()).isEqualTo(seconds);
    }
  }

  @Test
  void theLoopItsRunAndItsExportsStayAndTheNumbersComeBack() {
    for (int trial = 0; trial < 60; trial++) {
      Design design = randomDesign(trial);
      Design there = TimeConversion.to(List.of(TimeUnit.values()).get(random.nextInt(4)), design);
      assertThat(Margins.of(loop(there)).ms())
          .isCloseTo(Margins.of(loop(design)).ms(), withinPercentage(1e-4));
      assertThat(iaeInSeconds(there)).isCloseTo(iaeInSeconds(design), withinPercentage(0.01));
      for (String block : List.of("arduino-pid", "marlin", "siemens-pid-compact")) {
        assertThat(export(block, there)).isEqualTo(export(block, design));
      }
      Design further = TimeConversion.to(List.of(TimeUnit.values()).get(random.nextInt(4)), there);
      assertThat(TimeConversion.to(design.timeUnit(), further)).isEqualTo(design);
    }
  }

  /** A knob whose unit is overlooked would give another controller. */
  @Test
  void everyMethodGivesTheSameControllerFromItsConvertedKnobs() {
    Design minutes =
        Design.of("", new Plant.Fopdt(2, 5, 1), List.of(new Tuning("", Pid.Ideal.p(1))))
            .withTimeUnit(TimeUnit.MINUTE);
    List<String> compared = new ArrayList<>();
    for (Method method : Catalogue.ALL) {
      for (Structure structure : method.structures()) {
        for (Knob knob : method.knobs(structure)) {
          if (knob instanceof Knob.Quantity quantity && quantity.usual() == null) {
            Pick pick = new Pick(method, structure, Options.NONE.with(knob.name(), 1.5));
            Design design = minutes.withTuning(0, pick.tuning(Pid.Ideal.p(1)));
            if (Tuner.on(design.setup()).whyNot(method, structure, pick.options()) == null) {
              Pid.Parallel before = solved(design).parallel();
              Pid.Parallel after = solved(TimeConversion.to(TimeUnit.SECOND, design)).parallel();
              assertThat(after.kp()).as("%s", pick).isCloseTo(before.kp(), withinPercentage(1));
              assertThat(60 * after.ki())
                  .as("%s", pick)
                  .isCloseTo(before.ki(), withinPercentage(1));
              compared.add(knob.name());
            }
          }
        }
      }
    }
    assertThat(compared).contains("ku", "tu", "tcl", "kpred", "noiseGain", "leastDelay");
  }

  @Test
  void aStudentsCopyKeepsTheUnitThatItIsMarkedIn() {
    Design copy = Coursework.giveOut(randomDesign(0).with(Assignment.SECTION, Assignment.FIRST));
    assertThatThrownBy(() -> TimeConversion.to(TimeUnit.HOUR, copy))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("marked in s");
  }

  private Design randomDesign(int trial) {
    String plant =
        switch (trial % 4) {
          case 0 -> "'fopdt', 'gain': 1, 'lag': " + number(20) + ", 'delay': " + number(2);
          case 1 -> "'ipdt', 'gain': " + number(0.02) + ", 'delay': " + number(2);
          case 2 -> "'tf', 'num': [1], 'den': [" + number(40) + ", " + number(20) + ", 1]";
          default ->
              "'expression', 'text': 'exp(-" + number(2) + "*s)/((" + number(20) + "s+1)(s+1))'";
        };
    String controller =
        trial % 3 == 0
            ? "'parallel', 'kp': 1, 'ki': "
                + number(0.01)
                + ", 'kd': "
                + number(1)
                + ", 'tdf': "
                + number(0.2)
            : (trial % 3 == 1 ? "'ideal'" : "'series'")
                + ", 'kc': 1, 'n': 10, 'ti': "
                + number(60)
                + ", 'td': "
                + number(1)
                + ", 'tf': "
                + number(0.2);
    return design(
        "{'format': 1, 'plant': {'type': "
            + plant
            + "}, 'tunings': [{'controller': {'form': "
            + controller
            + "}}],"
            + " 'units': {'measurement': {'span': 100}, 'control': {'span': 100, 'rest': 20}},"
            + (trial % 5 == 0 ? " 'device': {'target': 'arduino-pid'}," : "")
            + " 'scenario': {'duration': 200, 'sampleTime': 0.2, 'limits': {'min': -20, 'max': 80},"
            + " 'events': [{'at': 3, 'kind': 'setpoint', 'size': 30, 'rampTime': "
            + number(5)
            + "}]}}");
  }

  /** Three digits, from this size to twice it. */
  private String number(double size) {
    return Digits.of(size * (1 + random.nextDouble()), 3);
  }

  private static Design design(String json) {
    return DesignJson.parse(json.replace('\'', '"'));
  }

  private static Loop loop(Design design) {
    return new Loop(design.setup(), design.tunings().get(0).controller());
  }

  private static double iaeInSeconds(Design design) {
    return Simulation.run(loop(design), design.test().scenario(0, 0, 2)).iae()
        * design.timeUnit().seconds();
  }

  private static String export(String block, Design design) {
    return Targets.find(block)
        .convert(design.tunings().get(0).controller(), Cabinet.installation(design))
        .text();
  }

  private static Controller solved(Design design) {
    Pick pick = Pick.of(design.tunings().get(0));
    return Tuner.on(design.setup())
        .solve(pick.method(), pick.structure(), pick.options(), Progress.IGNORED)
        .controller();
  }
}
