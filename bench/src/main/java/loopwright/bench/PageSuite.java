package loopwright.bench;

import com.microsoft.playwright.Page;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Objects;
import java.util.zip.GZIPOutputStream;
import loopwright.design.document.Design;
import loopwright.design.document.Link;
import loopwright.design.document.Tuning;
import loopwright.model.Pid;
import loopwright.model.Plant;

/** The single file in a real browser: its size, its first plot, and its sliders. */
final class PageSuite implements Suite {
  private static final int MOVES_FOR_MEMORY = 10_000;

  private static final Design THREE_TUNINGS =
      Design.of(
          "Three tunings",
          new Plant.Fopdt(2, 120, 20),
          List.of(
              new Tuning("PI", Pid.Ideal.pi(1.5, 120)),
              new Tuning("Fast PI", Pid.Ideal.pi(2, 60)),
              new Tuning("PID", new Pid.Ideal(2.2, 80, 7, 10))));

  @Override
  public String name() {
    return "page";
  }

  @Override
  public void run(BenchmarkReport report) throws IOException {
    report.atMost("Single file, gzipped", gzippedBytes() / 1000.0, "KB", 600);
    try (Chromium chromium = new Chromium()) {
      report.atMost("First plot, median of 5 clean profiles", firstPlot(chromium), "ms", 1000);
      Page page = chromium.open(Link.of(THREE_TUNINGS));
      slider(report, page, "response", "controller.kc", "Gain slider, Response");
      slider(
          report, page, "response", "plant.delay", "Dead-time slider (all three change), Response");
      slider(report, page, "bode", "controller.kc", "Gain slider, Bode");
      slider(report, page, "nyquist", "controller.kc", "Gain slider, Nyquist");
      page.click("[data-control='tab.response']");
      move(page, "controller.kc", 400);
      double before = heapMegabytes(page);
      move(page, "controller.kc", MOVES_FOR_MEMORY);
      report.figure("Heap before 10,000 moves", before, "MB");
      report.atMost("Its growth over them", heapMegabytes(page) - before, "MB", 2);
    }
  }

  private static void slider(
      BenchmarkReport report, Page page, String tab, String control, String label)
      throws IOException {
    page.click("[data-control='tab." + tab + "']");
    double[] times = move(page, control, 400);
    report.atMost(label + ": median", BenchmarkReport.percentile(times, 50), "ms", 16);
    report.atMost(label + ": 95th percentile", BenchmarkReport.percentile(times, 95), "ms", 33);
  }

  private static double[] move(Page page, String control, int moves) throws IOException {
    try (InputStream in =
        Objects.requireNonNull(PageSuite.class.getResourceAsStream("slider.js"))) {
      String script = new String(in.readAllBytes(), StandardCharsets.UTF_8);
      List<?> times =
          (List<?>) Objects.requireNonNull(page.evaluate(script, List.of(control, moves)));
      return times.stream().mapToDouble(time -> ((Number) time).doubleValue()).toArray();
    }
  }

  /** From the start of navigation until the frame after the page says that it is ready. */
  private static double firstPlot(Chromium chromium) {
    double[] times = new double[5];
    for (int i = 0; i < times.length; i++) {
      try (Page page = chromium.blank()) {
        page.addInitScript(
            """
            window.firstPlot = new Promise(done => new MutationObserver(() => {
              if (document.documentElement.dataset.state === 'ready') {
                requestAnimationFrame(() => setTimeout(() => done(performance.now())));
              }
            }).observe(document, {subtree: true, attributeFilter: ['data-state']}));""");
        page.navigate(Chromium.SINGLE_FILE.toUri().toString());
        times[i] = number(page, "firstPlot");
      }
    }
    return BenchmarkReport.percentile(times, 50);
  }

  private static double heapMegabytes(Page page) {
    return number(page, "gc(), gc(), performance.memory.usedJSHeapSize") / 1e6;
  }

  private static double number(Page page, String script) {
    return ((Number) Objects.requireNonNull(page.evaluate(script))).doubleValue();
  }

  private static int gzippedBytes() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
      Files.copy(Chromium.SINGLE_FILE, out);
    }
    return packed.size();
  }
}
