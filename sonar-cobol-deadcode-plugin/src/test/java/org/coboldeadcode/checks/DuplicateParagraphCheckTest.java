package org.coboldeadcode.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.coboldeadcode.analysis.Estates;
import org.coboldeadcode.analysis.Property;
import org.coboldeadcode.findings.ScanResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DuplicateParagraphCheckTest {
  @TempDir Path folder;

  private CheckVerifier verifier() {
    return new CheckVerifier(folder, "DuplicateParagraph");
  }

  @Test
  void reportsCopiesThatDifferInLayoutAndTheirOwnNames() {
    verifier()
        .verifyProcedures(
            """
        M.  PERFORM A THRU A-EXIT PERFORM B THRU B-EXIT GOBACK.
        A.  IF K = 1 GO TO A-EXIT. DISPLAY 'X'.
        A-EXIT. EXIT.
        B.  if k = 1 *> Noncompliant +3 {{a copy of A}}
                go to b-exit.
            display 'X'.
        B-EXIT. EXIT.
        """);
  }

  @Test
  void allowsOtherLiteralsAndOtherPeriods() {
    verifier()
        .verifyProcedures(
            """
        M.  PERFORM A PERFORM B PERFORM C GOBACK.
        A.  IF K = 1 DISPLAY 'X'. DISPLAY 'Y'.
        B.  IF K = 1 DISPLAY 'x'. DISPLAY 'Y'.
        C.  IF K = 1 DISPLAY 'X' DISPLAY 'Y'.
        """);
  }

  @Test
  void allowsEqualWordsThatMeanDifferentThings() {
    verifier()
        .verifyProcedures(
            """
        M SECTION.
            PERFORM A PERFORM B PERFORM C PERFORM E GOBACK.
        S SECTION.
        A.  DISPLAY 'X' PERFORM W.
        W.  DISPLAY 'S'.
        C.  EXEC SQL COMMIT END-EXEC.
        T SECTION.
            EXEC SQL WHENEVER SQLERROR GO TO Z END-EXEC.
        B.  DISPLAY 'X' PERFORM W.
        W.  DISPLAY 'T'.
        E.  EXEC SQL COMMIT END-EXEC.
        Z.  GOBACK.
        """);
  }

  @Test
  void tellsApartLiteralsWhoseBytesCannotBeDecoded() {
    String text =
        """
        PROCEDURE DIVISION.
        M.  PERFORM A PERFORM B GOBACK.
        A.  EVALUATE K WHEN 'é' DISPLAY 'é' WHEN 'è' DISPLAY 'è'.
        B.  EVALUATE K WHEN 'è' DISPLAY 'é' WHEN 'é' DISPLAY 'è'.
        """;
    Estates.write(
        folder,
        "SAMPLE.cbl",
        Estates.program("SAMPLE", text).getBytes(StandardCharsets.ISO_8859_1));
    ScanResult result =
        Estates.scan(folder, "redundant,DeadBranch", Property.ENCODING.key(), "UTF-8");
    assertThat(result.hasErrors()).isFalse();
    assertThat(result.findings()).isEmpty();
  }

  @Test
  void allowsACopyThatIsAlsoFallenInto() {
    verifier()
        .verifyProcedures(
            """
        M.  PERFORM A PERFORM B.
        B.  DISPLAY 'X'.
        Z.  GOBACK.
        A.  DISPLAY 'X'.
        """);
  }
}
