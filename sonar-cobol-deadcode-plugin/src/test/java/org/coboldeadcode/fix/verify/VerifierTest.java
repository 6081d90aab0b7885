package org.coboldeadcode.fix.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.coboldeadcode.analysis.Analyzer;
import org.coboldeadcode.analysis.Settings;
import org.coboldeadcode.analysis.UnitAnalysis;
import org.coboldeadcode.fix.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerifierTest {
  @TempDir Path directory;

  @Test
  void acceptsTheRemovalOfDeadCode() throws IOException {
    assertThat(
            difference(
                Sample.procedures(
                    """
            |     PERFORM A
            |     GOBACK.
            | A.  DISPLAY 'A'.
            - B.  DISPLAY 'B'.
            """)))
        .isEmpty();
  }

  @Test
  void refusesTheLossOfAHeaderAboveAFile() throws IOException {
    assertRefused(
        "divisions",
        Sample.program(
            """
            | ENVIRONMENT DIVISION.
            - INPUT-OUTPUT SECTION.
            - FILE-CONTROL.
            |     SELECT F ASSIGN TO FDD.
            | DATA DIVISION.
            | FILE SECTION.
            | FD  F.
            | 01  R PIC X.
            | PROCEDURE DIVISION.
            |     OPEN OUTPUT F.
            """));
  }

  @Test
  void refusesAnIfWithNoStatementInEitherBranch() throws IOException {
    assertRefused(
        "would hold no statement",
        Sample.procedures(
            """
            |     IF K = 1
            -     ELSE CONTINUE
            |     END-IF.
            """));
  }

  @Test
  void refusesALostPeriod() throws IOException {
    assertRefused(
        "control would reach",
        Sample.procedures(
            """
            |     IF K = 1 GOBACK
            -         DISPLAY 'NEVER'.
            |     DISPLAY 'ALWAYS'.
            """));
  }

  @Test
  void refusesALostTargetOfNextSentence() throws IOException {
    assertRefused(
        "control would reach",
        Sample.procedures(
            """
            |     IF K = 1 NEXT SENTENCE ELSE GOBACK END-IF
            -     DISPLAY 'NEVER'.
            |     DISPLAY 'ONE'.
            """));
  }

  @Test
  void refusesAWokenWhenever() throws IOException {
    assertRefused(
        "WHENEVER",
        Sample.procedures(
            """
            |     EXEC SQL WHENEVER SQLERROR GO TO FAULT END-EXEC
            |     GO TO WORK.
            - OLD. EXEC SQL WHENEVER SQLERROR CONTINUE END-EXEC.
            | WORK. EXEC SQL COMMIT END-EXEC.
            | FAULT. GOBACK.
            """));
  }

  @Test
  void refusesTheLossOfAHandlerOptionThatGovernsACommand() throws IOException {
    assertRefused(
        "control would reach",
        Sample.procedures(
            """
        |     EXEC CICS HANDLE CONDITION ERROR(Z)
        -         NOTFND
        |     END-EXEC
        |     EXEC CICS READ FILE('F') INTO(K) END-EXEC.
        | Z.  GOBACK.
        """));
  }

  @ParameterizedTest
  @CsvSource({
    "GO TO Z DEPENDING ON K, other targets",
    "EXIT PROGRAM, other targets",
    "EXIT, control would reach"
  })
  void refusesToEndAWhenWithWhatRunsOnIntoTheNext(String last, String reason) throws IOException {
    assertRefused(
        reason,
        Sample.procedures(
            """
        |     EVALUATE K
        |         WHEN 1 %s
        -             CONTINUE
        |         WHEN 2 DISPLAY 'B'
        |     END-EVALUATE.
        | Z.  GOBACK.
        """
                .formatted(last)));
  }

  @Test
  void refusesARepairedElse() throws IOException {
    assertRefused(
        "control would reach",
        Sample.procedures(
            """
            |     IF K > 0
            |         IF K = 1 DISPLAY 'ONE'
            -         ELSE CONTINUE
            |     ELSE DISPLAY 'ZERO'.
            """));
  }

  @Test
  void refusesANameThatResolvesElsewhere() throws IOException {
    assertRefused(
        "after",
        Sample.procedures(
            """
            | ONE SECTION.
            |     PERFORM STEP-1
            |     GOBACK.
            - STEP-1.
            | TWO SECTION.
            | STEP-1. DISPLAY 'OTHER'.
            """));
  }

  @Test
  void refusesAParagraphThatJoinsAPerformedSection() throws IOException {
    assertRefused(
        "return at another place",
        Sample.procedures(
            """
            | MAIN SECTION.
            |     PERFORM WORK PERFORM TOOL GOBACK.
            | WORK SECTION.
            |     DISPLAY 'WORK'.
            - TOOLS SECTION.
            | TOOL. DISPLAY 'TOOL'.
            """));
  }

  @Test
  void refusesTheLossOfALiveStatement() throws IOException {
    assertRefused(
        "control would reach",
        Sample.procedures(
            """
            -     DISPLAY 'LIVE'
            |     GOBACK.
            """));
  }

  @Test
  void refusesAChangedLiteral() throws IOException {
    assertRefused(
        "control would reach",
        Sample.procedures(
            """
            -     DISPLAY 'a'.
            +     DISPLAY 'A'.
            """));
  }

  @Test
  void refusesTheLossOfAHandle() throws IOException {
    assertRefused(
        "control would reach",
        Sample.procedures(
            """
            -     EXEC CICS HANDLE CONDITION ERROR(FAULT) END-EXEC
            |     EXEC CICS SYNCPOINT END-EXEC
            |     GOBACK.
            | FAULT. DISPLAY 'FAULT'.
            """));
  }

  @Test
  void refusesAHeaderThatDeadCodeStillNames() throws IOException {
    assertRefused(
        "no paragraph or section B",
        Sample.procedures(
            """
            |     GOBACK.
            | A.  PERFORM B.
            - B.  DISPLAY 'B'.
            """));
  }

  @Test
  void refusesAnEmptiedBranch() throws IOException {
    assertRefused(
        "empty",
        Sample.procedures(
            """
            |     EVALUATE K WHEN 1 DISPLAY 'ONE' WHEN 2
            -         CONTINUE
            |     END-EVALUATE.
            """));
  }

  @Test
  void refusesALostCursorDeclaration() throws IOException {
    assertRefused(
        "cursor",
        Sample.procedures(
            """
            |     GO TO WORK.
            - OLD. EXEC SQL DECLARE C1 CURSOR FOR SELECT A FROM T END-EXEC.
            | WORK. EXEC SQL OPEN C1 END-EXEC.
            """));
  }

  @Test
  void acceptsTheLossOfAJumpToWhereControlGoesAnyway() throws IOException {
    assertThat(
            difference(
                Sample.procedures(
                    """
            |     PERFORM A THRU A-EXIT GOBACK.
            | A.  DISPLAY 'A'.
            -     GO TO A-EXIT.
            | A-EXIT. EXIT.
            """)))
        .isEmpty();
  }

  @Test
  void refusesTheLossOfAJumpOverTheEndOfARange() throws IOException {
    assertRefused(
        "return at another place",
        Sample.procedures(
            """
            |     PERFORM A DISPLAY 'BACK' GOBACK.
            | A.  DISPLAY 'A'.
            -     GO TO B.
            | B.  GOBACK.
            """));
  }

  @Test
  void acceptsTheLossOfAnEmptyProcedure() throws IOException {
    assertThat(
            difference(
                Sample.procedures(
                    """
            -     PERFORM HOOK
            |     GOBACK.
            - HOOK. CONTINUE.
            """)))
        .isEmpty();
  }

  @Test
  void acceptsAPerformThatSkipsAForwarder() throws IOException {
    assertThat(
            difference(
                Sample.procedures(
                    """
            -     PERFORM FORWARD
            +     PERFORM WORK
            |     GOBACK.
            - FORWARD. PERFORM WORK.
            | WORK. DISPLAY 'WORK'.
            """)))
        .isEmpty();
  }

  @Test
  void acceptsAPerformOfAnEqualParagraph() throws IOException {
    assertThat(
            difference(
                Sample.procedures(
                    """
            |     PERFORM A
            -     PERFORM B
            +     PERFORM A
            |     GOBACK.
            | A.  DISPLAY 'SAME'.
            - B.  DISPLAY 'SAME'.
            """)))
        .isEmpty();
  }

  @Test
  void refusesAPerformOfAnotherParagraph() throws IOException {
    assertRefused(
        "control would reach",
        Sample.procedures(
            """
            |     PERFORM A
            -     PERFORM B
            +     PERFORM A
            |     GOBACK.
            | A.  DISPLAY 'THIS'.
            - B.  DISPLAY 'THAT'.
            """));
  }

  @Test
  void acceptsStackedAndShadowedWhens() throws IOException {
    assertThat(
            difference(
                Sample.procedures(
                    """
            |     EVALUATE K
            |         WHEN 1
            -             DISPLAY 'LOW'
            |         WHEN 2 DISPLAY 'LOW'
            -         WHEN 1 DISPLAY 'NEVER'
            |     END-EVALUATE.
            """)))
        .isEmpty();
  }

  @Test
  void refusesAWhenThatTakesAnotherBody() throws IOException {
    assertRefused(
        "control would reach",
        Sample.procedures(
            """
            |     EVALUATE K
            |         WHEN 1
            -             CONTINUE
            |         WHEN 2 DISPLAY 'TWO'
            |     END-EVALUATE.
            """));
  }

  @Test
  void acceptsTheLossOfAFieldFromALooseGroup() throws IOException {
    assertThat(
            difference(
                Sample.withData(
                    """
            | 01  REC.
            -     05  SPARE PIC X.
            |     05  USED PIC X.
            """,
                    "|     DISPLAY USED OF REC.\n")))
        .isEmpty();
  }

  @Test
  void refusesTheLossOfAFieldFromAGroupThatIsUsedWhole() throws IOException {
    assertRefused(
        "another layout",
        Sample.withData(
            """
            | 01  REC.
            -     05  SPARE PIC X.
            |     05  USED PIC X.
            """,
            "|     DISPLAY REC.\n"));
  }

  @Test
  void refusesTheLossOfAFieldFromStorageThatIsPassedOn() throws IOException {
    assertRefused(
        "another layout",
        Sample.withData(
            """
            | 01  REC.
            -     05  SPARE PIC X.
            |     05  USED PIC X.
            """,
            "|     CALL 'SUB' USING USED.\n"));
  }

  @Test
  void refusesTheLossOfAFieldOnlyInsideARenamedRange() throws IOException {
    String record =
        """
        | 01  REC.
        |     05  LOW PIC X.
        %s     05  INNER PIC X.
        |     05  HIGH PIC X.
        %s     05  OUTER PIC X.
        | 66  SPAN RENAMES LOW THRU HIGH.
        """;
    String code = "|     DISPLAY SPAN.\n";
    assertRefused("another layout", Sample.withData(record.formatted("-", "|"), code));
    assertThat(difference(Sample.withData(record.formatted("|", "-"), code))).isEmpty();
  }

  @Test
  void refusesTheLossOfAFieldUnderAnOverlay() throws IOException {
    assertRefused(
        "another layout",
        Sample.withData(
            """
            | 01  REC.
            -     05  SPARE PIC X.
            |     05  USED PIC X.
            | 01  VIEW-1 REDEFINES REC PIC XX.
            """,
            "|     DISPLAY VIEW-1.\n"));
  }

  @Test
  void refusesTheLossOfAnItemThatIsNamed() throws IOException {
    assertRefused(
        "ITEM would be used but not declared",
        Sample.withData(
            """
            - 01  ITEM PIC X.
            """,
            "|     DISPLAY ITEM.\n"));
  }

  @Test
  void refusesAnotherFirstValue() throws IOException {
    assertRefused(
        "entry",
        Sample.withData(
            """
            - 01  ITEM PIC X VALUE 'A'.
            + 01  ITEM PIC X VALUE 'B'.
            """,
            "|     DISPLAY ITEM.\n"));
  }

  @Test
  void refusesAConditionNameThatMovesToAnotherItem() throws IOException {
    assertRefused(
        "B-ON would have another place",
        Sample.withData(
            """
            | 01  A PIC X.
            - 01  B PIC X.
            |     88  B-ON VALUE 'Y'.
            """,
            "|     DISPLAY A.\n"));
  }

  private void assertRefused(String difference, Sample edit) throws IOException {
    assertThat(difference(edit)).hasValueSatisfying(text -> assertThat(text).contains(difference));
  }

  private Optional<String> difference(Sample edit) throws IOException {
    UnitAnalysis before = analyze(edit.before());
    assertThat(before.unit().hasErrors()).isFalse();
    return Verifier.difference(before, analyze(edit.after()), token -> edit.takesOut(token.line()));
  }

  private UnitAnalysis analyze(String text) throws IOException {
    Path file = Files.writeString(directory.resolve("SAMPLE.cbl"), text);
    return new Analyzer(Settings.defaults(directory)).analyze(file);
  }
}
