package loopwright.server.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.eclipsesource.json.Json;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import loopwright.server.fixtures.Api;
import loopwright.server.fixtures.CommandRun;
import loopwright.server.fixtures.Engine;
import loopwright.server.fixtures.TestServer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommandsTest {
  /** L = 0.5·e^(−s)/s, whose gain margin is (π/2)/0.5 = π. */
  private static final String LOOP =
      """
      {"plant": {"type": "ipdt", "gain": 1, "delay": 1}, "controller": {"form": "ideal", "kc": 0.5}}
      """;

  @TempDir Path folder;

  @Test
  void theCommandAndTheRouteGiveTheSameReplyAndTheSameRefusal() {
    try (TestServer server = new TestServer(Engine.SQLITE, folder)) {
      CommandRun run = CommandRun.fed(LOOP, "analyze", "-", "--json");
      assertThat(run.out().strip()).isEqualTo(server.api().post("/analyze", LOOP).text());
      assertThat(Json.parse(run.out()).asObject().get("gainMargin").asDouble())
          .isCloseTo(Math.PI, within(1e-6));

      String bad = LOOP.replace("\"delay\": 1", "\"delay\": -3");
      Api.Reply refusal = server.api().post("/analyze", bad);
      CommandRun refused = CommandRun.fed(bad, "analyze", "-", "--json");
      assertThat(refusal.status()).isEqualTo(400);
      assertThat(refused.status()).isEqualTo(1);
      assertThat(refused.out().strip()).isEqualTo(refusal.text());
      assertThat(refused.err().strip()).isEqualTo("plant.delay: " + refusal.errorMessage());
      assertThat(server.api().post("/analyze?model=fopdt", LOOP).errorField()).isEqualTo("model");
    }
  }

  @Test
  void aFileGetsAReadableTable() throws IOException {
    Path file = Files.writeString(folder.resolve("loop.json"), LOOP);
    assertThat(CommandRun.of("analyze", file.toString()).out())
        .containsPattern("(?m)^gainMargin +3.14159 \\(9.94 dB\\)$")
        .containsPattern("(?m)^load.iae +none$");
  }

  @Test
  void queryParametersAreFlagsInEitherSpelling() {
    // The step response of 2/(5s + 1), one row a minute, in a file without times.
    StringBuilder log = new StringBuilder("u,y\n");
    for (int row = 0; row < 40; row++) {
      log.append(row < 5 ? "0,0" : "1," + 2 * (1 - Math.exp((5 - row) / 5.0))).append('\n');
    }
    CommandRun run =
        CommandRun.fed(
            log.toString(),
            "identify",
            "-",
            "--json",
            "--model",
            "fopdt",
            "--sample-time",
            "60",
            "--inputBefore=0");
    assertThat(run.err()).isEmpty();
    assertThat(Json.parse(run.out()).asObject().get("plant").asObject().get("lag").asDouble())
        .isCloseTo(300, within(0.1));
  }

  @Test
  void aTableHasSignalsAsColumnsThenValuesTextAndWarnings() {
    String reply =
        """
        {"time": [0, 10], "output": [0.25, null], "rows": 1234567, "plant": {"den": [2, 1]},
         "text": "Kp = 2\\u001b", "warnings": ["Noisy."]}
        """;
    assertThat(ReplyTable.of(Json.parse(reply).asObject()))
        .isEqualTo(
            """
            time  output
            0     0.25
            10    none

            rows       1234567
            plant.den  2, 1

            Kp = 2\s

            Warning: Noisy.\
            """);
  }

  @Test
  void everyCommandHasHelpThatNamesItsFlags() {
    assertThat(Commands.create(InputStream.nullInputStream()).getSubcommands())
        .containsKeys("analyze", "serve", "backup", "restore")
        .allSatisfy(
            (name, command) -> {
              CommandRun help = CommandRun.of(name, "--help");
              assertThat(help.status()).isZero();
              assertThat(help.out())
                  .contains("loopwright " + name)
                  .contains(command.getCommandSpec().optionsMap().keySet());
            });
  }

  @Test
  void misuseNamesTheValueAndExitsWithAFailure() {
    assertFails(2, "Did you mean: loopwright analyze", "analyse");
    assertFails(2, "FILE", "analyze");
    assertFails(2, "Commands:");
    assertFails(1, "none.json (no such file)", "analyze", folder + "/none.json");
    assertFails(1, "--port: 70000", "serve", "--port", "70000");
  }

  private static void assertFails(int status, String message, String... arguments) {
    CommandRun run = CommandRun.of(arguments);
    assertThat(run.status()).isEqualTo(status);
    assertThat(run.err()).contains(message).doesNotContain("Exception");
  }
}
