package loopwright.server.cli;

import com.eclipsesource.json.JsonObject;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.Locale;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import loopwright.design.document.DesignFile;
import loopwright.design.json.Fields;
import loopwright.design.sweep.Sweep;
import loopwright.model.Refusal;
import loopwright.numerics.Progress;
import loopwright.server.http.Bodies;
import loopwright.server.machine.MachineFailure;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "sweep", description = "Runs a sweep on all cores, with no server, and writes CSV.")
final class SweepCommand implements Runnable {
  private final InputStream standardInput;

  @Spec private CommandSpec spec = CommandSpec.create();
  @Mixin private ThreadsOption threads = new ThreadsOption();

  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "The request as JSON, or - for standard input.")
  private @Nullable String file;

  @Option(names = "--loops", paramLabel = "CSV", description = "A list of loops, one a row.")
  private @Nullable String loops;

  @Option(names = "--method", paramLabel = "ID", description = "The method that tunes each loop.")
  private @Nullable String method;

  @Option(names = "--structure", paramLabel = "S", description = "p, pi, pd, pid or ppi.")
  private @Nullable String structure;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "CSV",
      description = "The file to write. Default: standard output.")
  private @Nullable Path output;

  @Option(names = "--quiet", description = "Show no progress bar.")
  private boolean quiet;

  SweepCommand(InputStream standardInput) {
    this.standardInput = standardInput;
  }

  @Override
  public void run() {
    Sweep sweep = Sweep.read(request());
    if (output == null) {
      write(sweep, spec.commandLine().getOut());
      return;
    }
    // The file gets its name only once it is whole.
    Path part = Path.of(output + "." + ProcessHandle.current().pid() + ".part");
    part.toFile().deleteOnExit();
    try {
      if (Files.exists(output) && !Files.isRegularFile(output)) {
        throw new IOException("it is not a plain file");
      }
      try (Writer text = Files.newBufferedWriter(part)) {
        write(sweep, new PrintWriter(text));
      }
      Files.move(part, output, StandardCopyOption.REPLACE_EXISTING);
    } catch (IOException failed) {
      throw new MachineFailure(
          "Cannot write %s (%s). Choose another --output."
              .formatted(output, MachineFailure.reasonOf(failed)),
          failed);
    }
  }

  private Fields request() {
    if (file == null && loops == null) {
      throw new Refusal("file", "No sweep is given. Name a JSON file, or a list with --loops.");
    }
    if (file != null && file.toLowerCase(Locale.ROOT).endsWith(".csv")) {
      throw new Refusal(
          "file", "%s is a list, not a JSON request. Give it as --loops %1$s.".formatted(file));
    }
    JsonObject request = file == null ? new JsonObject() : Fields.parse(text(file)).json();
    if (loops != null) {
      request.set("loops", text(loops));
    }
    if (method != null) {
      request.set("method", method);
    }
    if (structure != null) {
      request.set("structure", structure);
    }
    return Fields.of(request, "");
  }

  private String text(String name) {
    return DesignFile.decode(InputFile.read(name, standardInput, Bodies.LARGEST_FILE));
  }

  /** In order, with only a few chunks computed ahead, so that memory does not grow. */
  private void write(Sweep sweep, PrintWriter out) {
    int total = sweep.points().count();
    int size = sweep.chunkSize();
    int cores = threads.atLeast(1);
    PrintWriter shown = quiet ? new PrintWriter(Writer.nullWriter()) : spec.commandLine().getErr();
    ProgressBar bar = new ProgressBar(shown, total);
    ExecutorService pool = Executors.newFixedThreadPool(cores);
    Queue<CompletableFuture<String>> ahead = new ArrayDeque<>();
    try {
      out.print(sweep.header());
      out.flush();
      for (int done = 0, begun = 0; done < total; done += size) {
        bar.show(done);
        for (; begun < total && ahead.size() < 4 * cores; begun += size) {
          int from = begun;
          int to = Math.min(total, from + size);
          ahead.add(
              CompletableFuture.supplyAsync(() -> sweep.rows(from, to, Progress.IGNORED), pool));
        }
        String rows = ahead.remove().join();
        if (output == null) {
          bar.erase();
        }
        out.print(rows);
        if (out.checkError()) {
          throw new MachineFailure(
              "\nCannot write the rows: the disk is full, or their reader has gone.");
        }
      }
      bar.show(total);
    } finally {
      pool.shutdownNow();
    }
  }
}
