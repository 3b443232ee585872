package loopwright.server.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import loopwright.server.machine.MachineFailure;
import loopwright.server.storage.Database;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say where projects and sweeps are kept. */
final class StorageOptions {
  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "The folder of the SQLite database. Default: ${DEFAULT-VALUE}.")
  private Path data = Path.of(System.getProperty("loopwright.data", "loopwright-data"));

  @Option(
      names = "--database",
      paramLabel = "JDBC_URL",
      description =
          "Use PostgreSQL instead: jdbc:postgresql://HOST/NAME?user=USER. The password may be in"
              + " the environment variable PGPASSWORD.")
  private @Nullable String database;

  Database open() {
    return Database.open(database == null ? Database.urlIn(data) : database);
  }

  /** For people to read, so without the URL, which may hold a password. */
  String place() {
    return database == null ? data.toAbsolutePath().toString() : "the given database";
  }

  /** For a command to which a mistyped folder must not look like an empty database. */
  Database openExisting() {
    if (database == null && !Files.exists(Database.fileIn(data))) {
      throw new MachineFailure(
          "There is no database in " + data + ". Name its folder with --data.");
    }
    return open();
  }
}
