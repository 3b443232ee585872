package loopwright.web.worker;

import java.util.function.BiFunction;
import loopwright.numerics.Progress;
import loopwright.web.compute.Parcel;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.browser.Performance;

/** The page's script as it runs in a worker: it replies to each parcel with another. */
public final class WorkerMain {
  /** Each report redraws the page, which takes processor time from the calculation. */
  private static final int MILLISECONDS_BETWEEN_REPORTS = 250;

  private WorkerMain() {}

  @JSBody(script = "return typeof document === 'undefined';")
  public static native boolean isWorker();

  public static void serve(BiFunction<Parcel, Progress, Parcel> replier) {
    Message.listen(
        self(),
        message -> Message.post(self(), replier.apply(Message.parcelIn(message), progress())));
  }

  private static Progress progress() {
    double[] last = {Performance.now()};
    return fraction -> {
      if (Performance.now() - last[0] >= MILLISECONDS_BETWEEN_REPORTS) {
        last[0] = Performance.now();
        Message.report(self(), fraction);
      }
    };
  }

  @JSBody(script = "return self;")
  private static native JSObject self();
}
