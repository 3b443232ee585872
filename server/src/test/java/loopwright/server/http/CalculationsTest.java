package loopwright.server.http;

import static org.assertj.core.api.Assertions.assertThat;

import com.eclipsesource.json.JsonObject;
import io.javalin.Javalin;
import java.time.Duration;
import loopwright.design.operations.Operation;
import loopwright.design.operations.Request;
import loopwright.numerics.Progress;
import loopwright.server.fixtures.Api;
import org.junit.jupiter.api.Test;

class CalculationsTest {
  private record Endless(String name, String summary) implements Operation {
    @Override
    public JsonObject run(Request request, Progress progress) {
      while (true) {
        progress.report(0.5);
      }
    }
  }

  @Test
  void aCalculationIsStoppedAtTheTimeLimitAndGivesUpItsPlace() {
    Calculations calculations = new Calculations(new Bodies(), Duration.ofMillis(1));
    Javalin app =
        Javalin.create(
                config -> {
                  JsonReplies.answerFaults(config);
                  config.routes.post(
                      "/api/v1/endless", ctx -> calculations.answer(new Endless("", ""), ctx));
                })
            .start("127.0.0.1", 0);
    try {
      Api api = new Api("http://127.0.0.1:" + app.port());
      for (int i = 0; i <= Calculations.AT_ONCE; i++) {
        Api.Reply reply = api.post("/endless", "{}");
        assertThat(reply.status()).isEqualTo(422);
        assertThat(reply.errorMessage()).contains("command line");
      }
    } finally {
      app.stop();
    }
  }
}
