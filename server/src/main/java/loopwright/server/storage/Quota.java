package loopwright.server.storage;

import loopwright.model.Refusal;
import loopwright.server.machine.Bytes;
import org.jdbi.v3.core.Handle;

/**
 * The limit on stored data. The count is a row that changes in the same transaction as the data, so
 * it holds across crashes and machines, and a deletion frees its room at once.
 */
public record Quota(long limitBytes) {
  /** There is no room for what was to be stored. */
  public static final class Exceeded extends RuntimeException {
    private static final long serialVersionUID = 1;

    private Exceeded(String reason) {
      super(reason);
    }

    public Refusal refusal() {
      return new Refusal("storage", String.valueOf(getMessage()));
    }
  }

  public void claim(Handle transaction, long bytes) {
    String sql = "UPDATE stored SET bytes = bytes + ? WHERE bytes + ? <= ?";
    if (transaction.execute(sql, bytes, bytes, limitBytes) == 0) {
      throw new Exceeded(
          ("This needs %d bytes more, which would pass the server's limit of %d MB of stored data."
                  + " Delete what you no longer need, or ask for a higher --max-storage.")
              .formatted(bytes, limitBytes / Bytes.MEGABYTE));
    }
  }

  public static void release(Handle transaction, long bytes) {
    transaction.execute("UPDATE stored SET bytes = bytes - ?", bytes);
  }
}
