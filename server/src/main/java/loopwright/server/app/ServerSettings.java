package loopwright.server.app;

import java.time.Duration;
import loopwright.server.machine.Bytes;
import loopwright.server.sweeps.SweepSettings;

/**
 * What the person who runs the server chooses.
 *
 * @param port 0 takes any free port
 * @param behindProxy whether a client's address is the last one in X-Forwarded-For
 * @param requestsPerMinute from one address, which may be a whole class
 * @param storageBytes for all projects and sweeps together
 * @param calculationTime for one request
 */
public record ServerSettings(
    String host,
    int port,
    boolean behindProxy,
    int requestsPerMinute,
    long storageBytes,
    Duration calculationTime,
    SweepSettings sweeps) {
  public static final ServerSettings DEFAULT =
      new ServerSettings(
          "127.0.0.1",
          8080,
          false,
          30_000,
          4096 * Bytes.MEGABYTE,
          Duration.ofSeconds(60),
          SweepSettings.DEFAULT);
}
