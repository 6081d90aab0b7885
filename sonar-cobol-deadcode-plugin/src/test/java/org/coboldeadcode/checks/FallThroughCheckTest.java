package org.coboldeadcode.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.coboldeadcode.findings.ScanResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FallThroughCheckTest {
  @TempDir Path folder;

  private CheckVerifier verifier() {
    return new CheckVerifier(folder, "FallThrough");
  }

  @Test
  void reportsOnlyTheFirstFallOfTheMainLine() {
    ScanResult result =
        verifier()
            .verifyProcedures(
                """
        M.  PERFORM A *> Noncompliant {{from M into A}}
            PERFORM B.
        A.  DISPLAY 'A'.
        B.  DISPLAY 'B'.
        """);
    assertThat(result.findings().get(0).related())
        .map(related -> related.location().startLine())
        .containsExactly(4, 5, 3);
  }

  @Test
  void reportsTheEndOfTheText() {
    verifier()
        .verifyProcedures(
            """
        M.  DISPLAY 'M'.
        Z.  DISPLAY 'Z'. *> Noncompliant {{off the end}}
        """);
  }

  @Test
  void reportsAFallAfterAJumpToTheWrongExit() {
    ScanResult result =
        verifier()
            .verifyProcedures(
                """
        M.  PERFORM A THRU A-EXIT PERFORM C GOBACK.
        A.  IF K = 1 GO TO B-EXIT.
        A-EXIT. EXIT.
        B-EXIT. EXIT. *> Noncompliant {{has left A THRU A-EXIT}}
        C.  DISPLAY 'C'.
        """);
    assertThat(result.findings().get(0).related())
        .map(related -> related.location().startLine())
        .containsExactly(3, 4, 7, 3);
  }

  @Test
  void leavesAFallAfterACallForReview() {
    verifier()
        .verifyProcedures(
            """
        M.  PERFORM A CALL 'STOPPER'. *> Noncompliant review
        A.  DISPLAY 'A'.
        """);
  }

  @Test
  void allowsFallsInsideARangeAndPastAnExit() {
    verifier()
        .verifyProcedures(
            """
        M.  PERFORM A THRU B PERFORM B
            IF K = 1 EXEC CICS RETURN NOHANDLE END-EXEC
            ELSE EXIT PROGRAM.
        A.  DISPLAY 'A'.
        B.  DISPLAY 'B'.
        """);
  }
}
