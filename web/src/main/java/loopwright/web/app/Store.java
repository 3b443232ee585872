package loopwright.web.app;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import loopwright.design.document.ChosenLog;
import loopwright.design.document.Design;
import loopwright.design.document.InnerDesign;
import loopwright.design.document.Tuning;
import loopwright.web.ui.Gesture;
import org.jspecify.annotations.Nullable;

/**
 * The page's state and its history. In a cascade one loop is in focus: {@link #design} gives it as
 * a design of its own, and {@link #edit} writes it back into the {@link #whole}.
 */
public final class Store implements Gesture {
  private static final int MOST_UNDO_STEPS = 200;

  private final Design first;
  private final Deque<Workspace> past = new ArrayDeque<>();
  private final Deque<Workspace> future = new ArrayDeque<>();
  private final List<BinaryOperator<Design>> loopRules = new ArrayList<>();
  private final List<BinaryOperator<Design>> rules = new ArrayList<>();
  private final List<BinaryOperator<Design>> standingRules = new ArrayList<>();
  private final List<Runnable> listeners = new ArrayList<>();
  private Runnable opened = () -> {};
  private Workspace now;
  private Design loop;
  private boolean dragging;
  private boolean dragRecorded;

  /** The page opens on an example. */
  public Store(Design first) {
    this.first = first;
    now = Workspace.ofExample(first);
    loop = first;
  }

  /** The loop in focus. Unless that is an inner loop, it is the whole. */
  public Design design() {
    return loop;
  }

  /** What a link, a file or a project holds. */
  public Design whole() {
    return now.whole();
  }

  /** Whether nothing has been edited since the design was opened. */
  public boolean isAsOpened() {
    return now.asOpened();
  }

  public Part part() {
    return now.part();
  }

  /** A part that the design lacks gives the main loop. It is no step of undo. */
  public void focus(Part part) {
    become(now.on(part));
  }

  /** The index of the tuning that the controller panel edits. */
  public int selected() {
    return now.selected();
  }

  /** The selected tuning of the whole, whichever loop is in focus. */
  public int selectedInWhole() {
    return now.main();
  }

  public Tuning tuning() {
    return loop.tunings().get(now.selected());
  }

  /** In an inner loop that also puts the tuning to use, which is an edit, unless it is today's. */
  public void select(int index) {
    Design next = now.wholeWith(loop, index);
    if (next.equals(whole())) {
      become(now.selecting(index));
    } else {
      step(now.edited(ruled(next)).selecting(index));
    }
  }

  /** One step of undo. If the edit or a rule throws a refusal, nothing changes. */
  public void edit(UnaryOperator<Design> edit) {
    editWhole(inFocus(edit));
  }

  public void editWhole(UnaryOperator<Design> edit) {
    step(now.edited(ruled(edit.apply(whole()))));
  }

  /**
   * An edit that takes in a log: the design stems from no example any more. The edit is of the loop
   * in focus, and its completion of the whole.
   */
  public void editFromLog(
      ChosenLog log, UnaryOperator<Design> edit, UnaryOperator<Design> completion) {
    Design next = ruled(completion.apply(inFocus(edit).apply(whole())));
    step(now.edited(next).withExample(null).withLog(part(), log));
  }

  /** The same for a log of the main loop, which may hold the inner one too. */
  public void editWholeFromLog(ChosenLog log, boolean holdsInner, UnaryOperator<Design> edit) {
    Workspace next = now.edited(ruled(edit.apply(whole()))).withExample(null);
    step(next.withLog(Part.MAIN, log).withLog(Part.INNER, holdsInner ? log : now.innerLog()));
  }

  /** A log, or a choice for it, that leaves the design as it is: still one step of undo. */
  public void tryLog(ChosenLog log) {
    step(now.withLog(part(), log));
  }

  /** Shows another log, or none, without a step of undo. */
  public void showLog(@Nullable ChosenLog log) {
    become(now.withLog(part(), log));
  }

  /** The log of the loop in focus. */
  public @Nullable ChosenLog log() {
    return now.log();
  }

  /** The whole in other terms: one step of undo, with nothing for the rules to follow. */
  public void restate(UnaryOperator<Design> edit) {
    Design example = now.example();
    step(
        now.amended(standing(edit.apply(whole())))
            .withExample(example == null ? null : edit.apply(example)));
  }

  private UnaryOperator<Design> inFocus(UnaryOperator<Design> edit) {
    return whole -> now.wholeWith(edit.apply(loop));
  }

