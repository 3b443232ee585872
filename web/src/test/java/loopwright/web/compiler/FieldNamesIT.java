package loopwright.web.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FieldNamesIT {
  static class Parent {
    private int value = 7001;

    int sum() {
      return value++;
    }
  }

  static class Child extends Parent {
    private int value = 7020;

    @Override
    int sum() {
      return super.sum() + value++;
    }
  }

  static class Stranger {
    private int other = 7300;
  }

  public static final class Program {
    private Program() {}

    public static void main(String[] arguments) {
      Parent child = arguments.length == 0 ? new Child() : new Parent();
      Stranger[] strangers = {new Stranger()};
      System.out.println(child.sum() + " " + strangers[arguments.length].other++);
    }
  }

  @Test
  void strangersShareANameAndAChildKeepsItsParentsField(@TempDir Path folder) throws Exception {
    Compilation compiled = Compilation.of(Program.class, folder, FieldNames.class);
    assertThat(compiled.run()).containsExactly("14021 7300");
    String script = Files.readString(compiled.script());
    assertThat(fieldSetTo(7001, script))
        .isEqualTo(fieldSetTo(7300, script))
        .isNotEqualTo(fieldSetTo(7020, script));
    assertThat(Compilation.pagePlugins()).contains(FieldNames.class.getName());
  }

  private static String fieldSetTo(int value, String script) {
    return Pattern.compile("\\.(\\w+)\\s*=\\s*" + value)
        .matcher(script)
        .results()
        .findFirst()
        .orElseThrow()
        .group(1);
  }
}
