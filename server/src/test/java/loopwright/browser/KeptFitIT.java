package loopwright.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import com.microsoft.playwright.Locator;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import loopwright.design.document.Design;
import loopwright.design.document.FitBasis;
import loopwright.design.document.FitNote;
import loopwright.identification.SampleLog;
import org.junit.jupiter.api.Test;

/** A fit's choices through links, undo and reloads. */
class KeptFitIT {
  private static final byte[] SECOND =
      new String(SampleLog.bytes(), StandardCharsets.UTF_8)
          .replace("Heater", "Burner")
          .getBytes(StandardCharsets.UTF_8);

  private static Locator tab(Visit visit) {
    return visit.page().locator("#tab-log");
  }

  private static String gain(Visit visit) {
    return tab(visit).locator("[data-fit=gain]").textContent();
  }

  private static Visit reloaded(Visit visit) {
    visit.page().reload();
    return visit.settle();
  }

  /** The sample, fitted to its first step alone. */
  private static Visit withChoices(Visit visit) {
    return visit.drop("oven.csv", SampleLog.bytes()).click("More choices").type("log.to", "400");
  }

  @Test
  void aColleagueIsToldOfTheFitAndSeesItWithTheSameFile() {
    Design design;
    String gain;
    try (Visit author = withChoices(Visit.toFile(""))) {
      design = author.design();
      gain = gain(author);
    }
    try (Visit colleague = Visit.toFile(design).tab("log")) {
      assertThat(colleague.control("log.missing")).containsText("fitted 0 to 400 s (chosen)");
      assertThat(colleague.control("log.missing")).containsText("Drop oven.csv on the page");
      assertThat(colleague.menu("Print a report…").page().locator(".paper"))
          .containsText("Choices: Measurement “Simulated temperature (°C)”;");
      colleague.click("Close").drop("oven (1).csv", SampleLog.bytes());
      assertEquals(gain, gain(colleague));
      assertThat(colleague.field("log.to")).hasValue("400");
      assertEquals(design, colleague.design());
      assertThat(colleague.button("Make this fit the plant")).hasCount(0);
    }
  }

  @Test
  void whatWasFoundIsReplayedWhereTheDataNowSuggestOtherwise() {
    Design design;
    String gain;
    try (Visit author = withChoices(Visit.toFile(""))) {
      design = author.design();
      gain = gain(author);
    }
    FitBasis basis = design.section(FitBasis.SECTION);
    FitBasis detected =
        new FitBasis(basis.log().withChoices(Map.of()), Map.of("to", "400"), "", basis.trust(), "");
    Design older = design.with(FitBasis.SECTION, detected);
    try (Visit colleague = Visit.toFile(older).drop("oven.csv", SampleLog.bytes())) {
      assertEquals(gain, gain(colleague));
      assertEquals(older, colleague.design());
    }
    Design oldest = design.with(FitBasis.SECTION, null);
    try (Visit colleague = Visit.toFile(oldest)) {
      assertThat(colleague.control("tab.log")).hasCount(0);
      assertEquals(oldest, colleague.design());
    }
  }

  @Test
  void undoAndRedoBringTheChoicesAndTheLog() {
    try (Visit visit = withChoices(Visit.toFile(""))) {
      String gain = gain(visit);
      assertThat(tab(visit.drop("second.csv", SECOND))).containsText("Burner (%) (detected)");
      assertThat(visit.field("log.to")).hasValue("");

      assertThat(tab(visit.click("Undo"))).containsText("Heater (%) (detected)");
      assertThat(visit.field("log.to")).hasValue("400");
      assertEquals(gain, gain(visit));
      assertThat(visit.click("Undo").field("log.to")).hasValue("");
      assertNotEquals(gain, gain(visit));
      assertThat(visit.click("Undo").control("tab.log")).hasCount(0);

      visit.click("Redo").click("Redo").click("Redo").tab("log");
      assertThat(tab(visit)).containsText("Burner (%) (detected)");
      assertEquals("second.csv", visit.design().section(FitNote.SECTION).log());
    }
  }

  @Test
  void aReloadKeepsTheLogUntilItIsClosed() {
    try (Visit visit = withChoices(Visit.toFile(""))) {
      String gain = gain(visit);
      Design design = visit.design();
      assertThat(tab(reloaded(visit)).locator("canvas")).isVisible();
      assertEquals(gain, gain(visit));
      assertThat(visit.field("log.to")).hasValue("400");
      assertEquals(design, visit.design());
      assertThat(visit.button("Undo")).isDisabled();

      assertThat(reloaded(visit.click("Close log")).control("tab.log")).hasCount(0);
      assertThat(visit.click("Fitted to oven.csv").control("log.missing")).isVisible();
    }
  }

  @Test
  void aBrowserThatKeepsNoFilesAsksForTheLogAgain() {
    try (Visit visit = Visit.toFile("")) {
      visit.page().addInitScript("indexedDB.open = () => { throw new Error('blocked'); };");
      withChoices(reloaded(visit));
      assertThat(reloaded(visit).control("log.missing")).isVisible();
      assertThat(visit.drop("oven.csv", SampleLog.bytes()).field("log.to")).hasValue("400");
    }
  }
}
