package loopwright.web.compute;

import java.util.function.Consumer;
import loopwright.numerics.Progress;

/** The clock and the workers: the browser's, or a test's. */
public interface Platform {
  /** In milliseconds. */
  double now();

  void after(int milliseconds, Runnable action);

  /** The worker reports its progress and then replies, once for each question, unless it dies. */
  Worker startWorker(Progress progress, Consumer<Parcel> replied, Runnable died);

  /** One thread of calculation. */
  interface Worker {
    void send(Parcel question);

    /** Nothing is heard of it afterwards. */
    void stop();
  }
}
