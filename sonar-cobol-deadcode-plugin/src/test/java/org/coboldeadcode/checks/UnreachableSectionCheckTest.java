package org.coboldeadcode.checks;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UnreachableSectionCheckTest {
  @TempDir Path folder;

  @Test
  void reportsASectionOnceWithAllItsParagraphs() {
    new CheckVerifier(folder, "unreachable")
        .verifyProcedures(
            """
        MAIN SECTION. GOBACK.
        OLD SECTION. *> Noncompliant +2 {{Remove unreachable section OLD.}}
        OLD-1. GO TO OLD-2.
        OLD-2. GO TO OLD-1.
        """);
  }

  @Test
  void leavesASectionWithOneLiveParagraph() {
    new CheckVerifier(folder, "UnreachableSection")
        .verifyProcedures(
            """
        MAIN SECTION. PERFORM USED GOBACK.
        TOOLS SECTION.
        SPARE. DISPLAY 'X'.
        USED. DISPLAY 'A'.
        """);
  }
}
