package loopwright.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.options.BoundingBox;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import loopwright.design.document.Design;
import loopwright.design.document.Tuning;
import loopwright.model.Pid;
import loopwright.model.Plant;
import loopwright.model.TimeUnit;
import org.junit.jupiter.api.Test;

/** The logs are closed forms of gain 2, lag 30 s and dead time 7.4 s, stepped by 10 at 30 s. */
class LogsIT {
  private static double answer(double time) {
    return 20 + (time < 37.4 ? 0 : 20 * (1 - Math.exp(-(time - 37.4) / 30)));
  }

  /** Each row is formatted from the time, the input and the output. */
  private static String log(String header, String row, IntToDoubleFunction output) {
    StringBuilder text = new StringBuilder(header);
    for (int time = 0; time < 300; time++) {
      text.append(
          String.format(Locale.ROOT, row, time, time < 30 ? 40 : 50, output.applyAsDouble(time)));
    }
    return text.toString();
  }

  private static byte[] csv(IntToDoubleFunction output) {
    return log("time,valve,temp\n", "%d,%d,%.4f\n", output).getBytes(StandardCharsets.UTF_8);
  }

  private static void assertPlant(Visit visit, double secondsInUnit) {
    Plant.Fopdt plant = (Plant.Fopdt) visit.settle().design().plant();
    assertEquals(2, plant.gain(), 0.002);
    assertEquals(30, plant.lag() * secondsInUnit, 0.05);
    assertEquals(7.4, plant.delay() * secondsInUnit, 0.05);
  }

  private static Locator tab(Visit visit) {
    return visit.page().locator("#tab-log");
  }

  @Test
  void theSampleBecomesATunedPlantAndTheLinkHoldsTheModelAlone() {
    String link;
    try (Visit visit = Visit.toFile("")) {
      Design design = visit.click("From a log").click("Try a sample").design();
      assertEquals(140, ((Plant.Fopdt) design.plant()).lag(), 2);
      assertEquals(List.of("Calm to fast"), design.tunings().stream().map(Tuning::name).toList());
      assertEquals("Simulated temperature (°C)", design.units().measurement().title(""));
      assertTrue(design.uncertainty().delay() > 0 && design.uncertainty().delay() < 10);
      assertEquals(1.4, visit.figure("ms", 0), 0.01);
      link = visit.page().url();
      assertTrue(link.length() < 1500, link);
      assertEquals("Heater", visit.click("Undo").design().name());
      assertEquals(design.plant(), visit.click("Redo").design().plant());
    }
    try (Visit other = Visit.to(link)) {
      assertEquals(1.4, other.figure("ms", 0), 0.01);
      assertThat(other.tab("log").control("log.missing")).containsText("601 rows were fitted");
    }
  }

  @Test
  void everyEncodingAndWorkbooksAreReadInTheBrowser() throws IOException {
    String text =
        log("Zeit;Öffnung €;<b>Wärme</b>\r\n", "%d;%d;%.4f\r\n", LogsIT::answer).replace('.', ',');
    try (Visit visit = Visit.toFile("")) {
      for (String charset : List.of("windows-1252", "UTF-16", "UTF-8")) {
        assertPlant(visit.drop(charset + ".csv", text.getBytes(Charset.forName(charset))), 1);
        assertThat(tab(visit)).containsText(charset + ".csv");
        assertThat(tab(visit)).containsText("Öffnung € (detected)");
        assertThat(tab(visit)).containsText("<b>Wärme</b> (detected)");
      }
      byte[] workbook = workbook();
      assertPlant(visit.drop("book.xlsx", workbook), 1);
      assertThat(tab(visit)).containsText("column 3 (detected)");
      workbook[workbook.length / 2] ^= 0x55;
      assertPlant(visit.drop("broken.xlsx", workbook), 1);
      assertThat(tab(visit)).containsText("damaged");
    }
  }

