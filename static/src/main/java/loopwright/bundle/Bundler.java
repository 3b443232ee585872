package loopwright.bundle;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Packs the page into one file. Arguments: the page's folder, and the web module's target. */
public final class Bundler {
  private static final List<String> LIBRARIES =
      List.of(
          "hammerjs/2.0.8/hammer.min.js",
          "chart.js/4.5.1/dist/chart.umd.min.js",
          "chartjs-plugin-zoom/2.2.0/dist/chartjs-plugin-zoom.min.js");

  private Bundler() {}

  public static void main(String[] args) throws IOException {
    Path source = Path.of(args[0]);
    Path target = Path.of(args[1]);
    Map<String, String> parts =
        Map.of(
            "STYLES", styles(source.resolve("css")),
            "DATA", data(source.resolve("data"), Notices.text(target.resolve("../.."))),
            "LIBRARIES", inline(libraries() + read(source.resolve("chart-binding.js"))),
            "PROGRAM", inline(packed(read(target.resolve("js/loopwright.js")))));
    String page =
        Pattern.compile("\\{\\{(\\w+)}}")
            .matcher(read(source.resolve("index.html")))
            .replaceAll(
                name -> Matcher.quoteReplacement(Objects.requireNonNull(parts.get(name.group(1)))));
    Files.writeString(target.resolve("loopwright.html"), page);

    // A hosted page has a few files beside it, which may need to know when the page has changed.
    Path site = Files.createDirectories(target.resolve("classes/loopwright/site"));
    Files.writeString(site.resolve("index.html"), page);
    String version = UUID.nameUUIDFromBytes(page.getBytes(StandardCharsets.UTF_8)).toString();
    for (Path file : filesIn(source.resolve("site"))) {
      Files.writeString(
          site.resolve(file.getFileName()), read(file).replace("{{VERSION}}", version));
    }
  }

  /** The same program, quicker and in a form that gzip shortens more. */
  private static String packed(String script) {
    Program program = Program.read(BoundsChecks.quickened(script));
    return Tokens.text(Renaming.tokensOf(ClassTable.spread(program).eager()));
  }

  private static String styles(Path folder) throws IOException {
    StringBuilder styles = new StringBuilder();
    for (Path file : filesIn(folder)) {
      styles.append(read(file).replaceAll("(?s)/\\*.*?\\*/", ""));
    }
    return styles.toString();
  }

  private static String libraries() throws IOException {
    StringBuilder scripts = new StringBuilder();
    for (String library : LIBRARIES) {
      try (InputStream in =
          Bundler.class.getResourceAsStream("/META-INF/resources/webjars/" + library)) {
        String script =
            new String(Objects.requireNonNull(in, library).readAllBytes(), StandardCharsets.UTF_8);
        scripts.append(script.replaceAll("//# sourceMappingURL=\\S+", "")).append("\n;");
      }
    }
    return scripts.toString();
  }

  /** One JSON object of the files' texts by their paths. */
  private static String data(Path folder, String notices) throws IOException {
    List<String> members = new ArrayList<>(List.of(quoted("notices.txt") + ":" + quoted(notices)));
    for (Path file : filesIn(folder)) {
      members.add(
          quoted(folder.relativize(file).toString().replace('\\', '/')) + ":" + quoted(read(file)));
    }
    return "{" + String.join(",", members) + "}";
  }

  private static String quoted(String text) {
    StringBuilder json = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char letter = text.charAt(i);
      switch (letter) {
        case '"', '\\' -> json.append('\\').append(letter);
        case '\n' -> json.append("\\n");
        default ->
            json.append(
                letter < ' ' || letter == '<' ? String.format("\\u%04x", (int) letter) : letter);
      }
    }
    return json.append('"').toString();
  }

  /** Inside a script element, these two would end it or hide its end, even within a string. */
  private static String inline(String script) {
    return script.replaceAll("(?i)</(script)", "<\\\\/$1").replace("<!--", "\\x3C!--");
  }

  private static String read(Path file) throws IOException {
    return Files.readString(file).replace("\r\n", "\n");
  }

  private static List<Path> filesIn(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(Files::isRegularFile).sorted().toList();
    }
  }
}
