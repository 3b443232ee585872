package loopwright.web.classroom;

import loopwright.design.classroom.Assignment;
import loopwright.design.classroom.Coursework;
import loopwright.design.classroom.Handouts;
import loopwright.design.classroom.Student;
import loopwright.design.document.Design;
import loopwright.design.document.Link;
import loopwright.design.document.PlotView;
import loopwright.model.Refusal;
import loopwright.web.app.App;
import loopwright.web.app.Store;
import loopwright.web.ui.BrowserStorage;
import loopwright.web.ui.Dialog;
import loopwright.web.ui.El;
import loopwright.web.ui.Toast;

/**
 * Keeps a student's work in the browser, and brings it back when the link that was given out is
 * opened again. Only an edit is kept, so looking at a hand-in overwrites nothing, and no edit
 * replaces the answer of another name.
 */
final class KeptAnswer {
  private static final String ITEM = "loopwright.answer.";

  private final Store store;
  private Design seen;
  private int selected;
  private boolean arriving = true;
  private boolean refused;

  /** Whose answer the browser keeps in place of the work on the page; empty for nobody's. */
  private String other = "";

  /** Another's work stays theirs under any name, until something else is opened. */
  private boolean borrowed;

  KeptAnswer(App app) {
    store = app.store();
    seen = store.whole();
    app.router().onLeave(() -> arriving = true);
    app.watch(this::follow);
  }

  /** Why the work on the page is not kept; empty if it is. */
  String whyNot() {
    return !isOwn()
        ? "This browser keeps the answer of " + Refusal.quote(other) + ", and not this one."
        : refused ? "This browser cannot keep your answer." : "";
  }

  boolean isOwn() {
    return other.isEmpty();
  }

  /** The student's own answer goes with them to the new name. */
  void sign(String name) {
    Design before = store.whole();
    boolean own = keeperInPlaceOf(before).isEmpty();
    store.editWhole(design -> Coursework.sign(design, name));
    store.forgetHistory();
    borrowed = !own && !nameOn(before).isEmpty();
    if (own) {
      keep(store.whole());
    }
  }

  private void keep(Design work) {
    refused =
        !BrowserStorage.store(
            itemFor(work), (char) ('a' + store.selectedInWhole()) + Link.of(work));
  }

  private String keeperInPlaceOf(Design work) {
    String kept = BrowserStorage.load(itemFor(work));
    try {
      String name = kept.isEmpty() ? "" : nameOn(Link.read(kept));
      return !borrowed && name.equalsIgnoreCase(nameOn(work)) ? "" : name;
    } catch (Refusal damaged) {
      return "";
    }
  }

  private static String nameOn(Design work) {
    Student student = work.section(Student.SECTION);
    return student == null ? "" : student.name();
  }

  void askToStartAfresh() {
    Dialog dialog =
        new Dialog(
            "Start afresh?",
            El.of(
                "p",
                "This browser forgets the name, the tunings and the comment. What was handed in stays valid."));
    dialog
        .actions(
            El.button("Keep the answer", dialog::close),
            dialog.closing("Start afresh", this::startAfresh))
        .open();
  }

  private void startAfresh() {
    Design work = store.whole();
    if (keeperInPlaceOf(work).isEmpty()) {
      BrowserStorage.store(itemFor(work), null);
    }
    store.replace(Coursework.unsigned(work).with(PlotView.SECTION, work.section(PlotView.SECTION)));
  }

  private void follow() {
    Design work = store.whole();
    if (store.dragging() || (work.equals(seen) && selected == store.selectedInWhole())) {
      return;
    }
    boolean opened = arriving && store.isAsOpened();
    arriving = false;
    borrowed &= !store.isAsOpened();
    seen = work;
    selected = store.selectedInWhole();
    Student student = work.section(Student.SECTION);
    if (student == null || work.section(Assignment.SECTION) == null) {
      return;
    }
    other = student.given() == null ? "" : keeperInPlaceOf(work);
    if (opened && student.given() == null) {
      restore(work);
    } else if (!opened && student.given() != null && isOwn()) {
      keep(work);
    }
  }

  /** The item is a letter for the selected tuning, and then the work's link. */
  private void restore(Design given) {
    String kept = BrowserStorage.load(itemFor(given));
    if (kept.isEmpty()) {
      return;
    }
    try {
      // The task may have been reworded since.
      store.replace(Link.read(kept).with(Assignment.SECTION, Assignment.in(given)));
      store.select(kept.charAt(0) - 'a');
      store.forgetHistory();
      Toast.note("The answer that was last worked on in this browser is back.");
    } catch (Refusal damaged) {
      Toast.problem("The answer that this browser kept is damaged, so this is a fresh start.");
    }
  }

  private static String itemFor(Design work) {
    return ITEM + Handouts.key(work);
  }
}
