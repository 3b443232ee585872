package loopwright.web.compute;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import loopwright.model.Refusal;
import loopwright.web.compute.WorkerPool.Task;
import loopwright.web.compute.WorkerQuery.Pace;
import org.jspecify.annotations.Nullable;

/**
 * The page's one way to calculate. Views ask in every frame for what they show: what is quick is
 * answered at once, and the rest goes to a worker, whose answer brings a new frame.
 *
 * <p>A calculation that no frame asks for any more is stopped. A drag asks anew in every frame, so
 * during one nothing is stopped, and only what is {@linkplain #follow followed} is started.
 */
public final class Scheduler {
  /** About what it costs to start a new worker. */
  private static final int PATIENCE_MILLISECONDS = 300;

  private static final double SLOW_MILLISECONDS = 60;

  /** One slow answer may be the browser still compiling, so it takes two in a row. */
  private static final int SLOW_ANSWERS = 2;

  /** A place on the page that shows one query after another. */
  private static final class Slot<R> {
    @Nullable R last;
    boolean inUse;
  }

  private final Platform platform;
  private final BooleanSupplier dragging;
  private final Runnable redraw;
  private final WorkerPool pool;
  private final AnswerCache cache = new AnswerCache();
  private final Map<Class<?>, Map<String, Slot<?>>> slots = new HashMap<>();
  private final Map<Class<?>, Integer> slowAnswers = new HashMap<>();
  private final Query.Context inFrame = new InFrame();

  /** What the last frame asked for in vain. */
  private final List<Task<?>> shown = new ArrayList<>();

  /** What is wanted until it is answered, with or without frames. */
  private final List<Task<?>> promised = new ArrayList<>();

  /** The exchange is not needed, nor built, until a worker is. */
  public Scheduler(
      Platform platform, Supplier<Exchange> exchange, BooleanSupplier dragging, Runnable redraw) {
    this.platform = platform;
    this.dragging = dragging;
    this.redraw = redraw;
    pool = new WorkerPool(platform, exchange, new Replies());
  }

  /** Runs the views, and then sets the workers to what they asked for. */
  public void frame(Runnable drawing) {
    shown.clear();
    drawing.run();
    for (Map<String, Slot<?>> ofKind : slots.values()) {
      ofKind.values().removeIf(slot -> !slot.inUse);
      ofKind.values().forEach(slot -> slot.inUse = false);
    }
    cache.trim();
    dispatch();
  }

  /** Whether an answer is on its way. */
  public boolean busy() {
    return !shown.isEmpty() || !promised.isEmpty();
  }

  /** The answer as far as it can be had at once. No worker is set to it. */
  public <R> Answer<R> peek(Query<R> query) {
    return answer(query, null, answer -> {});
  }

  /** For a view that can wait until a drag has ended. */
  public <R> Answer<R> ask(Query<R> query) {
    return answer(query, dragging.getAsBoolean() ? null : shown, answer -> {});
  }

  /** For a view that moves with a drag. While it is pending, the answer holds the slot's last. */
  @SuppressWarnings("unchecked") // Queries of one class have answers of one type.
  public <R> Answer<R> follow(String slotName, Query<R> query) {
    Slot<R> slot =
        (Slot<R>)
            slots
                .computeIfAbsent(query.getClass(), kind -> new HashMap<>())
                .computeIfAbsent(slotName, name -> new Slot<>());
    slot.inUse = true;
    Answer<R> answer = answer(query, shown, late -> slot.last = late.value());
    if (answer.isPending()) {
      return new Answer.Pending<>(answer.progress(), slot.last);
    }
    slot.last = answer.value();
    return answer;
  }

  /** As {@link #follow}, but a drag makes do with the last value, and nothing else gets it. */
  public <R> Answer<R> live(String slotName, Query<R> query) {
    Answer<R> answer = follow(slotName, query);
    R last = answer.valueOrLast();
    return last != null && dragging.getAsBoolean() ? new Answer.Value<>(last) : answer;
  }

  /** For an action, such as a save: it gets the answer once, also in a tab that has no frames. */
  public <R> void then(Query<R> query, Consumer<Answer<R>> action) {
    Answer<R> answer = answer(query, promised, action);
    if (answer.isPending()) {
      dispatch();
      redraw.run();
    } else {
      action.accept(answer);
    }
  }

  /** Stops a calculation at once, and forgets the actions that wait for it. */
  public void cancel(Query<?> query) {
    shown.removeIf(task -> task.query.equals(query));
    promised.removeIf(task -> task.query.equals(query));
    pool.stop(query);
    dispatch();
    redraw.run();
  }

