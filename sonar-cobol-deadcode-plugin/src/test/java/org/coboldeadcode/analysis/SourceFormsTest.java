package org.coboldeadcode.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coboldeadcode.checks.CheckVerifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SourceFormsTest {
  private static final String PROGRAM =
      Estates.program(
          "PAY",
          """
      PROCEDURE DIVISION.
      MAIN.
          PERFORM USED
          GOBACK
          DISPLAY 'ONE'.
      USED.
          EXIT.
      SPARE.
          DISPLAY 'TWO'.
      """);

  @TempDir Path folder;

  private List<String> fingerprints(String name, String text, String... properties) {
    Path estate = folder.resolve(Integer.toString(Objects.hash(name, text)));
    Estates.write(estate, name, text);
    return Estates.scan(estate, "unreachable", properties).findings().stream()
        .map(finding -> finding.fingerprint() + finding.confidence())
        .toList();
  }

  static Stream<UnaryOperator<String>> rewrites() {
    return Stream.of(
        text -> text.replaceAll("(?m)^ {6}", "004200"),
        text -> text.lines().map("%-72sPAY00010\r\n"::formatted).collect(Collectors.joining()),
        text -> text.replaceAll("(?m)^ {7}", ""),
        text -> text.replaceAll("(?m)^ {11}", "\t\t").replaceAll("(?m)^ {7}", "\t"),
        text -> text.replace("MAIN.", "main.\n      * A NOTE\n           DISPLAY 'NEW'"),
        text -> text.replace("    PERFORM USED", " ".repeat(56) + "PERFORM USED"));
  }

  @ParameterizedTest
  @MethodSource("rewrites")
  void layoutChangesNeitherFindingsNorFingerprints(UnaryOperator<String> rewrite) {
    assertThat(fingerprints("PAY.cbl", rewrite.apply(PROGRAM)))
        .hasSize(2)
        .isEqualTo(fingerprints("PAY.cbl", PROGRAM));
  }

  @ParameterizedTest
  @ValueSource(strings = {"PAY", "PAY.txt", "PAY.jcl", "PAY.cpy"})
  void programIsKnownByItsContent(String name) {
    assertThat(fingerprints(name, PROGRAM, Property.THREADS.key(), "1"))
        .isEqualTo(fingerprints("PAY.cbl", PROGRAM));
  }

  @Test
  void periodPastTheMarginLeavesFindingsToReview() {
    String jump = "%-72s.".formatted("           IF A = 1 GOBACK");

    assertThat(fingerprints("PAY.cbl", PROGRAM.replace("           GOBACK", jump)))
        .isNotEmpty()
        .allMatch(found -> found.endsWith("REVIEW"));
  }

  @Test
  void slippedColumnsAreReadWithAWarning() {
    assertThat(
            fingerprints(
                "PAY.cbl",
                "      * CARDS\n" + PROGRAM.replace("           PERFORM", "    PERFORM")))
        .hasSize(2)
        .allMatch(found -> found.endsWith("REVIEW"));
  }

  @Test
  void nosonarSilencesFromTheLineOrAboveItButNotFromALiteral() {
    new CheckVerifier(folder, "unreachable")
        .verifyProcedures(
            """
        MAIN. GOBACK.
        ONE. EXIT. *> NOSONAR
        * NOSONAR: KEPT FOR THE YEAR END
        TWO. EXIT.
        THREE. DISPLAY 'NOSONAR'. *> Noncompliant
        """);
  }

  @Test
  void noteIsAComment() {
    new CheckVerifier(folder, "unreachable")
        .verifyProcedures(
            """
        MAIN.
            DISPLAY 'A'. NOTE DON'T GO TO
               SPARE. PERFORM REMARK. GOBACK.
        REMARK.
            NOTE ALL OF THIS. PERFORM SPARE.
        SPARE. EXIT. *> Noncompliant
        """);
  }

  @Test
  void codeThatEndsInColumnEightyIsNoIdentification() {
    String call = "%-73sPERFORM".formatted("           DISPLAY 'A'") + "\n               SPARE";

    assertThat(
            fingerprints(
                "PAY.cbl", PROGRAM.replace("           PERFORM USED", call + " PERFORM USED")))
        .hasSize(1);
  }

  @Test
  void copybookMayStartWithASectionNamedProcess() {
    new CheckVerifier(folder, "unreachable")
        .copybook("WORK", "PROCESS SECTION. EXIT.")
        .verifyProcedures("MAIN SECTION. PERFORM PROCESS GOBACK.\nCOPY WORK.");
  }
}
