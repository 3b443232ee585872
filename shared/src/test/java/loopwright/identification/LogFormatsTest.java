package loopwright.identification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.List;
import loopwright.design.document.DesignFile;
import loopwright.identification.signals.TimeAxis;
import loopwright.identification.signals.TimeOptions;
import loopwright.identification.table.Column;
import loopwright.identification.table.Table;
import loopwright.model.Refusal;
import loopwright.numerics.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every format must give back the plant that was simulated to write it. */
class LogFormatsTest {
  private static final String FLOAT_TIME = "office:value-type=\"float\" office:value=\"%1$.0f\"";

  private static Table table(byte[] file) {
    return Table.read(file, null, Progress.IGNORED);
  }

  private static Table table(String text) {
    return table(text.getBytes(StandardCharsets.UTF_8));
  }

  private static List<String> names(Table table) {
    return table.columns().stream().map(Column::name).toList();
  }

  @ParameterizedTest
  @EnumSource(SampleFormat.class)
  void eachFormatGivesThePlant(SampleFormat format) {
    String query = "input=" + format.input + "&output=" + format.output;
    Reply.of(format.text, query).isStandard().hasRows(200);
    Reply.of(format.text.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16), query)
        .isStandard();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        FLOAT_TIME,
        "office:value-type=\"date\" office:date-value=\"2024-03-04T%4$s.5\"",
        "office:value-type=\"time\" office:time-value=\"PT00H00M%1$.0fS\""
      })
  void anOdsGivesItsStoredValues(String time) {
    String rows = Ods.standardRows(time);
    for (int second = 60; second < 200; second++) {
      rows = rows.replace("00M" + second + "S", "0" + second / 60 + "M" + second % 60 + "S");
    }
    Reply.of(Ods.of(rows), "input=3&output=5").isStandard().warns("The largest, \"Data\"");
    Table table = table(Ods.of(rows));
    assertThat(names(table)).containsExactly("column 1", "time", "valve", "valve", "T & T");
    assertThat(table.line(0)).isEqualTo(4);
    assertThat(table.sheets()).containsExactly("Notes", "Data");
  }

  @Test
  void aFewBytesOfOdsCannotRepeatThemselvesPastTheLimits() {
    byte[] file =
        Ods.of(
            "<table:table-row table:number-rows-repeated=\"1000000\"><table:table-cell table:number-columns-repeated=\"400\""
                + " office:value-type=\"float\" office:value=\"1\"/></table:table-row>");
    assertThatThrownBy(() -> table(file)).hasMessageContaining("10000000 cells");
  }

  @Test
  void aLogInJsonIsNotOpenedAsADesign() {
    for (String log :
        List.of(
            "{\"name\":\"u\",\"value\":1}\r\n".repeat(20),
            "{\"slow-forward\": [" + "[0, 1],".repeat(400))) {
      assertThat(DesignFile.resembles(log.getBytes(StandardCharsets.UTF_8))).isFalse();
    }
    String design = "{\"format\": 1, \"notes\": \"" + "long ".repeat(900);
    assertThat(DesignFile.resembles(design.getBytes(StandardCharsets.UTF_8))).isTrue();
  }

  @Test
  void aWorkbookMayHoldTagsToo() {
    String cells =
        "<row><c><v>%1$.0f</v></c><c t=\"inlineStr\"><is><t>#</t></is></c><c><v>@</v></c></row>";
    String rows =
        SampleFormat.rows(
            "",
            cells.replace("#", "valve").replace("@", "%2$.0f")
                + cells.replace("#", "oven").replace("@", "%3$.4f"));
    Reply.of(Xlsx.of(rows), "input=valve&output=oven").isStandard();
  }

  @Test
  void unitsComeFromTheFormatsOwnHeader() {
    assertThat(table(SampleFormat.TWINCAT.text).columns())
        .extracting(Column::unit)
        .containsExactly("ms", "%", "°C", "");
    assertThat(table(SampleFormat.KEYSIGHT.text).columns())
        .extracting(Column::unit)
        .containsExactly("s", "V", "V");
  }

  @Test
  void singleValuesFromALabviewLoopHaveNoInterval() {
    String text = SampleFormat.LABVIEW_WITHOUT_TIMES.text.replace("200\t200", "1\t1");
    Reply.refused(text, "", "sampleTime", "Give the sample time");
    Reply.of(text, "sampleTime=3&input=Valve&output=Oven").isStandard(3);
  }

  @Test
  void aReadingOfThreeDigitsAfterATimeIsNoMilliseconds() {
    assertThat(
            table(SampleFormat.rows("time,valve,oven", "%4$s,1%2$.0f,%3$.4f"))
                .columns()
                .get(1)
                .values()[0])
        .isEqualTo(140);
    assertThat(table(SampleFormat.rows("", "%4$s,1%2$.0f,%3$.4f")).columns()).hasSize(3);
    assertThat(table(SampleFormat.rows("", "%4$s,0%2$.0f,%3$.4f")).columns()).hasSize(2);
  }

  @Test
  void aTimerThatWrapsIsNamedAndOneThatRestartsIsNotCountedOn() {
    Reply.of(SampleFormat.SIGNED_TIMER_OF_16_BITS.text, "")
        .warns("starts again after 65536")
        .warns("read as milliseconds");
    String restarts =
        Reply.standard()
            .text("ms,u,y", i -> 500 * (i % 125) + SampleFormat.line(",%2$.0f,%3$.4f", i));
    assertThat(new TimeAxis(table(restarts), new TimeOptions("ms", null, null, null)).seconds())
        .hasSize(125);
  }

  @Test
  void aFormatThatIsNotReadIsNamedWithTheWayOut() {
    isNamed("{\n \"slow-forward\": [\n[0, 1]]}", "SysId", "AdvantageScope");
    isNamed("[" + "{\"t\": 1, \"y\": 2},".repeat(20_000) + "{}]", "JSON document", "each line");
    isNamed("WPILOG\0\1", "WPILib data log", "CSV");
    isNamed("\u00D0\u00CF\u0011\u00E0\u00A1", "old xls", "xlsx");
    isNamed("MATLAB 5.0 MAT-file, Platform", "MAT file", "writetable");
    isNamed("TDSm\u000E\0\0\0", "TDMS", "lvm");
    isNamed("\u0089HDF\r\n", "HDF5", "to_csv");
    isNamed("PAR1\u0015\4", "Parquet", "to_csv");
    isNamed("SQLite format 3\0", "SQLite", "-csv");
    isNamed("\u001F\u008B\b", "gzip", "Unpack");
    isNamed("%PDF-1.7\n", "PDF", "CSV");
    isNamed("\u0089PNG\r\n", "picture", "CSV");
    isNamed("\3\0\0Millitm\0", "FactoryTalk", "File Viewer");
    isNamed(
        "H Product:Blackbox flight data recorder\nH I interval:32", "Blackbox", "blackbox_decode");
    isNamed("<?xml version=\"1.0\"?>\n<ScopeProject>", "TwinCAT", "Export to CSV");
    isNamed("<?xml version=\"1.0\"?>\n<Trace>", "CODESYS", "CSV");
    isNamed("\1\2\3\0\0\4".repeat(100), "TBS", "svdx");
    assertThatThrownBy(() -> table(Ods.zip("log.csv", "1,2")))
        .hasMessageContainingAll("zip", "Unpack");
  }

  private static void isNamed(String bytes, String name, String remedy) {
    assertThatThrownBy(() -> table(bytes.getBytes(StandardCharsets.ISO_8859_1)))
        .isInstanceOf(Refusal.class)
        .hasMessageContainingAll(name, remedy);
  }
}
