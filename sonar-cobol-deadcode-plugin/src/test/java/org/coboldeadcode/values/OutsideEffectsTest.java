package org.coboldeadcode.values;

import java.nio.file.Path;
import org.coboldeadcode.analysis.Estates;
import org.coboldeadcode.checks.CheckVerifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a sort, another thread, the configuration or a function does behind the statements. */
class OutsideEffectsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "SORT WORK ASCENDING REC INPUT PROCEDURE PASS GIVING A, RELEASE REC",
    "SORT WORK ASCENDING REC USING A OUTPUT PROCEDURE PASS, RETURN WORK AT END CONTINUE",
    "MERGE WORK ASCENDING REC USING A A OUTPUT PROCEDURE PASS, RETURN WORK AT END CONTINUE"
  })
  void aSortMayStopAtAnyRecord(String sort, String transfer) {
    verify(
        "unreachable,DeadStore",
        """
        ENVIRONMENT DIVISION. INPUT-OUTPUT SECTION. FILE-CONTROL.
            SELECT WORK ASSIGN TO W. SELECT A ASSIGN TO A.
        DATA DIVISION. FILE SECTION.
        SD  WORK. 01 REC PIC X.
        FD  A. 01 A-REC PIC X.
        WORKING-STORAGE SECTION.
        01  STAGE PIC X VALUE 'A'.
        PROCEDURE DIVISION.
            %s
            IF STAGE = 'B' DISPLAY 'STOPPED'.
            IF STAGE = 'Z' DISPLAY 'NEVER'. *> Noncompliant
            STOP RUN.
        PASS.
            MOVE 'B' TO STAGE
            PERFORM ONE-RECORD
            MOVE 'C' TO STAGE.
        ONE-RECORD.
            MOVE 16 TO SORT-RETURN
            %s.
        """
            .formatted(sort, transfer));
  }

  @Test
  void aStartedThreadChangesWorkingStorage() {
    new CheckVerifier(folder, "DeadBranch")
        .verifyStorage(
            """
            01  DONE PIC X.
            01  FIXED-MODE PIC X VALUE 'N'.
            PROCEDURE DIVISION.
                START 'WORKER'
                MOVE 'N' TO DONE
                IF DONE = 'Y' DISPLAY 'ALREADY'.
                IF FIXED-MODE = 'Y' DISPLAY 'NEVER'. *> Noncompliant
                GOBACK.
                ENTRY 'WORKER'.
                MOVE 'Y' TO DONE.
            """);
  }

  @ParameterizedTest
  @CsvSource({"CBL RENT THREAD, ''", "$SET REENTRANT(1), ''", "CBL RENT, RECURSIVE"})
  void otherThreadsSeeAndChangeWorkingStorage(String options, String attribute) {
    new CheckVerifier(folder, "unreachable,DeadStore,DuplicateWhen")
        .file(
            "A.cbl",
            Estates.fixed(
                """
                %s
                IDENTIFICATION DIVISION. PROGRAM-ID. A %s.
                DATA DIVISION. WORKING-STORAGE SECTION.
                01  BUSY PIC X VALUE 'N'.
                01  FIXED-MODE PIC X VALUE 'N'.
                LOCAL-STORAGE SECTION.
                01  MINE PIC X.
                PROCEDURE DIVISION.
                    MOVE 'Y' TO BUSY MINE
                    MOVE 'N' TO BUSY
                    EVALUATE TRUE
                      WHEN BUSY = 'Y' DISPLAY 'ANOTHER THREAD'
                      WHEN BUSY = 'Y' DISPLAY 'JUST NOW'
                    END-EVALUATE
                    MOVE 'N' TO MINE
                    IF MINE = 'Y' DISPLAY 'NEVER'. *> Noncompliant
                    IF FIXED-MODE = 'Y' DISPLAY 'NEVER'. *> Noncompliant
                    GOBACK.
                """
                    .formatted(options, attribute)))
        .verify();
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '`',
      value = {
        "CURRENCY SIGN 'CHF' PICTURE SYMBOL 'F', F99, 5",
        "NUMERIC SIGN IS TRAILING SEPARATE, S999, 4"
      })
  void theConfigurationMayWidenAField(String clause, String picture, int bytes) {
    verify(
        "DeadBranch",
        """
        ENVIRONMENT DIVISION. CONFIGURATION SECTION. SPECIAL-NAMES.
            %s.
        DATA DIVISION. WORKING-STORAGE SECTION.
        01  PRICE.
            05  AMOUNT PIC %s.
            05  MARK PIC X VALUE 'N'.
        01  BYTES REDEFINES PRICE.
            05  FILLER PIC X(%d).
            05  LAST-BYTE PIC X.
        PROCEDURE DIVISION.
            MOVE 'Y' TO LAST-BYTE
            IF MARK = 'Y' DISPLAY 'MARKED'.
            STOP RUN.
        """
            .formatted(clause, picture, bytes));
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '`',
      value = {
        "TRUE, RANDOM > 0.5",
        "TRUE, SECONDS-PAST-MIDNIGHT > 60",
        "TRUE, CURRENT-DATE (15:1) = '0'",
        "TRUE, TIME-OF-DAY > 120000",
        "TRUE, NEXT-TICKET = 1",
        "TRUE, PORT = 1",
        "UUID4, 'A'",
        "FUNCTION CURRENT-DATE, 'A'"
      })
  void aRepeatedWhenMayAnswerDifferently(String subject, String object) {
    verify(
        "DeadBranch,DuplicateWhen",
        """
        ENVIRONMENT DIVISION. CONFIGURATION SECTION. REPOSITORY.
            FUNCTION NEXT-TICKET FUNCTION ALL INTRINSIC.
        DATA DIVISION. WORKING-STORAGE SECTION.
        01  PORT PIC 9 VOLATILE.
        PROCEDURE DIVISION.
            EVALUATE %s
              WHEN %s DISPLAY 'FIRST'
              WHEN %s DISPLAY 'SECOND'
            END-EVALUATE.
        """
            .formatted(subject, object, object));
  }

  @Test
  void aFunctionThatIsNotIntrinsicMayChangeItsArgument() {
    verify(
        "DeadBranch,WriteOnlyData",
        """
        DATA DIVISION. WORKING-STORAGE SECTION.
        01  STATE PIC X VALUE 'N'.
        01  IGNORED PIC X.
        PROCEDURE DIVISION.
            MOVE FUNCTION ADVANCE (STATE) TO IGNORED
            IF STATE = 'Y' DISPLAY 'ADVANCED'.
        """);
  }

  @ParameterizedTest
  @ValueSource(strings = {"FUNCTION EXCEPTION-LOCATION", "FUNCTION EXCEPTION-LOCATION-N"})
  void aLocationShowsNamesAndLines(String function) {
    verify(
        "unreachable,redundant",
        """
        PROCEDURE DIVISION.
        START-UP.
            DISPLAY 'A'.
        NEVER-NAMED.
            GO TO FINISH.
        ABOVE. *> Noncompliant +1 review {{the numbers of the lines below it}}
            DISPLAY 'B'.
        FINISH.
            DISPLAY %s
            STOP RUN.
        BELOW. *> Noncompliant +1
            DISPLAY 'C'.
        """
            .formatted(function));
  }

  private void verify(String rules, String text) {
    new CheckVerifier(folder, rules).program("SAMPLE", text).verify();
  }
}
