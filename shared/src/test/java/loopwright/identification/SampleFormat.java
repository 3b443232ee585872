package loopwright.identification;

import java.util.Locale;
import java.util.function.IntFunction;

/** The standard test, written as each tool writes its logs. */
enum SampleFormat {
  HISTORIAN(
      "FIC.OP",
      "FIC.PV",
      rows(
          "Value,Quality,Tag Name,Timestamp",
          "%2$.0f,Good,FIC.OP,04-Mar-24 %4$s\n%3$.4f,Good,FIC.PV,04-Mar-24 %4$s")),
  TAG_AFTER_TAG_WITHOUT_HEADER(
      "valve",
      "oven",
      rows("", "oven;4.3.2024;%4$s;%3$.4f")
          + "valve;4.3.2024;10:00:00;40\nvalve;4.3.2024;10:00:30;50\n"),
  TAGS_WITH_OPC_QUALITY("u", "y", rows("", "%4$s\ty\t%3$.4f\t192\n%4$s\tu\t%2$.0f\t192")),
  TAGS_IN_MILLISECONDS("u", "y", rows("time_ms,signal,value", "%5$d,y,%3$.4f\n%5$d,u,%2$.0f")),
  INFLUX(
      "valve oven",
      "temp oven",
      rows(
          "#datatype,string,long,dateTime:RFC3339\n,result,table,_start,_time,_value,_field,_measurement",
          ",,0,2024-03-04T00:00:00Z,2024-03-04T%4$sZ,%2$.0f,valve,oven\n,,1,2024-03-04T00:00:00Z,2024-03-04T%4$sZ,%3$.4f,temp,oven")),
  FACTORYTALK(
      "N7:0",
      "F8:1",
      rows(
          ";Date,Time,Millitm,Tagname,Value,Status,Marker",
          "03/04/2024,%4$s,50,N7:0,%2$.0f,,\n03/04/2024,%4$s,50,F8:1,%3$.4f,,")),
  WINCC(
      "Ventil",
      "Temperatur",
      rows(
                  "\"VarName\";\"TimeString\";\"VarValue\";\"Validity\";\"Time_ms\"",
                  "\"Ventil\";\"04/03/2024 %4$s\";%2$.0f;1;%6$.4f\n\"Temperatur\";\"04/03/2024 %4$s\";%3$.4f;1;%6$.4f")
              .replace('.', ',')
          + "\"$RT_OFF$\";\"04/03/2024 10:06:00\";0;2;45355420833,3333\n\"$RT_COUNT$\";402;;;\n"),
  HOME_ASSISTANT(
      "number.valve",
      "sensor.oven",
      rows(
          "entity_id,state,last_changed\nnumber.valve,unknown,2024-03-04T09:59:00.000Z\n"
              + "number.valve,40,2024-03-04T10:00:00.000Z\nnumber.valve,50,2024-03-04T10:00:30.000Z",
          "sensor.oven,%3$.4f,2024-03-04T%4$s.000Z")),
  PAIRS(
      "valve",
      "oven",
      Reply.standard()
          .text(
              "valve Time;valve ValueY;oven Time;oven ValueY",
              i ->
                  (i < 2 ? "4.3.2024 10:00:" + (i == 0 ? "00;40" : "30;50") : ";")
                      + line(";4.3.2024 %4$s;%3$.4f", i))),
  PAIRS_UNDER_THEIR_TAGS(
      "valve",
      "oven",
      rows("valve,,,oven\nTime (ms),Value,,Time (ms),Value", "%5$d,%2$.0f,,%5$d,%3$.4f")),
  KLIPPY(
      "extruder power",
      "extruder temperature",
      rows(
          "Starting Klippy...\n===== Config file =====\n[extruder]\ncontrol = pid\npid_kp = 22\npid_ki = 1\npid_kd = 114\n"
              + "=======================\nStart printer at Mon Mar  4 10:00:00 2024 (1709546400.0 9.0)",
          "Stats %1$.1f: gcodein=0  mcu: mcu_awake=0.002 pi: temp=48.2 extruder: target=200 temp=%3$.4f pwm=%2$.3f sysload=0.1")),
  HEAT_TEST(
      "heater power",
      "heater temperature",
      rows("pwm: 0.000 40.000\npwm: 30.000 50.000", "%1$.3f %3$.4f")),
  OCTOPRINT(
      "hotend power",
      "hotend temperature",
      rows(
          "2024-03-04 09:59:59,120 - Recv: echo:  M301 P22.20 I1.08 D114.00\n2024-03-04 09:59:59,200 - Send: N5 M303 E0 S200 U1*77",
          "2024-03-04 %4$s,044 - Send: M105\n2024-03-04 %4$s,044 - Recv: ok T:%3$.4f /0.00 B:21.00 /0.00 @:%2$.0f B@:0")),
  SECOND_HOT_END(
      "hotend1 power",
      "hotend1 temperature",
      rows(
          "",
          "%4$s.500 -> T:%3$.4f/0.0 B:21.0/0.0 T0:22.0/0.0 T1:%3$.4f/0.0 @:%2$.0f B@:0 @0:0 @1:%2$.0f")),
  ROCKWELL(
      "PID.CV",
      "PID.PV",
      rows(
          "Controller Name:,\"Line\"\nTrend Tags:,\"2\"\nStart Time:,03/04/2024,10:00:00;005\n\nHeader:,Date,Time,\"PID.CV\",\"PID.PV\"",
          "Data,03/04/2024,%4$s;005,%2$.0f,%3$.4f")),
  CODESYS(
      "PRG.u",
      "PRG.y",
      rows(
              "[key]; [value]\nFlags; 32\n0.Variable; PRG.u\n0.Trigger.Variable; \n0.Data; ",
              "; %5$d000; %2$.0f")
          + rows("1.Variable; PRG.y\n1.Class; 14\n1.Data; ", "; %5$d000; %3$.4f")),
  TWINCAT(
      "fOut",
      "fTemp",
      Reply.standard()
              .text(
                  """
                  Name\tScope
                  Starttime of export\t133540200000000000

                  Name\tfOut\tName\tfTemp\tbOn
                  SampleTime[ms]\t10000\tSampleTime[ms]\t1000\t1000
                  Unit\t% (None)\tUnit\t°C\t(None)
                  """,
                  i -> line("%5$d\t%2$.0f\t", i - i % 10) + line("%5$d\t%3$.4f\t1", i))
              .replace('.', ',')
          + "EOF\n"),
  LABVIEW_WITHOUT_TIMES(
      "Valve",
      "Oven",
      rows(
              labview("No")
                  + "Delta_X\t1.000000\t1.000000\t\n***End_of_Header***\nX_Value\tValve\tOven\tComment",
              "\t%2$.0f\t%3$.4f")
          .replace('.', ',')),
  LABVIEW_WITH_COMMAS(
      "Valve",
      "Oven",
      rows(
              labview("One") + "***End_of_Header***\nX_Value\tValve\tOven\tComment",
              "%1$f\t%2$.0f\t%3$.4f")
          .replace('\t', ',')),
  LABVIEW_WITH_OWN_TIMES(
      "Valve",
      "Oven",
      rows(
          labview("Multi") + "***End_of_Header***\nX_Value\tValve\tX_Value\tOven\tComment",
          "%1$f\t%2$.0f\t%1$f\t%3$.4f")),
  LABVIEW_IN_SEGMENTS(
      "Valve",
      "Oven",
      rows(
          "LabVIEW Measurement\t\nWriter_Version\t2\nMulti_Headings\tYes\nX_Columns\tNo\n***End_of_Header***",
          "\t\nSamples\t1\t1\nDate\t2024/03/04\t2024/03/04\nTime\t%4$s.25\t%4$s.25\nX0\t0.0E+0\t0.0E+0\nDelta_X\t5.0\t5.0\n"
              + "***End_of_Header***\nX_Value\tValve\tOven\tComment\n\t%2$.0f\t%3$.4f")),
  KEYSIGHT(
      "CH3", "CH1", rows("x-axis,1,3\nsecond,Volt,Volt\n-1.000E+00,,", "%1$+.4E,%3$+.6E,%2$+.4E")),
  SIGLENT(
      "CH1",
      "CH2",
      rows(
          "Record Length,Analog:200\nSample Interval,CH1:1.0\nSource,CH1,CH2\nSecond,Value,Value",
          "%1$f,%2$.2f,%3$.4f")),
  RIGOL(
      "CH1",
      "CH2",
      Reply.standard()
          .text(
              "X,CH1,CH2,Start,Increment,\nSequence,Volt,Volt,-3.0e+01,5.0e-01",
              i -> 2 * i + line(",%2$.2e,%3$.6e,", i))),
  RIGOL_WITHOUT_TIMES(
      "CH1V",
      "CH2V",
      rows("CH1V,CH2V,t0 =-3.000000e+01, tInc = 1.000000e+00,", "%2$+.6e,%3$+.6e,,")),
  TEKTRONIX(
      "CH1",
      "CH2",
      Reply.standard()
          .text(
              "",
              i -> {
                String setting = i == 0 ? "Record Length,2.0e+02" : i == 6 ? "Source,CH#" : ",";
                return setting.replace('#', '1')
                    + line(",,%1$f,%2$.2f,,", i)
                    + setting.replace('#', '2')
                    + line(",,%1$f,%3$.4f,", i);
              })),
  TEKTRONIX_WITH_HEADER(
      "CH1",
      "CH2",
      rows(
          "Model,MSO2024\nSample Interval,1,\nRecord Length,200,\nVertical Units,V,V\nLabel,,\nTIME,CH1,CH2",
          "%1$.4e,%2$.0f,%3$.4f")),
  JSON_LINES(
      "pid.out",
      "temps.2",
      rows(
          "booting",
          "{\"ts\":\"2024-03-04T%4$sZ\",\"mode\":\"a, {\\\"b\\\"}\",\"pid\":{\"out\":%2$.0f,\"i\":null},\"temps\":[21,%3$.4f]}")),
  JSON_TAGS(
      "u",
      "y",
      rows(
          "",
          "{'t': %1$.0f, 'name': 'u', 'value': %2$.0f}\n{'value': %3$.4f, 'name': 'y', 't': %1$.0f}")),
  COMMA_BEFORE_MILLISECONDS(
      "valve", "oven", rows("time,valve,oven", "2024-03-04 %4$s,512,%2$.0f,%3$.4f")),
  TIMER_OF_16_BITS("u", "y", timed("ms,u,y", i -> "" + (60_000 + 1000 * i) % 65_536)),
  SIGNED_TIMER_OF_16_BITS("u", "y", timed("time,u,y", i -> "" + (short) (1000 * i))),
  SIGNED_TIMER_OF_32_BITS("2", "3", timed("", i -> "" + (int) (2_100_000_000L + 1_000_000L * i))),
  TIMER_IN_SECONDS(
      "u", "y", timed("t,u,y", i -> "" + (4_200_000_000L + 1_000_000L * i) % (1L << 32) / 1e6));

