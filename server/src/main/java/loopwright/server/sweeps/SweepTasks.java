package loopwright.server.sweeps;

import com.github.kagkarlsson.scheduler.SchedulerClient;
import com.github.kagkarlsson.scheduler.jdbc.DefaultJdbcCustomization;
import com.github.kagkarlsson.scheduler.jdbc.JdbcCustomization;
import com.github.kagkarlsson.scheduler.jdbc.PostgreSqlJdbcCustomization;
import com.github.kagkarlsson.scheduler.task.SchedulableInstance;
import com.github.kagkarlsson.scheduler.task.TaskDescriptor;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import javax.sql.DataSource;
import loopwright.server.storage.Database;
import org.jdbi.v3.core.Handle;

/** A sweep's tasks on db-scheduler: one for each chunk, and one that deletes it in the end. */
final class SweepTasks {
  static final TaskDescriptor<Void> CHUNK = TaskDescriptor.of("sweep-chunk");
  static final TaskDescriptor<Void> EXPIRY = TaskDescriptor.of("sweep-expiry");

  /** The name of a chunk's task. */
  record Chunk(String sweep, int number) {
    static Chunk of(String instance) {
      int slash = instance.indexOf('/');
      return new Chunk(
          instance.substring(0, slash), Integer.parseInt(instance.substring(slash + 1)));
    }

    String instance() {
      return sweep + "/" + number;
    }
  }

  private SweepTasks() {}

  static JdbcCustomization dialect(Database database) {
    if (!database.isSqlite()) {
      return new PostgreSqlJdbcCustomization(false, false);
    }
    return new DefaultJdbcCustomization(false) {
      /** SQLite lacks the standard's FETCH FIRST. */
      @Override
      public String getQueryLimitPart(int limit) {
        return " LIMIT " + limit;
      }
    };
  }

  /**
   * In the caller's transaction, so that no crash can leave a sweep without its tasks. Low numbers
   * go first, so a small sweep does not wait for a large one. They are due from the beginning of
   * time, which no worker's clock can dispute.
   */
  static void schedule(
      Database database, Handle transaction, String sweep, int chunks, Instant expiry) {
    List<SchedulableInstance<?>> tasks = new ArrayList<>();
    for (int number = 0; number < chunks; number++) {
      String instance = new Chunk(sweep, number).instance();
      tasks.add(CHUNK.instance(instance).priority(-number).scheduledTo(Instant.EPOCH));
    }
    tasks.add(EXPIRY.instance(sweep).scheduledTo(expiry));
    SchedulerClient.Builder.create(lending(transaction.getConnection()))
        .jdbcCustomization(dialect(database))
        .enablePriority()
        .build()
        .scheduleBatch(tasks);
  }

  /** Those that are being computed notice by themselves that their sweep has ended. */
  static void dropWaitingChunks(Handle transaction, String sweep) {
    drop(transaction, CHUNK, sweep);
  }

  static void dropExpiry(Handle transaction, String sweep) {
    drop(transaction, EXPIRY, sweep);
  }

  /** The scheduler's own client would take one transaction for each of thousands of tasks. */
  private static void drop(Handle transaction, TaskDescriptor<Void> task, String sweep) {
    transaction.execute(
        "DELETE FROM scheduled_tasks"
            + " WHERE task_name = ? AND substr(task_instance, 1, ?) = ? AND NOT picked",
        task.getTaskName(),
        sweep.length(),
        sweep);
  }

  /** A source of one connection, which its borrower cannot close. */
  private static DataSource lending(Connection connection) {
    Connection lent =
        proxy(
            Connection.class,
            (self, method, arguments) -> {
              try {
                return method.getName().equals("close")
                    ? null
                    : method.invoke(connection, arguments);
              } catch (InvocationTargetException failed) {
                throw failed.getTargetException();
              }
            });
    return proxy(DataSource.class, (self, getConnection, none) -> lent);
  }

  private static <T> T proxy(Class<T> type, InvocationHandler calls) {
    return type.cast(
        Proxy.newProxyInstance(SweepTasks.class.getClassLoader(), new Class<?>[] {type}, calls));
  }
}
