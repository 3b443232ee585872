package loopwright.web.worker;

import java.util.function.Consumer;
import loopwright.numerics.Progress;
import loopwright.web.compute.Parcel;
import loopwright.web.compute.Platform;
import loopwright.web.ui.El;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.browser.Performance;
import org.teavm.jso.browser.Window;

/** The browser's clock and Web Workers. */
public final class BrowserPlatform implements Platform {
  @Override
  public double now() {
    return Performance.now();
  }

  @Override
  public void after(int milliseconds, Runnable action) {
    Window.setTimeout(action::run, milliseconds);
  }

  @Override
  public Worker startWorker(Progress progress, Consumer<Parcel> replied, Runnable died) {
    JSObject worker = newWorker(error -> El.guarded(died));
    Message.listen(
        worker,
        message -> {
          if (message.getProgress() >= 0) {
            progress.report(message.getProgress());
          } else {
            El.guarded(() -> replied.accept(Message.parcelIn(message)));
          }
        });
    return new Worker() {
      @Override
      public void send(Parcel question) {
        Message.post(worker, question);
      }

      @Override
      public void stop() {
        terminate(worker);
      }
    };
  }

  /**
   * A Blob of the page's own script needs no second file, so it works from disk. Loading it takes a
   * core, so that waits until the frame that asked has been painted.
   */
  @JSBody(
      params = "died",
      script =
          """
          var worker, first, port;
          var starting = setTimeout(function() {
            var script = document.getElementById('program');
            script.address = script.address
                || URL.createObjectURL(new Blob([script.textContent], {type: 'text/javascript'}));
            worker = new Worker(script.address);
            worker.onerror = died;
            worker.onmessage = function(event) { port.onmessage(event); };
            port.postMessage = function(message) { worker.postMessage(message); };
            if (first) worker.postMessage(first);
          }, 50);
          port = {
            postMessage: function(message) { first = message; },
            terminate: function() {
              clearTimeout(starting);
              if (worker) {
                worker.onmessage = worker.onerror = null;
                worker.terminate();
              }
            }
          };
          return port;
          """)
  private static native JSObject newWorker(Message.Listener died);

  @JSBody(params = "worker", script = "worker.terminate();")
  private static native void terminate(JSObject worker);
}
