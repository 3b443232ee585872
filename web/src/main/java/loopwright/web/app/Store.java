package loopwright.web.app;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import loopwright.design.document.ChosenLog;
import loopwright.design.document.Design;
import loopwright.design.document.Tuning;
import loopwright.design.logs.DesignFit;
import loopwright.web.ui.Gesture;
import org.jspecify.annotations.Nullable;

/**
 * The page's state: one design, the log beside it, their history, and which tuning is being edited.
 */
public final class Store implements Gesture {
  private static final int MOST_UNDO_STEPS = 200;

  /**
   * @param example the example that the design stems from, until it is named or given a log
   * @param log the one in the Log tab, which is not the design's own if it gave no usable fit
   */
  private record State(
      Design design, int selected, @Nullable Design example, @Nullable ChosenLog log) {
    State {
      selected = Math.max(0, Math.min(selected, design.tunings().size() - 1));
    }

    State edited(Design next) {

      return new State(next, selected, next.name().equals(design.name()) ? example : null, log);
    }
  }

  private final Design first;
  private final Deque<State> past = new ArrayDeque<>();
  private final Deque<State> future = new ArrayDeque<>();
  private final List<BinaryOperator<Design>> rules = new ArrayList<>();
  private final List<Runnable> listeners = new ArrayList<>();
  private State now;
  private boolean dragging;
  private boolean dragRecorded;

  /** The page opens on an example. */
  public Store(Design first) {
    this.first = first;
    now = new State(first, 0, first, null);
  }

  public Design design() {
    return now.design;
  }

  /** The index of the tuning that the controller panel edits. */
  public int selected() {
    return now.selected;
  }

  public Tuning tuning() {
    return now.design.tunings().get(now.selected);
  }

  public void select(int index) {
    become(new State(now.design, index, now.example, now.log));
  }

  /** One step of undo. If the edit or a rule throws a refusal, nothing changes. */
  public void edit(UnaryOperator<Design> edit) {
    step(now.edited(ruled(edit)));
  }

  /** An edit that takes in a log: the design stems from no example any more. */
  public void editFromLog(ChosenLog log, UnaryOperator<Design> edit) {
    step(new State(ruled(edit), now.selected, null, log));
  }

  /** A log, or a choice for it, that leaves the design as it is: still one step of undo. */
  public void tryLog(ChosenLog log) {
    step(new State(now.design, now.selected, now.example, log));
  }

  /** Shows another log, or none, without a step of undo. */
  public void showLog(@Nullable ChosenLog log) {
    become(new State(now.design, now.selected, now.example, log));
  }

  public @Nullable ChosenLog log() {
    return now.log;
  }

  /** The same loop in other terms: one step of undo, with nothing for the rules to follow. */
  public void restate(UnaryOperator<Design> edit) {
    Design example = now.example;
    step(
        new State(
            edit.apply(now.design),
            now.selected,
            example == null ? null : edit.apply(example),
            now.log));
  }

  private Design ruled(UnaryOperator<Design> edit) {
    Design next = edit.apply(now.design);
    for (BinaryOperator<Design> rule : rules) {
      next = rule.apply(now.design, next);
    }
    return next;
  }

  public void editTuning(UnaryOperator<Tuning> edit) {
    edit(design -> design.withTuning(now.selected, edit.apply(tuning())));
  }

  /** Adds a tuning and selects it. */
  public void addTuning(Tuning tuning) {
    edit(design -> design.withTuning(design.tunings().size(), tuning));
    select(now.design.tunings().size() - 1);
  }

  /** Completes the last edit, as a late answer from the worker does: no rules, no step of undo. */
  public void amend(UnaryOperator<Design> edit) {
    become(now.edited(edit.apply(now.design)));
  }

  /** Replaces the design exactly as given. Undo brings the old one back. */
  public void open(Design design) {
    // A reload brings the first example back as a link.

    step(new State(design, 0, design.equals(first) ? first : null, DesignFit.logOf(design)));
  }

  public void openExample(Design design) {
    step(new State(design, 0, design, null));
  }

  /** The example that the design stems from; null for the user's own, and for a link or a file. */
  public @Nullable Design example() {
    return now.example;
  }

  /** A rule takes the designs before and after an edit, and gives the one to keep. */
  public void addRule(BinaryOperator<Design> rule) {
    rules.add(rule);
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

  /**
   * The newest such design that undo could bring back, or the present one; null if there is none.
   */
  public @Nullable Design latest(Predicate<Design> wanted) {
    Design found = null;
    for (State state : past) {
      found = wanted.test(state.design) ? state.design : found;
    }
    return wanted.test(now.design) ? now.design : found;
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

  private void travel(Deque<State> from, Deque<State> to) {
    if (!from.isEmpty()) {
      dragRecorded = false;
      to.addLast(now);
      become(from.removeLast());
    }
  }

  private void step(State next) {
    if (!next.design.equals(now.design) || !Objects.equals(next.log, now.log)) {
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

  private void become(State next) {
    now = next;
    listeners.forEach(Runnable::run);
  }
}
