package loopwright.design.classroom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import loopwright.design.document.Design;
import loopwright.design.document.Link;
import loopwright.design.document.Tuning;
import loopwright.model.Controller;
import loopwright.model.Pid;
import loopwright.model.Shaping;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The first release made these assignments and hand-ins, and gave these marks. If this test fails,
 * change the code and never the files.
 */
class ReleasedMarksTest {
  private static final Path FOLDER = Path.of("src/test/resources/released/1.0.0/marking");

  @ParameterizedTest
  @ValueSource(strings = {"default", "derivative-locked", "variation", "limits"})
  void theyAreMarkedAsTheyWere(String name) throws IOException {
    Design own = Link.read(read(name, "own.txt"));
    Design givenAgain = own.with(Handouts.SECTION, Handouts.in(own).with(Coursework.giveOut(own)));
    for (Design teachers : List.of(own, Link.read(read(name, "given.txt")), givenAgain)) {
      String csv = Course.mark(teachers, "", read(name, "hand-ins.txt")).getString("csv", "");
      // Giving a PI assignment out again makes a second version, on which there are remarks.
      String added = " ?(Marked against version 1 of 2\\.|" + Lock.PI_ONLY.breach() + ")";
      List<String> now = cells(teachers.equals(givenAgain) ? csv.replaceAll(added, "") : csv);
      List<String> then = cells(read(name, "marks.csv"));
      assertThat(now).hasSameSizeAs(then);
      for (int i = 0; i < then.size(); i++) {
        if (then.get(i).matches("-?\\d+\\.\\d+(E-?\\d+)?")) {
          assertThat(Double.parseDouble(now.get(i)))
              .isCloseTo(Double.parseDouble(then.get(i)), within(1e-6));
        } else {
          assertThat(now.get(i)).isEqualTo(then.get(i));
        }
      }
    }
  }

  /** A student who has the first release's link hands in from today's page. */
  @Test
  void anOldLinkKeepsItsOldRules() throws IOException {
    Design work = Coursework.sign(Link.read(read("derivative-locked", "given.txt")), "Ada");
    Controller lead = Pid.Ideal.pi(2.2, 4).withShaping(Shaping.NONE.withLeadLag(0.4, 0.05));
    Design tuned = Coursework.withinLocks(work, work.withTuning(0, new Tuning("", lead)));

    assertThat(
            Mark.of(Link.read(read("derivative-locked", "own.txt")), Coursework.handIn(tuned, 0))
                .result())
        .isEqualTo("pass");
  }

  private static String read(String name, String file) throws IOException {
    return Files.readString(FOLDER.resolve(name).resolve(file));
  }

  private static List<String> cells(String csv) {
    return List.of(csv.split(",|\r?\n", -1));
  }
}
