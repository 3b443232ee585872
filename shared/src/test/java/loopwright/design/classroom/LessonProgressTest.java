package loopwright.design.classroom;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import loopwright.design.document.Design;
import loopwright.design.document.DesignJson;
import loopwright.design.document.Link;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LessonProgressTest {
  @Test
  void itComesBackFromItsTextAndARestartedStepKeepsOnlyItsTick() throws IOException {
    Design work = PageData.step("1-robot-arm", 1, "kp=77");
    Lesson lesson = work.section(Lesson.SECTION);
    LessonProgress stored =
        LessonProgress.parse(
            LessonProgress.parse("")
                .at(2)
                .passing(0)
                .withWork(0, work)
                .withAnswer(0, 0, 29.02)
                .text());
    LessonProgress restarted = stored.restarting(0, lesson);

    assertThat(stored.step(lesson)).isEqualTo(2);
    assertThat(stored.work(0)).isEqualTo(work.with(Lesson.SECTION, null));
    assertThat(stored.work(1)).isNull();
    assertThat(stored.answer(0, 0)).isEqualTo(29.02);
    assertThat(restarted.work(0)).isNull();
    assertThat(restarted.answer(0, 0)).isNaN();
    assertThat(restarted.passed(lesson)).isOne();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{\"step\": 1",
        "[]",
        "{\"step\": 99, \"work.0\": 3, \"answer.0.0\": \"x\"}",
        "{\"step\": -1, \"work.0\": {\"format\": 7}}"
      })
  void whatIsDamagedCountsAsNotDone(String text) throws IOException {
    LessonProgress progress = LessonProgress.parse(text);

    assertThat(progress.step(PageData.step("1-robot-arm", 1, null).section(Lesson.SECTION)))
        .isZero();
    assertThat(progress.work(0)).isNull();
    assertThat(progress.answer(0, 0)).isNaN();
  }

  @Test
  void eachLessonHasItsOwnKeyWhichOutlastsALinkAndARewordingButNotANewGoal() throws IOException {
    Set<String> keys = new HashSet<>();
    for (Path file : LessonTest.files()) {
      String text = Files.readString(file);
      String key = LessonProgress.keyOf(DesignJson.parse(text));
      Design reworded = DesignJson.parse(text.replace("\"title\": \"", "\"title\": \"New: "));

      assertThat(keys.add(key)).isTrue();
      assertThat(LessonProgress.keyOf(Link.read(Link.of(reworded)))).isEqualTo(key);
      assertThat(
              LessonProgress.keyOf(DesignJson.parse(text.replace("\"atMost\": ", "\"atMost\": 1"))))
          .isNotEqualTo(key);
    }
  }
}
