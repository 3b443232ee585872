package loopwright.design.logs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import loopwright.design.document.Design;
import loopwright.design.document.DeviceChoice;
import loopwright.design.document.Tuning;
import loopwright.design.editing.RunsOn;
import loopwright.design.operations.IdentifyQuery;
import loopwright.export.settings.Conversion;
import loopwright.export.settings.InstalledBlock;
import loopwright.model.Controller;
import loopwright.model.Device;
import loopwright.model.Pid;
import loopwright.model.Plant;
import loopwright.numerics.Progress;
import org.junit.jupiter.api.Test;

/**
 * The logs are made up: a heater of 250 °C at full power, with a lag of 100 s and 4 s of dead time.
 * The expected settings follow from the firmware's own scale, in which 255 is full power.
 */
class LoggedFirmwareTest {
  private static final Design START =
      Design.of("Mine", new Plant.Fopdt(1, 1, 1), List.of(new Tuning("", Pid.Ideal.pi(1, 100))));

  private static final String CONFIG =
      """
      ===== Config file =====
      [extruder]
      control = pid
      pid_kp = 25.5
      pid_ki = 1.275
      pid_kd = 102
      max_power = 0.8

      [heater_generic vat]
      sensor_type = DS18B20
      control = watermark
      pid_kp = 1
      pid_ki = 1
      pid_kd = 1
      =======================
      """;

  /** The format gets the time, the temperature and the power, which steps from 0 to that level. */
  private static String lines(String format, double level, double full) {
    StringBuilder text = new StringBuilder();
    for (int time = 0; time < 600; time += 2) {
      double rise = time < 44 ? 0 : 250 * level / full * (1 - Math.exp((44 - time) / 100.0));
      text.append(
          String.format(
              Locale.ROOT,
              format + "%n",
              time,
              21 + rise,
              time < 40 ? 0 : level,
              time / 60,
              time % 60));
    }
    return text.toString();
  }

  private static String stats(String heater) {
    return lines("Stats %d.0: gcodein=0 " + heater + ": target=0 temp=%.1f pwm=%.3f", 0.5, 1);
  }

  private static FittedLog fit(String text, String heater) {
    Map<String, String> query =
        Map.of("model", "fopdt", "input", heater + " power", "output", heater + " temperature");
    return new LogExamination(
            text.getBytes(StandardCharsets.UTF_8), new IdentifyQuery(query), Progress.IGNORED)
        .findings()
        .fit();
  }

  private static Design adopted(FittedLog fit) {
    return Adoption.of(START, null, "a.log", fit, true);
  }

  private static Conversion exported(Design design, Controller controller) {
    InstalledBlock block = design.section(DeviceChoice.SECTION).block(design);
    return block.target().convert(controller, block.installation());
  }

  /** A loop gain of 5 on 250 °C is 0.02 of full power for each °C, or 5.1 of 255. */
  private static void assertScale(FittedLog fit, String proportional) {
    Pid.Ideal pi = Pid.Ideal.pi(5 / ((Plant.Fopdt) fit.plant()).gain(), 100);
    assertThat(exported(adopted(fit), pi).settings().numbers().get(proportional))
        .isCloseTo(5.1, within(0.01));
  }

  @Test
  void aKlippyLogBringsItsDeviceItsLimitAndItsGains() {
    FittedLog fit = fit(CONFIG + stats("extruder"), "extruder");
    Design design = adopted(fit);
    assertThat(RunsOn.target(design).id()).isEqualTo("klipper");
    assertThat(RunsOn.actuator(design)).isEqualTo(new Device.Actuator(0, 0.8, 0, 1));
    assertThat(design.setup().sampleTime()).isEqualTo(0.3);
    assertThat(fit.loop().spanIsGuessed()).isFalse();
    Pid.Ideal stated = fit.loop().statedController();
    assertThat(stated.kc()).isCloseTo(0.1, within(1e-12));
    assertThat(stated.ti()).isCloseTo(20, within(1e-9));
    assertThat(stated.td()).isCloseTo(4, within(1e-9));
    assertThat(exported(design, stated).text())
        .contains("pid_Kp: 25.5\n", "pid_Ki: 1.275\n", "pid_Kd: 102.0\n", "max_power: 0.8");
    assertScale(fit, "pid_Kp");
  }

  @Test
  void aHeaterUnderOnOffControlStatesNoGainsButItsSensorsPeriod() {
    FittedLog fit = fit(CONFIG + stats("vat"), "vat");
    assertThat(fit.loop().statedController()).isNull();
    assertThat(adopted(fit).setup().sampleTime()).isEqualTo(3);
  }

  @Test
  void marlinsPowerCountsTo127AndItsGainsTo255() {
    FittedLog fit =
        fit(
            "echo:  M301 P25.50 I1.275 D102.00\n"
                + lines(
                    "10:%4$02d:%5$02d - Recv:  T:%2$.2f /0.00 B:21.00 /0.00 @:%3$.0f B@:0",
                    64, 127),
            "hotend");
    Design design = adopted(fit);
    assertThat(RunsOn.actuator(design)).isEqualTo(new Device.Actuator(0, 127, 0, 127));
    assertThat(fit.loop().statedController().kc()).isCloseTo(12.7, within(1e-9));
    assertThat(exported(design, fit.loop().statedController()).text())
        .isEqualTo("M301 P25.5 I1.275 D102.0\n");
    assertScale(fit, "P");
  }

  @Test
  void theBedsLogGivesTheBedsCommandAndLimit() {
    FittedLog fit =
        fit(
            "echo:  M301 P22 I1 D114\necho:  M304 P51 I0.51 D510\nSend: M303 E-1 S200\n"
                + lines(
                    "10:%4$02d:%5$02d - Recv:  T:21.00 /0.00 B:%2$.2f /0.00 @:0 B@:%3$.0f",
                    100, 127),
            "bed");
    assertThat(exported(adopted(fit), fit.loop().statedController()).text())
        .startsWith("M304 P51.0 I0.51 D510.0\n")
        .contains("#define MAX_BED_POWER 200");
    assertScale(fit, "P");
  }

  @Test
  void theSignalsOfTwoHeatersNameNoDevice() {
    String text =
        lines("Stats %d.0: a: target=0 temp=%.1f pwm=0.000 b: target=0 temp=21.0 pwm=%.3f", 0.5, 1);
    Map<String, String> query = Map.of("input", "b power", "output", "a temperature");
    FittedLog fit =
        new LogExamination(
                text.getBytes(StandardCharsets.UTF_8), new IdentifyQuery(query), Progress.IGNORED)
            .findings()
            .fit();
    assertThat(adopted(fit).section(DeviceChoice.SECTION)).isNull();
  }
}
