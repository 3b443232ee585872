package loopwright;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import loopwright.analysis.Loop;
import loopwright.model.Plant;
import loopwright.model.Setup;
import loopwright.tuning.Catalogue;
import loopwright.tuning.Method;
import org.junit.jupiter.api.Test;

/**
 * The released overloads that take a bare plant are for other programs. Loopwright itself passes a
 * {@code Setup}, so that it cannot leave the device behind.
 */
class OneSetupTest {
  private static final JavaClasses SOURCE =
      new ClassFileImporter()
          .importUrl(Setup.class.getProtectionDomain().getCodeSource().getLocation());

  @Test
  void nothingCallsAnOverloadThatTakesABarePlant() {
    List<JavaCodeUnit> bare =
        SOURCE.stream()
            .flatMap(type -> type.getCodeUnits().stream())
            .filter(unit -> takesFirst(unit, Plant.class) && hasTwinForASetup(unit))
            .toList();
    assertThat(bare)
        .extracting(unit -> unit.getOwner().getSimpleName())
        .contains(
            "Loop",
            "Simulation",
            "Tuner",
            "Optimiser",
            "GainPlane",
            "Standing",
            "Upgrade",
            "WhatIf");
    assertThat(bare).flatExtracting(JavaCodeUnit::getAccessesToSelf).isEmpty();
  }

  @Test
  void noMethodLooksIntoTheCatalogueThatListsIt() {
    noClasses()
        .that()
        .implement(Method.class)
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Catalogue.class)
        .check(SOURCE);
  }

  /** A twin has the same name, or is a factory that stands in for a constructor. */
  private static boolean hasTwinForASetup(JavaCodeUnit unit) {
    return unit.getOwner().getCodeUnits().stream()
        .filter(other -> takesFirst(other, Setup.class) || takesFirst(other, Loop.class))
        .anyMatch(
            other ->
                other.getName().equals(unit.getName())
                    || (unit.isConstructor() && other.getRawReturnType().equals(unit.getOwner())));
  }

  private static boolean takesFirst(JavaCodeUnit unit, Class<?> type) {
    List<JavaClass> parameters = unit.getRawParameterTypes();
    return unit.getModifiers().contains(JavaModifier.PUBLIC)
        && !parameters.isEmpty()
        && parameters.get(0).isEquivalentTo(type);
  }
}
