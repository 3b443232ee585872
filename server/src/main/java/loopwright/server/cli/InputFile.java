package loopwright.server.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import loopwright.model.Refusal;
import loopwright.server.machine.Bytes;
import loopwright.server.machine.MachineFailure;

/** Reads the file that a command is given, where "-" is standard input. */
final class InputFile {
  private InputFile() {}

  static byte[] read(String name, InputStream standardInput, int limit) {
    try (InputStream input =
        name.equals("-") ? standardInput : Files.newInputStream(Path.of(name))) {
      byte[] content = input.readNBytes(limit + 1);
      if (content.length > limit) {
        throw new Refusal(
            "body",
            "The file %s is larger than the limit of %d MB. Give a smaller one."
                .formatted(name, limit / Bytes.MEGABYTE));
      }
      return content;
    } catch (IOException | InvalidPathException unreadable) {
      throw new Refusal(
          "file",
          "Cannot read %s (%s). Give the name of a file, or - for standard input."
              .formatted(name, MachineFailure.reasonOf(unreadable)));
    }
  }
}
