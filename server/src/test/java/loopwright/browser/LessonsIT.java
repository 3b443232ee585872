package loopwright.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.ReducedMotion;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import loopwright.design.classroom.Lesson;
import loopwright.design.document.Design;
import loopwright.design.document.Link;
import loopwright.design.document.Tuning;
import loopwright.model.Pid;
import loopwright.model.Plant;
import org.junit.jupiter.api.Test;

/** A student completes every lesson, from the single file with the network off. */
class LessonsIT {
  /** For each step, what the student enters: CONTROL=VALUE, ?ANSWER, or a button's name. */
  private static final Map<String, List<String>> SOLUTIONS =
      Map.of(
          "robot-arm",
          List.of("?29", "controller.kp=120", "controller.kd=25", "controller.ki=50"),
          "windup",
          List.of(
              "?290",
              "test.antiWindup=Conditional: it rests at a limit",
              "test.trackingTime=15",
              "test.integralBand=9"),
          "derivative",
          List.of("controller.td=2", "controller.c=0", "controller.n=4", "controller.b=0.3"),
          "ziegler-nichols",
          List.of(
              "controller.kc=8.4",
              "?2,16",
              "controller.kc=5.05;controller.ti=1.08;controller.td=0.27",
              "?0.204;?2.645"),
          "dead-time",
          List.of(
              "plant.delay=2.8",
              "controller.kc=0.2;controller.ti=3",
              "controller.kpred=0.5",
              "plant.delay=10"),
          "robustness",
          List.of(
              "controller.kc=1.8",
              "controller.kc=1.1",
              "plant.gain=2.8;plant.delay=6.5",
              "controller.kc=0.7;controller.ti=20"),
          "step-test",
          List.of("?1.8;?140", "?22.8;Make this fit the plant", "controller.kc=1.69"),
          "cascade",
          List.of(
              "controller.kc=1.1",
              "controller.kc=3.5",
              "controller.kc=0.6",
              "feedforward.gain=2",
              "feedforward.lead=40;feedforward.delay=6"));

  private static final String CHART =
      "Chart.getChart(document.querySelector('.stage canvas:not([hidden] *)'))";

  private static final String RECORD_LABELS =
      """
      () => {
        const canvas = CanvasRenderingContext2D.prototype, write = canvas.fillText;
        window.written = [];
        canvas.fillText = function(...given) { written.push(given[0]); write.apply(this, given); };
      }""";

  private static final String REPLAY =
      """
      async () => {
        const angle = () => -parseFloat(document.querySelector('.arm-rod').style.transform.slice(7));
        const button = document.querySelector('.arm button');
        if (button.textContent !== 'Replay') button.click();
        const end = angle();
        button.click();
        await new Promise(requestAnimationFrame);
        const start = angle();
        while (angle() === start) await new Promise(requestAnimationFrame);
        return start === 0 && end > 0.5;
      }""";

  @Test
  void everyGoalOfEveryLessonCanBeMet() {
    try (Visit visit =
        Visit.to(Visit.fileAddress(), options -> options.setReducedMotion(ReducedMotion.REDUCE))) {
      visit.click("Lessons");
      assertThat(visit.page().locator("dialog .method-cards > button").count())
          .isEqualTo(SOLUTIONS.size());
      visit.control("lesson.robot-arm").click();
      assertThat(visit.settle().page().locator(".arm-outcome").textContent())
          .isEqualTo("It rests at -0.161 rad.");
      for (int lesson = 1; lesson <= SOLUTIONS.size(); lesson++) {
        List<String> steps = SOLUTIONS.get(visit.page().url().replaceFirst(".*#/lessons/", ""));
        for (int step = 1; step <= steps.size(); step++) {
          solve(visit, steps.get(step - 1));
          visit.click(
              step < steps.size()
                  ? "Next step"
                  : lesson < SOLUTIONS.size() ? "Next lesson" : "All lessons");
        }
      }
      assertThat(visit.page().locator(".lesson-list .badge").allTextContents())
          .hasSize(SOLUTIONS.size())
          .containsOnly("✓ done");
    }
  }

  private static void solve(Visit visit, String entries) {
    Locator open = visit.page().locator(".lesson .check[data-met=false]");
    assertThat(open.count()).as("goals open before " + entries).isPositive();
    int question = 0;
    for (String entry : entries.split(";", -1)) {
      String[] parts = entry.split("=", -1);
      if (entry.startsWith("?")) {
        Locator field = visit.page().locator(".check input").nth(question++);
        field.fill(entry.substring(1));
        field.blur();
      } else if (parts.length == 1) {
        visit.click(entry);
      } else if (parts[0].equals("test.antiWindup")) {
        visit.choose(parts[0], parts[1]);
      } else {
        visit.type(parts[0], parts[1]);
      }
    }
    visit.settle();
    assertThat(open.allTextContents()).as("goals open after " + entries).isEmpty();
    assertThat(visit.page().locator(".lesson-done").textContent()).isNotEmpty();
  }