  @Test
  void aPastedLogWithoutTimesOrInputIsAskedAbout() {
    try (Visit visit = Visit.toFile("")) {
      visit
          .click("From a log")
          .page()
          .getByLabel("Pasted log")
          .fill(log("temp\tspare\n", "%3$.4f\t1\n", LogsIT::answer));
      assertThat(tab(visit.settle())).containsText("No time was found");
      assertThat(tab(visit.type("log.sampleTime", "1")))
          .containsText("state the step's time and size");
      assertPlant(visit.type("log.stepTime", "30").type("log.stepSize", "10"), 1);
    }
  }

  @Test
  void glitchesAreIgnoredAndADragLeavesADisturbanceOut() {
    try (Visit visit = Visit.toFile("")) {
      visit.drop("spikes.csv", csv(time -> time == 45 ? 99 : answer(time)));
      assertPlant(visit, 1);
      assertThat(visit.control("log.remedies")).containsText("glitches ignored");
      assertThat(visit.click("Keep the glitches").field("log.glitches")).hasValue("keep");

      visit.drop("door.csv", csv(time -> answer(time) - (time > 220 ? 5 : 0)));
      assertThat(visit.control("log.remedies")).containsText("upset");
      assertPlant(visit, 1);
      assertThat(tab(visit.click("Fit every row"))).containsText("The fit is poor");
      BoundingBox plot = tab(visit).locator("canvas").boundingBox();
      Mouse mouse = visit.page().mouse();
      mouse.move(plot.x + 0.15 * plot.width, plot.y + 100);
      mouse.down();
      mouse.move(plot.x + 0.65 * plot.width, plot.y + 100, new Mouse.MoveOptions().setSteps(3));
      mouse.up();
      assertPlant(visit, 1);
      assertFalse(tab(visit).innerText().contains("The fit is poor"));
      assertThat(tab(visit.click("Fit the whole log"))).containsText("300 of 300 rows");
    }
  }

  @Test
  void theUsersOwnDesignKeepsItsTuningsAndItsUnitOfTime() {
    Tuning today = new Tuning("Today", Pid.Ideal.pi(0.5, 1));
    Design own =
        Design.of("Dryer", new Plant.Fopdt(1, 1, 0.2), List.of(today))
            .withTimeUnit(TimeUnit.MINUTE);
    try (Visit visit = Visit.toFile(own)) {
      assertPlant(visit.drop("dryer.csv", csv(LogsIT::answer)), 60);
      assertEquals("Dryer", visit.design().name());
      assertEquals(today, visit.design().tunings().get(0));
      assertEquals(1.4, visit.figure("ms", 1), 0.01);
    }
  }

  @Test
  void thePlantHasNoLessDeadTimeThanTheLogCouldShow() {
    try (Visit visit = Visit.toFile("")) {
      visit.drop("prompt.csv", csv(time -> answer(time + 7.4)));
      assertEquals(1, visit.design().plant().delay(), 1e-9);
      assertThat(tab(visit)).containsText("below the sampling interval");
    }
  }

  private static byte[] workbook() throws IOException {
    String rows =
        log("", "<row><c><v>%d</v></c><c><v>%d</v></c><c><v>%.4f</v></c></row>", LogsIT::answer);
    String[][] parts = {
      {"xl/workbook.xml", "<workbook><sheets><sheet name='Data' r:id='a'/></sheets></workbook>"},
      {
        "xl/_rels/workbook.xml.rels",
        "<Relationships><Relationship Id='a' Target='s.xml'/></Relationships>"
      },
      {"xl/s.xml", "<worksheet><sheetData>" + rows + "</sheetData></worksheet>"}
    };
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (String[] part : parts) {
        zip.putNextEntry(new ZipEntry(part[0]));
        zip.write(part[1].getBytes(StandardCharsets.UTF_8));
      }
    }
    return bytes.toByteArray();
  }
}
