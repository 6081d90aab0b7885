package org.coboldeadcode.flow;

import java.nio.file.Path;
import org.coboldeadcode.analysis.Estates;
import org.coboldeadcode.checks.CheckVerifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which statement a conditional phrase belongs to, and what can run because of that. */
class PhraseFlowTest {
  private static final String NESTED =
      """
      01  FAILED PIC X VALUE 'N'.
      PROCEDURE DIVISION.
          %s
              MOVE 'Y' TO FAILED
              %s
          %s
              IF FAILED = 'N'
                  DISPLAY 'FINE' %s
              END-IF.
          STOP RUN.
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "READ A AT END, READ B INVALID KEY CONTINUE, NOT AT END",
    "READ A INVALID KEY, READ B AT END CONTINUE, NOT INVALID KEY",
    "START A INVALID KEY, READ B NOT AT END CONTINUE, NOT INVALID KEY",
    "WRITE A AT END-OF-PAGE, WRITE B INVALID KEY CONTINUE, NOT AT END-OF-PAGE",
    "DELETE A INVALID KEY, WRITE B AT EOP CONTINUE, NOT INVALID KEY",
    "UNSTRING A INTO B ON OVERFLOW, CALL 'LOG', NOT ON OVERFLOW",
    "UNSTRING A INTO B ON OVERFLOW, CALL 'LOG' ON OVERFLOW CONTINUE, NOT ON OVERFLOW"
  })
  void passesAStatementThatCannotTakeIt(String outer, String inner, String phrase) {
    verify(NESTED.formatted(outer, inner, phrase, ""));
  }

  @ParameterizedTest
  @CsvSource({
    "READ A AT END, READ B AT END CONTINUE, NOT AT END",
    "ADD 1 TO A ON SIZE ERROR, COMPUTE B = 1, NOT ON SIZE ERROR",
    "START A INVALID KEY, REWRITE B, NOT INVALID KEY"
  })
  void staysWithTheNearestStatementThatCan(String outer, String inner, String phrase) {
    String declared = "01  A PIC 9. 01  B PIC 9.\n";
    verify(declared + NESTED.formatted(outer, inner, phrase, "*> Noncompliant"));
  }

  @ParameterizedTest
  @CsvSource({
    "START A INVALID KEY, READ B NEXT, NOT INVALID KEY",
    "READ A AT END, READ B KEY IS C, NOT AT END",
    "START A INVALID KEY, WRITE B AFTER PAGE, NOT INVALID KEY",
    "CALL 'A' ON EXCEPTION, CALL 'B' ON OVERFLOW CONTINUE, NOT ON EXCEPTION"
  })
  void isDoubtedWhereCompilersDiffer(String outer, String inner, String phrase) {
    verify(
        NESTED.formatted(outer, inner, phrase, "")
            + "    DISPLAY 'NEVER'. *> Noncompliant review {{the phrase on line 8}}\n");
  }

  @ParameterizedTest
  @CsvSource({
    "READ PLAIN AT END, READ KEYED, NOT AT END, review {{the phrase on line 12}}",
    "READ KEYED INVALID KEY, WRITE PLAIN-RECORD, NOT INVALID KEY, review",
    "READ KEYED INVALID KEY, READ PLAIN, NOT INVALID KEY, review",
    "WRITE PLAIN-RECORD AT EOP, WRITE KEYED-RECORD, NOT AT EOP, review",
    "READ KEYED INVALID KEY, WRITE KEYED-RECORD, NOT INVALID KEY, ''",
    "READ PLAIN AT END, READ PLAIN, NOT AT END, ''"
  })
  void isDoubtedWhereTheFileRulesItOut(String outer, String inner, String phrase, String doubt) {
    String program =
        """
        ENVIRONMENT DIVISION. INPUT-OUTPUT SECTION. FILE-CONTROL.
            SELECT PLAIN ASSIGN TO DD1.
            SELECT KEYED ASSIGN TO DD2 ORGANIZATION INDEXED
                ACCESS RANDOM RECORD KEY KEYED-RECORD.
        DATA DIVISION. FILE SECTION.
        FD  PLAIN. 01 PLAIN-RECORD PIC X.
        FD  KEYED. 01 KEYED-RECORD PIC X.
        PROCEDURE DIVISION.
            %s
                %s
            %s CONTINUE.
            STOP RUN.
            DISPLAY 'NEVER'. *> Noncompliant %s
        """
            .formatted(outer, inner, phrase, doubt);
    new CheckVerifier(folder, "unreachable").file("A.cbl", Estates.program("A", program)).verify();
  }

  @ParameterizedTest
  @CsvSource({"CALL 'A', END-CALL", "DISPLAY 'A', END-DISPLAY"})
  void goesToADisplayWhoseTerminatorStandsBelowIt(String outer, String terminator) {
    verify(
        """
        PROCEDURE DIVISION.
            %s ON EXCEPTION
                DISPLAY 'B' NOT ON EXCEPTION
                    CONTINUE
                END-DISPLAY
            %s
            STOP RUN.
            DISPLAY 'NEVER'. *> Noncompliant review {{compilers differ}}
        """
            .formatted(outer, terminator));
  }

  @Test
  void isDoubtedWhereOnlyADebuggingLineKeepsItFromAStatement() {
    verify(
        """
        PROCEDURE DIVISION.
            READ A AT END
                READ B
        D        DISPLAY 'READ'
            NOT AT END
                CONTINUE.
            STOP RUN.
            DISPLAY 'NEVER'. *> Noncompliant review {{the NOT on line 7}}
        """);
  }

  @Test
  void letsGoToDependingRunOnIntoEveryLaterWhen() {
    verify(
        """
        01  KIND PIC 9 VALUE 2.
        PROCEDURE DIVISION.
        MAIN.
            EVALUATE KIND
                WHEN 1
                    DISPLAY 'ONE' *> Noncompliant
                WHEN 2
                    GO TO DONE DEPENDING ON RETURN-CODE
                WHEN 1 THRU 3
                    DISPLAY 'LOW'
                WHEN OTHER
                    DISPLAY 'HIGH'
            END-EVALUATE.
        DONE.
            STOP RUN.
        """);
  }

  @ParameterizedTest
  @ValueSource(strings = {"EXIT", "EXIT PROGRAM"})
  void letsAnExitThatDoesNothingRunOnIntoEveryLaterWhen(String exit) {
    verify(
        """
        01  KIND PIC 9 VALUE 2.
        PROCEDURE DIVISION.
            EVALUATE KIND
                WHEN 1
                    DISPLAY 'ONE' *> Noncompliant
                WHEN 2
                    %s
                WHEN OTHER
                    DISPLAY 'HIGH'
            END-EVALUATE
            STOP RUN.
        """
            .formatted(exit));
  }

  @ParameterizedTest
  @CsvSource({"EXIT, ''", "CONTINUE, *> Noncompliant"})
  void letsASearchGoOnFromAnExitThatEndsItsWhen(String last, String finding) {
    verify(
        """
        01  FOUND PIC X VALUE 'N'.
        01  CODES.
            05  CODE-NO PIC 9 OCCURS 5 INDEXED BY IX.
        PROCEDURE DIVISION.
            SEARCH CODE-NO
                AT END
                    IF FOUND = 'Y'
                        DISPLAY 'WENT ON' %s
                    END-IF
                WHEN CODE-NO (IX) = 1
                    MOVE 'Y' TO FOUND
                    %s
            END-SEARCH
            STOP RUN.
        """
            .formatted(finding, last));
  }

  @Test
  void doubtsATerminatorThatAnInnerStatementMayTakeWithThePhrase() {
    verify(
        """
        PROCEDURE DIVISION.
        MAIN.
            DISPLAY 'A' ON EXCEPTION DISPLAY 'B'
                NOT ON EXCEPTION MOVE 1 TO RETURN-CODE
            END-DISPLAY
            STOP RUN.
        BELOW. *> Noncompliant +1 review {{compilers differ}}
            DISPLAY 'BELOW'.
        """);
  }

  @ParameterizedTest
  @CsvSource({"RATE, *> Noncompliant", "FEE, *> Noncompliant review {{pairs no fields}}"})
  void doubtsAWhenWhoseCorrespondingPairsNothing(String field, String finding) {
    verify(
        """
        01  KIND PIC 9 VALUE 2.
        01  OLD-TERMS.
            05  RATE PIC 9.
        01  NEW-TERMS.
            05  %s PIC 9.
        PROCEDURE DIVISION.
            EVALUATE KIND
                WHEN 2
                    MOVE CORRESPONDING OLD-TERMS TO NEW-TERMS
                WHEN OTHER
                    DISPLAY 'HIGH' %s
            END-EVALUATE
            STOP RUN.
        """
            .formatted(field, finding));
  }

  private void verify(String text) {
    new CheckVerifier(folder, "unreachable").verifyStorage(text);
  }
}
