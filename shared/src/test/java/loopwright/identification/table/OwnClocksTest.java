package loopwright.identification.table;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.List;
import loopwright.numerics.Progress;
import org.junit.jupiter.api.Test;

/** Small files, whose tables can be written down by reading them. */
class OwnClocksTest {
  static Table table(String text) {
    return Table.read(text.getBytes(StandardCharsets.UTF_8), null, Progress.IGNORED);
  }

  static List<String> names(Table table) {
    return table.columns().stream().map(Column::name).toList();
  }

  static double[] values(Table table, String name) {
    return table.columns().get(names(table).indexOf(name)).values();
  }

  private static List<String> skipped(Table table) {
    return table.skipped().stream().filter(lines -> lines.count() > 0).map(Skipped::lines).toList();
  }

  @Test
  void eachTimeHasOneRowAndNothingIsFilledIn() {
    Table table =
        table(
            """
            Tag,Time,Value,Status,Unit
            y,10:00:03,23,Good,°C
            y,10:00:02,0,Bad,°C
            y,10:00:01,I/O Timeout,Good,°C
            y,10:00:00,20,Good,°C
            u,10:00:03,50,Good,%
            u,10:00:01,40,Good,%
            """);
    assertThat(values(table, "Time")).containsExactly(36_000, 36_001, 36_003);
    assertThat(values(table, "y")).containsExactly(20, NaN, 23);
    assertThat(values(table, "u")).containsExactly(NaN, 40, 50);
    assertThat(table.hasOwnClocks()).isTrue();
    assertThat(skipped(table)).containsExactly("lines 3–4");
    assertThat(table.line(0)).isEqualTo(5);
    assertThat(table.columns()).extracting(Column::unit).containsExactly("", "°C", "%");
    assertThat(table.clock().firstCells()).containsExactly("10:00:00", "10:00:01", "10:00:03");
  }

  @Test
  void aThermostatsAttributesAreSignals() {
    Table table =
        table(
            """
            entity_id,state,last_changed,current_temperature,hvac_action,target_temp_high,target_temp_low,temperature
            climate.hall,off,2024-03-04T10:00:00.000Z,18.5,off,,,17
            climate.hall,heat,2024-03-04T10:05:00.000Z,18.5,heating,,,21
            climate.hall,unavailable,2024-03-04T10:10:00.000Z
            climate.hall,heat,2024-03-04T10:15:00.000Z,21.5,idle,,,21
            switch.boiler,off,2024-03-04T10:00:00.000Z
            switch.boiler,on,2024-03-04T10:05:00.000Z
            """);
    assertThat(names(table))
        .containsExactly(
            "last_changed",
            "climate.hall temperature",
            "climate.hall power",
            "climate.hall target",
            "switch.boiler");
    assertThat(values(table, "climate.hall temperature")).containsExactly(18.5, 18.5, 21.5);
    assertThat(values(table, "climate.hall target")).containsExactly(17, 21, 21);
    assertThat(values(table, "climate.hall power")).containsExactly(0, 1, 0);
    assertThat(values(table, "switch.boiler")).containsExactly(0, 1, NaN);
    assertThat(skipped(table)).containsExactly("line 4");
  }

  /** A tick is 86.4 ms. */
  @Test
  void winccsTicksAreFinerThanItsStampsAndItsValidityCounts() {
    Table table =
        table(
            """
            "VarName";"TimeString";"VarValue";"Validity";"Time_ms"
            "y";"04.03.2024 10:00:00";1,5;1;45355416666,6667
            "y";"04.03.2024 10:00:00";2,5;1;45355416672,4537
            "y";"04.03.2024 10:00:01";0;0;45355416678,2407
            "$RT_OFF$";"04.03.2024 10:00:02";0;2;45355416689,8148
            """);
    assertThat(names(table)).containsExactly("time (s)", "y");
    assertThat(values(table, "time (s)")).containsExactly(0, 0.5);
    assertThat(skipped(table)).containsExactly("line 4");
  }

