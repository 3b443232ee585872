package loopwright.web.classroom;

import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import loopwright.design.classroom.Assignment;
import loopwright.design.classroom.Coursework;
import loopwright.design.classroom.Lock;
import loopwright.design.classroom.Student;
import loopwright.design.document.Design;
import loopwright.design.document.DesignFile;
import loopwright.design.document.Link;
import loopwright.model.Refusal;
import loopwright.web.app.App;
import loopwright.web.app.Router;
import loopwright.web.app.Slot;
import loopwright.web.ui.Dialog;
import loopwright.web.ui.El;
import loopwright.web.ui.Files;
import loopwright.web.ui.Inputs;
import loopwright.web.ui.View;

/** An assignment as a student sees it: the task, each target as it stands, and Hand in. */
final class StudentView {
  private final App app;
  private final KeptAnswer kept;
  private final El afresh;
  private final El title = El.of("h2");
  private final El task = El.of("p.task").attr("tabindex", "0");
  private final El name = El.of("input").attr("type", "text").attr("autocomplete", "name");
  private final El sign = El.of("button").attr("type", "submit");
  private final El note = El.of("p.hint");
  private final TargetList targets;
  private final El handIn = El.button("Hand in", this::handIn);

  private String signed = "";

  private StudentView(App app) {
    this.app = app;
    kept = new KeptAnswer(app);
    afresh = El.button("Start afresh", kept::askToStartAfresh).withClass("link");
    targets = new TargetList(app, handIn);
  }

  static void install(App app) {
    StudentView view = new StudentView(app);
    app.store().addRule(Coursework::withinLocks);
    BooleanSupplier studying =
        () ->
            app.whole().section(Student.SECTION) != null
                && app.whole().section(Assignment.SECTION) != null;
    El form =
        El.of(
            "form.stack",
            El.of("div.row", El.of("label.row", "Your name").add(view.name), view.sign),
            // On a line of its own, where a double click on Start cannot land.
            El.of("div.row", view.note, view.afresh));
    form.onEvent(
        "submit",
        event -> {
          event.preventDefault();
          view.kept.sign(view.name.value());
        });
    El banner =
        El.of("section.card.student", El.of("div.stack", view.title, view.task), form)
            .label("Assignment");
    app.add(Slot.BANNER, 30, View.of(banner, view::showTask).when(studying));
    app.add(
        Slot.RESULTS,
        5,
        View.of(view.targets.element, view::showTargets)
            .when(() -> app.whole().section(Assignment.SECTION) != null));
  }

  private Student student() {
    return Objects.requireNonNull(app.whole().section(Student.SECTION));
  }

  private void showTask() {
    Assignment terms = Assignment.in(app.whole());
    boolean started = student().given() != null;
    title.text(
        (app.whole().name().isBlank() ? "Assignment" : app.whole().name())
            + (terms.locked().contains(Lock.PI_ONLY) ? " (PI only)" : ""));
    task.text(terms.task()).shown(!terms.task().isEmpty());
    sign.text(started ? "Change name" : "Start").toggle("primary", !started);
    afresh.shown(started && kept.isOwn());
    note.text(
        started && !kept.whyNot().isEmpty()
            ? kept.whyNot() + " Bookmark this page before you leave it."
            : terms.variation() > 0
                ? "Your name gives you a plant of your own."
                : started ? "" : "Type your name to start.");
    if (!signed.equals(student().name())) {
      signed = student().name();
      name.value(signed);
    }
  }

  /** The teacher's own copy shows them too. */
  private void showTargets() {
    Design work = app.whole();
    handIn.shown(!Coursework.isTeachers(work));
    if (Coursework.isTeachers(work)) {
      targets.show(work, Coursework.giveOut(work), " A student who hands that in is flagged.");
      return;
    }
    boolean started = student().given() != null;
    Design original = Coursework.original(work);
    boolean passes =
        targets.show(
            started ? Coursework.asSet(original, work) : work,
            original,
            " Undo, or the hand-in will be flagged.");
    handIn.flag("disabled", !started).toggle("primary", started && passes);
  }

  private void handIn() {
    El link =
        El.of("textarea.link-text")
            .attr("rows", "4")
            .flag("readonly", true)
            .label("Link to hand in");
    Supplier<Design> work = () -> Coursework.handIn(app.whole(), app.store().selectedInWhole());
    Runnable write = () -> link.value(Router.addressOf(Link.of(work.get())));
    View comment =
        Inputs.lines(
            "student.comment",
            "A comment for your teacher (optional)",
            () -> student().comment(),
            text -> {
              app.store()
                  .amendWhole(design -> design.with(Student.SECTION, student().withComment(text)));
              write.run();
            });
    Inputs.applyAsTyped(comment);
    comment.update();
    write.run();
    El summary =
        El.of(
            "p",
            student().name()
                + " hands in "
                + Refusal.quote(work.get().tunings().get(0).name())
                + ": "
                + targets.summary());
    new Dialog(
            "Hand in",
            summary,
            comment.element(),
            link,
            El.of("p.hint", "Nothing is sent from here. Give your teacher the link or the file."))
        .actions(
            El.button(
                "Save as a file",
                () ->
                    Files.download(
                        Files.nameFor(
                            student().name() + " - " + app.whole().name(), ".loopwright.json"),
                        "application/json",
                        DesignFile.write(work.get()))),
            El.button("Copy link", () -> Files.copy(link.value())).withClass("primary"))
        .open();
  }
}
