package loopwright.server.sweeps;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.SchedulerName;
import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.ExecutionComplete;
import com.github.kagkarlsson.scheduler.task.ExecutionContext;
import com.github.kagkarlsson.scheduler.task.ExecutionOperations;
import com.github.kagkarlsson.scheduler.task.TaskInstance;
import com.github.kagkarlsson.scheduler.task.helper.Tasks.TaskBuilder;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import loopwright.design.json.Fields;
import loopwright.design.sweep.Sweep;
import loopwright.numerics.Progress;
import loopwright.server.storage.Database;

/** Computes chunks of any sweep in a database, beside any number of other workers. */
public final class SweepWorker implements AutoCloseable {
  /** A killed worker's chunks are given to others after 4 missed beats, and within 6. */
  private static final Duration HEARTBEAT = Duration.ofSeconds(2);

  private static final Duration POLL = Duration.ofSeconds(1);
  private static final int MOST_ATTEMPTS = 10;

  private final SweepStore sweeps;
  private final Scheduler scheduler;
  private final boolean computes;

  /** It works from {@link #start} until it is closed. With 0 threads it does nothing. */
  public SweepWorker(Database database, int threads) {
    sweeps = new SweepStore(database);
    computes = threads > 0;
    var chunk =
        new TaskBuilder<>(SweepTasks.CHUNK.getTaskName(), Void.class)
            .onFailure(this::retry)
            .execute(this::compute);
    var expiry =
        new TaskBuilder<>(SweepTasks.EXPIRY.getTaskName(), Void.class).execute(this::expire);
    scheduler =
        Scheduler.create(database.dataSource(), chunk, expiry)
            .jdbcCustomization(SweepTasks.dialect(database))
            .schedulerName(new SchedulerName.Fixed("process " + ProcessHandle.current().pid()))
            .threads(Math.max(1, threads))
            .enablePriority()
            .pollingInterval(POLL)
            .pollUsingFetchAndLockOnExecute(1, 8)
            .heartbeatInterval(HEARTBEAT)
            .missedHeartbeatsLimit(4)
            .shutdownMaxWait(Duration.ofSeconds(4))
            .build();
  }

  public void start() {
    if (computes) {
      scheduler.start();
    }
  }

  /** Spares a new sweep the wait for the next poll. */
  void wake() {
    scheduler.triggerCheckForDueExecutions();
  }

  private CompletionHandler<Void> compute(TaskInstance<Void> task, ExecutionContext context) {
    SweepTasks.Chunk chunk = SweepTasks.Chunk.of(task.getId());
    Optional<SweepStore.Head> head = unfinished(chunk.sweep());
    Optional<SweepStore.Asked> asked = sweeps.asked(chunk.sweep());
    if (head.isPresent() && asked.isPresent()) {
      SweepStore.Head sweep = head.get();
      try {
        String lines =
            read(asked.get())
                .rows(
                    sweep.start(chunk.number()),
                    sweep.start(chunk.number() + 1),
                    new Watch(sweep.id()));
        sweeps.store(sweep, chunk.number(), Chunks.pack(lines));
      } catch (CancellationException stopped) {
        // Whoever takes it next either computes it, or finds that its sweep has ended.
        return (complete, tasks) -> tasks.reschedule(complete, Instant.EPOCH);
      }
    }
    return new CompletionHandler.OnCompleteRemove<>();
  }

  private static Sweep read(SweepStore.Asked asked) {
    Sweep sweep = Sweep.read(Fields.parse(asked.request()));
    if (!sweep.header().equals(asked.header())) {
      throw new IllegalStateException("The sweep was started by a release with other columns");
    }
    return sweep;
  }

  private Optional<SweepStore.Head> unfinished(String id) {
    return sweeps.find(id).filter(sweep -> !sweep.state().hasEnded());
  }

  /** A point's fault is in its row. This is the machine's, such as a full disk. */
  private void retry(ExecutionComplete failed, ExecutionOperations<Void> tasks) {
    int attempts = failed.getExecution().consecutiveFailures + 1;
    if (attempts < MOST_ATTEMPTS) {
      tasks.reschedule(failed, failed.getTimeDone().plusSeconds(2L * attempts));
    } else {
      sweeps.end(SweepTasks.Chunk.of(failed.getExecution().getId()).sweep(), SweepState.FAILED);
      tasks.remove();
    }
  }

  private CompletionHandler<Void> expire(TaskInstance<Void> task, ExecutionContext context) {
    sweeps.delete(task.getId());
    return new CompletionHandler.OnCompleteRemove<>();
  }

  /** Stops a chunk when the process is stopping or the sweep has been cancelled. */
  private final class Watch implements Progress {
    private final String sweep;
    private long looked = System.nanoTime();

    Watch(String sweep) {
      this.sweep = sweep;
    }

    @Override
    public void report(double fraction) {
      if (scheduler.getSchedulerState().isShuttingDown() || hasEnded()) {
        throw new CancellationException();
      }
    }

    private boolean hasEnded() {
      if (System.nanoTime() - looked < POLL.toNanos()) {
        return false;
      }
      looked = System.nanoTime();
      try {
        return unfinished(sweep).isEmpty();
      } catch (RuntimeException databaseAway) {
        // Thrown on, it would pass for the fault of a point. Storing the chunk will meet it again.
        return false;
      }
    }
  }

  @Override
  public void close() {
    scheduler.stop();
  }
}
