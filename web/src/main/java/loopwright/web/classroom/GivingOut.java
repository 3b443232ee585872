package loopwright.web.classroom;

import java.util.List;
import java.util.function.Consumer;
import loopwright.design.classroom.Assignment;
import loopwright.design.classroom.Check;
import loopwright.design.classroom.Coursework;
import loopwright.design.classroom.Handouts;
import loopwright.design.classroom.Target;
import loopwright.design.document.Design;
import loopwright.design.document.Link;
import loopwright.model.Refusal;
import loopwright.web.app.App;
import loopwright.web.app.Part;
import loopwright.web.compute.queries.CheckQuery;
import loopwright.web.compute.queries.IdleQuery;
import loopwright.web.ui.BrowserStorage;
import loopwright.web.ui.Dialog;
import loopwright.web.ui.El;
import org.jspecify.annotations.Nullable;

/** The one way to the students' copy. It keeps what it gives in the teacher's own. */
final class GivingOut {
  /** What this browser gave out, for a copy that was saved earlier or not at all. */
  private static final String GIVEN_HERE = "loopwright.given.";

  private final App app;

  GivingOut(App app) {
    this.app = app;
    app.store().addStandingRule(this::keep);
  }

  /** What the design on the page has given out. An example has given nothing yet. */
  Handouts sofar() {
    Design design = app.whole();
    boolean fresh = app.store().wholeExample() != null || !Coursework.isTeachers(design);
    return fresh && design.section(Handouts.SECTION) == null ? Handouts.NONE : Handouts.in(design);
  }

  private Design keep(Design before, Design after) {
    if (!Coursework.isTeachers(before) || before.equals(after)) {
      return after;
    }
    Handouts kept = after.section(Handouts.SECTION) == null ? sofar() : Handouts.in(after);
    for (Design version : sofar().versions()) {
      if (!kept.versions().contains(version)) {
        BrowserStorage.store(GIVEN_HERE + Handouts.key(version), null);
      }
    }
    Design given = Coursework.giveOut(before);
    boolean owed =
        !kept.has(given) && !BrowserStorage.load(GIVEN_HERE + Handouts.key(given)).isEmpty();
    return after.with(Handouts.SECTION, owed ? kept.with(given) : kept);
  }

  /** Asks first, if doing nothing would pass, or the students would start from a solution. */
  void ask(Runnable edit, Consumer<Design> then) {
    app.whenTuned(
        () -> {
          Design given = Coursework.giveOut(prepared());
          Handouts kept = app.whole().section(Handouts.SECTION);
          if (kept != null && kept.has(given)) {
            give(then);
          } else {
            checkIdle(edit, () -> checkStart(given, edit, () -> give(then)));
          }
        });
  }

  private void checkIdle(Runnable edit, Runnable next) {
    app.scheduler()
        .then(
            new IdleQuery(prepared()),
            answer ->
                El.guarded(
                    Boolean.TRUE.equals(answer.value())
                        ? () ->
                            warn(
                                "Doing nothing would pass",
                                "A controller that does next to nothing meets every target. The editor offers a target that asks for action.",
                                edit,
                                next)
                        : next));
  }

  private void checkStart(Design given, Runnable edit, Runnable next) {
    check(
        given,
        Assignment.in(given).targets(),
        () ->
            warn(
                "Students would get a solution",
                "They start from your first tuning, and it meets every target. The editor offers a rougher one.",
                edit,
                next),
        next);
  }

  /** What this browser gave out under that key; null if it has not, or has withdrawn it. */
  static @Nullable Design givenHere(String key) {
    try {
      return Link.read(BrowserStorage.load(GIVEN_HERE + key));
    } catch (Refusal none) {
      return null;
    }
  }

  void give(Consumer<Design> then) {
    Design teachers = prepared();
    Design given = Coursework.giveOut(teachers);
    app.store().replace(teachers);
    Handouts kept = sofar().with(given);
    app.store().amendForGood(design -> design.with(Handouts.SECTION, kept));
    BrowserStorage.store(GIVEN_HERE + Handouts.key(given), Link.of(given));
    then.accept(given);
  }

  private Design prepared() {
    app.store().focus(Part.MAIN);
    Design design = app.whole();
    return Assignment.in(design).needsRun() ? AssignmentDraft.withFixedTest(app, design) : design;
  }

  private void check(Design given, List<Target> left, Runnable ifAllMet, Runnable otherwise) {
    if (left.isEmpty()) {
      ifAllMet.run();
      return;
    }
    app.scheduler()
        .then(
            CheckQuery.of(given, Coursework.start(given), left.get(0)),
            answer -> {
              Check check = answer.value();
              El.guarded(
                  check != null && check.met()
                      ? () -> check(given, left.subList(1, left.size()), ifAllMet, otherwise)
                      : otherwise);
            });
  }

  private static void warn(String title, String reason, Runnable edit, Runnable anyway) {
    Dialog dialog = new Dialog(title, El.of("p", reason));
    dialog
        .actions(
            dialog.closing("Give it out anyway", anyway),
            dialog.closing("Edit the assignment", edit).withClass("primary"))
        .open();
  }
}
