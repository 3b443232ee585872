package loopwright.web.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import io.nayuki.qrcodegen.QrCode;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.math3.util.FastMath;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.teavm.model.MethodDescriptor;
import org.teavm.model.MethodHolder;
import org.teavm.model.emit.ProgramEmitter;
import org.teavm.vm.spi.TeaVMHost;
import org.teavm.vm.spi.TeaVMPlugin;

/** The page's own build is the case in which every cut is made. */
class SlimmingIT {
  private static List<String> errors;

  /** It uses none of Commons Math's exceptions. */
  public static final class Program {
    private Program() {}

    public static void main(String[] arguments) {
      System.out.println(
          FastMath.exp(arguments.length) + QrCode.encodeBinary(new byte[1], null).size);
    }
  }

  /** Stands for new releases: FastMath has lost a method, and QrCode formats no message. */
  public static final class NewReleases implements TeaVMPlugin {
    @Override
    public void install(TeaVMHost host) {
      host.add(
          (type, context) -> {
            if (type.getName().equals(FastMath.class.getName())) {
              type.removeMethod(type.getMethod(MethodDescriptor.parse("atan2(DD)D")));
            }
            for (MethodHolder method : type.getMethods()) {
              if (method.getName().equals("encodeSegments")) {
                ProgramEmitter.create(method, context.getHierarchy())
                    .constantNull(QrCode.class)
                    .returnValue();
              }
            }
          });
      new Slimming().install(host);
    }
  }

  @BeforeAll
  static void compile(@TempDir Path folder) throws Exception {
    errors = Compilation.of(Program.class, folder, NewReleases.class).errors();
  }

  @Test
  void aMissingMethodFailsTheBuild() {
    assertThat(errors)
        .anyMatch(error -> error.contains("FastMath.atan2(DD)D: the method is missing"));
  }

  @Test
  void aMissingCallFailsTheBuild() {
    assertThat(errors).anyMatch(error -> error.matches(".*QrCode.encodeSegments.* has changed.*"));
  }

  @Test
  void aClassThatIsNeverSeenFailsTheBuild() {
    assertThat(errors)
        .anyMatch(error -> error.matches(".*LocalizedFormats.* not use that class.*"));
  }

  @Test
  void aCutThatIsMadeIsNoError() throws Exception {
    assertThat(errors).noneMatch(error -> error.contains("FastMath.exp"));
    assertThat(Compilation.pagePlugins()).contains(Slimming.class.getName());
  }
}
