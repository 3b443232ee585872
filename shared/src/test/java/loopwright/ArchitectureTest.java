package loopwright;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import loopwright.numerics.Digits;
import org.junit.jupiter.api.Test;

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

  private static String[] packages(List<String> names) {
    return names.stream().map(name -> "loopwright." + name + "..").toArray(String[]::new);
  }
}
