package org.coboldeadcode.its.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.SplittableRandom;

/**
 * Writes one CICS program of overlapping THRU ranges and jumps out of them. Every PERFORM and jump
 * is conditional, so the only dead paragraphs are those that are put in on purpose.
 */
final class TangledProgram {
  private static final int LINES_PER_STEP = 10;
  private static final int STEPS_PER_DEAD_PARAGRAPH = 10;
  private static final int REACH = 20;

  private TangledProgram() {}

  /** Returns the number of dead paragraphs. */
  static int write(Path folder, int lines) throws IOException {
    SplittableRandom random = new SplittableRandom(lines);
    int steps = Math.max(1, lines / LINES_PER_STEP);
    Source source = new Source();
    source.add(
        """
        IDENTIFICATION DIVISION.
        PROGRAM-ID. TANGLED.
        DATA DIVISION.
        WORKING-STORAGE SECTION.
        01  WS-CODE PIC 9(4).
        01  WS-COUNT PIC 9(9) VALUE ZERO.
        PROCEDURE DIVISION.
            EXEC CICS HANDLE CONDITION ERROR(RECOVER) END-EXEC.
        """);
    int dead = 0;
    for (int step = 0; step < steps; step++) {
      int first = Math.min(steps, step + 1 + random.nextInt(REACH));
      int last = Math.min(steps, first + random.nextInt(REACH));
      int target = Math.max(0, Math.min(steps, step + random.nextInt(-REACH, 2 * REACH)));
      source.add(
          """
          STEP-{0}.
              EXEC CICS READQ TS QUEUE('CODES') INTO(WS-CODE) END-EXEC
              ADD WS-CODE TO WS-COUNT
              IF WS-CODE = 1
                  PERFORM STEP-{1} THRU STEP-{2}
              END-IF
              IF WS-CODE = 2
                  GO TO STEP-{3}
              END-IF
          """,
          step, first, last, target);
      if (step % STEPS_PER_DEAD_PARAGRAPH == 0) {
        source.add("    GO TO STEP-{0}.\nOLD-{1}.\n    ADD 1 TO WS-COUNT.", step + 1, step);
        dead++;
      } else {
        source.add("    .");
      }
    }
    source.add(
        """
        STEP-{0}.
            ADD 1 TO WS-COUNT.
        WRAP-UP.
            EXEC CICS SEND TEXT FROM(WS-COUNT) END-EXEC
            EXEC CICS RETURN END-EXEC.
        RECOVER.
            IF WS-CODE = 3
                GO TO STEP-{1}
            END-IF
            GO TO WRAP-UP.
        """,
        steps, steps / 2);
    source.write(folder, "TANGLED.cbl");
    return dead;
  }
}