  @Test
  void onAPhoneAStepOffersOnlyItsSliderAndTheKeyboardMeetsItsGoal() {
    try (Visit visit =
        Visit.to(
            Visit.fileAddress() + "#/lessons/robot-arm/2",
            options -> options.setViewportSize(360, 740))) {
      Page page = visit.page();
      assertThat(page.locator("input[type=range]:visible").count()).isOne();
      assertThat(page.evaluate("document.documentElement.scrollWidth")).isEqualTo(360);
      for (int presses = 0;
          presses < 20 && page.locator("input[type=range]:focus").count() == 0;
          presses++) {
        page.keyboard().press("Tab");
      }
      page.keyboard().press("End");
      assertThat(visit.settle().page().locator(".lesson .check").getAttribute("data-met"))
          .isEqualTo("true");

      assertThat(page.evaluate(REPLAY)).as("the arm starts level and ends raised").isEqualTo(true);

      visit.click("Leave lesson");
      assertThat(visit.control("plant.model").isVisible()).isTrue();
      assertThat(visit.design().section(Lesson.SECTION)).isNull();
      assertThat(visit.go("#/lessons/no-such").state()).isEqualTo("error");
    }
  }

  @Test
  void aTeacherChangesTheSampleAndOpensIt() throws IOException {
    try (Visit visit = Visit.toFile("")) {
      String sample =
          Files.readString(visit.click("Lessons").download("Save a sample lesson").path());
      byte[] own =
          sample.replace("Proportional control", "<img src=x> P").getBytes(StandardCharsets.UTF_8);
      visit.click("Close").drop("own.json", own).page().waitForSelector(".lesson h2");
      assertThat(visit.settle().page().locator(".lesson h2").textContent())
          .isEqualTo("<img src=x> P");
      solve(visit, "controller.kc=2.5");
      solve(visit.click("Next step"), "controller.ti=10;?0.5");
      visit.page().reload();
      assertThat(title(visit.settle())).isEqualTo("Add the integral");
      assertThat(ticks(visit)).containsExactly("✓", "✓");
      assertThat(title(visit.menu("Start this lesson again"))).isEqualTo("<img src=x> P");
      assertThat(ticks(visit)).containsExactly("1", "2");

      String released =
          Files.readString(Path.of("src/test/resources/released/1.0.0/lesson.link")).trim();
      visit.go(released.substring(released.indexOf('#')));
      assertThat(visit.page().locator(".lesson .check").count()).isPositive();
      assertThat(visit.state()).isEqualTo("ready");
    }
  }

  private static String title(Visit visit) {
    return visit.page().locator(".lesson h2").textContent();
  }

  private static List<String> ticks(Visit visit) {
    return visit.page().locator(".lesson-steps > button").allTextContents();
  }

  private static String curves(Visit visit) {
    return "" + visit.page().evaluate(CHART + ".data.datasets.map(line => line.label)");
  }

  @Test
  void eachLessonShowsWhatItSpeaksOfAndLeavesNothingBehind() {
    try (Visit visit = Visit.toFile("#/lessons/robot-arm")) {
      Page page = visit.page();
      assertThat(visit.control("loop").textContent())
          .contains("Set point r", "Error e", "Controller", "Torque u", "the arm", "Angle y");
      assertThat(page.locator(".lesson math").textContent()).isEqualTo("u=Kpe+Ki∫edt+Kddedt");

      visit.go("#/lessons/windup").control("test.terms").locator("input").check();
      assertThat(curves(visit.settle())).contains("I term");
      BoundingBox plot = page.locator(".stage canvas:visible").boundingBox();
      page.mouse().move(plot.x + 200, plot.y + 100);
      page.mouse().down();
      page.mouse().move(plot.x + 400, plot.y + 200, new Mouse.MoveOptions().setSteps(3));
      page.mouse().up();
      assertThat(visit.settle().button("Reset zoom").count()).isOne();

      assertThat(curves(visit.go("#/lessons/derivative"))).doesNotContain("I term");
      assertThat(visit.button("Reset zoom").count()).isZero();
      assertThat(page.locator(".lesson > p").allTextContents())
          .anyMatch(text -> text.startsWith("Ms is"));

      visit.go("#/lessons/ziegler-nichols").type("controller.kc", "8.2");
      assertThat(page.locator(".lesson .check").getAttribute("data-met")).isEqualTo("false");

      visit.go("#/lessons/dead-time/4").type("plant.delay", "10");
      assertThat(visit.figure("setpoint.overshoot", 1)).isBetween(12.5, 13.5);
      assertThat(page.locator(".lesson-done").textContent()).contains("from 2 to 13 %");

      page.evaluate(RECORD_LABELS);
      visit.go("#/lessons/robustness");
      assertThat("" + page.evaluate("written")).contains("gain margin", "phase margin 20.7°");

      assertThat(curves(visit.go("#/lessons/step-test"))).contains("Log").doesNotContain("Model");
      assertThat(curves(visit.click("Next step"))).contains("Log", "Model");

      // The slider is still the inner loop's after a restart.
      visit.go("#/lessons/cascade/2").click("Restart step");
      assertThat(visit.field("controller.kc").inputValue()).isEqualTo("1");
    }
  }

