package loopwright;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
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
import java.util.List;
import loopwright.numerics.Digits;
import loopwright.tuning.Catalogue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchitectureTest {
  private static final List<String> ORDER =
      List.of(
          "numerics",
          "model",
          "analysis",
          "simulation",
          "tuning",
          "identification",
          "export",
          "design",
          "library");

  private static final JavaClasses SOURCE =
      new ClassFileImporter()
          .importUrl(Digits.class.getProtectionDomain().getCodeSource().getLocation());

  @Test
  void packagesDependOnlyOnThoseBeforeThem() {
    for (int i = 0; i < ORDER.size() - 1; i++) {
      noClasses()
          .that()
          .resideInAPackage("loopwright." + ORDER.get(i) + "..")
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(ORDER.subList(i + 1, ORDER.size())))
          .check(SOURCE);
    }
  }

  @Test
  void everyClassBelongsToOneOfThem() {
    noClasses().should().resideOutsideOfPackages(packages(ORDER)).check(SOURCE);
  }

  @Test
  void onlyTheDesignPackageKnowsJson() {
    noClasses()
        .that()
        .resideOutsideOfPackage("loopwright.design..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("com.eclipsesource.json..")
        .check(SOURCE);
  }

  /** Cut at each depth in turn, so that a package and its own sub-packages are held apart too. */
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, Integer.MAX_VALUE})
  void packagesFormNoCycle(int depth) {
    slices()
        .assignedFrom(new PackagesCutAt(depth))
        .should()
        .beFreeOfCycles()
        // The released Catalogue lists the methods, which build on released types beside it.
        .ignoreDependency(
            belongTo(equivalentTo(Catalogue.class)),
            resideInAnyPackage("..tuning.rules", "..tuning.optimum", "..tuning.adjustment"))
        .check(SOURCE);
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

  private static String[] packages(List<String> names) {
    return names.stream().map(name -> "loopwright." + name + "..").toArray(String[]::new);
  }
}
