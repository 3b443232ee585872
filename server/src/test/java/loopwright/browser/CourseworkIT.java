package loopwright.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import loopwright.design.classroom.Assignment;
import loopwright.design.classroom.Coursework;
import loopwright.design.classroom.Handouts;
import loopwright.design.classroom.Lock;
import loopwright.design.classroom.Student;
import loopwright.design.document.Design;
import loopwright.design.document.DesignFile;
import loopwright.design.document.Link;
import loopwright.design.document.Tuning;
import loopwright.model.Pid;
import loopwright.model.Plant;
import loopwright.model.Shaping;
import org.junit.jupiter.api.Test;

/**
 * What a teacher relies on: sound defaults, frozen versions, locks that hold, and no lost work.
 * With ti 4 the loop is kc·e^(−s)/(4s), which up to kc = 4/e has no overshoot and a set-point IAE
 * of 4/kc.
 */
class CourseworkIT {
  private static final Design SOLVED =
      Design.of(
              "Oven", new Plant.Fopdt(1, 4, 1), List.of(new Tuning("Mine", Pid.Ideal.pi(1.234, 4))))
          .withNotes("The answer is 1.234.");

  /** The end of the time axis. */
  private static final String PLOT_END =
      "Chart.getChart(document.querySelector('.stage canvas:not([hidden] *)')).scales.x.max";

  @Test
  void fromTheEditorToMarksThatSurviveEditsAndReloads() {
    try (Visit visit = Visit.toFile(SOLVED)) {
      cancellingChangesNothing(visit);
      String given = giveOut(visit);
      Design own =
          visit
              .type("plant.gain", "2")
              .click("Undo")
              .click("Undo")
              .click("Redo")
              .click("Redo")
              .design();
      assertThat(own.plant()).isEqualTo(new Plant.Fopdt(2, 4, 1));

      String handedIn = answer(visit.go(given), given);

      Design work = Link.read(handedIn);
      Pid lead = Pid.Ideal.pi(1.3, 4).withShaping(Shaping.NONE.withLeadLag(0.3, 0.03));
      Design dodged = Coursework.sign(work, "Ben").withTuning(0, new Tuning("", lead));
      Page page = visit.go(Link.of(own)).click("Mark hand-ins").page();
      page.getByPlaceholder("Paste the links").fill(handedIn);
      visit.drop("ben.json", DesignFile.write(dodged).getBytes(StandardCharsets.UTF_8));
      String marks = "2 marked: 1 pass, 0 fail, 1 flagged.";
      page.getByText(marks).waitFor();
      page.reload();
      visit.settle().click("Mark hand-ins");
      assertThat(page.locator("dialog[open]").textContent()).contains(marks, "more than PI");

      // A copy that was saved before it was given out, and one from before versions were kept.
      Design unedited =
          own.withPlant(SOLVED.plant()).with(Assignment.SECTION, Coursework.terms(own));
      for (Handouts kept : Arrays.asList(Handouts.NONE, null)) {
        visit.go(Link.of(unedited.with(Handouts.SECTION, kept))).type("plant.lag", "9");
        assertThat(visit.click("Mark hand-ins").page().locator("dialog[open]").textContent())
            .contains(marks);
      }

      // A copy that knows nothing of what this browser gave out. Ben stays flagged.
      visit.go(Link.of(own.with(Handouts.SECTION, Handouts.NONE))).click("Mark hand-ins");
      page.getByPlaceholder("Paste the links").fill(handedIn + "\n" + Link.of(dodged));
      assertThat(visit.settle().page().locator("dialog[open]").textContent())
          .contains("0 pass, 0 fail, 2 flagged", "mark from the students' link");
      assertThat(
              visit
                  .click("Mark them against that version")
                  .page()
                  .locator("dialog[open]")
                  .textContent())
          .contains(marks);
    }
  }

  private static void cancellingChangesNothing(Visit visit) {
    visit.type("plant.gain", "3").click("Undo");
    visit.menu("Make an assignment…").type("assignment.title", "Lab").click("Cancel");
    visit
        .menu("Make an assignment…")
        .type("assignment.task", "Do.")
        .page()
        .keyboard()
        .press("Escape");

    assertThat(visit.settle().design()).isEqualTo(SOLVED);
    assertThat(visit.button("Undo").isDisabled()).isTrue();
    assertThat(visit.button("Redo").isEnabled()).isTrue();
  }

