package loopwright.web;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.Set;
import loopwright.web.app.App;
import loopwright.web.compute.Platform;
import loopwright.web.compute.Query;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses SOURCE =
      new ClassFileImporter()
          .importUrl(PageMain.class.getProtectionDomain().getCodeSource().getLocation());

  /** The classes that store or send documents. None of them draws. */
  private static final Set<String> DOCUMENTS =
      Set.of(
          "Bundled",
          "Call",
          "Example",
          "MyProjects",
          "Project",
          "Reply",
          "Saving",
          "ServerSweep",
          "Ticket");

  /** The ways into the calculations, as a class's name and perhaps a member's. */
  private static final Set<String> CALCULATIONS =
      Set.of(
          "Analysis.of",
          "Cautions",
          "Feasibility",
          "LogExamination",
          "TradeOff.of",
          "Fit",
          "FrequencyCurve.of",
          "FrequencyCurve.range",
          "Frontier",
          "GainPlane.<init>",
          "Loop",
          "Margins.isStable",
          "Margins.of",
          "Marking",
          "ModalResponses.of",
          "Modes",
          "Operations",
          "Optimiser",
          "Outlook.of",
          "Proposal",
          "RobotArm.run",
          "Simulation",
          "Standing.excess",
          "Standing.of",
          "StepFigures.load",
          "StepFigures.setpoint",
          "Table",
          "Trial.<init>",
          "Tuner",
          "Upgrade.from",
          "WhatIf");

  @Test
  void viewsHoldNoJson() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..compute.queries")
        .and(
            DescribedPredicate.not(
                belongTo(
                    DescribedPredicate.describe(
                        "documents", type -> DOCUMENTS.contains(type.getSimpleName())))))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("com.eclipsesource.json..", "loopwright.design.json..")
        .check(SOURCE);
  }

  @Test
  void onlyQueriesCalculate() {
    DescribedPredicate<JavaAccess<?>> calculation =
        DescribedPredicate.describe(
            "a calculation",
            access -> {
              JavaClass owner = access.getTargetOwner();
              return owner.getPackageName().startsWith("loopwright")
                  && (CALCULATIONS.contains(owner.getSimpleName())
                      || CALCULATIONS.contains(owner.getSimpleName() + "." + access.getName()));
            });
    noClasses()
        .that()
        .resideOutsideOfPackage("..compute.queries")
        .should()
        .accessTargetWhere(calculation)
        .check(SOURCE);
    noClasses()
        .that()
        .resideOutsideOfPackage("..compute..")
        .should()
        .accessTargetWhere(
            DescribedPredicate.describe(
                "Query.compute",
                access ->
                    access.getName().equals("compute")
                        && access.getTargetOwner().isAssignableTo(Query.class)))
        .check(SOURCE);
  }

  @Test
  void onlyTheSchedulerStartsWorkers() {
    noClasses()
        .that()
        .resideOutsideOfPackages("..compute", "..worker")
        .and()
        .doNotBelongToAnyOf(App.class, PageMain.class)
        .should()
        .dependOnClassesThat(
            resideInAnyPackage("..web.worker")
                .or(JavaClass.Predicates.belongToAnyOf(Platform.class)))
        .check(SOURCE);
  }

  @Test
  void theComputeLayerKnowsNeitherTheBrowserNorAView() {
    noClasses()
        .that()
        .resideInAPackage("..compute..")
        .should()
        .dependOnClassesThat(
            resideInAnyPackage("org.teavm..", "loopwright.web..")
                .and(DescribedPredicate.not(resideInAnyPackage("..compute.."))))
        .check(SOURCE);
  }

  @Test
  void theWorkerKnowsNoFeature() {
    noClasses()
        .that()
        .resideInAPackage("..worker")
        .should()
        .dependOnClassesThat(
            resideInAnyPackage("loopwright..")
                .and(
                    DescribedPredicate.not(
                        resideInAnyPackage(
                            "..worker", "..compute", "..ui", "loopwright.numerics"))))
        .check(SOURCE);
  }
}
