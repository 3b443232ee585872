package loopwright.bench;

import com.eclipsesource.json.JsonObject;
import com.microsoft.playwright.Page;
import java.util.List;
import java.util.stream.IntStream;
import loopwright.design.json.PlantJson;
import loopwright.design.operations.Request;
import loopwright.design.operations.Tune;
import loopwright.model.Plant;
import loopwright.numerics.Progress;

/** How long the searches take over the test batch, on the JVM and in the page's worker. */
final class OptimumSpeedSuite implements Suite {
  /** A frontier is twenty searches, so it is timed on every third plant. */
  private static final int FRONTIER_STRIDE = 3;

  private static final String ASK_THE_WORKER =
      """
      ([kind, body]) => new Promise((resolve, reject) => {
        window.timed ??= new Worker(URL.createObjectURL(
            new Blob([document.getElementById('program').textContent], {type: 'text/javascript'})));
        const start = performance.now();
        timed.onmessage = ({data}) => {
          if (data.kind === 'reply') resolve(performance.now() - start);
          if (data.kind === 'refusal') reject(new Error(data.text));
        };
        timed.postMessage({kind, text: '{}', body: new Int8Array(new TextEncoder().encode(body).buffer)});
      })
      """;

  @Override
  public String name() {
    return "optimum-speed";
  }

  @Override
  public void run(BenchmarkReport report) {
    List<Plant> plants = TestBatch.plants();
    plants.forEach(OptimumSpeedSuite::onTheJvm);
    double[] jvm = plants.stream().mapToDouble(OptimumSpeedSuite::onTheJvm).toArray();
    report.atMost("PID optimum on the JVM, median", BenchmarkReport.percentile(jvm, 50), "ms", 50);
    report.figure("The same, slowest", BenchmarkReport.percentile(jvm, 100), "ms");
    try (Chromium chromium = new Chromium()) {
      Page page = chromium.open("");
      double[] pid =
          plants.stream()
              .mapToDouble(plant -> inTheWorker(page, "tune", request(plant, "min-iae", "pid")))
              .toArray();
      report.atMost(
          "PID optimum in the browser, median", BenchmarkReport.percentile(pid, 50), "ms", 250);
      double[] slider =
          plants.stream()
              .mapToDouble(plant -> inTheWorker(page, "tune", request(plant, "calm-to-fast", "pi")))
              .toArray();
      report.figure(
          "A move of the calm-to-fast slider (PI), median",
          BenchmarkReport.percentile(slider, 50),
          "ms");
      double[] frontier =
          IntStream.range(0, plants.size())
              .filter(index -> index % FRONTIER_STRIDE == 0)
              .mapToDouble(
                  index ->
                      inTheWorker(page, "frontier", request(plants.get(index), "min-iae", "pid")))
              .toArray();
      report.atMost(
          "PID frontier of 20 points with all rules in the browser, median",
          BenchmarkReport.percentile(frontier, 50),
          "ms",
          2000);
    }
  }

  private static JsonObject request(Plant plant, String method, String structure) {
    return new JsonObject()
        .add("plant", PlantJson.write(plant))
        .add("method", method)
        .add("structure", structure);
  }

  private static double onTheJvm(Plant plant) {
    Request request = Request.of(request(plant, "min-iae", "pid").toString());
    long start = System.nanoTime();
    new Tune().run(request, Progress.IGNORED);
    return (System.nanoTime() - start) / 1e6;
  }

  private static double inTheWorker(Page page, String operation, JsonObject body) {
    Object time = page.evaluate(ASK_THE_WORKER, List.of(operation, body.toString()));
    return Double.parseDouble(String.valueOf(time));
  }
}
