package loopwright.web.classroom;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import loopwright.design.classroom.Lesson;
import loopwright.design.classroom.LessonProgress;
import loopwright.design.document.Design;
import loopwright.design.document.DesignJson;
import loopwright.model.Refusal;
import loopwright.web.app.App;
import loopwright.web.app.Slot;
import loopwright.web.ui.Bundled;
import loopwright.web.ui.Dialog;
import loopwright.web.ui.El;
import loopwright.web.ui.Files;
import loopwright.web.ui.View;
import org.jspecify.annotations.Nullable;

/** The lessons that come with the page: their menu and their addresses. */
final class Lessons {
  private static final String START = "#/lessons/";
  private static final String FOLDER = "lessons/";
  private static final String ENDING = ".json";

  private Lessons() {}

  static void install(App app, LessonRun run) {
    app.router().add(START, rest -> open(run, rest));
    app.add(
        Slot.HEADER_START,
        20,
        View.of(El.button("Lessons", () -> list(app, run)).control("lessons")));
  }

  /** A file's name is its place in the menu, a hyphen, and its id. */
  private static String idOf(String path) {
    return path.substring(
        Math.max(path.indexOf('-') + 1, FOLDER.length()), path.length() - ENDING.length());
  }

  private static Design design(String path) {
    return DesignJson.parse(Objects.requireNonNull(Bundled.text(path)));
  }

  /** The address is ID, or ID/STEP. */
  private static void open(LessonRun run, String rest) {
    int slash = rest.indexOf('/');
    String id = slash < 0 ? rest : rest.substring(0, slash);
    List<String> ids = new ArrayList<>();
    for (String path : Bundled.list("lessons")) {
      if (idOf(path).equals(id)) {
        run.begin(design(path), START + id, slash < 0 ? "" : rest.substring(slash + 1));
        return;
      }
      ids.add(idOf(path));
    }
    throw new Refusal(
        "link",
        "There is no lesson " + Refusal.quote(id) + ". Use one of " + String.join(", ", ids) + ".");
  }

  /** The address of the lesson that follows the one at this address; null after the last. */
  static @Nullable String after(String address) {
    List<String> paths = Bundled.list("lessons");
    for (int i = 0; i + 1 < paths.size(); i++) {
      if (address.equals(START + idOf(paths.get(i)))) {
        return START + idOf(paths.get(i + 1));
      }
    }
    return null;
  }

  private static El badge(LessonProgress progress, Lesson lesson) {
    int passed = progress.passed(lesson);
    int steps = lesson.steps().size();
    return passed == steps
        ? El.of("span.badge.good", "✓ done")
        : El.of("span.badge", progress.isEmpty() ? "" : passed + " of " + steps + " steps done");
  }

  static void list(App app, LessonRun run) {
    El cards = El.of("div.method-cards.lesson-list");
    Dialog dialog = new Dialog("Lessons", cards).wide();
    List<String> paths = Bundled.list("lessons");
    for (String path : paths) {
      Design design = design(path);
      Lesson lesson = Objects.requireNonNull(design.section(Lesson.SECTION));
      String key = LessonProgress.keyOf(design);
      LessonProgress progress = run.kept().of(key);
      Runnable open =
          () -> {
            dialog.close();
            app.router().go(START + idOf(path));
          };
      El card = El.button("", open);
      cards.add(
          card.add(
                  El.of("strong", (paths.indexOf(path) + 1) + ". " + design.name()),
                  badge(progress, lesson),
                  El.of("span.hint", lesson.summary()))
              .control("lesson." + idOf(path)));
      if (!progress.isEmpty()) {
        Runnable again =
            () -> {
              run.kept().forget(key);
              open.run();
            };
        cards.add(
            El.button("Start again", again)
                .withClass("quiet")
                .label("Start again: " + design.name()));
      }
    }
    dialog
        .body()
        .add(
            El.of(
                "p.hint",
                "Ready assignments to give out are under Examples. A lesson is a text file. To write your own, save the sample, change it in any editor, and open it here."));
    String sample = Objects.requireNonNull(Bundled.text("sample-lesson.json"));
    dialog.actions(
        El.button(
            "Save a sample lesson",
            () -> Files.download("my-lesson.json", "application/json", sample)),
        El.button(
            "Open a lesson file…",
            () ->
                Files.pick(
                    "",
                    false,
                    file -> {
                      app.intake().take(file);
                      dialog.close();
                    })));
    dialog.open();
  }
}
