package loopwright.design.logs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import loopwright.design.document.Design;
import loopwright.design.document.DeviceChoice;
import loopwright.design.document.Tuning;
import loopwright.design.editing.RunsOn;
import loopwright.design.editing.SetPoint;
import loopwright.design.operations.IdentifyQuery;
import loopwright.export.settings.InstalledBlock;
import loopwright.identification.fitting.SensorEstimate;
import loopwright.model.Device;
import loopwright.model.Pid;
import loopwright.model.Plant;
import loopwright.numerics.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The logs are made up, so their sensors, spans and levels are known. */
class LoggedLoopTest {
  private static final Design START =
      Design.of("Mine", new Plant.Fopdt(1, 1, 1), List.of(new Tuning("", Pid.Ideal.pi(1, 100))));

  /** A rise of 34.4 from 21, with a lag of 100 s, read every 2 s and printed with two decimals. */
  private static FittedLog log(String input, double from, double to, double step, double noise) {
    Random random = new Random(7);
    StringBuilder text = new StringBuilder("time," + input + ",temp\n");
    for (int time = 0; time < 1600; time += 2) {
      double value = 21 + (time < 50 ? 0 : 34.4 * (1 - Math.exp((50 - time) / 100.0)));
      value += noise * random.nextGaussian();
      value = step > 0 ? step * Math.floor(value / step + 0.5) : value;
      text.append(String.format(Locale.ROOT, "%d,%s,%.2f%n", time, time < 40 ? from : to, value));
    }
    return fit(text);
  }

  private static FittedLog fit(CharSequence text) {
    byte[] file = text.toString().getBytes(StandardCharsets.UTF_8);
    return new LogExamination(file, new IdentifyQuery(Map.of("model", "fopdt")), Progress.IGNORED)
        .findings()
        .fit();
  }

  /** Counted twice, the rounding would make a noise of 0.3 into √(0.3² + 0.5²/12) = 0.333. */
  @ParameterizedTest
  @CsvSource({"0.3223, 0", "0.5, 0.3", "0.0625, 0.04", "0.25, 0.5"})
  void theSensorsStepAndItsNoiseAreToldApart(double step, double noise) {
    LoggedLoop loop = log("heater", 0, 50, step, noise).loop();
    assertThat(loop.sensor().resolution()).isCloseTo(step, within(0.03 * step));
    assertThat(loop.noise()).isCloseTo(noise, within(0.07 * noise));
    assertThat(loop.sensor().interval()).isEqualTo(2);
  }

  @Test
  void neitherAnEvenRampNorAGlitchIsTakenForTheSensors() {
    double[] ramp = new double[200];
    Arrays.setAll(ramp, i -> Math.max(0, i - 40) * 0.5);
    assertThat(SensorEstimate.resolution(ramp)).isZero();
    Random random = new Random(1);
    double[] noisy = new double[2000];
    Arrays.setAll(noisy, i -> i == 700 ? 50 : 0.1 * random.nextGaussian());
    assertThat(SensorEstimate.resolution(noisy)).isZero();
    assertThat(SensorEstimate.noise(noisy, noisy, 0)).isCloseTo(0.1, within(0.011));
  }

  @ParameterizedTest
  @CsvSource({
    "heater (%), 8, 100, false",
    "Q1, 50, 100, true",
    "duty, 0.4, 1, true",
    "PWM, 50, 255, true",
    "heater, 128, 255, true",
    "heater, 600, 1023, true",
    "heater, 5, 0, true",
    "heater (W), 50, 0, true"
  })
  void theFullOutputIsReadGuessedOrLeftOpen(String input, double to, double span, boolean guessed) {
    LoggedLoop loop = log(input, 0, to, 0, 0.05).loop();
    assertThat(loop.span()).isEqualTo(span);
    assertThat(loop.spanIsGuessed()).isEqualTo(guessed);
  }

