package loopwright.web.classroom;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import loopwright.design.classroom.Assignment;
import loopwright.design.classroom.Check;
import loopwright.design.classroom.Coursework;
import loopwright.design.classroom.Lock;
import loopwright.design.classroom.Student;
import loopwright.design.document.Design;
import loopwright.design.document.DesignFile;
import loopwright.design.document.Link;
import loopwright.model.Controller;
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
  private final El list = El.of("ul.checks");
  private final El count = El.of("strong").attr("role", "status");
  private final El caution = El.of("p.message");
  private final El handIn = El.button("Hand in", this::handIn);
  private final Map<Integer, CheckLine> lines = new HashMap<>();

  private String signed = "";

  private StudentView(App app) {
    this.app = app;
    kept = new KeptAnswer(app);
    afresh = El.button("Start afresh", kept::askToStartAfresh).withClass("quiet");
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
            El.of(
                "div.row", El.of("label.row", "Your name").add(view.name), view.sign, view.afresh),
            view.note);
    form.onEvent(
        "submit",
        event -> {
          event.preventDefault();
          app.store().editWhole(design -> Coursework.sign(design, view.name.value()));
          app.store().forgetHistory();
        });
    El banner =
        El.of("section.card.student", El.of("div.stack", view.title, view.task), form)
            .label("Assignment");
    app.add(Slot.BANNER, 30, View.of(banner, view::showTask).when(studying));
    El targets =
        El.of(
            "div.targets",
            El.of("div.stack", view.list, view.caution),
            El.of("div.row", view.count, view.handIn));
    app.add(Slot.RESULTS, 5, View.of(targets.control("targets"), view::showTargets).when(studying));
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
    afresh.shown(started);
    note.text(
        started && kept.isRefused()
            ? "This browser cannot keep your answer. Bookmark this page before you leave it."
            : terms.variation() > 0
                ? "Your name gives you a plant of your own."
                : started ? "" : "Type your name to start.");
    if (!signed.equals(student().name())) {
      signed = student().name();
      name.value(signed);
    }
  }

  private void showTargets() {
    Design work = app.whole();
    Assignment terms = Assignment.in(work);
    List<String> texts = new ArrayList<>();
    terms.targets().forEach(target -> texts.add(target.text(app.timeUnit())));
    list.list(
        texts,
        i -> {
          CheckLine line = new CheckLine(El.of("span", texts.get(i)));
          lines.put(i, line);
          return line.element;
        });
    boolean started = student().given() != null;
    Design original = Coursework.original(work);
    Design set = started ? Coursework.asSet(original, work) : work;
    Controller controller = work.tunings().get(app.store().selectedInWhole()).controller();
    boolean plotted = set.plant().equals(work.plant()) && set.test().equals(work.test());
    int met = 0;
    for (int i = 0; i < texts.size(); i++) {
      Check check = CheckLine.check(app, set, terms.targets().get(i));
      Objects.requireNonNull(lines.get(i)).show(check, "pass", "✗ fail");
      met += check.met() ? 1 : 0;
    }
    List<String> cautions = new ArrayList<>();
    for (Lock lock : terms.locksBroken(Coursework.start(original), controller)) {
      cautions.add(lock.breach() + " Undo, or the hand-in will be flagged.");
    }
    boolean withinLocks = cautions.isEmpty();
    if (!plotted) {
      cautions.add(
          "The targets are checked on the plant and the test that were set, not on your changes to them.");
    }
    caution.text(String.join(" ", cautions)).shown(!cautions.isEmpty());
    count.text(met + " of " + texts.size() + " met");
    handIn
        .flag("disabled", !started)
        .toggle("primary", started && withinLocks && met == texts.size());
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
                + count.node().getTextContent()
                + ". "
                + caution.node().getTextContent());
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
