package org.coboldeadcode.checks;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InactiveDebuggingLineCheckTest {
  @TempDir Path folder;

  @Test
  void reportsEachRunOfDebuggingLines() {
    verifier()
        .verifyProcedures(
            """
        D    DISPLAY 'A' *> Noncompliant +1
        D    DISPLAY 'B'
            DISPLAY 'C'
            >>D DISPLAY 'D' *> Noncompliant
            GOBACK.
        """);
  }

  @Test
  void leavesThemInDebuggingMode() {
    verifier()
        .program(
            "SAMPLE",
            """
        ENVIRONMENT DIVISION. CONFIGURATION SECTION.
        SOURCE-COMPUTER. HOST WITH DEBUGGING MODE.
        PROCEDURE DIVISION.
        D    DISPLAY 'A'
            GOBACK.
        """)
        .verify();
  }

  private CheckVerifier verifier() {
    return new CheckVerifier(folder, "InactiveDebuggingLine");
  }
}
