package loopwright.server.cli;

import java.time.Duration;
import java.util.concurrent.Callable;
import loopwright.model.Refusal;
import loopwright.server.app.Server;
import loopwright.server.app.ServerSettings;
import loopwright.server.machine.Bytes;
import loopwright.server.storage.Database;
import loopwright.server.sweeps.SweepSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "serve", description = "Serves the page, the API, saved projects and sweeps.")
final class ServeCommand implements Callable<Integer> {
  private static final String DEFAULT = " Default: ${DEFAULT-VALUE}.";

  @Spec private CommandSpec spec = CommandSpec.create();
  @Mixin private StorageOptions storage = new StorageOptions();
  @Mixin private ThreadsOption threads = new ThreadsOption();

  @Option(names = "--port", paramLabel = "N", description = "0 takes any free port." + DEFAULT)
  private int port = ServerSettings.DEFAULT.port();

  @Option(
      names = "--host",
      paramLabel = "H",
      description = "The address to listen on; 0.0.0.0 opens the server to the network." + DEFAULT)
  private String host = ServerSettings.DEFAULT.host();

  @Option(
      names = "--behind-proxy",
      description =
          "Count limits against the address that a reverse proxy puts in X-Forwarded-For.")
  private boolean behindProxy;

  @Option(
      names = "--max-requests",
      paramLabel = "N",
      description = "Requests a minute from one address." + DEFAULT)
  private int requests = ServerSettings.DEFAULT.requestsPerMinute();

  @Option(
      names = "--max-storage",
      paramLabel = "MB",
      description = "Stored projects, logs and sweeps together." + DEFAULT)
  private int megabytes = (int) (ServerSettings.DEFAULT.storageBytes() / Bytes.MEGABYTE);

  @Option(
      names = "--max-seconds",
      paramLabel = "S",
      description = "Time for one request's calculation." + DEFAULT)
  private int seconds = (int) ServerSettings.DEFAULT.calculationTime().toSeconds();

  @Option(names = "--max-points", paramLabel = "N", description = "Points in one sweep." + DEFAULT)
  private int points = SweepSettings.DEFAULT.points();

  @Option(
      names = "--max-sweeps",
      paramLabel = "N",
      description = "Sweeps that are queued or running at once." + DEFAULT)
  private int sweeps = SweepSettings.DEFAULT.unfinished();

  @Override
  public Integer call() throws InterruptedException {
    if (host.isBlank()) {
      throw new Refusal("--host", "The host is empty. Give an address, such as 127.0.0.1.");
    }
    ServerSettings settings =
        new ServerSettings(
            host,
            within("--port", port, 0, 65_535),
            behindProxy,
            within("--max-requests", requests, 1, Integer.MAX_VALUE),
            within("--max-storage", megabytes, 0, Integer.MAX_VALUE) * Bytes.MEGABYTE,
            Duration.ofSeconds(within("--max-seconds", seconds, 1, Integer.MAX_VALUE)),
            new SweepSettings(
                within("--max-points", points, 1, 100_000_000),
                within("--max-sweeps", sweeps, 0, Integer.MAX_VALUE),
                threads.atLeast(0)));
    try (Database database = storage.open();
        Server server = new Server(settings, database)) {
      spec.commandLine().getOut().println("Loopwright is at " + server.address() + "/");
      spec.commandLine()
          .getOut()
          .println("Projects are kept in " + storage.place() + ". Ctrl-C stops.");
      Shutdown.await();
    }
    return ExitCode.OK;
  }

  static int within(String flag, int value, int least, int most) {
    if (value < least || value > most) {
      throw new Refusal(
          flag, "%d is out of range. Give a number from %d to %d.".formatted(value, least, most));
    }
    return value;
  }
}
