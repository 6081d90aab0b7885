package org.coboldeadcode.fix;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScopeGuardTest {
  @TempDir Path directory;

  @ParameterizedTest
  @CsvSource({
    "CALL 'A' ON EXCEPTION, DISPLAY 'B', NOT ON EXCEPTION EXIT",
    "CALL 'A' ON EXCEPTION, CALL 'B', END-CALL",
    "ADD 1 TO K ON SIZE ERROR, SUBTRACT 1 FROM K, NOT ON SIZE ERROR EXIT",
    "ADD 1 TO K ON SIZE ERROR IF K = 1, ADD 2 TO K, NOT ON SIZE ERROR EXIT",
    "EVALUATE K WHEN 1, GO TO DONE DEPENDING ON K, WHEN 2 DISPLAY 'TWO'",
    "EVALUATE K WHEN 1, EXIT, WHEN 2 DISPLAY 'TWO'",
    "EVALUATE K WHEN 1, EXIT PROGRAM, WHEN 2 DISPLAY 'TWO'",
    "DISPLAY 'A', EXIT, PERFORM DONE"
  })
  void putsContinueBetweenAStatementAndWhatItCouldTake(String outer, String inner, String next)
      throws IOException {
    assertFixes(
        """
        |     %s
        |         %s
        -         IF MODE-FLAG = 'T' DISPLAY 'TEST' END-IF
        +         CONTINUE
        |     %s.
        | DONE.
        |     GOBACK.
        """
            .formatted(outer, inner, next));
  }

  @ParameterizedTest
  @CsvSource({"WHEN CODE-NO (IX) = K, END-SEARCH", "AT END, WHEN CODE-NO (IX) = K DISPLAY 'A'"})
  void leavesNoExitAtTheEndOfABranchOfSearch(String head, String next) throws IOException {
    new Folder(directory)
        .assertFixes(
            Sample.withData(
                """
                | 01  MODE-FLAG PIC X VALUE 'P'.
                | 01  CODES.
                |     05  CODE-NO PIC 9 OCCURS 5 INDEXED BY IX.
                """,
                """
                |     SEARCH CODE-NO %s
                |         EXIT
                -         IF MODE-FLAG = 'T' DISPLAY 'TEST' END-IF
                +         CONTINUE
                |     %s.
                |     GOBACK.
                """
                    .formatted(head, next)));
  }

  @Test
  void keepsAnEmptiedWhenOtherThatAWhenAboveRunsOnInto() throws IOException {
    assertFixes(
        """
        |     EVALUATE K
        |     WHEN 1 EXIT
        |     WHEN OTHER
        -         IF MODE-FLAG = 'T' DISPLAY 'TEST' END-IF
        +         CONTINUE
        |     END-EVALUATE
        |     GOBACK.
        """);
  }

  @Test
  void addsNothingAfterAStatementThatCannotTakeThePhrase() throws IOException {
    assertFixes(
        """
        |     ADD 1 TO K ON SIZE ERROR
        |         DISPLAY 'FULL'
        -         IF MODE-FLAG = 'T' DISPLAY 'TEST' END-IF
        |     NOT ON SIZE ERROR DISPLAY 'ROOM'.
        |     GOBACK.
        """);
  }

  @Test
  void separatesTheLastStatementOfAFoldedTest() throws IOException {
    assertFixes(
        """
        |     ADD 1 TO K ON SIZE ERROR
        -         IF MODE-FLAG = 'P'
        -             ADD 2 TO K
        -         ELSE
        -             DISPLAY 'TEST'
        -         END-IF
        +         ADD 2 TO K
        +         CONTINUE
        |     END-ADD
        |     GOBACK.
        """);
  }

  @Test
  void endsBothStatementsWhereAFoldWritesATerminator() throws IOException {
    assertFixes(
        """
        -     IF MODE-FLAG = 'P'
        -         ADD 1 TO K ON SIZE ERROR ADD 2 TO K
        -     ELSE
        -         DISPLAY 'TEST'
        -     END-IF
        +     ADD 1 TO K ON SIZE ERROR ADD 2 TO K
        +     END-ADD END-ADD
        |     GOBACK.
        """);
  }

  @Test
  void keepsAWhenThatEndsAnIfAboveAnOuterElse() throws IOException {
    assertFixes(
        """
        |     IF K > 0
        |         EVALUATE TRUE
        |         WHEN K = 1 IF RETURN-CODE = 0 DISPLAY 'ONE'
        |         WHEN MODE-FLAG = 'T'
        |             DISPLAY 'TEST'
        |     ELSE
        |         DISPLAY 'NONE'.
        |     GOBACK.
        - OLD.
        -     DISPLAY 'NEVER'.
        """);
  }

  private void assertFixes(String procedures) throws IOException {
    new Folder(directory)
        .assertFixes(Sample.withData("| 01  MODE-FLAG PIC X VALUE 'P'.\n", procedures));
  }
}
