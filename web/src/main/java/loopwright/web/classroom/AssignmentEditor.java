package loopwright.web.classroom;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import loopwright.design.classroom.Assignment;
import loopwright.design.classroom.Coursework;
import loopwright.design.classroom.Feasibility;
import loopwright.design.classroom.Handouts;
import loopwright.design.classroom.Lock;
import loopwright.design.document.Design;
import loopwright.design.document.Tuning;
import loopwright.web.app.App;
import loopwright.web.app.Part;
import loopwright.web.compute.Answer;
import loopwright.web.compute.queries.FeasibilityQuery;
import loopwright.web.compute.queries.ProposalQuery;
import loopwright.web.ui.Dialog;
import loopwright.web.ui.El;
import loopwright.web.ui.Inputs;
import loopwright.web.ui.View;
import org.jspecify.annotations.Nullable;

/**
 * Edits a draft of the assignment, and says whether it is sound. Done makes it one step of undo.
 */
final class AssignmentEditor {
  private final App app;
  private final GivingOut giving;
  private final AssignmentDraft draft;
  private final Dialog dialog = new Dialog("Assignment").wide();
  private final View form;
  private final El verdict = El.of("p").attr("role", "status");
  private final El bar = El.of("progress").label("Looking for a controller");
  private final El keep = El.button("Add it as a tuning", this::keepFound);
  private final El mend = El.button("", this::applyRemedy).withClass("primary");
  private final El finding = El.of("div.notice.finding", verdict, bar, keep, mend);
  private final El starts = El.of("div");
  private final El remove = dialog.closing("Remove the assignment", this::removeAssignment);
  private final El done = El.button("Done", this::commit);
  private final El giveOut;
  private List<Tuning> offered = List.of();
  private Feasibility.@Nullable Finding result;

  /** The part that was in focus, to which cancelling returns. */
  private Part focused = Part.MAIN;

  AssignmentEditor(App app, GivingOut giving, Consumer<Design> show) {
    this.app = app;
    this.giving = giving;
    draft = new AssignmentDraft(app);
    form = View.group(El.of("div.assignment-form"), content(), rules()).when(this::hasTerms);
    giveOut =
        El.button(
            "Give out",
            () -> {
              commit();
              if (result == null || !result.sound()) {
                giving.ask(this::open, show);
              } else {
                giving.give(show);
              }
            });
    dialog.body().add(form.element(), finding);
    dialog.actions(
        remove.withClass("quiet"),
        El.button("Cancel", dialog::close),
        done,
        giveOut.withClass("primary"));
    dialog.onClose(
        () -> {
          draft.forget();
          app.store().focus(focused);
        });
    app.watch(dialog, this::update);
  }

  /** Comes back to the draft that a reload cut short. */
  void resume() {
    Design kept = draft.kept();
    if (kept != null && Embedding.controls() == null) {
      open(kept);
    }
  }

  void open() {
    open(null);
  }

  private void open(@Nullable Design kept) {
    app.whenTuned(
        () -> {
          focused = app.store().part();
          app.store().focus(Part.MAIN);
          Design design = app.whole().with(Handouts.SECTION, giving.sofar());
          boolean exists = design.section(Assignment.SECTION) != null;
          draft.set(
              kept != null ? kept : exists ? design : AssignmentDraft.withFixedTest(app, design));
          remove.shown(exists);
          dialog.open();
          update();
        });
  }

  private void commit() {
    focused = Part.MAIN;
    dialog.close();
    int selected = draft.design().tunings().indexOf(app.store().tuning());
    app.store().replace(draft.design());
    app.store().select(selected);
  }

  private void removeAssignment() {
    app.store().editWhole(design -> design.with(Assignment.SECTION, null));
  }

  private boolean hasTerms() {
    return draft.design().section(Assignment.SECTION) != null;
  }

  private View content() {
    View task =
        Inputs.lines(
            "assignment.task",
            "Task",
            () -> draft.terms().task(),
            text -> draft.change(terms -> terms.withTask(text)));
    Inputs.applyAsTyped(task);
    return View.group(
        El.of("div.stack"),
        Inputs.text(
            "assignment.title",
            "Title",
            () -> draft.design().name(),
            name -> draft.set(draft.design().withName(name))),
        task,
        View.of(El.of("h3", "Targets")),
        new TargetRows(app, draft).view(),
        versions());
  }

  private View versions() {
    El list = El.of("div.stack");
    El fold =
        El.of(
            "details.versions",
            El.of("summary", "What you have given out"),
            El.of(
                "p.hint",
                "Each hand-in is marked against the version that its student got. Those of a withdrawn version are flagged."),
            list);
    return View.of(fold, () -> list.list(given().versions(), this::version))
        .when(() -> !given().versions().isEmpty());
  }

  private Handouts given() {
    return Handouts.in(draft.design());
  }

  private El version(int index) {
    return El.of(
        "div.row.ends",
        El.of("span", given().describe(index)),
        El.button(
                "Withdraw",
                () -> draft.set(draft.design().with(Handouts.SECTION, given().without(index))))
            .label("Withdraw version " + (index + 1)));
  }

