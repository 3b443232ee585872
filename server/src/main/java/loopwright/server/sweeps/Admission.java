package loopwright.server.sweeps;

import io.javalin.http.HttpStatus;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import loopwright.design.json.Fields;
import loopwright.design.sweep.Sweep;
import loopwright.server.http.HttpRefusal;
import loopwright.server.machine.Bytes;
import loopwright.server.storage.Database;
import loopwright.server.storage.Quota;
import loopwright.server.storage.Secrets;
import org.jdbi.v3.core.Handle;

/** Takes on a sweep or refuses it at once. Its room is set aside, so it cannot run out midway. */
record Admission(Database database, Quota quota, SweepSettings limits) {
  private static final Duration KEPT = Duration.ofDays(7);

  /** More tasks than this would hold SQLite's one writer for long. */
  private static final int MOST_CHUNKS = 2000;

  /** A compressed row with every figure and a method's settings takes about 200. */
  private static final int BYTES_A_POINT = 256;

  /** The id of the new sweep, which this key may cancel and delete. */
  String admit(Fields request, String key) {
    Sweep sweep = Sweep.read(request, limits.points());
    String text = request.json().toString();
    int total = sweep.points().count();
    SweepStore.Head head =
        new SweepStore.Head(
            Secrets.newId(),
            Secrets.hash(key),
            SweepState.QUEUED,
            0,
            total,
            Math.max(sweep.chunkSize(), (total - 1) / MOST_CHUNKS + 1),
            // The cells of a list come back in its rows.
            2L * text.getBytes(StandardCharsets.UTF_8).length + (long) BYTES_A_POINT * total,
            Instant.now().plus(KEPT));
    database.change(
        transaction -> {
          // The claim locks a row, so sweeps that start together are counted one after another.
          quota.claim(transaction, head.bytes());
          checkRoom(transaction, head.bytes());
          checkUnfinished(transaction);
          insert(transaction, head, new SweepStore.Asked(sweep.header(), text));
          SweepTasks.schedule(database, transaction, head.id(), head.chunks(), head.expiry());
        });
    return head.id();
  }

  /** Sweeps get half of the storage at most, so they never keep a project from being saved. */
  private void checkRoom(Handle transaction, long wanted) {
    long share = quota.limitBytes() / 2;
    long used = number(transaction, "SELECT COALESCE(SUM(bytes), 0) FROM sweeps");
    if (used + wanted > share) {
      throw new HttpRefusal(
          HttpStatus.CONTENT_TOO_LARGE,
          "storage",
          ("The sweep needs %d MB, but %d MB are left of the %d MB for sweeps. Ask for fewer"
                  + " points, delete an earlier sweep, or ask for a higher --max-storage.")
              .formatted(
                  (wanted - 1) / Bytes.MEGABYTE + 1,
                  Math.max(0, share - used) / Bytes.MEGABYTE,
                  share / Bytes.MEGABYTE));
    }
  }

  private void checkUnfinished(Handle transaction) {
    long count = number(transaction, "SELECT COUNT(*) FROM sweeps WHERE " + SweepStore.UNFINISHED);
    if (count >= limits.unfinished()) {
      throw new HttpRefusal(
          HttpStatus.TOO_MANY_REQUESTS,
          "sweeps",
          "The server runs %d sweeps, and its limit is %d. Wait for one to end, or cancel yours."
              .formatted(count, limits.unfinished()));
    }
  }

  private static long number(Handle transaction, String query) {
    return transaction.select(query).mapTo(Long.class).one();
  }

  private static void insert(Handle transaction, SweepStore.Head head, SweepStore.Asked asked) {
    transaction.execute(
        "INSERT INTO sweeps (id, key_hash, state, done, total, chunk_size, bytes, expires_at)"
            + " VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
        head.id(),
        head.keyHash(),
        head.state().id(),
        head.done(),
        head.total(),
        head.chunkSize(),
        head.bytes(),
        head.expiry().toEpochMilli());
    transaction.execute(
        "INSERT INTO sweep_requests (sweep_id, header, request) VALUES (?, ?, ?)",
        head.id(),
        asked.header(),
        asked.request());
  }
}