  /** 4 March 2024 at ten, as a spreadsheet counts it. */
  private static final double SERIAL = 45_355 + 10 / 24.0;

  final String input;
  final String output;
  final String text;

  SampleFormat(String input, String output, String text) {
    this.input = input;
    this.output = output;
    this.text = text;
  }

  static String rows(String header, String format) {
    return Reply.standard().text(header, i -> line(format, i));
  }

  /**
   * Formats the seconds, the input, the output, a clock time, the milliseconds and WinCC's ticks.
   */
  static String line(String format, int row) {
    String clock = String.format(Locale.ROOT, "10:%02d:%02d", row / 60, row % 60);
    return String.format(
        Locale.ROOT,
        format,
        Standard.TEST.time[row],
        Standard.TEST.input[row],
        Standard.TEST.output[row],
        clock,
        1000 * row,
        1e6 * (SERIAL + row / 86_400.0));
  }

  private static String timed(String header, IntFunction<String> timer) {
    return Reply.standard().text(header, i -> timer.apply(i) + line(",%2$.0f,%3$.4f", i));
  }

  private static String labview(String timeColumns) {
    return "LabVIEW Measurement\t\nWriter_Version\t2\nMulti_Headings\tNo\nX_Columns\t"
        + timeColumns
        + "\n***End_of_Header***\t\n\t\nChannels\t2\nSamples\t200\t200\n";
  }

  /** An enum's constants are made before its own static fields. */
  private static final class Standard {
    static final Experiment TEST = Reply.standard();
  }
}
