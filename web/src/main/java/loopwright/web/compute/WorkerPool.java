package loopwright.web.compute;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import loopwright.model.Refusal;
import org.jspecify.annotations.Nullable;

/** A few workers, each started when it is first needed. */
final class WorkerPool {
  /** One for what a slider needs, one for the open tab, and one for the background. */
  static final int SIZE = 3;

  /** A query on its way through a worker. */
  static final class Task<R> {
    final WorkerQuery<R> query;
    final WorkerQuery.Pace pace;
    final Consumer<Answer<R>> receiver;
    double progress;
    double startedAt;

    /** Whether it has been given notice, since nobody wants its answer any more. */
    boolean onNotice;

    Task(WorkerQuery<R> query, WorkerQuery.Pace pace, Consumer<Answer<R>> receiver) {
      this.query = query;
      this.pace = pace;
      this.receiver = receiver;
    }
  }

  /** Hears of the running tasks. */
  interface Listener {
    void progressed(Task<?> task);

    <R> void answered(Task<R> task, Answer<R> answer);
  }

  private final class Seat {
    final Platform.Worker worker = platform.startWorker(this::progress, this::reply, this::die);
    @Nullable Task<?> task;
    @Nullable Class<?> lastKind;

    void progress(double fraction) {
      if (task != null) {
        task.progress = fraction;
        listener.progressed(task);
      }
    }

    void reply(Parcel parcel) {
      Task<?> done = task;
      task = null;
      if (done != null) {
        deliver(done, parcel);
      }
    }

    void die() {
      leave();
      String reason = "The calculation stopped, perhaps for lack of memory. Try a smaller one.";
      reply(Exchange.refused(new Refusal("body", reason)));
    }

    void leave() {
      worker.stop();
      seats.remove(this);
    }
  }

  private final Platform platform;
  private final Supplier<Exchange> exchange;
  private final Listener listener;
  private final List<Seat> seats = new ArrayList<>();

  WorkerPool(Platform platform, Supplier<Exchange> exchange, Listener listener) {
    this.exchange = exchange;
    this.platform = platform;
    this.listener = listener;
  }

  List<Task<?>> running() {
    List<Task<?>> tasks = new ArrayList<>();
    for (Seat seat : seats) {
      if (seat.task != null) {
        tasks.add(seat.task);
      }
    }
    return tasks;
  }

  /** Fewer than {@link #SIZE} must be running. A worker that has compiled its code is preferred. */
  void start(Task<?> task) {
    Seat chosen = null;
    for (Seat seat : seats) {
      if (seat.task == null && (chosen == null || task.query.getClass().equals(seat.lastKind))) {
        chosen = seat;
      }
    }
    if (chosen == null) {
      chosen = new Seat();
      seats.add(chosen);
    }
    chosen.task = task;
    chosen.lastKind = task.query.getClass();
    task.startedAt = platform.now();
    chosen.worker.send(exchange.get().question(task.query));
  }

  /** A calculation cannot be interrupted, so its worker goes with it. */
  void stop(Query<?> query) {
    for (Seat seat : List.copyOf(seats)) {
      if (seat.task != null && seat.task.query.equals(query)) {
        seat.leave();
      }
    }
  }

  private <R> void deliver(Task<R> task, Parcel parcel) {
    listener.answered(task, exchange.get().answerTo(task.query, parcel));
  }
}
