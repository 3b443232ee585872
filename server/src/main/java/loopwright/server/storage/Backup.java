package loopwright.server.storage;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.sql.SQLException;
import java.util.List;
import loopwright.server.machine.MachineFailure;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import org.jdbi.v3.core.transaction.TransactionIsolationLevel;

/**
 * A backup is one SQLite file, whichever database it came from, and it can be restored into either.
 * So this is also the way to move from one to the other.
 */
public final class Backup {
  private static final String SQLITE_HEADER = "SQLite format 3\0";

  private Backup() {}

  /**
   * Writes the database as it was at one instant, without holding up a running server. The file
   * gets its name only once it is whole.
   *
   * @return how many projects it holds
   */
  public static long write(Database database, Path file) {
    if (Files.exists(file)) {
      throw new MachineFailure("The file " + file + " exists already. Give the backup a new name.");
    }
    try (Scratch part = new Scratch(file.toAbsolutePath().resolveSibling(""))) {
      if (database.isSqlite()) {
        database.read(handle -> handle.execute("VACUUM INTO ?", part.file.toString()));
      } else {
        snapshot(database, part.file);
      }
      long projects = verify(part.file, file);
      part.sync();
      Files.move(part.file, file);
      return projects;
    } catch (IOException | SQLException | JdbiException failed) {
      throw new MachineFailure(
          "Cannot write the backup %s (%s). Choose a folder that is writable and has room."
              .formatted(file, MachineFailure.reasonOf(failed)),
          failed);
    }
  }

  /**
   * Fills an empty database from a backup, wholly or not at all. The backup is only read: an
   * earlier release's is brought up to date in a copy.
   *
   * @return how many projects it holds
   */
  public static long restore(Path file, Database empty) {
    try (Scratch copy = new Scratch(Path.of(System.getProperty("java.io.tmpdir")))) {
      requireSqlite(file);
      Files.copy(file, copy.file, StandardCopyOption.REPLACE_EXISTING);
      long projects = verify(copy.file, file);
      try (Database backup = Database.open(Database.urlOf(copy.file));
          Handle from = backup.connect();
          Handle to = empty.connect()) {
        to.useTransaction(
            transaction -> {
              requireEmpty(transaction);
              Tables.copyAll(from, transaction);
            });
      }
      return projects;
    } catch (IOException | SQLException | JdbiException failed) {
      throw new MachineFailure(
          "Cannot restore %s (%s). No data was changed; give a whole file that backup wrote."
              .formatted(file, MachineFailure.reasonOf(failed)),
          failed);
    }
  }

  private static void snapshot(Database postgres, Path file) throws SQLException {
    try (Database backup = Database.open(Database.urlOf(file));
        Handle from = postgres.connect();
        Handle to = backup.connect()) {
      from.useTransaction(
          TransactionIsolationLevel.REPEATABLE_READ,
          instant -> to.useTransaction(transaction -> Tables.copyAll(instant, transaction)));
    }
  }

  private static void requireSqlite(Path file) throws IOException {
    try (InputStream content = Files.newInputStream(file)) {
      byte[] header = content.readNBytes(SQLITE_HEADER.length());
      if (!SQLITE_HEADER.equals(new String(header, StandardCharsets.US_ASCII))) {
        throw new IOException("it is not a backup");
      }
    }
  }

  /** Checks every page of the file, and counts its projects. */
  private static long verify(Path file, Path shownAs) {
    try (Handle handle = Jdbi.open(Database.urlOf(file))) {
      List<String> faults = handle.createQuery("PRAGMA integrity_check").mapTo(String.class).list();
      if (!faults.equals(List.of("ok"))) {
        throw new MachineFailure("The backup " + shownAs + " is damaged. Use another one.");
      }
      return Tables.count(handle, "projects");
    }
  }

  private static void requireEmpty(Handle target) throws SQLException {
    for (String table : Tables.parentsFirst(target)) {
      if (!table.equals("stored") && Tables.count(target, table) > 0) {
        throw new MachineFailure(
            "The database already holds data, which a restore would lose. Restore into a new"
                + " --data folder or an empty --database.");
      }
    }
  }

  /** A temporary file that only its owner can read, since it holds everybody's projects. */
  private static final class Scratch implements AutoCloseable {
    final Path file;

    Scratch(Path folder) throws IOException {
      file = Files.createTempFile(folder, "loopwright", ".part");
    }

    /** VACUUM INTO leaves its output in the system's cache. */
    void sync() throws IOException {
      try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
        channel.force(true);
      }
    }

    @Override
    public void close() throws IOException {
      Files.deleteIfExists(file);
    }
  }
}
