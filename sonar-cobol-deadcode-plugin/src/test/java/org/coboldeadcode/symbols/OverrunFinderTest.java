package org.coboldeadcode.symbols;

import java.nio.file.Path;
import org.coboldeadcode.checks.CheckVerifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OverrunFinderTest {
  private static final String PROGRAM =
      """
      01  I PIC 99.
          88  PAST-THE-END VALUE 4 THRU 99.
          88  FAR-PAST VALUE 5.
      01  N PIC 99 VALUE 4.
      01  SAME-AS-N REDEFINES N PIC 99.
      78  FOUR VALUE 4.
      01  SHELF.
          05  SLOTS.
              10  SLOT PIC XX OCCURS 3 INDEXED BY IX.
          05  BEHIND PIC X(20). %s
      01  NEXT-RECORD PIC X. *> Noncompliant
      PROCEDURE DIVISION.
      MAIN.
          DISPLAY I N FOUR SAME-AS-N
          %s.
          GOBACK.
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "DISPLAY SLOT (4)",
        "DISPLAY SLOT (FOUR)",
        "DISPLAY SLOT (N)",
        "MOVE N TO I; DISPLAY SLOT (I)",
        "MOVE 3 TO I; DISPLAY SLOT (I + 1)",
        "COMPUTE I = 2 * 2; DISPLAY SLOT (I)",
        "MOVE 2 TO I; ADD 2 TO I; DISPLAY SLOT (I)",
        "MOVE 4 TO I; PERFORM SHOW; MOVE 1 TO I; MOVE 2 TO I; MOVE 3 TO I.; SHOW.; DISPLAY SLOT (I)",
        "DISPLAY SLOT (SAME-AS-N)",
        "MOVE 4 TO I.; UP-HERE.; PERFORM BELOW THRU MAIN; DISPLAY SLOT (I).; BELOW.; GO TO MAIN",
        "SET PAST-THE-END TO TRUE; DISPLAY SLOT (I)",
        "ADD 1 3 GIVING I; DISPLAY SLOT (I)",
        "SUBTRACT 1 FROM 5 GIVING I; DISPLAY SLOT (I)",
        "MULTIPLY 2 BY 2 GIVING I; DISPLAY SLOT (I)",
        "PERFORM VARYING I FROM 1 BY 1 UNTIL FAR-PAST; DISPLAY SLOT (I); END-PERFORM",
        "PERFORM UNTIL FAR-PAST; DISPLAY SLOT (I); ADD 1 TO I; END-PERFORM",
        "PERFORM VARYING I FROM 3 BY -1 UNTIL I < 0; DISPLAY SLOT (I); END-PERFORM",
        "EXEC CICS SEND FROM(SLOT(N + 1)) END-EXEC",
        "SET IX TO 5; DISPLAY SLOT (IX)",
        "DISPLAY SLOTS (1:7)",
        "DISPLAY SLOTS (7:)",
        "DISPLAY SLOTS (N:N)",
        "DISPLAY SLOT (3) (I:3)",
        "DISPLAY SLOT (1) (1:LENGTH OF SLOTS)",
        "PERFORM VARYING I FROM 1 BY 1 UNTIL I > N; DISPLAY SLOT (I); END-PERFORM",
        "PERFORM VARYING I FROM 4 BY -1 UNTIL I < 1; DISPLAY SLOT (I); END-PERFORM",
        "PERFORM TEST AFTER VARYING I FROM 1 BY 1 UNTIL I > 3; DISPLAY SLOT (I); END-PERFORM",
        "PERFORM SHOW VARYING N FROM 1 BY 1 UNTIL N > 2; AFTER I FROM 1 BY 1 UNTIL 4 < I.; SHOW.; DISPLAY SLOT (I)",
        "PERFORM 4 TIMES; ADD 1 TO I; DISPLAY SLOT (I); END-PERFORM",
        "PERFORM UNTIL I > 4; DISPLAY SLOT (I); ADD 1 TO I; END-PERFORM",
        "ADD 1 TO I; DISPLAY SLOT (I); IF I < 4 GO TO MAIN",
        "EXEC CICS SEND FROM(SLOTS) LENGTH(9) END-EXEC"
      })
  void keepsTheFieldsThatAnOverrunReaches(String statements) {
    verify(PROGRAM.formatted("", statements.replace("; ", "\n    ")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "DISPLAY SLOT (3) SLOT (I) SLOTS (5:2) SLOTS (I:1)",
        "DISPLAY SLOT (N - 1)",
        "SUBTRACT 1 FROM N GIVING I; DISPLAY SLOT (I)",
        "PERFORM VARYING I FROM 1 BY 1 UNTIL PAST-THE-END; DISPLAY SLOT (I); END-PERFORM",
        "PERFORM VARYING I FROM 3 BY -1 UNTIL I = 0; DISPLAY SLOT (I); END-PERFORM",
        "PERFORM VARYING I FROM 3 BY -1 UNTIL I < 1; DISPLAY SLOT (I); END-PERFORM",
        "MOVE 1 TO I.; AGAIN.; DISPLAY SLOT (I); ADD 1 TO I; IF I < 4 GO TO AGAIN",
        "MOVE 7 TO I; MOVE 8 TO I; MOVE 9 TO I; MOVE 3 TO I; PERFORM SHOW.; SHOW.; DISPLAY SLOT (I)",
        "PERFORM VARYING I FROM 1 BY 1 UNTIL I = 4; DISPLAY SLOT (I); END-PERFORM",
        "PERFORM VARYING I FROM 1 BY 2 UNTIL I > 6; DISPLAY SLOTS (I:2); END-PERFORM",
        "MOVE 50 TO I; PERFORM VARYING I FROM 1 BY 1 UNTIL I > 3; DISPLAY SLOT (I); END-PERFORM"
      })
  void reportsTheFieldsBehindWhatStaysInside(String statements) {
    verify(PROGRAM.formatted("*> Noncompliant", statements.replace("; ", "\n    ")));
  }

  private static final String BELOW_ONE =
      """
      01  COUNTERS.
          05  I PIC S99 VALUE 0.
      01  SHELF.
          05  AHEAD PIC X(20). %s
          05  SLOTS.
              10  SLOT PIC XX OCCURS 3 INDEXED BY IX.
      PROCEDURE DIVISION.
      MAIN.
          DISPLAY I
          %s.
          GOBACK.
      """;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "DISPLAY SLOT (I)",
        "DISPLAY SLOTS (I:1)",
        "IF I = 0 DISPLAY SLOT (I)",
        "ACCEPT I; PERFORM CLEAR; DISPLAY SLOT (I).; CLEAR.; MOVE 0 TO I.; DONE.; CONTINUE",
        "PERFORM P1; DISPLAY SLOT (I); ADD 1 TO I.; P1.; PERFORM P2.; P2.; CONTINUE.; DONE.; CONTINUE",
        "DISPLAY SLOT (I); ADD 1 TO I",
        "MOVE -1 TO I; DISPLAY SLOT (I)",
        "MOVE 1 TO I; DISPLAY SLOT (I - 1)",
        "MOVE 1 TO I; SUBTRACT 1 FROM I; DISPLAY SLOT (I)",
        "MOVE 1 TO I; DISPLAY SLOTS (- I:1)",
        "COMPUTE I = - (2); DISPLAY SLOT (I)",
        "ACCEPT I; INITIALIZE COUNTERS; DISPLAY SLOT (I)",
        "SET IX TO 1; SET IX DOWN BY 1; DISPLAY SLOT (IX)",
        "MOVE ZERO TO I; PERFORM SHOW; MOVE 1 TO I.; SHOW.; DISPLAY SLOT (I)",
        "PERFORM VARYING I FROM 1 BY 1 UNTIL I > 3; DISPLAY SLOT (I - 1); END-PERFORM",
        "EXEC CICS SEND FROM(SLOT(1 - 1)) END-EXEC"
      })
  void keepsTheFieldsAheadOfAPositionBelowOne(String statements) {
    verify(BELOW_ONE.formatted("", statements.replace("; ", "\n    ")));
  }

  @Test
  void takesTheZerosOfAGroupForItsCounter() {
    verify(
        BELOW_ONE
            .formatted("", "DISPLAY SLOT (I)")
            .replace("S99 VALUE 0", "99")
            .replace("COUNTERS.", "COUNTERS VALUE ZEROS."));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ADD 1 TO I; DISPLAY SLOT (I)",
        "ADD 1 TO I; IF I = 4 MOVE 0 TO I GO TO MAIN END-IF; DISPLAY SLOT (I)",
        "ACCEPT I; IF TALLY = 4 MOVE 0 TO I ELSE DISPLAY SLOT (I)",
        "ACCEPT COUNTERS; DISPLAY SLOT (I)",
        "PERFORM BUMP; DISPLAY SLOT (I).; BUMP.; ADD 1 TO I.; DONE.; CONTINUE",
        "PERFORM VARYING I FROM 1 BY 1 UNTIL I > 3; IF I > 1 DISPLAY SLOT (I - 1) END-IF; END-PERFORM"
      })
  void reportsTheFieldsAheadOfACounterThatIsRaisedOrTested(String statements) {
    verify(BELOW_ONE.formatted("*> Noncompliant", statements.replace("; ", "\n    ")));
  }

  @Test
  void keepsAsManyRecordsAsAnOverrunReaches() {
    verify(
        """
        01  FAR-ABOVE PIC X. *> Noncompliant
        01  ABOVE PIC X(8).
        01  CODES.
            05  CODE-NO PIC X(8) OCCURS 2.
        01  THIRD PIC X(8).
        01  FOURTH PIC X(8) VALUE 'A'.
        01  FIFTH PIC X(8). *> Noncompliant
        PROCEDURE DIVISION.
            MOVE 'B' TO CODE-NO (4) CODE-NO (0)
            IF FOURTH = 'B' DISPLAY 'OVERWRITTEN'.
            STOP RUN.
        """);
  }

  @ParameterizedTest
  @ValueSource(strings = {"CELL (I)", "CELL (1) (I:1)"})
  void keepsAllBehindAnItemOfOneElementWithNoBoundInSight(String reference) {
    verify(
        """
        01  I PIC 9(4).
        01  ABOVE PIC X. *> Noncompliant
        01  START-OF-TABLE.
            05  CELL PIC X OCCURS 1.
        01  PART-ONE PIC X(3000).
        01  PART-TWO PIC X(3000).
        PROCEDURE DIVISION.
            ACCEPT I
            DISPLAY %s.
        """
            .formatted(reference));
  }

  @Test
  void keepsWhatACountBeyondTheMostOccurrencesReaches() {
    verify(
        """
        01  HOW-MANY PIC 99.
        01  LIST.
            05  ENTRY-TEXT PIC X(8) OCCURS 1 TO 2 DEPENDING HOW-MANY.
        01  OVERFLOW-AREA PIC X(8).
        01  SPARE PIC X. *> Noncompliant
        PROCEDURE DIVISION.
            MOVE 3 TO HOW-MANY
            MOVE SPACES TO LIST.
        """);
  }

  private void verify(String text) {
    new CheckVerifier(folder, "UnusedDataItem,DeadBranch").verifyStorage(text);
  }
}