  @Test
  void progressSurvivesAReloadAndBlockedStorageBreaksNothing() {
    try (Visit visit =
        Visit.to(
            Visit.fileAddress() + "#/lessons/robot-arm",
            options -> options.setReducedMotion(ReducedMotion.REDUCE))) {
      Page page = visit.page();
      solve(visit, "?29");
      visit.click("Next step").type("controller.kp", "60").page().reload();
      assertThat(visit.settle().field("controller.kp").inputValue()).isEqualTo("60");
      assertThat(ticks(visit)).containsExactly("✓", "2", "3", "4");
      assertThat(visit.click("Step 1, done").page().locator(".check input").inputValue())
          .isEqualTo("29");

      visit.click("Step 2").click("Leave lesson").click("Lessons");
      assertThat(visit.control("lesson.robot-arm").textContent()).contains("1 of 4 steps done");
      visit.control("lesson.robot-arm").click();
      assertThat(visit.settle().field("controller.kp").inputValue()).isEqualTo("60");
      assertThat(visit.click("Restart step").field("controller.kp").inputValue()).isEqualTo("25");
      visit.click("Lessons").click("Start again: The robot arm");
      assertThat(ticks(visit)).containsExactly("1", "2", "3", "4");
      assertThat(page.locator(".check input").inputValue()).isEmpty();

      page.evaluate(
          "Object.defineProperty(window, 'localStorage', {get() { throw new Error('blocked'); }}) && 0");
      solve(visit, "?29");
      solve(visit.click("Next step"), "controller.kp=120");
      assertThat(page.getByText("a reload will lose your progress").isVisible()).isTrue();
      assertThat(visit.click("Lessons").control("lesson.robot-arm").textContent())
          .contains("2 of 4 steps done");
    }
  }

  @Test
  void aLecturerGivesOutAReadyAssignmentAndAStudentPassesIt() {
    try (Visit visit = Visit.toFile("")) {
      Page page = visit.page();
      visit.click("Examples").control("example.task-mass-spring").click();
      String link =
          visit.settle().click("Give out").page().locator("dialog[open] .link-text").inputValue();
      visit.click("Close").tab("response").go(link).page().getByLabel("Your name").fill("Ada");
      visit.click("Start");

      assertThat(visit.control("tab.poles").getAttribute("aria-selected")).isEqualTo("true");
      assertThat(page.locator(".targets [data-met=false]").count()).isEqualTo(2);
      visit.type("controller.kp", "113").type("controller.ki", "294").type("controller.kd", "10");
      assertThat(page.locator(".targets [data-met=true]").count()).isEqualTo(4);
      assertThat(page.locator(".targets").textContent()).contains("at most 15 N");

      page.setViewportSize(390, 800);
      visit.settle().field("controller.kd").focus();
      assertWholeTaskAndPlot(visit.settle(), 800);

      page.setViewportSize(740, 480);
      assertWholeTaskAndPlot(visit.go(link.replace("#", "?embed&tab=poles#")), 480);
      assertThat(visit.control("tab.poles").getAttribute("aria-selected")).isEqualTo("true");
      page.locator(".closed-loop").scrollIntoViewIfNeeded();
      assertThat(page.locator(".closed-loop").boundingBox().y)
          .isLessThan(page.locator(".targets").boundingBox().y);
      assertThat(visit.tab("response").page().locator("#tab-response canvas").isVisible()).isTrue();
    }
  }

  private static void assertWholeTaskAndPlot(Visit visit, int height) {
    assertThat(
            visit
                .page()
                .locator(".student .task")
                .evaluate("task => task.scrollHeight <= task.clientHeight"))
        .isEqualTo(true);
    BoundingBox plot = visit.page().locator(".poles canvas").boundingBox();
    assertThat(plot.height).isGreaterThan(230);
    assertThat(plot.y).isBetween(0.0, height - plot.height);
  }

  @Test
  void presentingEnlargesThePlot() {
    List<Tuning> five =
        IntStream.rangeClosed(1, 5)
            .mapToObj(i -> new Tuning("Tuning " + i, Pid.Ideal.pi(0.3 * i, 4)))
            .toList();
    String link = Link.of(Design.of("Five", new Plant.Fopdt(1, 4, 1), five));
    try (Visit visit = Visit.toFile(link)) {
      for (String address : List.of(link, "#/lessons/dead-time/4")) {
        visit.go(address);
        for (int width : List.of(1366, 1024)) {
          visit.page().setViewportSize(width, 768);
          double[] usual = plotSize(visit);
          double[] presented = plotSize(visit.menu("Presentation mode"));

          assertThat(presented[0]).as("width at %d", width).isGreaterThan(usual[0]);
          assertThat(presented[1])
              .as("height at %d", width)
              .isGreaterThan(Math.max(450, usual[1] + 40));
          assertThat(visit.page().evaluate("document.documentElement.scrollWidth"))
              .isEqualTo(width);
          visit.menu("Presentation mode");
        }
      }
    }
  }

  private static double[] plotSize(Visit visit) {
    BoundingBox box = visit.settle().page().locator(".stage .plot:visible").boundingBox();
    return new double[] {box.width, box.height};
  }
}
