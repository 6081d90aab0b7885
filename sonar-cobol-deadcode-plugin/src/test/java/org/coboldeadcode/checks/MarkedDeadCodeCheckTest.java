package org.coboldeadcode.checks;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MarkedDeadCodeCheckTest {
  @TempDir Path folder;

  @Test
  void reportsTaggedLinesOnceAndNoOthers() {
    verifier()
        .file(
            "SAMPLE.cbl",
            """
               IDENTIFICATION DIVISION. PROGRAM-ID. SAMPLE.
               PROCEDURE DIVISION.
              *DEAD CODE IS MARKED BELOW
                   GOBACK.
        DEAD  *OLD-RATE. *> Noncompliant +1 {{marked DEAD}}
        DEAD  *    MOVE OLD-A TO OLD-B.
        DEAD   STILL-CODE.
        """)
        .verify();
  }

  private CheckVerifier verifier() {
    return new CheckVerifier(folder, "leftovers");
  }
}
