package loopwright.bench;

import com.eclipsesource.json.Json;
import com.eclipsesource.json.JsonObject;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/**
 * 300 students behind one address, at one instant, on a server that has just started with its usual
 * limits. Each loads the page, opens the teacher's project, saves a copy, saves three revisions
 * without a pause, and reads the last one back.
 */
final class LectureHallSuite implements Suite {
  private static final int STUDENTS = 300;
  private static final int LAST_REVISION = 4;
  private static final String PROJECTS = "/api/v1/projects";

  private final Queue<Double> openings = new ConcurrentLinkedQueue<>();
  private final Queue<Double> saves = new ConcurrentLinkedQueue<>();
  private final HttpClient client =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();

  @Override
  public String name() {
    return "lecture-hall";
  }

  @Override
  public void run(BenchmarkReport report) throws IOException, InterruptedException {
    ExecutorService hall = Executors.newFixedThreadPool(STUDENTS);
    try (ServedJar server = new ServedJar()) {
      String lesson =
          json(server.request(PROJECTS).POST(design("Lesson")), 201).getString("id", "");
      CyclicBarrier bell = new CyclicBarrier(STUDENTS);
      List<Callable<Boolean>> students = new ArrayList<>();
      for (int i = 0; i < STUDENTS; i++) {
        String name = "Student " + i;
        students.add(() -> bell.await() >= 0 && attend(server, lesson, name));
      }
      long start = System.nanoTime();
      List<Future<Boolean>> outcomes = hall.invokeAll(students);
      double seconds = millisecondsSince(start) / 1000;
      report.atMost(
          "Of 300 clients, those with an error or a lost save", failures(outcomes), "", 0);
      report.figure("Until the last has finished", seconds, "s");
      report.figure("Page and project opened, 95th percentile", percentile(openings, 95), "ms");
      report.figure("A save, median", percentile(saves, 50), "ms");
      report.figure("A save, 95th percentile", percentile(saves, 95), "ms");
    } finally {
      hall.shutdownNow();
    }
  }

  /** Whether the student's last save is what comes back. */
  private boolean attend(ServedJar server, String lesson, String name)
      throws IOException, InterruptedException {
    long start = System.nanoTime();
    send(server.request("/").header("Accept-Encoding", "gzip"), 200);
    send(server.request("/api/v1/health"), 200);
    send(server.request(PROJECTS + "/" + lesson), 200);
    openings.add(millisecondsSince(start));

    JsonObject copy = save(server.request(PROJECTS + "?logFrom=" + lesson).POST(design(name)), 201);
    String path = PROJECTS + "/" + copy.getString("id", "");
    for (int revision = 2; revision <= LAST_REVISION; revision++) {
      save(
          server
              .request(path)
              .header("Authorization", "Bearer " + copy.getString("editKey", ""))
              .header("If-Match", "\"" + (revision - 1) + "\"")
              .PUT(design(name + ", revision " + revision)),
          200);
    }
    String kept = json(server.request(path), 200).get("design").asObject().getString("name", "");
    return kept.equals(name + ", revision " + LAST_REVISION);
  }

  private JsonObject save(HttpRequest.Builder request, int status)
      throws IOException, InterruptedException {
    long start = System.nanoTime();
    JsonObject reply = json(request, status);
    saves.add(millisecondsSince(start));
    return reply;
  }

  private JsonObject json(HttpRequest.Builder request, int status)
      throws IOException, InterruptedException {
    return Json.parse(new String(send(request, status), StandardCharsets.UTF_8)).asObject();
  }

  private byte[] send(HttpRequest.Builder request, int status)
      throws IOException, InterruptedException {
    HttpResponse<byte[]> reply =
        client.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
    if (reply.statusCode() != status) {
      throw new IOException("Unexpected reply: " + reply);
    }
    return reply.body();
  }

  private static int failures(List<Future<Boolean>> outcomes) throws InterruptedException {
    int failures = 0;
    for (Future<Boolean> outcome : outcomes) {
      try {
        failures += outcome.get() ? 0 : 1;
      } catch (ExecutionException failed) {
        System.err.println(failed.getMessage());
        failures++;
      }
    }
    return failures;
  }

  private static BodyPublisher design(String name) {
    return BodyPublishers.ofString(
        """
        {"format": 1, "name": "%s", "plant": {"type": "fopdt", "gain": 0.7, "lag": 150, "delay": 17},
         "tunings": [{"name": "Mine", "controller": {"form": "ideal", "kc": 6, "ti": 130}}]}
        """
            .formatted(name));
  }

  private static double percentile(Queue<Double> times, double percent) {
    return BenchmarkReport.percentile(
        times.stream().mapToDouble(Double::doubleValue).toArray(), percent);
  }

  private static double millisecondsSince(long start) {
    return (System.nanoTime() - start) / 1e6;
  }
}
