package org.coboldeadcode.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.coboldeadcode.findings.Finding;
import org.coboldeadcode.findings.ScanResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ForwardingParagraphCheckTest {
  @TempDir Path folder;

  private CheckVerifier verifier() {
    return new CheckVerifier(folder, "ForwardingParagraph");
  }

  @Test
  void reportsParagraphsThatOnlyPerformOrJump() {
    verifier()
        .verifyProcedures(
            """
        M.  PERFORM A 2 TIMES GO TO B.
        A.  PERFORM W. *> Noncompliant {{only performs W}}
        B.  GO TO Z. *> Noncompliant {{only jumps to Z}}
        W.  DISPLAY 'W'.
        Z.  GOBACK.
        """);
  }

  @Test
  void allowsParagraphsThatAddSomething() {
    verifier()
        .verifyProcedures(
            """
        M.  PERFORM A PERFORM B
            IF K = 1 ALTER C TO PROCEED TO M GO TO C.
        F.  GO TO Z.
        A.  PERFORM W 2 TIMES.
        B.  IF K = 2 PERFORM W.
        C.  GO TO F.
        W.  DISPLAY 'W'.
        Z.  GOBACK.
        """);
  }

  @Test
  void allowsNamesForAnAbendRoutine() {
    verifier()
        .verifyProcedures(
            """
        M.  IF K = 1 PERFORM A.
            GO TO B.
        A.  PERFORM ABEND.
        B.  GO TO ABEND.
        ABEND. CALL 'CEE3ABD'.
        """);
  }

  @Test
  void hasNoFixWhenTheTargetCannotBeNamedFromTheCaller() {
    ScanResult result =
        verifier()
            .verifyProcedures(
                """
        M SECTION.
            PERFORM A GOBACK.
        100. DISPLAY 'M'.
        S SECTION.
        A.  PERFORM 100. *> Noncompliant
        100. DISPLAY 'S'.
        """);
    assertThat(result.findings()).noneMatch(Finding::fixable);
  }
}
