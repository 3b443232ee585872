package loopwright.bench;

import com.eclipsesource.json.JsonObject;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Map;
import java.util.Random;
import loopwright.design.operations.Operations;
import loopwright.design.operations.Request;
import loopwright.numerics.Progress;

/** Long logs, read and fitted with every kind of model: in the browser, and in a new, small JVM. */
public final class LogsSuite implements Suite {
  private static final double GAIN = 2;
  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("dd.MM.yyyy HH:mm:ss.SSS");

  /** In the second no two steps of the model are alike. */
  private enum Form {
    STEP("one step, even times"),
    BUSY("dates, uneven times, an input that moves in every row"),
    LOOP("a loop under PI control with a drifting load, whose set point steps");

    final String label;

    Form(String label) {
      this.label = label;
    }
  }

  @Override
  public String name() {
    return "logs";
  }

  @Override
  public void run(BenchmarkReport report) throws IOException, InterruptedException {
    Path file = Files.createTempFile("loopwright-log", ".csv");
    try {
      for (Form form : Form.values()) {
        write(file, form, 250_000);
        double quarter = secondsInNewJvm(file);
        write(file, form, 1_000_000);
        double whole = secondsInNewJvm(file);
        report.atMost("1,000,000 rows in a JVM of 512 MB: " + form.label, whole, "s", 10);
        report.atMost("The same against 250,000 rows", whole / quarter, "×", 4.5);
        write(file, form, 100_000);
        report.atMost("100,000 rows in the browser: " + form.label, secondsInBrowser(file), "s", 3);
      }
    } finally {
      Files.delete(file);
    }
  }

  /** Fits the log at this path, and prints the seconds that it took. */
  public static void main(String[] args) throws IOException {
    long start = System.nanoTime();
    JsonObject reply =
        Operations.named("identify")
            .run(new Request(Files.readAllBytes(Path.of(args[0])), Map.of()), Progress.IGNORED);
    checkGain(reply.get("plant").asObject().getDouble("gain", 0));
    System.out.println((System.nanoTime() - start) / 1e9);
  }

  private static double secondsInNewJvm(Path file) throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(
                java,
                "-Xmx400m",
                "-XX:MaxRAM=512m",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                LogsSuite.class.getName(),
                file.toString())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    return process.waitFor() == 0 ? Double.parseDouble(printed.strip()) : Double.POSITIVE_INFINITY;
  }

  /** From choosing the file until the fit is on the screen, the worker's start included. */
  private static double secondsInBrowser(Path file) {
    try (Chromium chromium = new Chromium()) {
      Page page = chromium.open("");
      page.setDefaultTimeout(180_000);
      // The searches for the opening example would share the cores with the fit.
      page.waitForSelector("html:not([data-busy])");
      page.click("[data-control='plant.log']");
      var chooser = page.waitForFileChooser(() -> page.getByText("Choose a file").click());
      long start = System.nanoTime();
      chooser.setFiles(file);
      page.waitForFunction("document.querySelector('[data-fit=gain]')");
      double seconds = (System.nanoTime() - start) / 1e9;
      checkGain(Double.parseDouble(page.textContent("[data-fit=gain]")));
      return seconds;
    }
  }

  private static void checkGain(double gain) {
    if (!(Math.abs(gain - GAIN) < 0.02)) {
      throw new IllegalStateException("The fitted gain is " + gain + " instead of " + GAIN + ".");
    }
  }

  /** Two lags and a dead time, stepped in small Euler steps, with noise on the measurement. */
  private static void write(Path file, Form form, int rows) throws IOException {
    if (form == Form.LOOP) {
      writeLoop(file, rows);
      return;
    }
    Random random = new Random(1);
    double lag = form == Form.STEP ? rows / 10.0 : 300;
    double[] sent = new double[rows];
    double inner = 0;
    double output = 0;
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("Time,Valve (%),Temperature (C)\n");
      for (int row = 0; row < rows; row++) {
        double busy =
            Math.floor(50 * Math.sin(Math.pow(Math.floor(row / 700.0), 2))) / 5
                + random.nextInt(9) / 8.0;
        sent[row] = row < rows / 20 ? 0 : form == Form.STEP ? 10 : busy;
        inner += (GAIN * sent[Math.max(0, row - (int) (lag / 8))] - inner) / (lag / 4);
        output += (inner - output) / lag;
        long millis = row * 100L + (form == Form.STEP ? 0 : random.nextInt(20));
        String time =
            form == Form.STEP
                ? "" + millis / 1000.0
                : LocalDateTime.of(2024, 3, 14, 8, 0).plusNanos(millis * 1_000_000).format(STAMP);
        out.write(
            time
                + ","
                + (float) (40 + sent[row])
                + ","
                + Math.round(1000 * (60 + output + 0.2 * random.nextGaussian())) / 1000.0
                + "\n");
      }
    }
  }

  /** A lag of 30 s and a dead time of 4 s, by the exact recursion of a held input. */
  private static void writeLoop(Path file, int rows) throws IOException {
    Random random = new Random(1);
    double[] sent = new double[rows];
    double fade = Math.exp(-1 / 300.0);
    double state = 0;
    double integral = 0;
    double load = 0;
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("Time,Set point,Temperature,Valve\n");
      for (int row = 0; row < rows; row++) {
        int setpoint = row / 5000 % 2 * 10;
        double measured = state + 0.05 * random.nextGaussian();
        integral += 1.5 / 300 * (setpoint - measured);
        sent[row] = 1.5 * (setpoint - measured) + integral;
        load = 0.9999 * load + 0.001 * random.nextGaussian();
        state = fade * state + (1 - fade) * GAIN * (sent[Math.max(0, row - 40)] + load);
        out.write(
            row / 10.0
                + ","
                + (60 + setpoint)
                + ","
                + Math.round(100 * (60 + measured)) / 100.0
                + ","
                + Math.round(100 * (40 + sent[row])) / 100.0
                + "\n");
      }
    }
  }
}
