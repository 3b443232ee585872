package loopwright.bench;

import com.microsoft.playwright.Page;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.zip.GZIPOutputStream;
import loopwright.design.document.Design;
import loopwright.design.document.Link;
import loopwright.design.document.Tuning;
import loopwright.model.Pid;
import loopwright.model.Plant;
import org.jspecify.annotations.Nullable;

/** The single file in a real browser: its size, its first plot, and its sliders. */
final class PageSuite implements Suite {
  /** Another build of the single file, to be timed beside this one. */
  private static final @Nullable String PEER = System.getenv("PEER_PAGE");

  private static final int STARTS = 15;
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
    report.atMost("Single file, gzipped", gzippedBytes() / 1000.0, "KB", 900);
    try (Chromium chromium = new Chromium()) {
      List<Path> files = new ArrayList<>(List.of(Chromium.SINGLE_FILE));
      if (PEER != null) {
        files.add(Path.of(PEER).toAbsolutePath());
      }
      compare(
          report,
          "First plot, median of " + STARTS + " clean profiles",
          inTurns(files, STARTS, file -> new double[] {firstPlot(chromium, file)}),
          50,
          1000);
      List<Page> pages =
          files.stream().map(file -> chromium.open(file, Link.of(THREE_TUNINGS))).toList();
      slider(report, pages, "response", "controller.kc", "Gain slider, Response");
      slider(
          report,
          pages,
          "response",
          "plant.delay",
          "Dead-time slider (all three change), Response");
      slider(report, pages, "bode", "controller.kc", "Gain slider, Bode");
      slider(report, pages, "nyquist", "controller.kc", "Gain slider, Nyquist");
      Page page = pages.get(0);
      Design secondOrder = THREE_TUNINGS.withPlant(new Plant.Sopdt(2, 120, 30, 20));
      try (Page locus = chromium.open(Chromium.SINGLE_FILE, Link.of(secondOrder))) {
        slider(report, List.of(locus), "poles", "controller.kc", "Gain slider, root locus");
        slider(report, List.of(locus), "poles", "controller.ti", "Integral slider, root locus");
      }
      page.click("[data-control='tab.response']");
      move(page, "controller.kc", 400);
      double before = heapMegabytes(page);
      move(page, "controller.kc", MOVES_FOR_MEMORY);
      report.figure("Heap before 10,000 moves", before, "MB");
      report.atMost("Its growth over them", heapMegabytes(page) - before, "MB", 2);
    }
  }

  private static void slider(
      BenchmarkReport report, List<Page> pages, String tab, String control, String label) {
    pages.forEach(page -> page.click("[data-control='tab." + tab + "']"));
    List<double[]> times = inTurns(pages, 4, page -> move(page, control, 200));
    compare(report, label + ": median", times, 50, 16);
    compare(report, label + ": 95th percentile", times, 95, 33);
  }

  /** Each subject's times, taken in turns so that a busy spell falls on all alike. */
  private static <T> List<double[]> inTurns(
      List<T> subjects, int rounds, Function<T, double[]> timing) {
    List<DoubleStream.Builder> times =
        subjects.stream().map(subject -> DoubleStream.builder()).toList();
    for (int round = 0; round < rounds; round++) {
      for (int turn = 0; turn < subjects.size(); turn++) {
        int which = (round + turn) % subjects.size();
        Arrays.stream(timing.apply(subjects.get(which))).forEach(times.get(which));
      }
    }
    return times.stream().map(taken -> taken.build().toArray()).toList();
  }

  private static void compare(
      BenchmarkReport report,
      String label,
      List<double[]> times,
      double percentile,
      double target) {
    double own = BenchmarkReport.percentile(times.get(0), percentile);
    report.atMost(label, own, "ms", target);
    if (times.size() > 1) {
      report.figure(
          "The same, over the peer's",
          own / BenchmarkReport.percentile(times.get(1), percentile),
          "times");
    }
  }

  private static double[] move(Page page, String control, int moves) {
    try (InputStream in =
        Objects.requireNonNull(PageSuite.class.getResourceAsStream("slider.js"))) {
      String script = new String(in.readAllBytes(), StandardCharsets.UTF_8);
      List<?> times =
          (List<?>) Objects.requireNonNull(page.evaluate(script, List.of(control, moves)));
      return times.stream().mapToDouble(time -> ((Number) time).doubleValue()).toArray();
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }

  /** From the start of navigation until the frame after the page says that it is ready. */
  private static double firstPlot(Chromium chromium, Path file) {
    try (Page page = chromium.blank()) {
      page.addInitScript(
          """
            window.firstPlot = new Promise(done => new MutationObserver(() => {
              if (document.documentElement.dataset.state === 'ready') {
                requestAnimationFrame(() => setTimeout(() => done(performance.now())));
              }
            }).observe(document, {subtree: true, attributeFilter: ['data-state']}));""");
      page.navigate(file.toUri().toString());
      return number(page, "firstPlot");
    }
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
