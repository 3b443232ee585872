package loopwright.web.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.javascript.jscomp.AbstractCommandLineRunner;
import com.google.javascript.jscomp.CheckLevel;
import com.google.javascript.jscomp.Compiler;
import com.google.javascript.jscomp.CompilerOptions;
import com.google.javascript.jscomp.DiagnosticGroup;
import com.google.javascript.jscomp.DiagnosticGroups;
import com.google.javascript.jscomp.SortingErrorManager;
import com.google.javascript.jscomp.SourceFile;
import com.google.javascript.jscomp.WarningLevel;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.teavm.jso.JSBody;

/** Closure Compiler's checks, on every module's .js files and on the page's {@code @JSBody}s. */
class ScriptLintTest {
  /** What the browser and Chart.js define, and Closure Compiler does not know. */
  private static final String GLOBALS =
      """
      var Chart, caches, localStorage, sessionStorage, matchMedia;
      Window.prototype.clients; Window.prototype.registration; Window.prototype.skipWaiting;
      """;

  /** These would need type annotations throughout, or warn of a fallback for old browsers. */
  private static final Set<String> IGNORED =
      Set.of("JSC_POSSIBLE_INEXISTENT_PROPERTY", "JSC_TYPE_MISMATCH", "JSC_DEPRECATED_PROP");

  /** Faults, by what is said of them. They are linted in the same run as the real scripts. */
  private static final Map<String, String> PLANTED =
      Map.of(
          "JSC_UNDEFINED_VARIABLE", "documnet.title = '';",
          "JSC_UNUSED_LOCAL_ASSIGNMENT", "let unused = 1;",
          "JSC_UNREACHABLE_CODE", "return; alert('');",
          "JSC_REASSIGNED_CONSTANT", "const fixed = 1; fixed = 2; return fixed;",
          "JSC_SUSPICIOUS_NAN", "return window.length === NaN;",
          "JSC_USELESS_CODE", "window.length + 1;",
          "JSC_WRONG_ARGUMENT_COUNT", "return Math.abs();",
          "JSC_INEXISTENT_PROPERTY", "return document.querySelectr('p');");

  private static final List<SourceFile> scripts = new ArrayList<>();
  private static List<String> findings;

  @BeforeAll
  static void lint() throws Exception {
    scripts.addAll(files());
    scripts.addAll(bodies());
    List<SourceFile> all = new ArrayList<>(scripts);
    PLANTED.forEach((finding, code) -> all.add(function("planted " + finding, "", code)));
    findings = findingsIn(all);
  }

  @Test
  void theScriptsAreClean() {
    assertThat(scripts.stream().map(SourceFile::getName))
        .anyMatch(name -> name.endsWith("service-worker.js"))
        .anyMatch(name -> name.endsWith("slider.js"))
        .anyMatch(name -> name.contains("BrowserNumbers.parse"));
    assertThat(findings.stream().filter(finding -> !finding.startsWith("planted "))).isEmpty();
  }

  @Test
  void plantedFaultsAreFound() {
    for (String key : PLANTED.keySet()) {
      assertThat(findings).anyMatch(finding -> finding.startsWith("planted " + key + ":1: " + key));
    }
  }

  private static List<String> findingsIn(List<SourceFile> sources) throws IOException {
    CompilerOptions options = new CompilerOptions();
    options.setLanguageIn(CompilerOptions.LanguageMode.ECMASCRIPT_NEXT);
    options.setLanguageOut(CompilerOptions.LanguageMode.NO_TRANSPILE);
    options.setChecksOnly(true);
    options.setContinueAfterErrors(true);
    WarningLevel.VERBOSE.setOptionsForWarningLevel(options);
    for (DiagnosticGroup group :
        List.of(DiagnosticGroups.UNUSED_LOCAL_VARIABLE, DiagnosticGroups.CHECK_USELESS_CODE)) {
      options.setWarningLevel(group, CheckLevel.WARNING);
    }
    List<SourceFile> globals =
        new ArrayList<>(
            AbstractCommandLineRunner.getBuiltinExterns(CompilerOptions.Environment.BROWSER));
    globals.add(SourceFile.fromCode("globals", GLOBALS));
    Compiler compiler = new Compiler(new SortingErrorManager(Set.of()));
    compiler.compile(globals, sources, options);
    return Stream.concat(compiler.getErrors().stream(), compiler.getWarnings().stream())
        .filter(found -> !IGNORED.contains(found.getType().key))
        .map(
            found ->
                "%s:%d: %s %s"
                    .formatted(
                        found.getSourceName(),
                        found.getLineno(),
                        found.getType().key,
                        found.getDescription()))
        .toList();
  }

  private static List<SourceFile> files() throws IOException {
    List<SourceFile> files = new ArrayList<>();
    try (Stream<Path> modules = Files.list(Path.of(".."))) {
      for (Path sources : modules.map(module -> module.resolve("src")).sorted().toList()) {
        for (Path file : find(sources, ".js")) {
          files.add(SourceFile.fromCode(file.toString(), Files.readString(file)));
        }
      }
    }
    return files;
  }

  private static List<SourceFile> bodies() throws Exception {
    Path classes =
        Path.of(Slimming.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    List<SourceFile> bodies = new ArrayList<>();
    for (Path file : find(classes, ".class")) {
      String name =
          classes
              .relativize(file)
              .toString()
              .replace(File.separator, ".")
              .replaceFirst("\\.class$", "");
      for (Method method :
          Class.forName(name, false, Slimming.class.getClassLoader()).getDeclaredMethods()) {
        JSBody body = method.getAnnotation(JSBody.class);
        if (body != null) {
          bodies.add(function(method.toString(), String.join(", ", body.params()), body.script()));
        }
      }
    }
    return bodies;
  }

  private static SourceFile function(String name, String parameters, String body) {
    return SourceFile.fromCode(name, "console.log(function(" + parameters + ") {" + body + "\n});");
  }

  private static List<Path> find(Path folder, String ending) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(file -> file.toString().endsWith(ending)).sorted().toList();
    }
  }
}
