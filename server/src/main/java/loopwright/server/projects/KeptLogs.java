package loopwright.server.projects;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Optional;
import loopwright.server.storage.Database;
import loopwright.server.storage.Quota;
import loopwright.server.storage.Secrets;
import org.jdbi.v3.core.Handle;

/**
 * The log file that a project may keep, byte for byte. It is stored in parts, so that a whole class
 * can download a large one without each holding all of it in memory.
 */
final class KeptLogs {
  private static final int PART_BYTES = 256 * 1024;

  record Log(String name, long bytes, String sha256) {}

  private final Database database;
  private final Quota quota;

  KeptLogs(Database database, Quota quota) {
    this.database = database;
    this.quota = quota;
  }

  Optional<Log> find(String id) {
    return database.read(handle -> find(handle, id));
  }

  Log keep(String id, String name, byte[] content) {
    Log log = new Log(name, content.length, Secrets.sha256(content));
    database.change(
        transaction -> {
          if (!ProjectStore.lock(transaction, id)) {
            throw ProjectStore.missing(id);
          }
          remove(transaction, id);
          quota.claim(transaction, room(log));
          describe(transaction, id, log);
          for (int start = 0; start < content.length; start += PART_BYTES) {
            transaction.execute(
                "INSERT INTO log_parts (project_id, start, content) VALUES (?, ?, ?)",
                id,
                start,
                Arrays.copyOfRange(content, start, Math.min(content.length, start + PART_BYTES)));
          }
        });
    return log;
  }

  /** Fails, and does not mix two files, if the log is replaced meanwhile. */
  void writeTo(OutputStream out, String id, Log log) throws IOException {
    long written = 0;
    while (written < log.bytes()) {
      long start = written;
      byte[] part =
          database
              .read(
                  handle ->
                      handle
                          .select(
                              "SELECT content FROM log_parts JOIN logs USING (project_id) WHERE project_id = ? AND sha256 = ? AND start = ?",
                              id,
                              log.sha256(),
                              start)
                          .mapTo(byte[].class)
                          .findOne())
              .orElseThrow(() -> new IOException("The log was replaced while it was being read"));
      out.write(part);
      written += part.length;
    }
  }

  void remove(String id) {
    database.change(
        transaction -> {
          ProjectStore.lock(transaction, id);
          remove(transaction, id);
        });
  }

  static void remove(Handle transaction, String id) {
    find(transaction, id).ifPresent(log -> Quota.release(transaction, room(log)));
    transaction.execute("DELETE FROM logs WHERE project_id = ?", id);
  }

  /** Returns the room that the copy takes. */
  static long copy(Handle transaction, String from, String to) {
    Optional<Log> log = find(transaction, from);
    if (log.isEmpty()) {
      return 0;
    }
    describe(transaction, to, log.get());
    transaction.execute(
        "INSERT INTO log_parts (project_id, start, content) SELECT ?, start, content FROM log_parts WHERE project_id = ?",
        to,
        from);
    return room(log.get());
  }

  private static void describe(Handle transaction, String id, Log log) {
    transaction.execute(
        "INSERT INTO logs (project_id, name, bytes, sha256) VALUES (?, ?, ?, ?)",
        id,
        log.name(),
        log.bytes(),
        log.sha256());
  }

  private static Optional<Log> find(Handle handle, String id) {
    return handle
        .select("SELECT name, bytes, sha256 FROM logs WHERE project_id = ?", id)
        .map((row, context) -> new Log(row.getString(1), row.getLong(2), row.getString(3)))
        .findOne();
  }

  private static long room(Log log) {
    return log.bytes() + ProjectStore.ROW_BYTES;
  }
}