  private View rules() {
    List<View> locks = new ArrayList<>();
    for (Lock lock : Lock.values()) {
      if (lock != Lock.PI_ONLY) {
        locks.add(toggle(lock, lock.label()));
      }
    }
    return View.group(
        El.of("div.stack"),
        View.of(starts),
        toggle(Lock.PI_ONLY, "PI only: no derivative, lead, filter or predictor"),
        View.group(
            El.of("fieldset.choices", El.of("legend", "Students cannot change")),
            locks.toArray(new View[0])),
        View.group(
            El.of("fieldset.choices", El.of("legend", "Students see")),
            Inputs.toggle(
                "assignment.model",
                "The model",
                () -> draft.terms().showsModel(),
                on -> draft.change(terms -> terms.showing(on, terms.showsMethods()))),
            Inputs.toggle(
                "assignment.methods",
                "The tuning methods",
                () -> draft.terms().showsMethods(),
                on -> draft.change(terms -> terms.showing(terms.showsModel(), on)))),
        View.of(
                El.of(
                    "p.hint",
                    "A hidden model is still in the link, where a determined student can read it."))
            .when(() -> !draft.terms().showsModel()),
        app.number(
                "assignment.variation",
                "Vary each student's plant by up to",
                () -> draft.terms().variation(),
                percent -> draft.change(terms -> terms.withVariation(percent)))
            .blankMeans(0, "off")
            .unit(() -> "%")
            .withoutSlider()
            .tip(
                "The student's name seeds the gain, the lags and the dead time, each within this many percent of yours."));
  }

  private View toggle(Lock lock, String label) {
    return Inputs.toggle(
        "assignment.lock." + lock.id(),
        label,
        () -> Coursework.terms(draft.design()).locked().contains(lock),
        on -> {
          draft.change(terms -> terms.withLock(lock, on));
          // PI only stays on for as long as a PI's derivative is locked.
          if (!on && Coursework.terms(draft.design()).locked().contains(lock)) {
            draft.change(terms -> terms.withLock(Lock.DERIVATIVE, false));
          }
        });
  }

  private void update() {
    result = null;
    Answer<?> answer = hasTerms() ? search() : propose();
    form.update();
    bar.shown(answer.isPending()).attr("value", "" + answer.progress());
    verdict.text(
        result != null
            ? result.text()
            : answer.reasonOr(
                hasTerms()
                    ? "Looking for a controller that meets the targets…"
                    : "Choosing targets that suit this plant…"));
    finding.toggle("warning", result != null ? !result.sound() : !answer.isPending());
    Feasibility.Remedy remedy = result == null ? null : result.remedy();
    mend.shown(remedy != null).text(remedy == null ? "" : remedy.label());
    boolean known = result == null || !result.found() || remedy != null;
    for (Tuning tuning : draft.design().tunings()) {
      known |= result != null && tuning.controller().equals(result.controller());
    }
    keep.shown(!known);
    done.flag("disabled", !hasTerms());
    giveOut.flag("disabled", !hasTerms());
  }

  private Answer<?> propose() {
    Answer<Design> answer = app.scheduler().ask(new ProposalQuery(draft.design()));
    if (answer.isPending()) {
      return answer;
    }
    Design proposed = answer.value();
    adopt(proposed != null ? proposed : draft.design().with(Assignment.SECTION, Assignment.FIRST));
    return search();
  }

  private Answer<?> search() {
    Design design = draft.design();
    if (!offered.equals(design.tunings())) {
      offered = design.tunings();
      offerStarts(offered);
    }
    Answer<Feasibility.Finding> answer =
        app.scheduler()
            .ask(
                new FeasibilityQuery(
                    design
                        .withName("")
                        .with(Handouts.SECTION, null)
                        .with(Assignment.SECTION, draft.terms().withTask(""))));
    result = answer.value();
    return answer;
  }

  /** Students start from the first tuning, so choosing another moves it to the front. */
  private void offerStarts(List<Tuning> tunings) {
    boolean hasFocus = starts.isWithin(".assignment-start:focus-within");
    View choice =
        Inputs.choice(
            "assignment.start",
            "Students start from",
            tunings,
            Tuning::name,
            () -> tunings.get(0),
            chosen -> {
              List<Tuning> ordered = new ArrayList<>(tunings);
              ordered.remove(chosen);
              ordered.add(0, chosen);
              draft.set(draft.design().withTunings(ordered));
            });
    choice.update();
    starts.withClass("assignment-start").clear().add(choice.element());
    if (hasFocus) {
      starts.node().querySelector("select").focus();
    }
  }

  private void applyRemedy() {
    Feasibility.Remedy remedy = result == null ? null : result.remedy();
    if (remedy != null) {
      adopt(remedy.design());
    }
  }

  /** Takes over its targets, and a first tuning that it has added. */
  private void adopt(Design other) {
    Assignment theirs = Assignment.in(other);
    List<Tuning> tunings = new ArrayList<>(draft.design().tunings());
    tunings.addAll(0, other.tunings().subList(0, other.tunings().size() - tunings.size()));
    draft.set(
        draft
            .design()
            .withTunings(tunings)
            .with(
                Assignment.SECTION,
                hasTerms() ? draft.terms().withTargets(theirs.targets()) : theirs));
  }

  private void keepFound() {
    if (result != null) {
      Design design = draft.design();
      draft.set(
          design.withTuning(
              design.tunings().size(), new Tuning("A solution", result.controller())));
    }
  }
}