  @Test
  void theSetPointIsALevelThatTheLogReachedWithOutputToSpare() {
    assertThat(log("heater", 0, 50, 0, 0.05).loop().setpoint()).isEqualTo(55);
    // At full output: 21 + 0.8·34.4 = 48.5.
    assertThat(log("heater", 0, 100, 0, 0.05).loop().setpoint()).isEqualTo(48);
  }

  @Test
  void aLoggedSetPointIsTakenAsItIs() {
    StringBuilder text = new StringBuilder("time,valve,temp,setpoint\n");
    double temp = 20;
    double integral = 0;
    for (int time = 0; time < 600; time++) {
      double setpoint = time < 20 ? 20 : 42.5;
      integral += 0.05 * (setpoint - temp);
      double valve = 2 * (setpoint - temp) + integral;
      text.append(time + "," + valve + "," + temp + "," + setpoint + "\n");
      temp += (20 + 0.8 * valve - temp) / 30;
    }
    assertThat(fit(text).loop().setpoint()).isEqualTo(42.5);
  }

  @ParameterizedTest
  @CsvSource({"heater (%)", "Q1"})
  void aLogInPercentGivesArduinoGainsFor255(String input) {
    Design adopted = Adoption.of(START, null, "a.csv", log(input, 0, 50, 0.25, 0), true);
    Design design = RunsOn.choose(adopted, "arduino-pid");
    InstalledBlock block = design.section(DeviceChoice.SECTION).block(design);
    assertThat(block.target().convert(Pid.Ideal.pi(2, 100), block.installation()).text())
        .contains("5.1, 0.051", "SetOutputLimits(0.0, 255.0)", "SetSampleTime(2000)");
    assertThat(design.setup().device().sensor().resolution()).isEqualTo(0.25);
  }

  @Test
  void aNewLogStartsCleanUnlessItIsTheSameLoop() {
    Design first = Adoption.of(START, null, "a.csv", log("heater", 0, 50, 0, 0.05), true);
    first = RunsOn.withLimits(RunsOn.withSpan(RunsOn.choose(first, "marlin"), 127), 0, 90);
    first = SetPoint.moved(first, 60);

    Design clean = Adoption.of(first, null, "b.csv", log("heater", 20, 60, 0, 0.05), true);
    assertThat(clean.section(DeviceChoice.SECTION)).isNull();
    assertThat(RunsOn.actuator(clean)).isEqualTo(new Device.Actuator(0, 100, 20, 100));
    assertThat(clean.setup().sampleTime()).isEqualTo(2);
    assertThat(SetPoint.of(clean)).isEqualTo(55);

    Design same = Adoption.onSameLoop(clean, first);
    assertThat(same.plant()).isEqualTo(clean.plant());
    assertThat(RunsOn.target(same).id()).isEqualTo("marlin");
    assertThat(RunsOn.actuator(same)).isEqualTo(new Device.Actuator(0, 90, 20, 127));
    assertThat(same.setup().sampleTime()).isEqualTo(0.16384);
    assertThat(SetPoint.of(same)).isEqualTo(60);
  }

  @Test
  void aControllerChosenBeforeTheFirstLogStaysButNotItsAssumedSpan() {
    Design chosen = RunsOn.choose(START, "arduino-pid");
    Design adopted = Adoption.of(chosen, null, "a.csv", log("Q1", 0, 50, 0, 0.05), true);
    assertThat(adopted.section(DeviceChoice.SECTION).fullOutput()).isEqualTo(255);
    assertThat(RunsOn.span(adopted)).isEqualTo(100);
  }

  @Test
  void anotherFitOfTheSameLogKeepsTheAnswers() {
    FittedLog fit = log("Q1", 0, 50, 0, 0.05);
    Design answered =
        SetPoint.moved(RunsOn.choose(Adoption.of(START, null, "a.csv", fit, true), "klipper"), 44);
    assertThat(Adoption.of(answered, null, "a.csv", fit, false)).isEqualTo(answered);
  }
}
