package loopwright.web.compute;

import loopwright.numerics.Progress;

/**
 * Something to calculate. A query is a record of all that its answer depends on, so equal queries
 * share one answer. Unless it is a {@link WorkerQuery}, it is calculated within the frame.
 */
public interface Query<R> {
  /** Answers, or throws a {@code Refusal}. */
  R compute(Context context);

  /** How many answers of this kind are kept beyond those that the page shows. */
  default int remembered() {
    return 24;
  }

  /** Hears a calculation's progress, and gives it the answers that it builds on. */
  interface Context extends Progress {
    <T> T valueOf(Query<T> query);

    /** It calculates whatever is asked of it, there and then. */
    static Context uncached(Progress progress) {
      return new Context() {
        @Override
        public <T> T valueOf(Query<T> query) {
          return query.compute(this);
        }

        @Override
        public void report(double fraction) {
          progress.report(fraction);
        }
      };
    }
  }
}
