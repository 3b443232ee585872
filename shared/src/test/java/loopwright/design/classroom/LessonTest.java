package loopwright.design.classroom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import loopwright.design.document.Design;
import loopwright.design.document.DesignJson;
import loopwright.design.document.Link;
import loopwright.model.Plant;
import loopwright.model.Refusal;
import loopwright.model.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class LessonTest {
  private static final Path DATA = Path.of("../static/src/main/page/data");

  static List<Path> files() throws IOException {
    try (Stream<Path> files = Files.list(DATA.resolve("lessons"))) {
      return Stream.concat(files.sorted(), Stream.of(DATA.resolve("sample-lesson.json"))).toList();
    }
  }

  private static Design withSteps(String steps) {
    return DesignJson.parse(
        ("{'format': 1, 'plant': {'type': 'ipdt', 'gain': 1}, 'tunings': [{'controller': {'form': 'ideal', 'kc': 1}}], 'lesson': {'steps': ["
                + steps
                + "]}}")
            .replace('\'', '"'));
  }

  @ParameterizedTest
  @MethodSource("files")
  void everyStepLeavesSomethingToDoAndALinkCarriesTheLesson(Path file) throws IOException {
    Design design = DesignJson.parse(Files.readString(file));
    assertThat(Link.read(Link.of(design))).isEqualTo(design);
    Lesson lesson = design.section(Lesson.SECTION);
    for (int i = 0; i < lesson.steps().size(); i++) {
      Design opening = lesson.opening(design, i);
      assertThat(lesson.steps().get(i).goals())
          .as("step %d", i + 1)
          .anyMatch(goal -> !isMet(goal, opening));
    }
  }

  static boolean isMet(Goal goal, Design design) {
    if (goal instanceof Goal.Reach reach) {
      return new Trial(design, Coursework.start(design)).check(reach.target()).met();
    }
    return goal instanceof Goal.Setting setting && setting.check(design, 0).met();
  }

  @Test
  void theChangesOfTheStepsAddUp() {
    Design design =
        withSteps(
            "{'title': 'a', 'design': {'plant': {'type': 'ipdt', 'gain': 7}}}, {'title': 'b', 'design': {'timeUnit': 'min'}}");
    Design second = design.section(Lesson.SECTION).opening(design, 1);
    assertThat(second)
        .isEqualTo(design.withPlant(new Plant.Ipdt(7, 0)).withTimeUnit(TimeUnit.MINUTE));
  }

  @Test
  void aSettingThatIsLeftOutHasItsDefault() {
    Design design =
        withSteps(
            "{'title': 'a', 'goals': [{'text': '', 'setting': 'scenario.antiWindup', 'is': 'conditional'}, {'text': '', 'setting': 'controller.b', 'atLeast': 1}, {'text': '', 'setting': 'controller.ti', 'atMost': 99}, {'text': '', 'setting': 'method.id', 'is': 'simc'}]}");
    assertThat(design.section(Lesson.SECTION).steps().get(0).goals())
        .map(goal -> isMet(goal, design))
        .containsExactly(true, true, false, false);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      ``                                                                     | lesson.steps
      {'title': 'a', 'txet': 'b'}                                            | lesson.steps.0.txet
      {'title': 'a', 'show': [3]}                                            | lesson.steps.0.show
      {'title': 'a', 'goals': [{'figure': 'speed', 'atMost': 1}]}            | lesson.steps.0.goals.0.figure
      {'title': 'a', 'goals': [{'figure': 'ms'}]}                            | lesson.steps.0.goals.0.atMost
      {'title': 'a', 'goals': [{'text': '', 'setting': 'kc', 'atMost': 1}]}  | lesson.steps.0.goals.0.setting
      {'title': 'a', 'design': {'plant': {'type': 'ipdt', 'gain': 0}}}       | lesson.steps.0.design.plant.gain
      """)
  void anAuthorsSlipIsRefusedByItsPlace(String steps, String field) {
    assertThatThrownBy(() -> withSteps(steps))
        .isInstanceOfSatisfying(
            Refusal.class, refusal -> assertThat(refusal.field()).isEqualTo(field));
  }
}
