package loopwright.server.projects;

import io.javalin.http.HttpStatus;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import loopwright.model.Refusal;
import loopwright.server.http.HttpRefusal;
import loopwright.server.storage.Database;
import loopwright.server.storage.Quota;
import loopwright.server.storage.Secrets;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** Saved projects. A revision is never changed once it is written. */
final class ProjectStore {
  static final int MOST_REVISIONS = 1000;

  /** What a row and its index take beside their content, roughly. */
  static final int ROW_BYTES = 256;

  /** A design that has been checked, as JSON text. */
  record Content(String name, String design) {}

  record Head(String id, String keyHash, int latest) {}

  record Created(String id, String editKey) {}

  record Revision(int number, Instant savedAt, String name) {}

  private final Database database;
  private final Quota quota;

  ProjectStore(Database database, Quota quota) {
    this.database = database;
    this.quota = quota;
  }

  /** A copy names the project whose log it takes along. */
  Created create(Content content, @Nullable String logFrom) {
    Created created = new Created(Secrets.newId(), Secrets.newKey());
    database.change(
        transaction -> {
          transaction.execute(
              "INSERT INTO projects (id, key_hash, latest) VALUES (?, ?, 1)",
              created.id(),
              Secrets.hash(created.editKey()));
          // Someone whose original was deleted meanwhile still gets their copy.
          if (logFrom != null && Secrets.isId(logFrom) && lock(transaction, logFrom)) {
            quota.claim(transaction, KeptLogs.copy(transaction, logFrom, created.id()));
          }
          addRevision(transaction, created.id(), 1, content);
        });
    return created;
  }

  Head head(String id) {
    return database.read(handle -> head(handle, id));
  }

  /** Adds the revision after {@code basedOn}, unless someone else already has. */
  int save(String id, int basedOn, Content content) {
    return database.write(
        transaction -> {
          lock(transaction, id);
          int latest = head(transaction, id).latest();
          if (latest != basedOn) {
            throw new HttpRefusal(
                HttpStatus.PRECONDITION_FAILED,
                "If-Match",
                ("This save builds on revision %d, but the project is at revision %d. Look at that"
                        + " one, then save on top of it or save a copy.")
                    .formatted(basedOn, latest));
          }
          if (latest >= MOST_REVISIONS) {
            throw new HttpRefusal(
                HttpStatus.CONFLICT,
                "revision",
                "The project has %d revisions, which is the limit. Go on in a copy."
                    .formatted(latest));
          }
          transaction.execute("UPDATE projects SET latest = ? WHERE id = ?", latest + 1, id);
          addRevision(transaction, id, latest + 1, content);
          return latest + 1;
        });
  }

  String design(String id, int revision) {
    return database
        .read(
            handle ->
                handle
                    .select(
                        "SELECT design FROM revisions WHERE project_id = ? AND revision = ?",
                        id,
                        revision)
                    .mapTo(String.class)
                    .findOne())
        .orElseThrow(() -> missing(id));
  }

  /** The newest first. */
  List<Revision> revisions(String id) {
    return database.read(
        handle ->
            handle
                .select(
                    "SELECT revision, saved_at, name FROM revisions WHERE project_id = ? ORDER BY revision DESC",
                    id)
                .map(
                    (row, context) ->
                        new Revision(
                            row.getInt(1), Instant.ofEpochMilli(row.getLong(2)), row.getString(3)))
                .list());
  }

  void delete(String id) {
    database.change(
        transaction -> {
          lock(transaction, id);
          KeptLogs.remove(transaction, id);
          Quota.release(
              transaction,
              transaction
                  .select("SELECT COALESCE(SUM(bytes), 0) FROM revisions WHERE project_id = ?", id)
                  .mapTo(Long.class)
                  .one());
          transaction.execute("DELETE FROM projects WHERE id = ?", id);
        });
  }

  /**
   * Makes other changes to the project wait, and tells whether it exists. It comes before any use
   * of the quota, so that two transactions cannot wait for each other. SQLite has no FOR UPDATE.
   */
  static boolean lock(Handle transaction, String id) {
    return transaction.execute("UPDATE projects SET latest = latest WHERE id = ?", id) == 1;
  }

  static HttpRefusal missing(String id) {
    return new HttpRefusal(
        HttpStatus.NOT_FOUND,
        "id",
        "There is no project "
            + Refusal.quote(id)
            + " on this server. Its owner may have deleted it; check that the link is whole.");
  }

  private static Head head(Handle handle, String id) {
    return Optional.of(id)
        .filter(Secrets::isId)
        .flatMap(
            known ->
                handle
                    .select("SELECT key_hash, latest FROM projects WHERE id = ?", known)
                    .map((row, context) -> new Head(known, row.getString(1), row.getInt(2)))
                    .findOne())
        .orElseThrow(() -> missing(id));
  }

  private void addRevision(Handle transaction, String id, int number, Content content) {
    long bytes = content.design().getBytes(StandardCharsets.UTF_8).length + (long) ROW_BYTES;
    transaction.execute(
        "INSERT INTO revisions (project_id, revision, saved_at, name, bytes, design) VALUES (?, ?, ?, ?, ?, ?)",
        id,
        number,
        System.currentTimeMillis(),
        // PostgreSQL's text cannot hold NUL. In the design it is escaped.
        content.name().replace('\0', ' '),
        bytes,
        content.design());
    quota.claim(transaction, bytes);
  }
}
