package loopwright.web.classroom;

import java.util.function.Consumer;
import loopwright.design.classroom.Assignment;
import loopwright.design.classroom.Coursework;
import loopwright.design.classroom.Handouts;
import loopwright.design.classroom.Student;
import loopwright.design.document.Design;
import loopwright.design.document.Link;
import loopwright.web.app.App;
import loopwright.web.app.Slot;
import loopwright.web.ui.El;
import loopwright.web.ui.View;

/** The teacher's ways into an assignment: make it, give it out, mark it. */
final class Teaching {
  private final App app;
  private final GivingOut giving;
  private final AssignmentEditor editor;

  private Teaching(App app) {
    this.app = app;
    giving = new GivingOut(app);
    editor = new AssignmentEditor(app, giving, Teaching::showHandout);
  }

  static Teaching install(App app) {
    Teaching teaching = new Teaching(app);
    MarkingDialog marking = new MarkingDialog(app);
    El make = El.button("", teaching.editor::open).control("assignment");
    app.add(
        Slot.MENU,
        50,
        View.of(
            make,
            () ->
                make.text(
                    teaching.isAssignment() ? "Edit the assignment…" : "Make an assignment…")));
    // The link that was given out will do for marking, but a student's own copy must not.
    app.add(
        Slot.MENU,
        51,
        View.of(El.button("Mark hand-ins…", marking::open))
            .when(
                () -> {
                  Student student = app.whole().section(Student.SECTION);
                  return teaching.isAssignment() && (student == null || student.given() == null);
                }));
    El text = El.of("p.hint");
    El task = El.of("p.task").attr("tabindex", "0");
    El banner =
        El.of(
            "div.notice.assignment-banner",
            El.of("div.stack", task, text),
            El.of(
                "div.row",
                El.button("Edit", teaching.editor::open),
                El.button("Give out", teaching::giveOut),
                El.button("Mark hand-ins", marking::open)));
    app.add(
        Slot.BANNER,
        30,
        View.of(
                banner.control("assignment"),
                () -> {
                  text.text(teaching.standing());
                  String wording = Assignment.in(app.whole()).task();
                  task.text(wording).shown(!wording.isEmpty());
                })
            .when(teaching::isTeachers));
    app.router().onStart(teaching.editor::resume);
    El warning =
        El.of(
            "div.notice.warning.assignment-banner",
            El.of(
                "p",
                "This link, the page and the file are your own copy, with all your tunings and notes."),
            El.button("Give out to students", teaching::giveOut));
    app.add(Slot.SHARE, 5, View.of(warning).when(teaching::isTeachers));
    return teaching;
  }

  /** Gives the design that a class should get: of an assignment, never the teacher's own copy. */
  void forClass(Consumer<Design> then) {
    if (isTeachers()) {
      giving.ask(editor::open, then);
    } else {
      then.accept(app.whole());
    }
  }

  private String standing() {
    Handouts kept = app.whole().section(Handouts.SECTION);
    return kept == null || kept.versions().isEmpty()
        ? "This is your own copy of an assignment. Keep its link or its file: marks are computed from it."
        : kept.has(Coursework.giveOut(app.whole()))
            ? "This is your own copy, and it remembers what you gave out. Keep its link or its file as it is now, to mark with."
            : "This copy has changed since you gave it out. Hand-ins are still marked against what their students got.";
  }

  private boolean isAssignment() {
    return app.whole().section(Assignment.SECTION) != null;
  }

  private boolean isTeachers() {
    return Coursework.isTeachers(app.whole());
  }

  private void giveOut() {
    forClass(Teaching::showHandout);
  }

  private static void showHandout(Design given) {
    Handout.open(
        "Give out",
        given.name(),
        Link.of(given),
        "Students scan the code or open the link, type their name, and hand in a link or a file. To mark them, keep this link, or save your own copy as it is now.");
  }
}
