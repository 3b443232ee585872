package loopwright.server.machine;

import java.nio.file.FileSystemException;
import java.util.Locale;

/** Something about the machine, such as a port in use, that is told in one line with its remedy. */
public final class MachineFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  public MachineFailure(String line) {
    super(line);
  }

  public MachineFailure(String line, Throwable cause) {
    super(line, cause);
  }

  /** The first line of the deepest cause, which is where libraries keep the plain reason. */
  public static String reasonOf(Throwable thrown) {
    Throwable root = thrown;
    while (root.getCause() != null) {
      root = root.getCause();
    }
    if (root instanceof FileSystemException file && file.getReason() == null) {
      return root.getClass()
          .getSimpleName()
          .replace("Exception", "")
          .replaceAll("(?<=.)(?=[A-Z])", " ")
          .toLowerCase(Locale.ROOT);
    }
    return String.valueOf(root.getMessage()).lines().findFirst().orElse("").strip();
  }
}
