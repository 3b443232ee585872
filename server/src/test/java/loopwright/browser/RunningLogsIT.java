package loopwright.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.BoundingBox;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Pattern;
import loopwright.design.document.Design;
import loopwright.design.document.DeviceChoice;
import loopwright.design.document.Tuning;
import loopwright.model.Pid;
import org.junit.jupiter.api.Test;

/** Logs of running loops on the page. The expected values are those that were simulated. */
class RunningLogsIT {
  private static double gain(Visit visit) {
    return visit.design().plant().transferFunction().lowFrequencyGain();
  }

  private static void assertTrust(Visit visit, String trust) {
    assertThat(visit.control("log.trust")).hasAttribute("data-trust", trust);
  }

  private static Locator verdict(Visit visit) {
    return visit.control("verdict").locator(".verdict");
  }

  /** Under the Log tab no figure shows, and elsewhere the verdict says whose they are. */
  private static void assertNothingIsTuned(Visit visit, Design before, String gist) {
    assertEquals(before, visit.design());
    assertThat(visit.control("log.unused")).containsText("Nothing is tuned on");
    assertThat(visit.control("verdict")).hasCount(0);
    assertThat(visit.control("figures")).hasCount(0);
    assertThat(visit.control("log.card")).hasCount(0);
    assertThat(verdict(visit.tab("response"))).hasAttribute("data-tone", "warn");
    assertThat(verdict(visit)).containsText(gist);
    assertThat(visit.click("Export").page().locator("dialog[open]"))
        .containsText("Nothing is tuned on");
    visit.click("Close").tab("log");
  }

  @Test
  void aTrendShowsItsStretchesAndTodaysSettings() {
    try (Visit visit = Visit.toFile("").drop("trend.csv", SimulatedTrend.withSteps())) {
      assertTrust(visit, "good");
      assertEquals(SimulatedTrend.GAIN, gain(visit), 0.1);
      assertThat(verdict(visit)).hasAttribute("data-tone", "good");
      Locator stretches = visit.control("log.parts").locator("option");
      assertThat(stretches.filter(new Locator.FilterOptions().setHasText("Fitted:"))).hasCount(3);
      assertThat(visit.control("log.parts")).containsText("Upset:");

      List<Tuning> tunings = visit.design().tunings();
      assertEquals(List.of("Calm to fast", "Today"), tunings.stream().map(Tuning::name).toList());
      Pid.Ideal today = (Pid.Ideal) tunings.get(1).controller();
      assertEquals(SimulatedTrend.KC, today.kc(), 0.05);
      assertEquals(SimulatedTrend.TI, today.ti(), 8);
      assertThat(visit.control("log.today")).containsText("Kc 0.");

      // Between the steps nothing was moved, so the earlier fit stays, and undo goes back to it.
      Design usable = visit.click("More choices").type("log.from", "12500").design();
      assertTrust(visit.type("log.to", "17000"), "unusable");
      assertNothingIsTuned(visit, usable, "on the log's earlier fit");
      assertThat(visit.click("Undo").field("log.to")).hasValue("");
      assertEquals(usable, visit.design());
      assertThat(visit.control("figures")).isVisible();
    }
  }

  @Test
  void nothingIsTunedOnAnUnusableFitUnlessTheUserInsists() {
    Design insisted;
    try (Visit visit = Visit.toFile("")) {
      Design example = visit.design();
      assertTrust(visit.drop("quiet.csv", SimulatedTrend.withoutMoves()), "unusable");
      assertThat(visit.control("log.trust")).containsText("Next test: Step the set point by");
      assertThat(visit.page().locator("[data-fit=gain]:visible")).hasCount(0);
      visit.page().reload();
      assertTrust(visit.settle(), "unusable");
      assertNothingIsTuned(visit, example, "not tuned on your log");

      insisted = visit.click("Tune on it anyway").design();
      assertNotEquals(example.plant(), insisted.plant());
    }
    try (Visit colleague = Visit.toFile(insisted)) {
      assertThat(verdict(colleague)).not().hasAttribute("data-tone", "good");
      assertThat(colleague.control("verdict")).containsText("quiet.csv is unusable");
      assertThat(colleague.menu("Print a report…").page().locator(".paper"))
          .containsText("Trust: unusable");
    }
  }

  @Test
  void aLogWithoutTheControllersOutputTunesNothing() {
    String log =
        new String(SimulatedTrend.withSteps(), StandardCharsets.UTF_8)
            .replaceAll(",[^,\n]*\n", "\n");
    try (Visit visit = Visit.toFile("")) {
      Design example = visit.design();
      visit.drop("no-output.csv", log.getBytes(StandardCharsets.UTF_8));
      assertThat(visit.control("log.fit")).containsText("Next test: Log the controller's output");
      assertNothingIsTuned(visit, example, "not tuned on your log");
      assertThat(verdict(visit.click("Close log"))).hasAttribute("data-tone", "good");
    }
  }

  @Test
  void aDoubtfulFitStartsCalmAndIsNeverGreenUntilThePlantIsChanged() {
    Design design;
    try (Visit visit = Visit.toFile("").drop("short.csv", SimulatedTrend.stoppedEarly())) {
      assertTrust(visit, "doubtful");
      // A quarter of the way from 1.16 to 2: 1 + 0.16·(1/0.16)^¼.
      assertEquals(1.253, visit.figure("ms", 0), 0.01);
      design = visit.design();
    }
    try (Visit colleague = Visit.toFile(design)) {
      assertThat(verdict(colleague)).hasAttribute("data-tone", "warn");
      assertThat(colleague.click("Export").page().locator("dialog[open]"))
          .containsText("The fit to short.csv is doubtful.");
      assertThat(colleague.click("Close").control("verdict")).containsText("doubtful");
      assertThat(verdict(colleague.type("plant.gain", "2.5"))).hasAttribute("data-tone", "good");
    }
  }

