package loopwright.web.classroom;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import loopwright.design.classroom.Check;
import loopwright.design.classroom.Goal;
import loopwright.design.classroom.Step;
import loopwright.web.app.App;
import loopwright.web.app.Slot;
import loopwright.web.structure.BlockDiagram;
import loopwright.web.ui.El;
import loopwright.web.ui.Formula;
import loopwright.web.ui.View;

/** A step's text above its controls, and its goals below them, where they move no slider. */
final class LessonPanel {
  private static final String LOOP = "loop";

  /** Below this width in pixels, the loop's diagram runs down. */
  private static final int LEAST_FOR_A_ROW = 480;

  private final App app;
  private final LessonRun run;
  private final El text = El.of("section.lesson.card").label("Lesson");
  private final El progress = El.of("nav.row.lesson-steps").label("Steps");
  private final El goals = El.of("ul.checks");
  private final El hint = El.of("div");
  private final El done = El.of("p.lesson-done").attr("role", "status");
  private final El loop = El.of("div.lesson-loop").control(LOOP);
  private final El next = El.button("", this::next);
  private final List<CheckLine> lines = new ArrayList<>();
  private final List<El> numbers = new ArrayList<>();
  private final List<View> fields = new ArrayList<>();
  private int built = -1;

  private LessonPanel(App app, LessonRun run) {
    this.app = app;
    this.run = run;
  }

  static void install(App app, LessonRun run) {
    LessonPanel panel = new LessonPanel(app, run);
    BooleanSupplier running = () -> run.step() != null;
    app.add(Slot.SIDE, 10, View.of(panel.text, panel::update).when(running));
    El restart = El.button("Restart step", run::restartStep).withClass("quiet");
    El foot =
        El.of(
            "section.lesson.card",
            panel.goals,
            panel.hint,
            panel.done,
            El.of("div.row.ends", restart, panel.next));
    app.add(Slot.SIDE_END, 10, View.of(foot.label("Goals")).when(running));
    El leave = El.button("Leave lesson", run::leave).withClass("quiet");
    app.add(Slot.HEADER_END, 50, View.of(leave).when(running));
    El share =
        El.button(
            "Share this lesson…",
            () -> Handout.open("Share this lesson", run.first().name(), run.address(), ""));
    app.add(Slot.MENU, 50, View.of(share).when(running));
    app.add(
        Slot.MENU, 51, View.of(El.button("Start this lesson again", run::restart)).when(running));
    El unkept =
        El.of(
            "p.hint",
            "This browser's storage is blocked or full, so a reload will lose your progress.");
    app.add(
        Slot.SIDE_END,
        11,
        View.of(unkept).when(() -> running.getAsBoolean() && run.kept().isAtRisk()));
    app.add(Slot.RESULTS, 5, View.of(panel.loop, panel::drawLoop).when(() -> run.offers(LOOP)));
  }

  private void update() {
    Step step = Objects.requireNonNull(run.step());
    if (built != run.version()) {
      build(step);
    }
    boolean all = true;
    for (int i = 0; i < lines.size(); i++) {
      Check check = run.check(i);
      lines
          .get(i)
          .show(
              check,
              "done",
              step.goals().get(i) instanceof Goal.Question && !Double.isNaN(check.value())
                  ? "try again"
                  : "to do");
      all &= check.met();
    }
    fields.forEach(View::update);
    if (all) {
      run.pass();
    }
    for (int i = 0; i < numbers.size(); i++) {
      boolean passed = run.progress().hasPassed(i);
      numbers
          .get(i)
          .text(passed ? "✓" : "" + (i + 1))
          .toggle("passed", passed)
          .label("Step " + (i + 1) + (passed ? ", done" : ""));
    }
    done.text(!all ? "" : step.done().isEmpty() && !lines.isEmpty() ? "Done." : step.done());
    hint.shown(!all);
    next.toggle("primary", all);
  }

  private void drawLoop() {
    int tuning = app.store().selectedInWhole();
    boolean upright = El.body().node().getOffsetWidth() < LEAST_FOR_A_ROW;
    loop.list(
        List.of(List.of(app.whole(), tuning, upright)),
        only -> BlockDiagram.forLearning(app.whole(), tuning, upright));
  }

  private void build(Step step) {
    boolean byUser = built >= 0;
    built = run.version();
    numbers.clear();
    progress.clear().add(El.of("span.hint", run.first().name()));
    for (int i = 0; i < run.lesson().steps().size(); i++) {
      int index = i;
      numbers.add(
          El.button("", () -> run.open(index))
              .attr("aria-current", i == run.index() ? "step" : null));
      progress.add(numbers.get(i));
    }
    El heading = El.of("h2", step.title()).attr("tabindex", "-1");
    text.clear().add(progress, heading);
    for (String paragraph : step.paragraphs()) {
      String tex = Step.formulaIn(paragraph);
      text.add(tex.isEmpty() ? El.of("p", paragraph) : Formula.set(El.of("div.formula"), tex));
    }
    lines.clear();
    fields.clear();
    goals.clear();
    for (Goal goal : step.goals()) {
      CheckLine line = new CheckLine(wording(goal, lines.size()));
      lines.add(line);
      goals.add(line.element);
    }
    hint.clear();
    if (!step.hint().isEmpty()) {
      hint.add(
          El.of("details", El.of("summary", "Hint"), El.of("p", step.hint()))
              .withClass("lesson-hint"));
    }
    next.text(
        !isLast()
            ? "Next step"
            : Lessons.after(run.address()) != null ? "Next lesson" : "All lessons");
    if (byUser) {
      text.shown(true);
      heading.node().focus();
    }
  }

  private El wording(Goal goal, int place) {
    if (goal instanceof Goal.Question) {
      return question(goal, place);
    }
    El wording = El.of("span", goal.text(app.timeUnit()));
    return goal instanceof Goal.Reach reach
        ? wording.tip(reach.target().measure().meaning()).attr("tabindex", "0")
        : wording;
  }

  private El question(Goal goal, int place) {
    View field =
        app.number(
                "lesson.answer",
                goal.text(app.timeUnit()),
                () -> run.answer(place),
                answer -> run.answer(place, answer))
            .blankMeans(Double.NaN, "?")
            .withoutSlider();
    fields.add(field);
    return field.element().attr("data-control", null);
  }

  private boolean isLast() {
    return run.index() == run.lesson().steps().size() - 1;
  }

  private void next() {
    String following = Lessons.after(run.address());
    if (!isLast()) {
      run.next();
    } else if (following != null) {
      app.router().go(following);
    } else {
      Lessons.list(app, run);
    }
  }
}
