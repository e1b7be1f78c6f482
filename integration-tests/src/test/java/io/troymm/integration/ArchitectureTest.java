package io.troymm.integration;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.troymm.analysis.Sweep;
import io.troymm.api.Policy;
import io.troymm.api.plugin.Plugin;
import io.troymm.backtest.Backtest;
import io.troymm.calibration.Calibrator;
import io.troymm.dealer.Dealer;
import io.troymm.simulation.Simulation;
import io.troymm.solver.Solver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArchitectureTest {
  private static final JavaClasses TROY =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .withImportOption(location -> !location.contains("fixtures"))
          .importPackages("io.troymm");

  private static final String CONTRACT = "io.troymm.solver.contract";

  private static final String[] ENGINES = {
    "io.troymm.solver..",
    "io.troymm.carry..",
    "io.troymm.dealer..",
    "io.troymm.desk..",
    "io.troymm.simulation..",
    "io.troymm.backtest..",
    "io.troymm.calibration..",
    "io.troymm.analysis..",
    "io.troymm.report..",
    "io.troymm.config..",
    "io.troymm.guice.."
  };

  @Test
  void dependenciesPointDownTheLayers() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .ensureAllClassesAreContainedInArchitecture()
        .layer("api")
        .definedBy("io.troymm.api..")
        .layer("support")
        .definedBy("io.troymm.numerics..", "io.troymm.marketdata..")
        .layer("parts")
        .definedBy("io.troymm.dynamics..", "io.troymm.intensity..", "io.troymm.cost..")
        .layer("model")
        .definedBy("io.troymm.solver", CONTRACT)
        .layer("solvers")
        .definedBy(resideInAPackage("io.troymm.solver.*..").and(not(resideInAPackage(CONTRACT))))
        .layer("uses")
        .definedBy(
            "io.troymm.carry..",
            "io.troymm.dealer..",
            "io.troymm.desk..",
            "io.troymm.simulation..",
            "io.troymm.backtest..",
            "io.troymm.calibration..")
        .layer("wiring")
        .definedBy("io.troymm.config..", "io.troymm.guice..", "io.troymm.testkit..")
        .layer("analysis")
        .definedBy("io.troymm.analysis..")
        .layer("report")
        .definedBy("io.troymm.report..")
        .layer("cli")
        .definedBy("io.troymm.cli..")
        .whereLayer("api")
        .mayNotAccessAnyLayer()
        .whereLayer("support")
        .mayOnlyAccessLayers("api")
        .whereLayer("parts")
        .mayOnlyAccessLayers("api", "support")
        .whereLayer("model")
        .mayOnlyAccessLayers("api", "parts")
        .whereLayer("solvers")
        .mayOnlyAccessLayers("api", "support", "parts", "model")
        .whereLayer("uses")
        .mayOnlyAccessLayers("api", "support", "parts", "model")
        .whereLayer("wiring")
        .mayOnlyAccessLayers("api", "parts", "model", "uses")
        .whereLayer("analysis")
        .mayOnlyBeAccessedByLayers("report", "cli")
        .whereLayer("report")
        .mayOnlyBeAccessedByLayers("cli")
        .whereLayer("cli")
        .mayNotBeAccessedByAnyLayer()
        .check(TROY);
  }

  @Test
  void noSolverOrEngineSeesAProvider() {
    noClasses()
        .that()
        .resideInAnyPackage(ENGINES)
        .should()
        .dependOnClassesThat(
            resideInAnyPackage(
                "io.troymm.dynamics.*..", "io.troymm.intensity.*..", "io.troymm.cost.*.."))
        .check(TROY);
  }

  @Test
  void analysisAndReportKnowNoFastSolverAndNoProvider() {
    noClasses()
        .that()
        .resideInAnyPackage("io.troymm.analysis..", "io.troymm.report..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "io.troymm.solver.riccati..",
            "io.troymm.solver.twoscale..",
            "io.troymm.solver.grid.*..")
        .check(TROY);
  }

  @Test
  void analysisDrawsNothing() {
    noClasses()
        .that()
        .resideInAPackage("io.troymm.analysis..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("io.troymm.report..", "java.awt..", "javax.swing..")
        .check(TROY);
  }

  @Test
  void reportRunsNoSolverPolicySimulationOrFit() {
    noClasses()
        .that()
        .resideInAPackage("io.troymm.report..")
        .should()
        .dependOnClassesThat(
            assignableTo(Solver.class)
                .or(assignableTo(Policy.class))
                .or(
                    belongToAnyOf(
                        Simulation.class,
                        Backtest.class,
                        Dealer.class,
                        Calibrator.class,
                        Sweep.class)))
        .orShould()
        .callMethodWhere(target(nameMatching("run|alternative")))
        .check(TROY);
  }

  @ParameterizedTest
  @ValueSource(strings = {"analysis", "report", "cli"})
  void packagesFormNoCycle(String module) {
    slices()
        .matching("io.(**)")
        .should()
        .beFreeOfCycles()
        .check(TROY.that(resideInAnyPackage("io.troymm." + module + "..")));
  }

  @Test
  void theReferenceSolverSharesNoNumericsWithTheOthers() {
    noClasses()
        .that()
        .resideInAPackage("io.troymm.solver.grid..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "io.troymm.numerics..", "io.troymm.solver.riccati..", "io.troymm.solver.twoscale..")
        .check(TROY);
  }

  @Test
  void providersAreNotExported() {
    noClasses()
        .that(
            assignableTo(Plugin.class)
                .and(DescribedPredicate.describe("are classes", type -> !type.isInterface())))
        .should()
        .resideOutsideOfPackage("..internal..")
        .check(TROY);
  }

  @ParameterizedTest
  @CsvSource({
    "com.google.inject.., io.troymm.guice..",
    "com.google.common.., io.troymm.guice..",
    "com.opengamma.., io.troymm.carry..",
    "ch.qos.logback.., io.troymm.cli..",
    "io.micrometer.., io.troymm.desk",
    "picocli.., io.troymm.cli..",
    "org.tomlj.., io.troymm.config..",
    "org.junit.., io.troymm.testkit.."
  })
  void aLibraryStaysWhereItBelongs(String library, String home) {
    noClasses()
        .that()
        .resideOutsideOfPackage(home)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library)
        .check(TROY);
  }

  @Test
  void librariesDoNotPrint() {
    noClasses()
        .that()
        .resideOutsideOfPackage("io.troymm.cli..")
        .should(ACCESS_STANDARD_STREAMS)
        .check(TROY);
  }
}