  private static String giveOut(Visit visit) {
    Locator finding = visit.menu("Make an assignment…").page().locator(".finding");
    assertThat(finding.textContent()).contains("A controller meets every target");
    visit.click("Remove target 3");
    assertThat(finding.textContent()).contains("does next to nothing");
    assertThat(visit.click("Give out").page().locator("dialog[open]").textContent())
        .contains("Doing nothing would pass");
    visit.click("Edit the assignment").type("assignment.task", "Half a task").page().reload();
    assertThat(visit.settle().field("assignment.task").inputValue()).isEqualTo("Half a task");
    finding.getByText("Add Set-point IAE").click();
    visit.settle().control("assignment.lock.derivative").locator("input").check();
    assertThat(visit.settle().control("assignment.lock.piOnly").locator("input").isChecked())
        .isTrue();
    assertThat(finding.textContent()).contains("A controller meets every target");
    String link = visit.click("Give out").page().locator(".handout textarea").inputValue();
    visit.click("Close");
    assertThat(DesignFile.write(Link.read(link))).doesNotContain("1.234");
    return link;
  }

  /** Returns the link to hand in. */
  private static String answer(Visit visit, String given) {
    sign(visit).type("controller.kc", "0.0001").type("controller.ti", "");
    assertThat(targets(visit)).containsExactly("✓ pass", "✓ pass", "✗ fail");
    visit.type("controller.kc", "1.3").type("controller.ti", "4").unfold("controller.more");
    for (String locked : List.of("td", "lead", "lag", "tf")) {
      assertThat(visit.field("controller." + locked).isDisabled()).as(locked).isTrue();
    }
    assertThat(
            visit
                .choose("controller.form", "Predictive PI")
                .control("controller.form")
                .textContent())
        .contains("PI only");
    visit.click("Hand in").field("student.comment").fill("Half a sen");
    Design work = visit.settle().design();
    assertThat(work.section(Student.SECTION).comment()).isEqualTo("Half a sen");

    // Another's hand-in, changed and renamed in this browser, leaves Ada's answer alone.
    visit.click("Close").go(Link.of(Coursework.sign(work, "Sly"))).type("controller.kc", "0.7");
    assertThat(visit.page().locator(".student").textContent())
        .contains("keeps the answer of", "Ada");
    assertThat(visit.button("Start afresh").count()).isZero();
    visit.page().getByLabel("Your name").fill("Ada");
    visit.click("Change name").type("controller.kc", "0.8");

    visit.page().navigate("about:blank");
    visit.go(given);

    assertThat(visit.design()).isEqualTo(work);
    assertThat(visit.click("Start afresh").click("Start afresh").design())
        .isEqualTo(Link.read(given));
    assertThat(targets(visit.click("Undo"))).containsOnly("✓ pass");
    String link = visit.click("Hand in").page().getByLabel("Link to hand in").inputValue();
    visit.click("Close");
    return link;
  }

  /** The copy is written by hand: its test is automatic, and its only tuning passes. */
  @Test
  void anEmbeddedAssignmentIsTheStudentsAndWorksWithoutStorage() {
    Design own = SOLVED.with(Assignment.SECTION, Assignment.FIRST.withLock(Lock.PI_ONLY, true));
    try (Visit visit = Visit.toFile(own)) {
      visit.click("Share").click("Embed in a course page…").click("Edit the assignment");
      visit.page().locator(".finding").getByText("Add Set-point IAE").click();
      visit
          .settle()
          .click("Start from a rougher tuning")
          .click("Done")
          .click("Embed in a course page…");
      String html = visit.page().getByLabel("HTML for the course page").inputValue();
      String address = html.split("\"", -1)[1];
      assertThat(DesignFile.write(Link.read(address))).doesNotContain("1.234");

      visit
          .page()
          .addInitScript(
              "Object.defineProperty(window, 'localStorage', {get() { throw new Error('blocked'); }})");
      visit.page().setViewportSize(740, 480);
      Page page = sign(visit.go(address)).page();

      Object end = page.evaluate(PLOT_END);
      assertThat(targets(visit.type("controller.kc", "1.3").type("controller.ti", "4")))
          .containsOnly("✓ pass");
      assertThat(page.evaluate(PLOT_END)).isEqualTo(end);
      assertThat(page.locator(".student").textContent()).contains("cannot keep your answer");
      for (Locator part :
          List.of(
              page.locator(".stage canvas:visible"),
              visit.control("controller.kc"),
              visit.control("controller.ti"),
              page.locator(".targets"))) {
        BoundingBox box = part.boundingBox();
        assertThat(box.y).isNotNegative();
        assertThat(box.y + box.height).isLessThanOrEqualTo(480);
      }
      assertThat(page.locator(".stage canvas:visible").boundingBox().height).isGreaterThan(200);
    }
  }

  private static Visit sign(Visit visit) {
    visit.page().getByLabel("Your name").fill("Ada");
    return visit.click("Start");
  }

  private static List<String> targets(Visit visit) {
    return visit.page().locator(".targets .state").allTextContents();
  }
}
