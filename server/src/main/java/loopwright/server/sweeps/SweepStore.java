package loopwright.server.sweeps;

import java.time.Instant;
import java.util.Optional;
import loopwright.server.storage.Database;
import loopwright.server.storage.Quota;
import loopwright.server.storage.Secrets;
import org.jdbi.v3.core.Handle;

/** Stored sweeps, and the transactions that move them from one state to the next. */
final class SweepStore {
  static final String UNFINISHED = "state IN ('queued', 'running')";

  /** A sweep without its request and its rows. */
  record Head(
      String id,
      String keyHash,
      SweepState state,
      int done,
      int total,
      int chunkSize,
      long bytes,
      Instant expiry) {

    int chunks() {
      return (total - 1) / chunkSize + 1;
    }

    /** The index of a chunk's first point, or the total for the chunk after the last. */
    int start(int chunk) {
      return (int) Math.min(total, (long) chunk * chunkSize);
    }
  }

  /** The request as it was sent, and the first line of its results. */
  record Asked(String header, String request) {}

  private final Database database;

  SweepStore(Database database) {
    this.database = database;
  }

  Optional<Head> find(String id) {
    return Secrets.isId(id) ? database.read(handle -> find(handle, id)) : Optional.empty();
  }

  private static Optional<Head> find(Handle handle, String id) {
    return handle
        .select("SELECT * FROM sweeps WHERE id = ?", id)
        .map(
            (row, context) ->
                new Head(
                    id,
                    row.getString("key_hash"),
                    SweepState.of(row.getString("state")),
                    row.getInt("done"),
                    row.getInt("total"),
                    row.getInt("chunk_size"),
                    row.getLong("bytes"),
                    Instant.ofEpochMilli(row.getLong("expires_at"))))
        .findOne();
  }

  Optional<Asked> asked(String id) {
    return database.read(
        handle ->
            handle
                .select("SELECT header, request FROM sweep_requests WHERE sweep_id = ?", id)
                .map((row, context) -> new Asked(row.getString(1), row.getString(2)))
                .findOne());
  }

  /** Keeps a chunk's lines and counts its points, unless it is there or the sweep has ended. */
  void store(Head sweep, int chunk, Chunks.Packed lines) {
    String id = sweep.id();
    database.change(
        transaction -> {
          // This also locks the row, so that chunks, a cancel and a delete take turns.
          if (!move(transaction, id, SweepState.RUNNING)
              || !Chunks.add(transaction, id, chunk, lines)) {
            return;
          }
          int points = sweep.start(chunk + 1) - sweep.start(chunk);
          transaction.execute("UPDATE sweeps SET done = done + ? WHERE id = ?", points, id);
          if (find(transaction, id).orElseThrow().done() == sweep.total()) {
            end(transaction, id, SweepState.DONE);
          }
        });
  }

  /** Does nothing to a sweep that has ended. The rows so far are kept. */
  void end(String id, SweepState state) {
    database.change(transaction -> end(transaction, id, state));
  }

  private static void end(Handle transaction, String id, SweepState state) {
    if (move(transaction, id, state)) {
      SweepTasks.dropWaitingChunks(transaction, id);
      long used =
          Chunks.storedBytes(transaction, id)
              + transaction
                  .select(
                      "SELECT octet_length(request) + octet_length(header) FROM sweep_requests"
                          + " WHERE sweep_id = ?",
                      id)
                  .mapTo(Long.class)
                  .one();
      Quota.release(transaction, find(transaction, id).orElseThrow().bytes() - used);
      transaction.execute("UPDATE sweeps SET bytes = ? WHERE id = ?", used, id);
    }
  }

  private static boolean move(Handle transaction, String id, SweepState state) {
    String sql = "UPDATE sweeps SET state = ? WHERE id = ? AND " + UNFINISHED;
    return transaction.execute(sql, state.id(), id) == 1;
  }

  void delete(String id) {
    database.change(
        transaction -> {
          Optional<Long> bytes =
              transaction
                  .select("DELETE FROM sweeps WHERE id = ? RETURNING bytes", id)
                  .mapTo(Long.class)
                  .findOne();
          SweepTasks.dropWaitingChunks(transaction, id);
          SweepTasks.dropExpiry(transaction, id);
          bytes.ifPresent(freed -> Quota.release(transaction, freed));
        });
  }
}
