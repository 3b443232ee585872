package loopwright.server.storage;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import javax.sql.DataSource;
import loopwright.server.machine.MachineFailure;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.exception.FlywayValidateException;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.HandleCallback;
import org.jdbi.v3.core.HandleConsumer;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.statement.StatementExceptions;

/** SQLite or PostgreSQL, migrated to the current schema. The same SQL serves both. */
public final class Database implements AutoCloseable {
  private static final String SQLITE = "jdbc:sqlite:";
  private static final String POSTGRESQL = "jdbc:postgresql:";

  private final HikariDataSource pool;
  private final Jdbi jdbi;

  /** SQLite has one writer at a time, and makes the others poll. A fair queue starves nobody. */
  private final Lock sqliteWriter = new ReentrantLock(true);

  private Database(HikariDataSource pool) {
    this.pool = pool;
    this.jdbi = Jdbi.create(pool);
    // Otherwise a failed statement's arguments, users' designs among them, would reach the log.
    jdbi.getConfig(StatementExceptions.class)
        .setMessageRendering(StatementExceptions.MessageRendering.NONE);
  }

  /** The URL of the SQLite database in a data folder, which is made if it is missing. */
  public static String urlIn(Path folder) {
    try {
      Files.createDirectories(folder);
      Files.delete(Files.createTempFile(folder, "probe", null));
    } catch (IOException unwritable) {
      throw new MachineFailure(
          "Cannot write to the data folder %s (%s). Choose another with --data."
              .formatted(folder, MachineFailure.reasonOf(unwritable)),
          unwritable);
    }
    return urlOf(fileIn(folder));
  }

  public static Path fileIn(Path folder) {
    return folder.resolve("loopwright.db");
  }

  /** As a URI, in which a question mark in a folder's name cannot pass for a parameter. */
  static String urlOf(Path file) {
    return SQLITE + file.toAbsolutePath().toUri();
  }

  public static Database open(String url) {
    // What follows a question mark, or comes before an @, may be a password.
    String shown = url.replaceFirst("[?;].*", "").replaceFirst("//.*@", "//");
    if (!url.startsWith(SQLITE) && (!url.startsWith(POSTGRESQL) || url.matches("[^?]*@.*"))) {
      throw new MachineFailure(
          "The address of the database "
              + shown
              + " has the wrong form. Give it as jdbc:postgresql://HOST/NAME?user=USER.");
    }
    HikariDataSource pool = new HikariDataSource();
    try {
      configure(pool, url);
      Flyway.configure().dataSource(pool).ignoreMigrationPatterns(new String[0]).load().migrate();
      return new Database(pool);
    } catch (FlywayValidateException mismatch) {
      pool.close();
      throw new MachineFailure(
          "The database " + shown + " was made by another release. Use that one or a later one.",
          mismatch);
    } catch (RuntimeException unusable) {
      pool.close();
      throw new MachineFailure(
          "Cannot open the database %s (%s). Check --data or --database."
              .formatted(shown, MachineFailure.reasonOf(unusable).replace(url, shown)),
          unusable);
    }
  }

  private static void configure(HikariConfig pool, String url) {
    pool.setJdbcUrl(url);
    pool.setMaximumPoolSize(8 + Runtime.getRuntime().availableProcessors());
    pool.setMinimumIdle(1);
    if (url.startsWith(SQLITE)) {
      // Readers never wait, and a commit is on the disk before it is acknowledged.
      pool.addDataSourceProperty("journal_mode", "WAL");
      pool.addDataSourceProperty("synchronous", "FULL");
      pool.addDataSourceProperty("foreign_keys", "true");
      pool.addDataSourceProperty("busy_timeout", "30000");
      // A transaction that began as a reader could not wait for the write lock later.
      pool.addDataSourceProperty("transaction_mode", "IMMEDIATE");
    } else {
      pool.addDataSourceProperty("logServerErrorDetail", "false");
      pool.setPassword(System.getenv("PGPASSWORD"));
    }
  }

  public boolean isSqlite() {
    return pool.getJdbcUrl().startsWith(SQLITE);
  }

  public DataSource dataSource() {
    return pool;
  }

  /** Queries outside a transaction. */
  public <T> T read(HandleCallback<T, RuntimeException> queries) {
    return jdbi.withHandle(queries);
  }

  /** One transaction, durable once this returns and rolled back if it throws. */
  public <T> T write(HandleCallback<T, RuntimeException> transaction) {
    if (!isSqlite()) {
      return jdbi.inTransaction(transaction);
    }
    sqliteWriter.lock();
    try {
      return jdbi.inTransaction(transaction);
    } finally {
      sqliteWriter.unlock();
    }
  }

  /** As {@link #write}, for a transaction without a result. */
  public void change(HandleConsumer<RuntimeException> transaction) {
    write(transaction.asCallback());
  }

  /** A connection for the caller to close. */
  Handle connect() {
    return jdbi.open();
  }

  @Override
  public void close() {
    pool.close();
  }
}
