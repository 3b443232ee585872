package loopwright.server.sweeps;

import static loopwright.server.fixtures.StartedSweep.await;
import static loopwright.server.fixtures.StartedSweep.grid;
import static org.assertj.core.api.Assertions.assertThat;

import com.eclipsesource.json.Json;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.sql.Timestamp;
import loopwright.design.sweep.CsvTable;
import loopwright.design.sweep.FigureValues;
import loopwright.server.app.ServerSettings;
import loopwright.server.fixtures.Api;
import loopwright.server.fixtures.CommandRun;
import loopwright.server.fixtures.Engine;
import loopwright.server.fixtures.StartedSweep;
import loopwright.server.fixtures.TestServer;
import loopwright.server.machine.Bytes;
import loopwright.server.storage.Backup;
import loopwright.server.storage.Database;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Sweeps over real HTTP. A server without threads holds a sweep still, for as long as needed. */
class SweepsTest {
  @TempDir Path folder;

  private TestServer idleServer(Engine engine, int points, int unfinished, int megabytes) {
    ServerSettings usual = TestServer.SETTINGS;
    return new TestServer(
        engine.newDatabase(folder),
        new ServerSettings(
            usual.host(),
            0,
            false,
            usual.requestsPerMinute(),
            megabytes * Bytes.MEGABYTE,
            usual.calculationTime(),
            new SweepSettings(points, unfinished, 0)));
  }

  private static long number(TestServer server, String query) {
    return server.database().read(handle -> handle.select(query).mapTo(Long.class).one());
  }

