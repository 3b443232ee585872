package loopwright.web.sweeps;

import java.util.function.Consumer;
import loopwright.design.sweep.Sweep;
import loopwright.design.sweep.SweepRequest;
import loopwright.design.sweep.TimeLeft;
import loopwright.model.TimeUnit;
import loopwright.web.api.Call;
import loopwright.web.api.Reply;
import org.teavm.jso.browser.Performance;
import org.teavm.jso.browser.Window;

/** A sweep on the server, as the page follows it. It keeps asking while the server is away. */
final class ServerSweep {
  private static final int POLL_MILLISECONDS = 400;

  private final Ticket ticket;
  private final Sweep sweep;
  private final Runnable changed;
  private final TimeLeft pace = new TimeLeft();
  private String state = "queued";
  private String timeLeft = "";
  private String problem = "";
  private int done;
  private boolean left;

  ServerSweep(Ticket ticket, SweepRequest request, Runnable changed) {
    this.ticket = ticket;
    this.sweep = request.sweep();
    this.changed = changed;
  }

  static Call start(SweepRequest request) {
    return new Call("POST", "/sweeps").body(request.json());
  }

  static SweepRequest requestIn(Reply reply) {
    return new SweepRequest(reply.json());
  }

  void follow() {
    if (!left) {
      Call.get(ticket.path()).send(this::hear);
    }
  }

  private void hear(Reply reply) {
    problem =
        reply.isAway()
            ? "The server is away. The sweep goes on when it is back."
            : reply.ok() ? "" : reply.problem();
    if (reply.ok()) {
      state = reply.json().getString("state", state);
      done = reply.json().getInt("done", done);
      timeLeft = pace.after(Performance.now() / 1000, done, sweep.points().count());
    } else if (reply.status() == 404) {
      state = "gone";
    }
    if (isUnderway()) {
      Window.setTimeout(this::follow, POLL_MILLISECONDS * (reply.ok() ? 1 : 5));
    }
    changed.run();
  }

  void cancel(Consumer<Reply> then) {
    new Call("POST", ticket.path() + "/cancel").key(ticket.key()).send(then);
  }

  /** Frees the server's room. If this fails, the sweep expires there by itself. */
  void delete() {
    left = true;
    new Call("DELETE", ticket.path()).key(ticket.key()).send(reply -> {});
  }

  Sweep sweep() {
    return sweep;
  }

  TimeUnit timeUnit() {
    return ticket.timeUnit();
  }

  String figurePath(String figure) {
    return ticket.path() + "/figures/" + figure;
  }

  String csvPath() {
    return ticket.path() + (state.equals("done") ? "/results.csv" : "/results.csv?partial=true");
  }

  boolean isUnderway() {
    return state.equals("queued") || state.equals("running");
  }

  boolean hasResults() {
    return !isUnderway() && done > 0 && !state.equals("gone");
  }

  double share() {
    return (double) done / sweep.points().count();
  }

  String describe() {
    String points = sweep.points().count() + " points";
    if (!problem.isEmpty()) {
      return problem;
    }
    return switch (state) {
      case "queued" -> "Waiting to start on " + points;
      case "running" -> done + " of " + points + (timeLeft.isEmpty() ? "" : ", " + timeLeft);
      case "done" -> "Done: " + points;
      case "cancelled" -> "Cancelled after " + done + " of " + points;
      default -> "Failed after " + done + " of " + points + ". The server's log has the reason.";
    };
  }
}
