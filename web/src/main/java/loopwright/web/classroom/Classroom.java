package loopwright.web.classroom;

import java.util.ArrayList;
import java.util.List;
import loopwright.design.classroom.Assignment;
import loopwright.design.classroom.Step;
import loopwright.design.classroom.Student;
import loopwright.web.app.App;
import loopwright.web.app.Part;
import loopwright.web.app.Slot;
import loopwright.web.logs.Logs;
import loopwright.web.ui.El;
import loopwright.web.ui.View;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;

/** Lessons, assignments, presentation, embedding and use offline. */
public final class Classroom {
  private final App app;
  private final LessonRun lesson;
  private final Focus focus = new Focus();
  private final @Nullable List<String> embedded = Embedding.controls();
  private List<Object> applied = List.of();

  private Classroom(App app, Logs logs) {
    this.app = app;
    lesson = new LessonRun(app, logs);
  }

  public static void install(App app, Logs logs) {
    Classroom classroom = new Classroom(app, logs);
    Lessons.install(app, classroom.lesson);
    LessonPanel.install(app, classroom.lesson);
    ArmTab.install(app, classroom.lesson);
    Embedding.install(app, Teaching.install(app));
    StudentView.install(app);
    app.watch(classroom::restrict);
    addPresentation(app);
    keepForOffline();
  }

  private void restrict() {
    Step step = lesson.step();
    Student student = app.whole().section(Student.SECTION);
    Assignment terms = student == null ? null : app.whole().section(Assignment.SECTION);
    boolean started = student != null && student.given() != null;
    List<Object> mode =
        step != null
            ? List.of(step, lesson.version())
            : terms != null ? List.of(terms, started) : List.of(embedded != null);
    if (mode.equals(applied)) {
      return;
    }
    boolean sameTerms = terms != null && applied.contains(terms);
    applied = mode;
    if (step != null) {
      List<String> shown = new ArrayList<>(step.shown());
      shown.addAll(step.locked());
      shown.add("tab." + lesson.tab());
      narrow(shown, step.locked(), List.of("lessons", "menu"));
      app.store().focus(partWith(shown));
    } else if (terms != null) {
      StudentControls rules = new StudentControls(terms, started);
      if (embedded == null) {
        focus.end();
        app.controls().restrict(rules::hides, rules::locks);
      } else {
        String tab = embedded.get(embedded.size() - 1);
        List<String> shown = rules.inFrame(tab);
        if (!sameTerms) {
          app.tabs().open(tab.substring("tab.".length()));
        }
        focus.on(shown);
        app.controls()
            .restrict(
                id -> rules.hides(id) || (id.startsWith("tab.") && !shown.contains(id)),
                rules::locks);
      }
    } else if (embedded != null) {
      narrow(embedded, List.of(), List.of());
      app.store().focus(partWith(embedded));
    } else {
      focus.end();
      app.controls().release();
    }
  }

  /** The part whose panels hold these controls. Naming the inner loop's button opens that loop. */
  private static Part partWith(List<String> ids) {
    for (String id : ids) {
      if (id.startsWith("feedforward") || id.startsWith("disturbance")) {
        return Part.DISTURBANCE;
      }
    }
    return ids.contains("structure.inner") ? Part.INNER : Part.MAIN;
  }

  /** Tabs, undo and dropped logs ask the controls whether they are allowed, so those must know. */
  private void narrow(List<String> shown, List<String> locked, List<String> inHeader) {
    List<String> all = new ArrayList<>(shown);
    all.addAll(inHeader);
    focus.on(all);
    List<String> unlessShown =
        List.of(
            "undo",
            "plant.log",
            "log.fit",
            "tunings.add",
            "tunings.remove",
            "method.compare",
            "method.tuneBoth",
            "method.upgrades",
            "standing",
            "file",
            "design.about",
            "today",
            "report",
            "assignment",
            "sweeps");
    app.controls()
        .restrict(
            id -> (id.startsWith("tab.") || unlessShown.contains(id)) && !shown.contains(id),
            locked::contains);
  }

  private static void addPresentation(App app) {
    El button =
        El.of("button", "Presentation mode").attr("type", "button").attr("aria-pressed", "false");
    button.on(
        "click",
        () -> {
          boolean on = !El.root().isWithin(".presenting");
          El.root().toggle("presenting", on);
          button.attr("aria-pressed", "" + on);
          app.redraw();
        });
    app.add(Slot.MENU, 60, View.of(button.control("present")));
  }

  /** Only a hosted site has the service worker beside its page; a lone file needs none. */
  @JSBody(
      script =
          """
      if (location.protocol.startsWith('http') && /\\/(index\\.html)?$/.test(location.pathname)) {
        try {
          navigator.serviceWorker.register('service-worker.js').catch(function() {});
        } catch (notOffered) {}
      }
      """)
  private static native void keepForOffline();
}
