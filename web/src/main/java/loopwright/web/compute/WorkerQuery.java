package loopwright.web.compute;

/**
 * A query that can take longer than a frame, and so has a {@link Protocol} for crossing to a
 * worker.
 */
public interface WorkerQuery<R> extends Query<R> {
  /** Where a query is calculated. */
  enum Pace {
    /** Always within the frame. */
    INSTANT,
    /** Within the frame, until its kind has proved slow on this machine. */
    QUICK,
    /** In a worker. */
    SLOW,
    /** In a worker, after all that is slow: for remarks that nobody is waiting for. */
    BACKGROUND
  }

  /** May throw the refusal that the calculation is sure to end in. */
  default Pace pace(Context context) {
    return Pace.SLOW;
  }
}