  @Test
  void readingsUnderACoarseClockKeepTheirRows() {
    Table table = table("time,tag,value\n1,y,10\n1,y,11\n2,y,12\n1,u,5\n1,u,6\n");
    assertThat(values(table, "y")).containsExactly(10, 11, 12);
    assertThat(values(table, "u")).containsExactly(5, 6, NaN);
  }

  @Test
  void theOrderHoldsAcrossMidnightAndTheEndOfAMonth() {
    Table clocks = table("time,tag,value\n23:59:58,y,1\n00:00:02,y,2\n00:00:01,u,3\n");
    assertThat(values(clocks, "y")).containsExactly(1, NaN, 2);
    Table dates = table("time,tag,value\n2/1/24 00:00:02,y,2\n1/31/24 23:59:58,u,3\n");
    assertThat(values(dates, "y")).containsExactly(NaN, 2);
  }

  @Test
  void theHourThatComesTwiceIsNotShuffled() {
    StringBuilder text = new StringBuilder("time,tag,value\n");
    for (String row :
        List.of("02:00,y,1", "02:55,y,2", "02:05,y,3", "03:00,y,4", "01:00,u,5", "03:00,u,6")) {
      text.append("2024-10-27 ").append(row).append('\n');
    }
    Table table = table(text.toString());
    assertThat(values(table, "y")).containsExactly(NaN, 1, 2, 3, 4);
    assertThat(values(table, "time")).containsExactly(3600, 7200, 10_500, 11_100, 14_400);
    assertThat(table.notes().get(0)).contains("summer time");
  }

  @Test
  void aColumnOfWordsInAPlainTableIsNoTag() {
    assertThat(
            names(
                table(
                    "time,phase,temp\n0,rest,1\n1,rest,1\n2,rest,1\n3,rest,1\n4,step,2\n5,step,3\n6,step,4\n")))
        .containsExactly("time", "phase", "temp");
    assertThat(
            names(
                table(
                    "time,phase,temp\n6,step,4\n5,step,3\n4,step,2\n3,rest,1\n2,rest,1\n1,rest,1\n0,rest,1\n")))
        .containsExactly("time", "phase", "temp");
    assertThat(names(table("time,name,value,out\n0,oven,1,5\n1,oven,2,5\n2,oven,3,6\n")))
        .containsExactly("time", "name", "value", "out");
    assertThat(names(table("time,sensor,value\n0,20.5,1\n1,20.6,2\n2,20.5,3\n")))
        .containsExactly("time", "sensor", "value");
  }

  @Test
  void aSecondClockInAnotherUnitMakesNoPair() {
    assertThat(table("time_s,u,time_ms,y\n0,1,0,5\n1,1,1000,6\n2,1,2000,7\n").columns()).hasSize(4);
    assertThat(table("time,u,on time,y\n0,1,0,5\n1,1,0,6\n2,1,1,7\n").columns()).hasSize(4);
  }

  @Test
  void trendsThatAreJoinedByTimeHaveTheirOwnClocks() {
    assertThat(table("time,u,y\n0,1,5\n1,,5\n2,2,\n3,,6\n4,2,\n5,,7\n6,3,7\n").hasOwnClocks())
        .isTrue();
    assertThat(table("time,u,y\n0,1,5\n1,1,\n2,2,6\n3,2,6\n4,2,7\n").hasOwnClocks()).isFalse();
  }

  @Test
  void manyTagsOnTheirOwnClocksStayWithinTheLimits() {
    StringBuilder text = new StringBuilder("time,tag,value\n");
    for (int i = 0; i < 30_000; i++) {
      text.append(i).append(",T").append(i % 400).append(",1\n");
    }
    assertThatThrownBy(() -> table(text.toString())).hasMessageContaining("10000000 cells");
  }
}