  private Design ruled(Design edited) {
    Design next = edited;
    Design innerBefore = InnerDesign.of(whole());
    // Where an inner loop comes or goes, the main loop is not the one that it was.
    if ((innerBefore == null) == (InnerDesign.of(next) == null)) {
      for (BinaryOperator<Design> rule : loopRules) {
        if (innerBefore != null) {
          next = InnerDesign.edit(next, inner -> rule.apply(innerBefore, inner));
        }
        next = rule.apply(whole(), next);
      }
    }
    for (BinaryOperator<Design> rule : rules) {
      next = rule.apply(whole(), next);
    }
    return standing(next);
  }

  private Design standing(Design edited) {
    Design next = edited;
    for (BinaryOperator<Design> rule : standingRules) {
      next = rule.apply(whole(), next);
    }
    return next;
  }

  /** One step of undo to a whole that is complete as it is, so that only standing rules apply. */
  public void replace(Design design) {
    if (!design.equals(whole())) {
      step(now.edited(standing(design)));
    }
  }

  /** For what undo cannot take back: it changes each step since the design was opened. */
  public void amendForGood(UnaryOperator<Design> edit) {
    List<Workspace> steps = new ArrayList<>(past);
    past.clear();
    boolean same = !now.asOpened();
    for (int i = steps.size() - 1; i >= 0; i--) {
      Workspace state = steps.get(i);
      past.addFirst(same ? state.amended(edit.apply(state.whole())) : state);
      same &= !state.asOpened();
    }
    future.clear();
    amendWhole(edit);
  }

  public void editTuning(UnaryOperator<Tuning> edit) {
    edit(design -> design.withTuning(selected(), edit.apply(tuning())));
  }

  /** Adds a tuning and selects it. */
  public void addTuning(Tuning tuning) {
    int index = loop.tunings().size();
    step(now.edited(ruled(now.wholeWith(loop.withTuning(index, tuning), index))).selecting(index));
  }

  /** Completes the last edit, as a late answer from the worker does: no rules, no step of undo. */
  public void amend(UnaryOperator<Design> edit) {
    amendWhole(inFocus(edit));
  }

  public void amendWhole(UnaryOperator<Design> edit) {
    become(now.amended(edit.apply(whole())));
  }

  /** Replaces the whole exactly as given. Undo brings the old one back. */
  public void open(Design design) {
    // A reload brings the first example back as a link.
    step(Workspace.of(design, design.equals(first) ? first : null));
    opened.run();
  }

  public void openExample(Design design) {
    step(Workspace.ofExample(design));
    opened.run();
  }

  void onOpen(Runnable listener) {
    opened = listener;
  }

  /** The example that the loop in focus stems from; null for the user's own, a link or a file. */
  public @Nullable Design example() {
    Design example = now.example();
    return example == null ? null : now.loopOf(example);
  }

  public @Nullable Design wholeExample() {
    return now.example();
  }

  /** A rule takes the whole designs before and after an edit, and gives the one to keep. */
  public void addRule(BinaryOperator<Design> rule) {
    rules.add(rule);
  }

  /** A rule that comes last, and holds also where the whole is restated or replaced. */
  public void addStandingRule(BinaryOperator<Design> rule) {
    standingRules.add(rule);
  }

  /** A rule for each loop by itself. These come before the rules for the whole. */
  public void addLoopRule(BinaryOperator<Design> rule) {
    loopRules.add(rule);
  }

  public void listen(Runnable listener) {
    listeners.add(listener);
  }

  @Override
  public void beginDrag() {
    dragging = true;
  }

  @Override
  public void endDrag() {
    dragging = false;
    dragRecorded = false;
    become(now);
  }

  @Override
  public boolean dragging() {
    return dragging;
  }

  /** The newest such state of the loop in focus, be it the present one; null if there is none. */
  public @Nullable Design latest(Predicate<Design> wanted) {
    Design found = null;
    for (Workspace state : past) {
      Design then = now.loopOf(state.whole());
      found = then != null && wanted.test(then) ? then : found;
    }
    return wanted.test(loop) ? loop : found;
  }

  public boolean canUndo() {
    return !past.isEmpty();
  }

  public boolean canRedo() {
    return !future.isEmpty();
  }

  public void undo() {
    travel(past, future);
  }

  public void redo() {
    travel(future, past);
  }

  public void forgetHistory() {
    past.clear();
    future.clear();
    become(now);
  }

  private void travel(Deque<Workspace> from, Deque<Workspace> to) {
    if (!from.isEmpty()) {
      dragRecorded = false;
      to.addLast(now);
      become(from.removeLast());
    }
  }

  private void step(Workspace next) {
    if (!next.holdsSameAs(now)) {
      if (!dragRecorded) {
        past.addLast(now);
      }
      if (past.size() > MOST_UNDO_STEPS) {
        past.removeFirst();
      }
      dragRecorded = dragging;
      future.clear();
    }
    become(next);
  }

  private void become(Workspace next) {
    now = next;
    loop = next.loop();
    listeners.forEach(Runnable::run);
  }
}
