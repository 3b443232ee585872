package loopwright.identification.table;

import static java.lang.Double.NaN;
import static loopwright.identification.table.OwnClocksTest.names;
import static loopwright.identification.table.OwnClocksTest.table;
import static loopwright.identification.table.OwnClocksTest.values;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;

/** The lines follow the print statements of Klipper's heaters.py and Marlin's temperature.cpp. */
class PrinterLogsTest {
  private static final String OLD = "echo:  M301 P22.20 I1.08 D114.00\n";
  private static final String HEATING =
      "10:00:00 T:50.0 /200.0 @:127\n10:00:02 T:55.0 /200.0 @:127\n";
  private static final String RESULT =
      " Kp: 27.27 Ki: 2.28 Kd: 81.55\nPID Autotune finished! Put the last Kp, Ki and Kd\n";

  private static LoggedHeater heater(Table table, String name) {
    return table.heater(
        table.columns().get(names(table).indexOf(name + " power")),
        table.columns().get(names(table).indexOf(name + " temperature")));
  }

  private static Map<String, Double> marlinGains(String text) {
    return heater(table(text), "hotend").settings();
  }

  private static String config(double kp) {
    return "===== Config file =====\n[gcode_macro X]\ngcode = \n\tpid_kp = 1\n[extruder]\ncontrol = pid\npid_kp = "
        + kp
        + "\npid_ki = 1\npid_kd = 100\n=======================\n";
  }

  @Test
  void aCalibrationAndTheConfigSavedAfterItAreNotWhatRan() {
    String calibrated =
        config(20)
            + "Stats 5.0: gcodein=0 extruder: target=200 temp=21.0 pwm=1.000\n"
            + "Autotune: final: Kp=30.000000 Ki=1.000000 Kd=100.000000\n"
            + config(30)
            + "Stats 9.0: gcodein=0 extruder: target=0 temp=190.0 pwm=0.000\n";
    assertThat(heater(table(calibrated), "extruder").settings()).containsEntry("pid_Kp", 20.0);
    assertThat(table(calibrated).notes().get(0)).contains("PID_CALIBRATE found Kp 30");

    Table used =
        table(calibrated + "Stats 10.0: gcodein=0 extruder: target=200 temp=189.0 pwm=0.500\n");
    assertThat(heater(used, "extruder").settings()).containsEntry("pid_Kp", 30.0);
    assertThat(used.notes()).singleElement().asString().contains("changed during the log");
  }

  @Test
  void aRebootSwitchesTheHeaterOffAndTheTimeRunsOn() {
    Table table =
        table(
            """
            Start printer at Mon Mar  4 10:00:00 2024 (1709546400.0 100.0)
            Stats 500.0: gcodein=0 extruder: target=200 temp=199.0 pwm=0.400
            Start printer at Mon Mar  4 11:00:00 2024 (1709550000.0 20.0)
            Stats 30.0: gcodein=0 extruder: target=200 temp=21.0 pwm=1.000
            Stats 31.0: gcodein=0 extruder: target=200 temp=2
            """);
    assertThat(values(table, "time (s)")).startsWith(500, 501, 3710);
    assertThat(values(table, "extruder power")).startsWith(0.4, 0, 1);
    assertThat(values(table, "extruder temperature")).containsExactly(199, NaN, 21, NaN);
  }

  @Test
  void aHeatTestStartsFromOffAndShowsItsLimit() {
    Table table =
        table(
            "pwm: 10.300 0.600\npwm: 10.750 0.000\n10.000 22.000\n10.300 22.250\n10.600 23.000\n");
    assertThat(values(table, "heater power")).containsExactly(0, 0.6, NaN, 0);
    assertThat(values(table, "heater temperature")).containsExactly(22, 22.25, 23, NaN);
    assertThat(heater(table, "heater").mostPower()).isEqualTo(0.6);
  }

  @Test
  void aRunWithoutStampsIsCountedInTwoSeconds() {
    Table table =
        table(
            """
            ok T:21.0 /0.0 B:21.0 /0.0 @:0 B@:0
            >>> M303 E-1 S60 C8
            SENDING:M303 E-1 S60 C8
            PID Autotune start
            ok B:21.00 @:127
            ok B:22.50 @:127
             bias: 108 d: 108 min: 59.80 max: 60.17
            ok B:24.00 @:0
            PID Autotune failed! timeout
            ok T:21.0 /0.0 B:21.0 /0.0 @:0 B@:0
            """);
    assertThat(values(table, "time (s)")).containsExactly(0, 2, 4);
    assertThat(values(table, "bed power")).containsExactly(127, 127, 0);
    assertThat(values(table, "bed target")).containsExactly(60, 60, 60);
    assertThat(table.skipped()).anyMatch(lines -> lines.lines().equals("lines 1, 10"));
  }

  @Test
  void aRunMayBePastedFromItsMiddleButOtherReportsHaveNoTime() {
    String reports = "Recv:  T:50.0 /0.0 @:127\nRecv:  T:55.0 /0.0 @:127\n";
    assertThat(values(table(reports + RESULT), "time (s)")).containsExactly(0, 2);
    assertThat(table(reports).clock()).isNull();
  }

  @Test
  void marlinsGainsAreThoseInForceWhenItLastHeated() {
    assertThat(marlinGains(OLD + HEATING + "Send: M301 P30\n")).containsEntry("P", 22.2);
    assertThat(marlinGains(OLD + "Send: N7 M301 P30*91\n" + HEATING))
        .isEqualTo(Map.of("P", 30.0, "I", 1.08, "D", 114.0));
    assertThat(marlinGains(HEATING + OLD)).containsEntry("P", 22.2);
    assertThat(marlinGains(HEATING + "M301 P22.2 I1.08 D114\n" + OLD)).isEmpty();
    assertThat(marlinGains("M301 P30\n" + HEATING)).isEmpty();
    assertThat(marlinGains(OLD + "M502\n" + HEATING)).isEmpty();
    assertThat(marlinGains("echo:  M304 P97 I1 D1675\necho:  M301 E1 P9 I1 D9\n" + HEATING))
        .isEmpty();
  }

  @Test
  void theResultOfM303CountsOnlyOnceItHasRun() {
    assertThat(marlinGains("M303 S200\n" + HEATING + RESULT + HEATING)).isEmpty();
    assertThat(marlinGains(OLD + "M303 S200 U1\n" + HEATING + RESULT)).containsEntry("P", 22.2);
    assertThat(
            marlinGains("M303 S200 U1\n" + HEATING + RESULT + "echo:  M301 P27.27 I2.28 D81.55\n"))
        .isEmpty();
    assertThat(marlinGains(OLD + "M303 S200 U1\n" + HEATING + RESULT + HEATING))
        .containsEntry("P", 27.27);
  }

  @Test
  void otherFirmwareWithTheSameLinesIsNotTakenForMarlin() {
    assertThat(heater(table(HEATING.replace("127", "255")), "hotend")).isNull();
    assertThat(heater(table("FIRMWARE_NAME:Repetier_1.0.4\n" + HEATING), "hotend")).isNull();
    assertThat(names(table("T:21.5 SP:30 OUT:40\nT:21.6 SP:30 OUT:41\n")))
        .containsExactly("T", "SP", "OUT");
  }

  @Test
  void aLogWithoutTemperaturesSaysHowToGetThem() {
    assertThatThrownBy(() -> table(config(20))).hasMessageContaining("no Stats lines");
    assertThatThrownBy(() -> table("PID Autotune start\n" + RESULT))
        .hasMessageContaining("serial.log");
  }
}
