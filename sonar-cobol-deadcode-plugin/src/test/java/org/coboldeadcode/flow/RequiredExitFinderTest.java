package org.coboldeadcode.flow;

import java.nio.file.Path;
import org.coboldeadcode.checks.CheckVerifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RequiredExitFinderTest {
  @TempDir Path folder;

  @Test
  void keepsTheLastOfSeveralDeadOnes() {
    verify(
        """
        MAIN. EXEC CICS XCTL PROGRAM('MENU') END-EXEC.
        OLD-END. STOP RUN. *> Noncompliant
        NEW-END. *> Noncompliant +2 {{keep the one that ends the program}}
            DISPLAY 'BYE'
            EXIT PROGRAM.
        """);
  }

  @Test
  void prefersOneInALiveParagraph() {
    verify(
        """
        MAIN. EXEC CICS RETURN END-EXEC
            GOBACK
            DISPLAY 'BYE'. *> Noncompliant
        OLD-END. GOBACK. *> Noncompliant
        """);
  }

  @Test
  void prefersOneInALiveParagraphEvenBelowDeadCode() {
    verify(
        """
        MAIN. EXEC CICS RETURN END-EXEC
            DISPLAY 'BYE' *> Noncompliant
            GOBACK.
        OLD-END. GOBACK. *> Noncompliant
        """);
  }

  @Test
  void keepsNoneBesideALiveOne() {
    verify(
        """
        MAIN. IF RETURN-CODE > 0 GOBACK END-IF
            EXEC CICS RETURN END-EXEC.
        OLD-END. GOBACK. *> Noncompliant
        """);
  }

  private void verify(String procedures) {
    new CheckVerifier(folder, "unreachable").verifyProcedures(procedures);
  }
}
