package loopwright.server;

import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchitectureTest {
  private static final JavaClasses SOURCE = new ClassFileImporter().importPath("target/classes");

  /** Cut at each depth in turn, so that a package and its own sub-packages are held apart too. */
  @ParameterizedTest
  @ValueSource(ints = {3, 4, Integer.MAX_VALUE})
  void packagesFormNoCycle(int depth) {
    slices().assignedFrom(new PackagesCutAt(depth)).should().beFreeOfCycles().check(SOURCE);
  }

  @Test
  void everyPackageSaysWhatItIsFor() {
    assertThat(SOURCE.stream().map(JavaClass::getPackageName).distinct())
        .isNotEmpty()
        .allSatisfy(
            name ->
                assertThat(Path.of("src/main/java", name.replace('.', '/'), "package-info.java"))
                    .content(StandardCharsets.UTF_8)
                    .startsWith("/**"));
  }

  private record PackagesCutAt(int depth) implements SliceAssignment {
    @Override
    public SliceIdentifier getIdentifierOf(JavaClass type) {
      return SliceIdentifier.of(
          Arrays.stream(type.getPackageName().split("\\.")).limit(depth).collect(joining(".")));
    }

    @Override
    public String getDescription() {
      return "packages, to a depth of " + depth;
    }
  }
}
