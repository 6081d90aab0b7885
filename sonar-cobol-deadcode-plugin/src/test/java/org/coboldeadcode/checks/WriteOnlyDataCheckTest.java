package org.coboldeadcode.checks;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WriteOnlyDataCheckTest {
  @TempDir Path folder;

  @Test
  void reportsWhatIsOnlySetOrCounted() {
    verifier()
        .verifyStorage(
            """
        01  TAPES PIC 9 VALUE 0. *> Noncompliant {{TAPES}}
        01  TOTALS. *> Noncompliant
            05  TOTAL-A PIC 9.
        01  CURRENT-PLACE PIC X(8). *> Noncompliant review {{dump}}
        01  RUN-HEADER.
                05  FILLER PIC X(16) VALUE 'SAMPLE--------WS'.
                05  RUN-TASK PIC 9. *> Noncompliant review {{dump}}
            PROCEDURE DIVISION.
            MAIN.
                MOVE 1 TO RUN-TASK
            MOVE 'MAIN' TO CURRENT-PLACE
            ADD 1 TO TAPES
            INITIALIZE TOTALS
            MOVE 1 TO TOTAL-A
            GOBACK.
        """);
  }

  @Test
  void seesReadsThroughGroupsOverlaysAndCalls() {
    verifier()
        .verifyStorage(
            """
        01  SHOWN.
            05  SHOWN-A PIC X.
        01  SHIFTED PIC XX.
        01  FILLER REDEFINES SHIFTED.
            05  SHIFTED-A PIC X.
            05  SHIFTED-B PIC X.
        01  PASSED.
            05  PASSED-A PIC X.
            05  PASSED-B PIC X.
        01  SIZE-NO PIC 9.
        01  LETTERS.
            05  LETTER PIC X OCCURS 1 TO 9 DEPENDING ON SIZE-NO.
        01  COUNTED PIC 9.
        01  ZERO-DIVIDE PIC 9.
        LINKAGE SECTION.
        01  RESULT PIC X.
        PROCEDURE DIVISION USING RESULT.
            MOVE 'A' TO SHOWN-A SHIFTED-A PASSED-B RESULT
            MOVE SHIFTED (1:1) TO SHIFTED (2:1)
            MOVE 3 TO SIZE-NO
            ADD 1 TO COUNTED ON SIZE ERROR DISPLAY 'FULL' END-ADD
            COMPUTE ZERO-DIVIDE = 1 / 0
            DISPLAY SHOWN SHIFTED-B LETTERS
            CALL 'OTHER' USING PASSED-A
            GOBACK.
        """);
  }

  private CheckVerifier verifier() {
    return new CheckVerifier(folder, "WriteOnlyData");
  }
}
