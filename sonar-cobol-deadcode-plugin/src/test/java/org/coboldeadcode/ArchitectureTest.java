package org.coboldeadcode;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the directions that docs/architecture.md describes. */
class ArchitectureTest {
  private static final String ROOT = "org.coboldeadcode.";
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("org.coboldeadcode");

  private static String[] packages(String names) {
    return Stream.of(names.split(" +")).map(name -> ROOT + name + "..").toArray(String[]::new);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "source,     source",
    "findings,   findings",
    "preprocess, source findings",
    "ast,        source findings preprocess",
    "syntax,     source findings preprocess ast",
    "symbols,    source findings preprocess ast",
    "flow,       source findings preprocess ast",
    "values,     source findings preprocess ast symbols flow",
    "estate,     source findings",
    "summary,    source findings preprocess ast symbols flow estate",
    "checks,     source findings preprocess ast symbols flow values estate syntax",
    "analysis,   source findings preprocess ast symbols flow values estate syntax summary checks",
    "fix,        source findings preprocess ast symbols flow values checks analysis",
    "gate,       source findings analysis",
  })
  void packageKnowsOnlyWhatLiesBelowIt(String name, String allowed) {
    classes()
        .that()
        .resideInAnyPackage(packages(name))
        .should()
        .onlyDependOnClassesThat(
            resideOutsideOfPackage(ROOT + ".")
                .or(resideInAnyPackage(packages(name + " " + allowed))))
        .check(PRODUCT);
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching(ROOT + "(*)..").should().beFreeOfCycles().check(PRODUCT);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "org.antlr.., syntax",
    "org.sonar.., sonar",
    "picocli.., cli",
    "org.coboldeadcode.sonar.., sonar",
    "org.coboldeadcode.cli.., cli"
  })
  void onlyOnePackageKnows(String library, String owner) {
    noClasses()
        .that()
        .resideOutsideOfPackages(packages(owner))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library)
        .check(PRODUCT);
  }

  @Test
  void checksReadNoFiles() {
    noClasses()
        .that()
        .resideInAnyPackage(packages("checks"))
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Files.class)
        .check(PRODUCT);
  }

  @Test
  void platformDefaultsAreNeverUsed() {
    noClasses()
        .should()
        .callMethod(String.class, "toUpperCase")
        .orShould()
        .callMethod(String.class, "toLowerCase")
        .orShould()
        .callMethod(String.class, "getBytes")
        .orShould()
        .callMethod(System.class, "lineSeparator")
        .orShould()
        .callMethod(Charset.class, "defaultCharset")
        .check(PRODUCT.that(resideOutsideOfPackage("..syntax.grammar")));
  }
}
