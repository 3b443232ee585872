package loopwright.server.sweeps;

import loopwright.server.fixtures.Engine;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;

/**
 * A trigger that lets a database store two chunks, and stalls every later one inside its
 * transaction. So a sweep stays in its middle for as long as a test needs, on any machine.
 */
final class ChunkGate implements AutoCloseable {
  private static final String IS_SHUT = "(SELECT COUNT(*) FROM sweep_chunks) >= 2";

  private final Engine engine;
  private final Handle handle;

  /** The database must have its tables. */
  ChunkGate(Engine engine, String url) {
    this.engine = engine;
    handle = Jdbi.open(url);
    if (engine == Engine.SQLITE) {
      // SQLite cannot wait, so it counts for some minutes.
      handle.execute(
          "CREATE TRIGGER gate BEFORE INSERT ON sweep_chunks WHEN "
              + IS_SHUT
              + " BEGIN SELECT COUNT(*) FROM (WITH RECURSIVE counted(n) AS"
              + " (SELECT 1 UNION ALL SELECT n + 1 FROM counted WHERE n < 3e9)"
              + " SELECT n FROM counted); END");
    } else {
      handle.execute("SELECT pg_advisory_lock(1)");
      handle.execute(
          "CREATE FUNCTION gate() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN IF "
              + IS_SHUT
              + " THEN PERFORM pg_advisory_xact_lock(1); END IF; RETURN NEW; END $$");
      handle.execute(
          "CREATE TRIGGER gate BEFORE INSERT ON sweep_chunks FOR EACH ROW EXECUTE FUNCTION gate()");
    }
  }

  /** The chunks that a process has taken and cannot store. */
  int stalledIn(long pid) {
    String query =
        "SELECT COUNT(*) FROM scheduled_tasks WHERE picked AND picked_by = ? AND "
            + IS_SHUT
            + " AND task_instance NOT IN (SELECT sweep_id || '/' || chunk FROM sweep_chunks)";
    return handle.select(query, "process " + pid).mapTo(Integer.class).one();
  }

  /** Opens the gate. On SQLite, the stalled process must have been killed. */
  @Override
  public void close() {
    try (handle) {
      if (engine == Engine.SQLITE) {
        handle.execute("DROP TRIGGER gate");
      }
    }
  }
}
