package loopwright.bundle;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;

/** The licence texts that must travel with the single file, read from the libraries' own jars. */
final class Notices {
  /** A file, and a part of the name of the jar that holds it. */
  private record Source(String jar, String file) {}

  private static final String WEBJARS = "META-INF/resources/webjars/";

  private static final List<Source> SOURCES =
      List.of(
          new Source("chart.js", WEBJARS + "chart.js/4.5.1/LICENSE.md"),
          new Source("chartjs-plugin-zoom", WEBJARS + "chartjs-plugin-zoom/2.2.0/LICENSE.md"),
          new Source("hammerjs", WEBJARS + "hammerjs/2.0.8/LICENSE.md"),
          new Source("commons-math3", "META-INF/NOTICE.txt"),
          new Source("commons-math3", "META-INF/LICENSE.txt"),
          new Source("jzlib", "com/jcraft/jzlib/Inflate.java"));

  private Notices() {}

  static String text(Path projectRoot) throws IOException {
    StringBuilder text = new StringBuilder(Files.readString(projectRoot.resolve("LICENSE")));
    text.append('\n').append(Files.readString(projectRoot.resolve("NOTICES.md")));
    for (Source source : SOURCES) {
      String file = read(source);
      // JZlib's licence stands only at the head of its source files.
      String licence =
          source.file.endsWith(".java")
              ? file.substring(
                  file.indexOf("Copyright"), file.indexOf("*/", file.indexOf("Copyright")))
              : file;
      text.append("\n## ").append(source.jar).append("\n\n").append(licence);
    }
    return text.toString().replace("\r\n", "\n");
  }

  private static String read(Source source) throws IOException {
    for (URL url : Collections.list(Notices.class.getClassLoader().getResources(source.file))) {
      if (url.getPath().contains("/" + source.jar + "-")) {
        try (InputStream in = url.openStream()) {
          return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
      }
    }
    throw new IOException("No " + source.file + " in " + source.jar + ". Update Notices.SOURCES.");
  }
}
