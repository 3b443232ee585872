package loopwright.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The guard itself, on small changes. The verdicts follow chapter 13 of the Java specification. */
class PromiseTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          class A { public void f() {} }          | class A { void f() {} }                     | broken
          class A { protected void f() {} }       | class A {}                                  | broken
          class A { public void f() {} }          | class A { @Internal public void f() {} }    | broken
          class A { public void f() {} }          | class A { public final void f() {} }        | broken unlisted
          class A { public void f() {} }          | class A { public static void f() {} }       | broken unlisted
          class A { public List<Long> x; }        | class A { public List<Byte> x; }            | broken unlisted
          class A {}                              | final class A {}                            | broken unlisted
          class A implements Cloneable {}         | class A {}                                  | broken
          interface A { int N = 1; }              | interface A { int N = "1".length(); }       | broken unlisted
          enum A { X, Y }                         | enum A { X }                                | broken
          record A(int x) {}                      | record A(int y) {}                          | broken unlisted
          interface A {}                          | interface A { @Internal void f(); }         | demands
          interface A {}                          | interface A extends Runnable {}             | demands unlisted
          abstract class A {}                     | abstract class A { abstract void f(); }     | demands
          class A {}                              | class A { public class B {} }               | unlisted
          class A extends B {} class B {}         | class A extends B {} class B { public int x; } | unlisted
          class A {}                              | class A { @Internal public enum B { X } }   | ''
          interface A { void f(); }               | interface A { default void f() {} }         | ''
          class A { public int x; }               | class A extends B {} class B { public int x; } | ''
          """)
  void judgesAChange(String before, String after, String verdict) throws IOException {
    String list = Signature.format(compiled("before", before).declared());
    Promise promise = new Promise(Signature.parse(list));
    PublicApi api = compiled("after", after);
    String found =
        named("broken ", promise.brokenBy(api))
            + named("demands ", promise.newDemandsOf(api))
            + named("unlisted", promise.unlistedIn(api));
    assertThat(found.strip()).isEqualTo(verdict);
  }

  private static String named(String name, List<Signature> found) {
    return found.isEmpty() ? "" : name;
  }

  private PublicApi compiled(String version, String type) throws IOException {
    Path classes = Files.createDirectory(folder.resolve(version));
    Path source = classes.resolve("A.java");
    Files.writeString(
        source,
        "package sample; import java.util.List; import loopwright.numerics.Internal; public "
            + type);
    String[] arguments = {"-proc:none", "-d", classes.toString(), source.toString()};
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments)).isZero();
    return new PublicApi(classes);
  }
}
