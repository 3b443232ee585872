package loopwright.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.DecodeHintType;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.ReaderException;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.qrcode.QRCodeReader;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import loopwright.design.classroom.Coursework;
import loopwright.design.document.Design;
import loopwright.design.document.Link;
import loopwright.design.document.Tuning;
import loopwright.model.Pid;
import loopwright.model.Plant;
import org.junit.jupiter.api.Test;

/** One assignment from the teacher to the marks, from the single file with the network off. */
class AssignmentIT {
  private static final String ODD_NAME = "=1+1 <img src=x> Zoë";

  @Test
  void threeHandInsBecomeAPassAFailAndAFlag() throws IOException, ReaderException {
    try (Visit teacher =
        Visit.toFile(WorkbenchIT.LOOP.withTuning(0, new Tuning("Start", Pid.Ideal.pi(0.2, 4))))) {
      String given = makeAssignment(teacher);
      String passing;
      byte[] failing;
      try (Visit student = Visit.to(given, options -> options.setViewportSize(360, 740))) {
        assertThat(student.field("controller.kc").isDisabled()).isTrue();
        sign(student, "Student 1", "Start");
        assertThat(
                student
                    .page()
                    .locator(
                        ":is([data-control=plant], [data-control=method], [data-control='tab.method']):visible")
                    .count())
            .isZero();
        assertThat(verdicts(student)).containsExactly("✓ pass", "✗ fail");
        assertThat(verdicts(student.type("controller.kc", "1.1")))
            .containsExactly("✓ pass", "✓ pass");
        assertThat(student.page().evaluate("document.documentElement.scrollWidth")).isEqualTo(360);
        passing = student.click("Hand in").page().getByLabel("Link to hand in").inputValue();

        sign(student.click("Close"), ODD_NAME, "Change name");
        assertThat(verdicts(student.type("controller.kc", "3.5")).get(0)).isEqualTo("✗ fail");
        failing =
            Files.readAllBytes(
                student
                    .click("Hand in")
                    .type("student.comment", "@home")
                    .download("Save as a file")
                    .path());
      }
      Design third =
          Coursework.sign(Link.read(passing), "Student 3")
              .withTuning(0, new Tuning("Mine", Pid.Ideal.pi(5, 4)));
      String edited = Link.of(third.withPlant(new Plant.Fopdt(0.2, 4, 1)));

      Page page = teacher.click("Mark hand-ins").page();
      page.getByPlaceholder("Paste the links")
          .fill(passing + "\n" + passing.substring(0, passing.length() - 40) + "\n" + edited);
      teacher.drop("second.json", failing);
      page.getByText("3 marked: 1 pass, 1 fail, 1 flagged. 1 could not be read.").waitFor();
      assertThat(page.locator(".marks tbody th").allTextContents())
          .containsExactly("Student 1", "Student 3", ODD_NAME);
      assertThat(page.locator(".marks .broken").textContent()).startsWith("line 2: ");
      assertThat(page.locator(".marks canvas").isVisible()).isTrue();
      assertThat(page.locator("img").count()).isZero();

      List<String> csv = Files.readAllLines(teacher.settle().download("Download CSV").path());
      assertThat(csv).hasSize(5);
      assertThat(csv.get(1)).startsWith("line 1,Student 1,pass,2,2,");
      assertThat(csv.get(2)).startsWith("line 2,,unreadable,");
      assertThat(csv.get(3))
          .startsWith("line 3,Student 3,flagged,")
          .contains(",no,", "The plant differs");
      assertThat(csv.get(4)).startsWith("second.json,'" + ODD_NAME + ",fail,").endsWith(",'@home");
    }
  }

  /** Returns the link for the students, as a camera reads it from the QR code. */
  private static String makeAssignment(Visit teacher) throws IOException, ReaderException {
    teacher.menu("Make an assignment…");
    Locator finding = teacher.page().locator(".finding");
    assertThat(finding.textContent()).contains("A controller meets every target");
    teacher
        .click("Remove target 3")
        .type("assignment.task", "Be quick, but robust.")
        .choose("assignment.target1.figure", "Set-point IAE");
    // The dead time alone costs an IAE of 1.
    assertThat(
            teacher
                .type("assignment.target1.atMost", "0.9")
                .page()
                .locator(".finding")
                .textContent())
        .contains("No controller was found");
    teacher.type("assignment.target1.atMost", "5").type("assignment.variation", "10");
    teacher.control("assignment.model").locator("input").uncheck();
    teacher.settle();
    assertThat(finding.textContent()).contains("A controller meets every target", "each of the 8");

    teacher.click("Give out");
    BufferedImage image =
        ImageIO.read(new ByteArrayInputStream(teacher.page().locator(".qr").screenshot()));
    int width = image.getWidth();
    int[] pixels = image.getRGB(0, 0, width, image.getHeight(), null, 0, width);
    String link =
        new QRCodeReader()
            .decode(
                new BinaryBitmap(
                    new HybridBinarizer(new RGBLuminanceSource(width, image.getHeight(), pixels))),
                Map.of(DecodeHintType.TRY_HARDER, true))
            .getText();
    assertThat(link).isEqualTo(teacher.page().locator(".handout textarea").inputValue());
    teacher.click("Close");
    return link;
  }

  private static void sign(Visit student, String name, String button) {
    student.page().getByLabel("Your name").fill(name);
    student.click(button);
  }

  private static List<String> verdicts(Visit student) {
    return student.page().locator(".targets .state").allTextContents();
  }
}
