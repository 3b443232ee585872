package loopwright.bench;

import com.eclipsesource.json.Json;
import com.eclipsesource.json.JsonObject;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import loopwright.design.json.ControllerJson;
import loopwright.design.json.PlantJson;

/**
 * One sweep of a million points through the served jar, which has 512 MB of heap, while another
 * client asks for single analyses. The points are a PID loop that the peer also analyses, with 0.7
 * to 1.3 times its gain and its integral time. All are stable, so none is spared its step
 * responses.
 */
final class SweepSuite implements Suite {
  private static final int POINTS = 1_000_000;
  private static final long PATIENCE_NANOS = 900_000_000_000L;
  private static final TimedLoop LOOP = TimedLoop.LAG_DOMINANT;

  private final HttpClient client =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();

  @Override
  public String name() {
    return "sweep";
  }

  @Override
  public void run(BenchmarkReport report) throws Exception {
    double peer = Octave.time(LOOP).milliseconds();
    int cores = Runtime.getRuntime().availableProcessors();
    try (ServedJar server = new ServedJar()) {
      List<Double> waits = new ArrayList<>();
      long cpuBefore = server.cpuTime().toMillis();
      long start = System.nanoTime();
      String sweep = start(server);
      await(server, sweep, waits);
      double seconds = (System.nanoTime() - start) / 1e9;
      double coreMilliseconds = 1000 * seconds * cores / POINTS;
      report.figure("1,000,000 points computed and stored, on " + cores + " cores", seconds, "s");
      report.figure("A point on one core, all included", coreMilliseconds, "ms");
      double cpuMilliseconds = (double) (server.cpuTime().toMillis() - cpuBefore);
      report.figure("The server's processor time for it", cpuMilliseconds / POINTS, "ms");
      report.figure("An analysis in Octave", peer, "ms");
      report.atLeast("Faster than Octave, per core", peer / coreMilliseconds, "×", 300);
      double[] times = waits.stream().mapToDouble(Double::doubleValue).toArray();
      report.atMost(
          "An analyze request meanwhile, 95th percentile",
          BenchmarkReport.percentile(times, 95),
          "ms",
          100);

      start = System.nanoTime();
      int rows = Math.toIntExact(stableRows(server, sweep));
      report.figure("Streaming them out as CSV", (System.nanoTime() - start) / 1e9, "s");
      report.atMost("Stable rows more or fewer than asked for", Math.abs(rows - POINTS), "", 0);
    }
  }

  private static JsonObject request() {
    return new JsonObject()
        .add("plant", PlantJson.write(LOOP.plant))
        .add("controller", ControllerJson.write(LOOP.controller));
  }

  private static JsonObject around(String path, double value, int count) {
    return new JsonObject()
        .add("path", path)
        .add("from", 0.7 * value)
        .add("to", 1.3 * value)
        .add("count", count);
  }

  private String start(ServedJar server) throws IOException, InterruptedException {
    JsonObject sweep =
        request()
            .add(
                "axes",
                Json.array()
                    .add(around("controller.kc", LOOP.controller.kc(), POINTS / 1000))
                    .add(around("controller.ti", LOOP.controller.ti(), 1000)));
    return "/api/v1/sweeps/" + post(server, "/api/v1/sweeps", sweep).get("id").asString();
  }

  /** Times a small request about ten times a second, until the sweep is done. */
  private void await(ServedJar server, String sweep, List<Double> waits)
      throws IOException, InterruptedException {
    long start = System.nanoTime();
    while (!send(server.request(sweep)).get("state").asString().equals("done")) {
      long asked = System.nanoTime();
      if (asked - start > PATIENCE_NANOS) {
        throw new IOException("The sweep did not end");
      }
      post(server, "/api/v1/analyze", request());
      waits.add((System.nanoTime() - asked) / 1e6);
      Thread.sleep(100);
    }
  }

  private long stableRows(ServedJar server, String sweep) throws IOException, InterruptedException {
    HttpRequest request = server.request(sweep + "/results.csv").build();
    try (Stream<String> lines = client.send(request, HttpResponse.BodyHandlers.ofLines()).body()) {
      return lines.filter(line -> line.contains(",true,")).count();
    }
  }

  private JsonObject post(ServedJar server, String path, JsonObject body)
      throws IOException, InterruptedException {
    return send(server.request(path).POST(HttpRequest.BodyPublishers.ofString(body.toString())));
  }

  private JsonObject send(HttpRequest.Builder request) throws IOException, InterruptedException {
    HttpResponse<String> reply = client.send(request.build(), HttpResponse.BodyHandlers.ofString());
    if (reply.statusCode() >= 300) {
      throw new IOException("The server answered " + reply.body());
    }
    return Json.parse(reply.body()).asObject();
  }
}
