package loopwright.server.http;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.Semaphore;
import loopwright.design.operations.Operation;
import loopwright.design.operations.Request;
import loopwright.numerics.Progress;

/** Answers operations, a few at a time and each within a time limit. */
public final class Calculations {
  static final int AT_ONCE = 4 * Runtime.getRuntime().availableProcessors();

  private final Semaphore running = new Semaphore(AT_ONCE, true);
  private final Bodies bodies;
  private final Duration limit;

  public Calculations(Bodies bodies, Duration limit) {
    this.bodies = bodies;
    this.limit = limit;
  }

  public void answer(Operation operation, Context ctx) {
    Map<String, String> query =
        QueryParameters.only(
            ctx, operation.parameters().stream().map(Operation.Parameter::name).toList());
    if (operation.takesFile()) {
      bodies.file(ctx, body -> run(operation, new Request(body, query), ctx));
    } else {
      run(operation, new Request(Bodies.bytes(ctx, Bodies.LARGEST_JSON), query), ctx);
    }
  }

  private void run(Operation operation, Request request, Context ctx) {
    Bodies.holding(running, 1, () -> JsonReplies.json(ctx, operation.run(request, deadline())));
  }

  /** A long calculation reports its progress often, which is where it can be stopped. */
  private Progress deadline() {
    long start = System.nanoTime();
    return fraction -> {
      if (System.nanoTime() - start > limit.toNanos()) {
        throw new HttpRefusal(
            HttpStatus.UNPROCESSABLE_CONTENT,
            "body",
            "The calculation passed this server's limit of "
                + limit.toSeconds()
                + " s. Run it in the page or on the command line, which have no such limit.");
      }
    };
  }
}
