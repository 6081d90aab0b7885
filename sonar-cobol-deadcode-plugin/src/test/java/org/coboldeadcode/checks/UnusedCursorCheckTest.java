package org.coboldeadcode.checks;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UnusedCursorCheckTest {
  @TempDir Path folder;

  @Test
  void reportsCursorsThatNoLiveSqlNames() {
    verifier()
        .verifyStorage(
            """
        01  DEPOT PIC 9.
        01  CUT-OFF PIC 9. *> Noncompliant
            EXEC SQL DECLARE OPENED CURSOR WITH RETURN FOR
                SELECT A FROM T WHERE B = :DEPOT END-EXEC.
            EXEC SQL DECLARE OLD CURSOR FOR *> Noncompliant +1 {{cursor OLD}}
                SELECT A FROM T WHERE B = :CUT-OFF END-EXEC.
        PROCEDURE DIVISION.
            EXEC SQL DECLARE LATE CURSOR FOR S1 END-EXEC *> Noncompliant
            EXEC SQL OPEN OPENED END-EXEC
            GOBACK.
        PURGE-OLD.
            EXEC SQL OPEN OLD END-EXEC.
        """);
  }

  private CheckVerifier verifier() {
    return new CheckVerifier(folder, "unused");
  }
}
