package loopwright.web.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.stream.Stream;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.Scriptable;
import org.teavm.backend.javascript.JSModuleType;
import org.teavm.diagnostics.DefaultProblemTextConsumer;
import org.teavm.diagnostics.Problem;
import org.teavm.tooling.TeaVMTool;
import org.teavm.tooling.TeaVMToolException;
import org.teavm.vm.TeaVMOptimizationLevel;
import org.teavm.vm.spi.TeaVMPlugin;

/** A small program, compiled by TeaVM as the page is. Any error would fail the page's build. */
record Compilation(List<String> errors, Path script) {
  private static final String SERVICES = "META-INF/services/" + TeaVMPlugin.class.getName();

  /** These plugins stand in for the page's own. */
  static Compilation of(Class<?> main, Path folder, Class<?>... plugins)
      throws IOException, TeaVMToolException {
    Path services = folder.resolve("plugins");
    Files.write(services, Stream.of(plugins).map(Class::getName).toList());
    TeaVMTool tool = new TeaVMTool();
    tool.setMainClass(main.getName());
    tool.setTargetDirectory(folder.toFile());
    tool.setTargetFileName("program.js");
    tool.setJsModuleType(JSModuleType.NONE);
    tool.setObfuscated(true);
    tool.setOptimizationLevel(TeaVMOptimizationLevel.ADVANCED);
    tool.setStrict(true);
    tool.setClassLoader(withPlugins(services.toUri().toURL()));
    tool.setClassPath(
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .map(File::new)
            .toList());
    tool.generate();
    return new Compilation(
        tool.getProblemProvider().getSevereProblems().stream().map(Compilation::text).toList(),
        folder.resolve("program.js"));
  }

  /** The plugins that the page is built with. */
  static List<String> pagePlugins() throws IOException {
    return Files.readAllLines(Path.of("src/main/resources", SERVICES));
  }

  /** The lines that the program prints. */
  List<String> run() throws IOException {
    assertThat(errors).isEmpty();
    try (Context context = Context.enter()) {
      context.setInterpretedMode(true);
      Scriptable scope = context.initSafeStandardObjects();
      String program =
          "var lines = [], console = {info: line => lines.push(line)};\n"
              + Files.readString(script)
              + "\nmain([]); lines.join('\\n')";
      return Context.toString(context.evaluateString(scope, program, "program.js", 0, null))
          .lines()
          .toList();
    }
  }

  private static ClassLoader withPlugins(URL services) {
    return new ClassLoader(Compilation.class.getClassLoader()) {
      @Override
      public Enumeration<URL> getResources(String name) throws IOException {
        List<URL> found = new ArrayList<>(Collections.list(super.getResources(name)));
        if (name.equals(SERVICES)) {
          // TeaVM's own are in jars, and ours in a folder.
          found.removeIf(url -> url.getProtocol().equals("file"));
          found.add(services);
        }
        return Collections.enumeration(found);
      }
    };
  }

  private static String text(Problem problem) {
    DefaultProblemTextConsumer text = new DefaultProblemTextConsumer();
    problem.render(text);
    return text.getText();
  }
}