  private <R> Answer<R> answer(
      Query<R> query, @Nullable List<Task<?>> queue, Consumer<Answer<R>> receiver) {
    Answer<R> known = cache.find(query);
    if (known != null) {
      return known;
    }
    Pace pace = paceOf(query);
    if (pace == Pace.INSTANT
        || (pace == Pace.QUICK && slowAnswers.getOrDefault(query.getClass(), 0) < SLOW_ANSWERS)) {
      double start = platform.now();
      return keep(query, pace, attempt(() -> query.compute(inFrame)), start);
    }
    if (queue != null) {
      queue.add(new Task<>((WorkerQuery<R>) query, pace, receiver));
    }
    Task<?> running = find(pool.running(), query);
    return new Answer.Pending<>(running == null ? 0 : running.progress, null);
  }

  /** A query that knows it will be refused is quick to say so. */
  private Pace paceOf(Query<?> query) {
    Pace pace =
        query instanceof WorkerQuery<?> portable
            ? attempt(() -> portable.pace(inFrame)).value()
            : null;
    return pace == null ? Pace.INSTANT : pace;
  }

  private static <R> Answer<R> attempt(Supplier<R> calculation) {
    try {
      return new Answer.Value<>(calculation.get());
    } catch (Refusal refusal) {
      return new Answer.Refused<>(refusal);
    }
  }

  private <R> Answer<R> keep(Query<R> query, Pace pace, Answer<R> answer, double startedAt) {
    if (pace == Pace.QUICK) {
      int before = slowAnswers.getOrDefault(query.getClass(), 0);
      boolean slow = platform.now() - startedAt > SLOW_MILLISECONDS;
      slowAnswers.put(query.getClass(), slow ? before + 1 : 0);
    }
    cache.put(query, answer);
    return answer;
  }

  private void dispatch() {
    for (Task<?> task : pool.running()) {
      if (!task.onNotice && isAbandoned(task)) {
        task.onNotice = true;
        platform.after(PATIENCE_MILLISECONDS, () -> endNotice(task));
      }
    }
    List<Task<?>> waiting = new ArrayList<>(promised);
    waiting.addAll(shown);
    waiting.sort(Comparator.comparing(task -> task.pace == Pace.BACKGROUND));
    for (Task<?> task : waiting) {
      if (hasRoomFor(task)) {
        pool.start(task);
      }
    }
  }

  /** Queries of one kind take turns, as does the whole background, so that few workers start. */
  private boolean hasRoomFor(Task<?> task) {
    List<Task<?>> running = pool.running();
    for (Task<?> other : running) {
      if (other.query.getClass() == task.query.getClass()
          || (other.pace == Pace.BACKGROUND && task.pace == Pace.BACKGROUND)) {
        return false;
      }
    }
    return running.size() < WorkerPool.SIZE;
  }

  private boolean isAbandoned(Task<?> task) {
    return !dragging.getAsBoolean()
        && find(shown, task.query) == null
        && find(promised, task.query) == null;
  }

  private void endNotice(Task<?> task) {
    task.onNotice = false;
    if (pool.running().contains(task) && isAbandoned(task)) {
      pool.stop(task.query);
      dispatch();
    }
  }

  private static @Nullable Task<?> find(List<Task<?>> tasks, Query<?> query) {
    for (Task<?> task : tasks) {
      if (task.query.equals(query)) {
        return task;
      }
    }
    return null;
  }

  @SuppressWarnings("unchecked") // Equal queries have answers of one type.
  private static <R> List<Task<R>> take(List<Task<?>> tasks, Query<R> query) {
    List<Task<R>> taken = new ArrayList<>();
    for (Task<?> task = find(tasks, query); task != null; task = find(tasks, query)) {
      tasks.remove(task);
      taken.add((Task<R>) task);
    }
    return taken;
  }

  private final class Replies implements WorkerPool.Listener {
    @Override
    public void progressed(Task<?> task) {
      if (task.pace != Pace.BACKGROUND) {
        redraw.run();
      }
    }

    @Override
    public <R> void answered(Task<R> task, Answer<R> answer) {
      keep(task.query, task.pace, answer, task.startedAt);
      List<Task<R>> waiting = take(shown, task.query);
      waiting.addAll(take(promised, task.query));
      if (!waiting.contains(task)) {
        // Its frame has passed, but its slot can use a late answer.
        waiting.add(task);
      }
      dispatch();
      redraw.run();
      waiting.forEach(each -> each.receiver.accept(answer));
    }
  }

  private final class InFrame implements Query.Context {
    @Override
    public <T> T valueOf(Query<T> query) {
      Answer<T> answer = cache.find(query);
      if (answer == null) {
        answer = keep(query, Pace.INSTANT, attempt(() -> query.compute(this)), 0);
      }
      Refusal refusal = answer.refusal();
      if (refusal != null) {
        throw refusal;
      }
      return Objects.requireNonNull(answer.value());
    }

    @Override
    public void report(double fraction) {}
  }
}
