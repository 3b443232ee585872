package loopwright.server.sweeps;

import java.util.Locale;

/** Where a sweep is. It leaves QUEUED with its first chunk, and never leaves the last three. */
enum SweepState {
  QUEUED,
  RUNNING,
  DONE,
  FAILED,
  CANCELLED;

  static SweepState of(String id) {
    return valueOf(id.toUpperCase(Locale.ROOT));
  }

  /** As in replies and in the database. */
  String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  boolean hasEnded() {
    return this != QUEUED && this != RUNNING;
  }
}