  private static void assertNothingIsLeft(TestServer server) {
    await("no tasks", () -> number(server, "SELECT COUNT(*) FROM scheduled_tasks") == 0);
    assertThat(number(server, "SELECT COUNT(*) FROM sweep_chunks")).isZero();
    assertThat(number(server, "SELECT bytes FROM stored")).isZero();
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void givesTheRowsOfTheCommandAndEachFigureForAPlot(Engine engine) {
    String request = grid(13, 7).replace("\"from\": 4", "\"from\": 0");
    try (TestServer server = new TestServer(engine, folder)) {
      Api api = server.api();
      StartedSweep sweep = StartedSweep.start(api, request);
      String csv = sweep.csv(api);
      assertThat(csv).isEqualTo(CommandRun.fed(request, "sweep", "-").out()).hasLineCount(92);
      assertThat(sweep.done(api)).isEqualTo(91);
      assertThat(api.get(sweep.path() + "/request").json()).isEqualTo(Json.parse(request));

      CsvTable table = CsvTable.read(csv);
      double[] doubles = new double[91];
      ByteBuffer.wrap(api.get(sweep.path() + "/figures/ms").bytes())
          .order(ByteOrder.LITTLE_ENDIAN)
          .asDoubleBuffer()
          .get(doubles);
      FigureValues ms = new FigureValues(doubles);
      assertThat(ms.count(FigureValues.NOT_COMPUTED)).as("where ti is 0").isEqualTo(13);
      assertThat(ms.at(1)).isEqualTo(Double.parseDouble(table.cell(1, 3)));
      assertThat(ms.at(90)).isEqualTo(FigureValues.UNSTABLE);
      assertThat(api.get(sweep.path() + "/figures/mss").errorField()).isEqualTo("figure");

      assertThat(sweep.cancel(api).json().get("state").asString()).isEqualTo("done");
      assertThat(number(server, "SELECT bytes FROM stored"))
          .isEqualTo(number(server, "SELECT bytes FROM sweeps"))
          .isGreaterThan(number(server, "SELECT SUM(length(content)) FROM sweep_chunks"));
      assertThat(sweep.delete(api).status()).isEqualTo(204);
      assertThat(api.get(sweep.path()).status()).isEqualTo(404);
      assertNothingIsLeft(server);
    }
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void onlyTheStarterCancelsAndTheRowsSoFarStay(Engine engine) {
    try (TestServer server = idleServer(engine, 1000, 10, 10)) {
      Api api = server.api();
      StartedSweep sweep = StartedSweep.start(api, grid(20, 20));
      StartedSweep stranger =
          new StartedSweep(sweep.id(), StartedSweep.start(api, grid(2, 2)).key());
      assertThat(api.post(sweep.path() + "/cancel", "").status()).isEqualTo(401);
      assertThat(api.delete(sweep.path()).status()).isEqualTo(401);
      assertThat(stranger.cancel(api).status()).isEqualTo(403);
      assertThat(stranger.delete(api).status()).isEqualTo(403);
      assertThat(sweep.state(api)).isEqualTo("queued");

      SweepStore sweeps = new SweepStore(server.database());
      SweepStore.Head head = sweeps.find(sweep.id()).orElseThrow();
      sweeps.store(head, 3, Chunks.pack("first\r\nsecond\r\n"));
      sweeps.store(head, 3, Chunks.pack("the same chunk\r\nfrom another worker\r\n"));
      assertThat(sweep.state(api)).isEqualTo("running");
      assertThat(sweep.cancel(api).json().get("state").asString()).isEqualTo("cancelled");
      sweeps.store(head, 4, Chunks.pack("too\r\nlate\r\n"));

      assertThat(sweep.done(api)).as("one chunk").isEqualTo(head.chunkSize());
      assertThat(api.get(sweep.path() + "/results.csv").status()).isEqualTo(409);
      assertThat(api.get(sweep.path() + "/results.csv?partial=true").text().lines().skip(1))
          .containsExactly("first", "second");
      assertThat(number(server, "SELECT COUNT(*) FROM scheduled_tasks"))
          .as("the other sweep's one chunk, and two expiries")
          .isEqualTo(3);
    }
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void refusesPastEachLimitAndKeepsNothingOfIt(Engine engine) {
    try (TestServer server = idleServer(engine, 3000, 2, 1)) {
      Api api = server.api();
      Api.Reply tooMany = api.post("/sweeps", grid(100, 31));
      assertThat(tooMany.status()).isEqualTo(400);
      assertThat(tooMany.errorMessage()).contains("3100", "3000");
      assertThat(api.post("/sweeps", grid(100_000, 100_000)).errorMessage()).contains("is 3000.");
      Api.Reply tooLarge = api.post("/sweeps", grid(100, 30));
      assertThat(tooLarge.status()).isEqualTo(413);
      assertThat(tooLarge.errorField()).isEqualTo("storage");
      assertNothingIsLeft(server);

      StartedSweep first = StartedSweep.start(api, grid(2, 2));
      StartedSweep.start(api, grid(2, 2));
      assertThat(api.post("/sweeps", grid(2, 2)).status()).isEqualTo(429);
      first.cancel(api);
      StartedSweep.start(api, grid(2, 2));
    }
  }

  /** On SQLite this also guards the plain LIMIT in the scheduler's query. */
  @ParameterizedTest
  @EnumSource(Engine.class)
  void aSmallSweepOvertakesALargeOneWhichCanThenBeDeleted(Engine engine) {
    try (TestServer server = idleServer(engine, 2_000_000, 10, 4096);
        SweepWorker worker = new SweepWorker(server.database(), 1)) {
      Api api = server.api();
      StartedSweep large = StartedSweep.start(api, grid(2000, 1000));
      StartedSweep small = StartedSweep.start(api, grid(2, 1));
      worker.start();
      assertThat(small.csv(api)).hasLineCount(3);
      assertThat(large.state(api)).isEqualTo("running");
      large.delete(api);
      small.delete(api);
      assertNothingIsLeft(server);
    }
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void expiresAndFailsByItself(Engine engine) {
    try (TestServer server = idleServer(engine, 1000, 10, 10);
        SweepWorker worker = new SweepWorker(server.database(), 1)) {
      Api api = server.api();
      StartedSweep old = StartedSweep.start(api, grid(1, 1));
      StartedSweep broken = StartedSweep.start(api, grid(1, 1));
      server
          .database()
          .change(
              tables -> {
                tables.execute(
                    "UPDATE scheduled_tasks SET execution_time = ? WHERE task_instance = ?",
                    new Timestamp(0),
                    old.id());
                tables.execute(
                    "UPDATE sweep_requests SET header = '' WHERE sweep_id = ?", broken.id());
                tables.execute("UPDATE scheduled_tasks SET consecutive_failures = 9");
              });
      worker.start();
      await("the expiry", () -> api.get(old.path()).status() == 404);
      await("the failure", () -> broken.state(api).equals("failed"));
      broken.delete(api);
      assertNothingIsLeft(server);
    }
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void goesOnFromABackupInTheOtherDatabase(Engine engine) {
    Path file = folder.resolve("backup.db");
    StartedSweep sweep;
    try (TestServer server = idleServer(engine, 1000, 10, 10)) {
      sweep = StartedSweep.start(server.api(), grid(3, 3));
      Backup.write(server.database(), file);
    }
    String url = (engine == Engine.SQLITE ? Engine.POSTGRESQL : Engine.SQLITE).newDatabase(folder);
    try (Database empty = Database.open(url)) {
      Backup.restore(file, empty);
    }
    try (TestServer server = new TestServer(url, TestServer.SETTINGS)) {
      assertThat(sweep.csv(server.api())).isEqualTo(CommandRun.fed(grid(3, 3), "sweep", "-").out());
    }
  }
}