  /** The answer of a lag of 30 s with a dead time of 6 s to a unit step at this time. */
  private static double step(int time, int at) {
    return time < at + 6 ? 0 : 1 - Math.exp((at + 6 - time) / 30.0);
  }

  @Test
  void theOtherLoopIsOnePressAwayAndADisturbanceCanBeOverruled() {
    StringBuilder log = new StringBuilder("time,Q1,Q2,T1,T2\n");
    Random random = new Random(1);
    for (int time = 0; time < 900; time++) {
      double first = 20 * step(time, 50) - 10 * step(time, 600);
      double second = 20 * step(time, 300) - 10 * step(time, 750);
      log.append(
          String.format(
              Locale.ROOT,
              "%d,%d,%d,%.3f,%.3f\n",
              time,
              time < 50 ? 20 : time < 600 ? 40 : 30,
              time < 300 ? 20 : time < 750 ? 40 : 30,
              30 + 2 * first + 0.5 * second + 0.1 * random.nextGaussian(),
              30 + 1.2 * second + 0.1 * random.nextGaussian()));
    }
    try (Visit visit =
        Visit.toFile("").drop("two.csv", log.toString().getBytes(StandardCharsets.UTF_8))) {
      assertEquals(2, gain(visit), 0.04);
      assertThat(visit.control("log.disturbanceModel"))
          .containsText(Pattern.compile("Q2: gain 0\\.(49|5)"));
      assertThat(visit.click("No disturbance").field("log.disturbance")).hasValue("none");
      assertThat(visit.control("log.disturbanceModel")).hasCount(0);
      assertEquals(1.2, gain(visit.click("Q2 → T2")), 0.03);
      assertEquals("T2", visit.design().units().measurement().name());
    }
  }

  @Test
  void manyLoopsAreOneListInTheFilesOrder() {
    StringBuilder log = new StringBuilder("time");
    for (int loop = 1; loop <= 5; loop++) {
      log.append(",TIC" + loop + ".PV,TIC" + loop + ".OP");
    }
    Random random = new Random(1);
    for (int time = 0; time < 900; time++) {
      log.append("\n" + time);
      for (int loop = 1; loop <= 5; loop++) {
        int at = 750 - 130 * loop;
        log.append(
            String.format(
                Locale.ROOT,
                ",%.3f,%d",
                30 + 10 * loop * step(time, at) + 0.1 * random.nextGaussian(),
                time < at ? 20 : 30));
      }
    }
    try (Visit visit =
        Visit.toFile("").drop("wide.csv", log.toString().getBytes(StandardCharsets.UTF_8))) {
      assertThat(visit.control("log.loops")).hasCount(0);
      assertEquals(
          List.of(1, 2, 3, 4, 5).stream().map(n -> "TIC" + n + ".OP → TIC" + n + ".PV").toList(),
          visit.field("log.loop").locator("option").allTextContents());
      assertEquals(4, gain(visit.choose("log.loop", "TIC4.OP → TIC4.PV")), 0.1);
      assertThat(visit.field("log.loop")).hasValue("3");
    }
  }

  @Test
  void aLongLogIsDrawnInTheSecondsOfItsMessagesAndFitsAPhone() throws IOException {
    try (Visit visit =
        Visit.to(Visit.fileAddress(), options -> options.setViewportSize(390, 844))) {
      visit.drop("trend.csv", SimulatedTrend.withSteps());
      assertTrue(visit.control("log.parts").boundingBox().width > 140);
      BoundingBox canvas = visit.page().locator(".log > .plot canvas").first().boundingBox();
      assertTrue(
          visit.page().locator(".log .plot-files").boundingBox().y > canvas.y + canvas.height - 6);
      String drawn = Files.readString(visit.download("CSV").path());
      assertTrue(
          drawn.contains("Time from the first row (s), 6 h in all") && drawn.contains("21595"));
    }
  }

  @Test
  void aWorstCaseIsRemarkedOnOnlyWhereItIsWorse() {
    try (Visit visit = Visit.toFile("").tab("what-if").type("uncertainty.gain", "1")) {
      assertThat(visit.control("verdict")).not().containsText("If the model is wrong");
      assertThat(visit.type("uncertainty.gain", "40").control("verdict")).containsText("at worst");
    }
  }

  @Test
  void aFirmwaresLogChoosesTheControllerAndShowsItsOwnNumbers() {
    StringBuilder log =
        new StringBuilder(
            "===== Config file =====\n[extruder]\ncontrol = pid\npid_kp = 22.2\npid_ki = 1.08\npid_kd = 114\n=======================\n");
    for (int time = 0; time < 300; time++) {
      log.append(
          String.format(
              Locale.ROOT,
              "Stats %d.0: gcodein=0 extruder: target=0 temp=%.1f pwm=%.3f\n",
              1000 + time,
              25 + 100 * step(time, 30),
              time < 30 ? 0 : 0.5));
    }
    try (Visit visit = Visit.toFile("").click("Export").click("Marlin").click("Close")) {
      visit.drop("klippy.log", log.toString().getBytes(StandardCharsets.UTF_8));
      assertEquals("klipper", visit.design().section(DeviceChoice.SECTION).target());
      assertThat(visit.control("log.today"))
          .containsText("pid_Kp 22.2, pid_Ki 1.08, pid_Kd 114 in Klipper.");
    }
  }
}
