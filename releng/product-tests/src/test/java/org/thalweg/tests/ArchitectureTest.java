package org.thalweg.tests;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.thalweg.tests.Installation.BUILT;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The arrows of docs/architecture.md. */
class ArchitectureTest {
  private static final String[] DOMAINS = {
    "org.thalweg.muskingum..",
    "org.thalweg.network..",
    "org.thalweg.pareto..",
    "org.thalweg.unconstrained.."
  };
  private static final String[] APPS = {"org.thalweg.*.app.."};
  private static final String[] WINDOW = {"org.thalweg.*.ui..", "org.thalweg.workbench.."};

  /** Part of the gauges bundle, under the name with which it was released. */
  private static final String FORMATS = "org.thalweg.muskingum.app.formats";

  /** Read by the compiler and bnd alone, so a plain jar can do without them. */
  private static final String[] ANNOTATIONS = {
    "org.jspecify..", "org.osgi.annotation..", "org.osgi.service.component.annotations.."
  };

  private static JavaClasses ours;

  @BeforeAll
  static void readTheProduct() throws IOException {
    ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
    List<JarFile> jars = new ArrayList<>();
    for (Path jar : Installation.list(BUILT.resolve("plugins"), "org.thalweg.[!w]*")) {
      jars.add(new JarFile(jar.toFile()));
    }
    jars.add(
        new JarFile(
            Installation.list(BUILT.resolve("plugins"), "*.thalweg.workbench_*").get(0).toFile()));
    ours = new ClassFileImporter().importJars(jars);
  }

  @Test
  void theEngineNeedsOnlyTheJdk() {
    classes()
        .that()
        .resideInAPackage("org.thalweg.engine..")
        .should()
        .onlyDependOnClassesThat(
            resideInAnyPackage("java..", "org.thalweg.engine..")
                .or(resideInAnyPackage(ANNOTATIONS)))
        .check(ours);
  }

  @ParameterizedTest
  @ValueSource(strings = {"muskingum", "network", "pareto", "unconstrained"})
  void aBareDomainIsMathematicsOnTheEngine(String domain) {
    String own = "org.thalweg." + domain + "..";
    var bare =
        resideInAnyPackage(own, domain.equals("network") ? "org.thalweg.muskingum.." : own)
            .and(not(resideInAnyPackage(APPS)))
            .and(not(resideInAnyPackage(WINDOW)));
    var allowed =
        resideInAnyPackage(
            "java.lang..",
            "java.util..",
            "java.time..",
            "java.math..",
            "org.hipparchus..",
            "org.thalweg.engine..");

    classes()
        .that(bare)
        .should()
        .onlyDependOnClassesThat(bare.or(allowed).or(resideInAnyPackage(ANNOTATIONS)))
        .check(ours);
  }

  @Test
  void thePlatformNamesNoDomain() {
    noClasses()
        .that()
        .resideOutsideOfPackages(DOMAINS)
        .should()
        .dependOnClassesThat(resideInAnyPackage(DOMAINS).and(not(resideInAnyPackage(FORMATS))))
        .check(ours);
  }

  @ParameterizedTest
  @CsvSource({
    "muskingum, unconstrained..",
    "muskingum, pareto.ui..",
    "muskingum, network..",
    "network, muskingum.app..",
    "network, muskingum.ui..",
    "network, pareto..",
    "network, unconstrained..",
    "pareto, network..",
    "unconstrained, network..",
    "pareto, muskingum..",
    "pareto, unconstrained..",
    "unconstrained, muskingum..",
    "unconstrained, pareto.."
  })
  void domainsMeetOnlyFromNetworkToMuskingumToPareto(String from, String to) {
    noClasses()
        .that()
        .resideInAPackage("org.thalweg." + from + "..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.thalweg." + to)
        .check(ours);
  }

  @Test
  void onlyTheWindowKnowsOfWidgets() {
    noClasses()
        .that()
        .resideOutsideOfPackages(WINDOW)
        .should()
        .dependOnClassesThat(resideInAnyPackage(WINDOW).or(resideInAnyPackage("org.eclipse..")))
        .check(ours);
  }

  @ParameterizedTest
  @CsvSource({"org.apache.poi.., org.thalweg.tables..", "org.jfree.., org.thalweg.charts.."})
  void aHeavyLibraryStaysBehindOneBundle(String library, String owner) {
    noClasses()
        .that()
        .resideOutsideOfPackage(owner)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library)
        .check(ours);
  }

  @Test
  void storageKnowsNothingOfCommands() {
    noClasses()
        .that()
        .resideInAPackage("org.thalweg.studies..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.thalweg.cli..", "picocli..")
        .check(ours);
  }

  @Test
  void theBundlesFormNoCycle() {
    slices()
        .matching("org.thalweg.(*)..")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(resideInAnyPackage("org.thalweg.gauges.."), resideInAnyPackage(FORMATS))
        .check(ours);
  }

  @Test
  void theStagesOfReadingGaugesFormNoCycle() {
    slices().matching("org.thalweg.gauges.(*)..").should().beFreeOfCycles().check(ours);
  }
}
