package loopwright.server.sweeps;

import static loopwright.server.fixtures.StartedSweep.await;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import loopwright.server.fixtures.Api;
import loopwright.server.fixtures.CommandRun;
import loopwright.server.fixtures.Engine;
import loopwright.server.fixtures.JarProcess;
import loopwright.server.fixtures.StartedSweep;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Real processes are killed in the middle of a sweep, whose file must be as if they were not. */
class KilledSweepIT {
  private static final int POINTS = 3200;
  private static final String REQUEST = StartedSweep.grid(80, 40);
  private static List<String> undisturbed = List.of();

  @TempDir Path folder;

  @BeforeAll
  static void computeWithoutAServer() {
    undisturbed = CommandRun.fed(REQUEST, "sweep", "-").out().lines().toList();
    assertThat(undisturbed.stream().distinct().count()).isEqualTo(POINTS + 1);
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void resumesAfterARestart(Engine engine) {
    String url = engine.newDatabase(folder);
    StartedSweep sweep;
    try (JarProcess server =
        JarProcess.start("serve", "--port", "0", "--database", url, "--threads", "2")) {
      Api api = server.api();
      try (ChunkGate gate = new ChunkGate(engine, url)) {
        try {
          sweep = StartedSweep.start(api, REQUEST);
          await("a chunk in progress", () -> gate.stalledIn(server.pid()) > 0);
        } finally {
          server.kill();
        }
        assertThat(gate.stalledIn(server.pid())).isPositive();
      }
    }
    int before = storedPoints(url);
    assertThat(before).isStrictlyBetween(0, POINTS);
    try (JarProcess server = JarProcess.serve(url)) {
      Api api = server.api();
      long restarted = System.nanoTime();
      await("more rows", () -> sweep.done(api) > before);
      assertThat(Duration.ofNanos(System.nanoTime() - restarted))
          .isLessThan(Duration.ofSeconds(30));
      assertWhole(api, sweep);
    }
  }

  @Test
  void oneOfTwoWorkersFinishesWhatTheOtherLeft() {
    String url = Engine.POSTGRESQL.newDatabase(folder);
    try (JarProcess server =
            JarProcess.start("serve", "--port", "0", "--database", url, "--threads", "0");
        JarProcess doomed = JarProcess.start("worker", "--database", url, "--threads", "4");
        JarProcess survivor = JarProcess.start("worker", "--database", url, "--threads", "1")) {
      Api api = server.api();
      doomed.awaitOutput("Working on");
      survivor.awaitOutput("Working on");
      StartedSweep sweep;
      try (ChunkGate gate = new ChunkGate(Engine.POSTGRESQL, url)) {
        sweep = StartedSweep.start(api, REQUEST);
        await("the first worker's chunks", () -> gate.stalledIn(doomed.pid()) >= 3);
        doomed.kill();
        assertThat(gate.stalledIn(doomed.pid())).isPositive();
        assertThat(sweep.done(api)).isStrictlyBetween(0, POINTS);
      }
      assertWhole(api, sweep);
    }
  }

  private static int storedPoints(String url) {
    return Jdbi.create(url)
        .withHandle(handle -> handle.select("SELECT done FROM sweeps").mapTo(Integer.class).one());
  }

  private static void assertWhole(Api api, StartedSweep sweep) {
    List<String> lines = sweep.csv(api).lines().toList();
    assertThat(lines.size()).isEqualTo(undisturbed.size());
    for (int i = 0; i < lines.size(); i++) {
      assertThat(lines.get(i)).isEqualTo(undisturbed.get(i));
    }
    assertThat(sweep.done(api)).isEqualTo(POINTS);
  }
}
