package loopwright.web.classroom;

import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.function.UnaryOperator;
import loopwright.design.classroom.Check;
import loopwright.design.classroom.Goal;
import loopwright.design.classroom.Lesson;
import loopwright.design.classroom.LessonProgress;
import loopwright.design.classroom.Step;
import loopwright.design.document.Design;
import loopwright.design.document.Link;
import loopwright.design.editing.TimeConversion;
import loopwright.identification.SampleLog;
import loopwright.web.app.App;
import loopwright.web.logs.Logs;
import loopwright.web.plot.Plot;
import loopwright.web.ui.Files;
import org.jspecify.annotations.Nullable;

/** Where the student stands in the lesson that the design holds. */
final class LessonRun {
  private final App app;
  private final Logs logs;

  private final KeptProgress kept = new KeptProgress();
  private Design first;
  private @Nullable Lesson lesson;
  private String address = "";
  private String key = "";
  private LessonProgress progress = LessonProgress.parse("");

  /** The design that the progress accounts for. */
  private Design noted;

  private int index;
  private int version;
  private boolean openedLog;

  LessonRun(App app, Logs logs) {
    this.app = app;
    this.logs = logs;
    first = app.whole();
    noted = first;
    app.router().onLeave(this::end);
    app.watch(this::follow);
  }

  /** A lesson also starts when a link, a file or a project brings one. */
  private void follow() {
    boolean held = app.whole().section(Lesson.SECTION) != null;
    if (held && lesson == null) {
      begin(app.whole(), Link.of(app.whole()), "");
    } else if (!held && lesson != null) {
      end();
      app.router().unpin();
    } else if (held && !Objects.equals(lesson, app.whole().section(Lesson.SECTION))) {
      // Its steps were converted to another time unit.
      first = TimeConversion.to(app.whole().timeUnit(), first);
      lesson = app.whole().section(Lesson.SECTION);
      version++;
    }
    if (lesson != null && !app.store().dragging() && !app.whole().equals(noted)) {
      noteWork();
    }
  }

  private void noteWork() {
    noted = app.whole();
    Design work = noted.equals(lesson().opening(first, index)) ? null : noted;
    note(old -> old.withWork(index, work));
  }

  private void note(UnaryOperator<LessonProgress> change) {
    progress = kept.change(key, change);
  }

  /** Starts at the step with this number, or without such a step where the student left off. */
  void begin(Design design, String at, String step) {
    first = design;
    address = at;
    lesson = Objects.requireNonNull(design.section(Lesson.SECTION));
    key = LessonProgress.keyOf(design);
    progress = kept.of(key);
    int start = lesson.steps().size() - 1;
    while (start >= 0 && !step.equals("" + (start + 1))) {
      start--;
    }
    open(start < 0 ? progress.step(lesson) : start);
  }

  private void end() {
    Lesson ended = lesson;
    lesson = null;
    closeLog();
    if (ended != null) {
      app.plots().forEach(Plot::resetZoom);
      // If the next address cannot be opened, the loop stays as an ordinary design.
      app.store().amendWhole(design -> design.with(Lesson.SECTION, null));
      app.store().forgetHistory();
    }
  }

  void leave() {
    app.router().go(Link.of(app.whole().with(Lesson.SECTION, null)));
  }

  /** Opens a step as the student left it, or else as its author set it up. */
  void open(int step) {
    Design opening = lesson().opening(first, step);
    Design work = progress.work(step);
    app.store()
        .open(
            work == null
                ? opening
                : TimeConversion.to(opening.timeUnit(), work).with(Lesson.SECTION, lesson));
    arrive(step);
  }

  void restartStep() {
    note(old -> old.restarting(index, lesson()));
    open(index);
  }

  void restart() {
    progress = kept.forget(key);
    open(0);
  }

  /** A step that changes nothing in the design carries on with the student's work. */
  void next() {
    if (lesson().steps().get(index + 1).carriesOn() && progress.work(index + 1) == null) {
      arrive(index + 1);
    } else {
      open(index + 1);
    }
  }

  private void arrive(int step) {
    index = step;
    version++;
    note(old -> old.at(step));
    noteWork();
    app.plots().forEach(Plot::resetZoom);
    app.store().forgetHistory();
    app.router()
        .pin(step == 0 || address.startsWith(Link.START) ? address : address + "/" + (step + 1));
    closeLog();
    String log = lesson().steps().get(step).log();
    if (!log.isEmpty()) {
      openedLog = true;
      logs.view(
          log.equals("sample")
              ? new Files.Upload(SampleLog.NAME, SampleLog.bytes())
              : new Files.Upload("The lesson's log", log.getBytes(StandardCharsets.UTF_8)));
    }
    app.tabs().open(tab());
  }

  private void closeLog() {
    if (openedLog) {
      openedLog = false;
      logs.close();
    }
  }

  /** Null outside a lesson. */
  @Nullable Step step() {
    return lesson == null ? null : lesson.steps().get(index);
  }

  /** Whether a step is open that names this control. */
  boolean offers(String control) {
    return lesson != null && lesson.steps().get(index).shown().contains(control);
  }

  Lesson lesson() {
    return Objects.requireNonNull(lesson);
  }

  String tab() {
    Step step = lesson().steps().get(index);
    return !step.tab().isEmpty()
        ? step.tab()
        : !step.log().isEmpty() ? "log" : lesson().arm() != null ? ArmTab.ID : "response";
  }

  /** The lesson as its author wrote it. */
  Design first() {
    return first;
  }

  String address() {
    return address;
  }

  int index() {
    return index;
  }

  /** Changes whenever a step is opened. */
  int version() {
    return version;
  }

  KeptProgress kept() {
    return kept;
  }

  LessonProgress progress() {
    return progress;
  }

  void pass() {
    if (!progress.hasPassed(index)) {
      note(old -> old.passing(index));
    }
  }

  double answer(int goal) {
    return progress.answer(index, goal);
  }

  void answer(int goal, double answer) {
    note(old -> old.withAnswer(index, goal, answer));
  }

  /** How the goal at this place in the step stands. */
  Check check(int place) {
    Goal goal = lesson().steps().get(index).goals().get(place);
    if (goal instanceof Goal.Question question) {
      return question.check(answer(place));
    }
    if (goal instanceof Goal.Setting setting) {
      return setting.check(app.whole(), app.store().selectedInWhole());
    }
    return CheckLine.check(app, app.whole(), ((Goal.Reach) goal).target());
  }
}
