package org.coboldeadcode.fix;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FoldingTest {
  @TempDir Path directory;

  @Test
  void unwrapsTheBranchThatRuns() throws IOException {
    assertFolds(
        """
            -     IF SW = 'Y'
            -         DISPLAY 'NEW'
            -           'WAY'
            +     DISPLAY 'NEW'
            +       'WAY'
            -     ELSE
            -* THE OLD WAY
            -         PERFORM OLD
            -     END-IF
            |     GOBACK.
            - OLD.
            -     DISPLAY 'OLD'.
            """);
  }

  @Test
  void keepsTheOuterElseWithItsOwnIf() throws IOException {
    assertFolds(
        """
            |     IF K = 1
            -         IF SW = 'Y'
            -             DISPLAY 'A'
            +         DISPLAY 'A'
            -         ELSE
            -             DISPLAY 'B'
            |     ELSE
            |         DISPLAY 'C'.
            """);
  }

  @Test
  void closesWhatTheEndIfClosed() throws IOException {
    assertFolds(
        """
            -     IF SW = 'Y'
            -         ADD 1 TO K ON SIZE ERROR DISPLAY 'FULL'
            +     ADD 1 TO K ON SIZE ERROR DISPLAY 'FULL'
            -     ELSE
            -         DISPLAY 'NEVER'
            -     END-IF
            +     END-ADD
            |     DISPLAY 'ALWAYS'.
            """);
  }

  @Test
  void fillsAnEmptiedWhenAndDropsAnEmptiedOther() throws IOException {
    assertFolds(
        """
            |     EVALUATE K
            |         WHEN 1
            -             IF SW = 'N'
            +             CONTINUE
            -                 DISPLAY 'NEVER'
            -             END-IF
            |         WHEN 2
            |             DISPLAY 'TWO'
            -         WHEN OTHER
            -             IF SW = 'N' DISPLAY 'NEVER' END-IF
            |     END-EVALUATE.
            """);
  }

  @Test
  void takesAWholeSentenceWithItsPeriod() throws IOException {
    assertFolds(
        """
            |     DISPLAY 'A'.
            -     IF SW = 'N'
            -         DISPLAY 'NEVER'.
            -     PERFORM UNTIL SW = 'Y'
            -         DISPLAY 'NEVER'
            -     END-PERFORM.
            |     DISPLAY 'B'.
            """);
  }

  @Test
  void leavesOnlyTheChosenWhen() throws IOException {
    assertFolds(
        """
            -     EVALUATE SW
            -         WHEN 'N'
            -             DISPLAY 'NEVER'
            -         WHEN OTHER
            -             DISPLAY 'ALWAYS'
            +     DISPLAY 'ALWAYS'
            -     END-EVALUATE
            |     GOBACK.
            """);
  }

  @Test
  void keepsAnUndecidedWhenThatIsStackedOnADecidedOne() throws IOException {
    new Folder(directory, "unreachable")
        .assertFixes(
            Sample.withData(
                "| 01  SW PIC X VALUE 'Y'.\n",
                """
                |     EVALUATE TRUE
                |         WHEN K = 1
                |         WHEN SW = 'Y'
                |             DISPLAY 'ALWAYS'
                -         WHEN OTHER
                -             DISPLAY 'NEVER'
                |     END-EVALUATE.
                """));
  }

  @Test
  void takesOnlyTheElseOfATestThatSharesALiveLine() throws IOException {
    new Folder(directory)
        .assertFixes(
            Sample.withData(
                "| 01  SW PIC X VALUE 'Y'.\n",
                """
                |     IF SW = 'Y' DISPLAY 'ALWAYS'
                -     ELSE DISPLAY 'NEVER'
                |     END-IF.
                """));
  }

  @Test
  void keepsTheContinueOfAnEmptiedBranchOffDebuggingLines() throws IOException {
    assertFolds(
        """
        |     EVALUATE K
        |         WHEN 1
        |D            DISPLAY 'TRACE'
        -             IF SW = 'N' DISPLAY 'NEVER' END-IF
        +             CONTINUE
        |         WHEN 2
        |             DISPLAY 'TWO'
        |     END-EVALUATE.
        """);
  }

  @Test
  void movesStatementsOnTheLineOfTheirWhenToTheColumnOfTheEvaluate() throws IOException {
    assertFolds(
        """
        -     EVALUATE SW
        -         WHEN 'Y' DISPLAY 'ONE'
        +     DISPLAY 'ONE'
        -             DISPLAY 'TWO'
        +     DISPLAY 'TWO'
        -         WHEN 'N' DISPLAY 'NEVER'
        -     END-EVALUATE
        |     GOBACK.
        """);
  }

  private void assertFolds(String procedures) throws IOException {
    new Folder(directory, "unreachable,unused")
        .assertFixes(Sample.withData("- 01  SW PIC X VALUE 'Y'.\n", procedures));
  }
}
