package org.coboldeadcode.checks;

import java.nio.file.Path;
import org.coboldeadcode.analysis.Estates;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Verdicts on text that a precompiler or a library manager reads before the compiler does. */
class PrecompilerReadingsTest {
  private static final String RELEASE = "    EXEC SQL RELEASE ALL END-EXEC\n";

  @TempDir Path folder;

  @Test
  void givesThePeriodToTheIncludeAndNotToTheSentence() {
    verifier("unreachable")
        .copybook("FREEALL", RELEASE)
        .verifyProcedures(
            """
            IF RETURN-CODE > 4
                exec sql include freeall end-exec.
                STOP RUN
            ELSE
                EXEC SQL INCLUDE FREEALL END-EXEC.
            END-IF
            IF RETURN-CODE > 0
                EXEC SQL INCLUDE FREEALL END-EXEC.
                GOBACK.
            DISPLAY 'CLEAN'
            GOBACK.
            DISPLAY 'NEVER'. *> Noncompliant
        """);
  }

  @Test
  void letsThatPeriodEndAParagraphThatHasNoOther() {
    verifier("unreachable")
        .copybook("FREEALL", RELEASE)
        .verifyProcedures(
            """
        FIRST-STEP.
            EXEC SQL INCLUDE FREEALL END-EXEC.
        LAST-STEP.
            GOBACK.
        SPARE-STEP. *> Noncompliant +1
            EXEC SQL INCLUDE FREEALL END-EXEC.
        """);
  }

  @Test
  void allowsForBothReadingsOfThePeriodUnderOracle() {
    verifier("unreachable")
        .copybook("FREEALL", RELEASE)
        .file(
            "SAMPLE.pco",
            Estates.program(
                "SAMPLE",
                """
        PROCEDURE DIVISION.
        FIRST-STEP.
            IF RETURN-CODE > 0
                EXEC SQL INCLUDE FREEALL END-EXEC.
                GOBACK.
        LAST-STEP. *> Noncompliant +1 review {{period after an SQL INCLUDE}}
            STOP RUN.
        SPARE-STEP. *> Noncompliant +1
            DISPLAY 'NEVER'.
        """))
        .verify();
  }

  @Test
  void allowsThatTextAfterEndExecIsDropped() {
    verifier("unreachable")
        .verifyProcedures(
            """
        FIRST-STEP.
            EXEC SQL RELEASE ALL END-EXEC. GO TO LAST-STEP.
            EXEC SQL RELEASE ALL
            END-EXEC EXEC CICS RETURN END-EXEC
            DISPLAY 'PRECOMPILED'.
        LAST-STEP.
            EXEC CICS SYNCPOINT END-EXEC GOBACK
            DISPLAY 'NEVER'. *> Noncompliant
        """);
  }

  @Test
  void provesOnlyWhatIsDeadWithAndWithoutATerminatorAfterEndExec() {
    verifier("unreachable")
        .verifyProcedures(
            """
        FIRST-STEP.
            IF RETURN-CODE > 0
                EXEC SQL RELEASE ALL END-EXEC END-IF
            GOBACK.
        LAST-STEP. *> Noncompliant +1 review {{line 5: the Db2 precompiler drops}}
            STOP RUN.
        SPARE-STEP. *> Noncompliant +1
            DISPLAY 'NEVER'.
        """);
  }

  @ParameterizedTest
  @ValueSource(strings = {"SQL RELEASE ALL", "CICS SYNCPOINT", "DLI TERM", "SQL INCLUDE TRACE"})
  void doubtsDebuggingLinesThatHoldABlock(String block) {
    verifier("InactiveDebuggingLine")
        .copybook("TRACE", RELEASE)
        .verifyProcedures(
            """
        D    EXEC %s END-EXEC *> Noncompliant review {{block on line 3}}
            EXEC SQL DELETE FROM PARTS
        D        WHERE STOCK = 0 *> Noncompliant review
            END-EXEC
        D    DISPLAY 'TRACE' *> Noncompliant
            GOBACK.
        """
                .formatted(block));
  }

  @Test
  void doubtsDebuggingLinesThatDeclareAnItemForABlock() {
    verifier("InactiveDebuggingLine")
        .verifyStorage(
            """
            D    01 ROW-COUNT PIC S9(9) COMP. *> Noncompliant review {{ROW-COUNT}}
            01  PART-NO PIC X.
            D    01 TRACE-TEXT PIC X. *> Noncompliant
            PROCEDURE DIVISION.
            D    EXEC SQL SET :ROW-COUNT = 1 END-EXEC *> Noncompliant review
                GOBACK.
            """);
  }

  @Test
  void allowsThatABlockOnADebuggingLineRunsWithoutItsGuard() {
    verifier("unreachable")
        .verifyProcedures(
            """
            EXEC SQL WHENEVER SQLERROR GO TO FAILED END-EXEC
        D    IF RETURN-CODE > 0
        D        GOBACK
        D        EXEC SQL RELEASE ALL END-EXEC
        D    END-IF
            GOBACK.
        FAILED.
            STOP RUN.
        """);
  }

  @ParameterizedTest
  @ValueSource(strings = {"       ++INCLUDE TARGETS", "-INC TARGETS", "           COPY TARGETS."})
  void expandsAMemberInsideABlock(String include) {
    String program =
        """
        DATA DIVISION. WORKING-STORAGE SECTION.
        01  GRADE PIC X VALUE 'A'.
        01  SPARE PIC X. *> Noncompliant
        PROCEDURE DIVISION.
            EXEC CICS ISSUE COPY TERMID('T1') END-EXEC
            EXEC SQL SELECT GRADE INTO
        HERE
                FROM PARTS END-EXEC
            IF GRADE = 'B' DISPLAY 'SECOND' END-IF
            GOBACK.
        """;
    verifier("unreachable,unused")
        .copybook("TARGETS", "    :GRADE\n")
        .file("SAMPLE.cbl", Estates.program("SAMPLE", program).replace("       HERE", include))
        .verify();
  }

  @ParameterizedTest
  @ValueSource(strings = {"/*+ FULL(%s) */", "--+ FULL(%s)", "/*+ ORDERED\n    FULL(%s) */"})
  void tellsParagraphsApartByTheirHints(String hint) {
    String body =
        """
            EXEC SQL DELETE %s
                FROM PARTS /* %s */ END-EXEC
            DISPLAY 'GONE'.
        """;
    verifier("DuplicateParagraph")
        .verifyProcedures(
            "MAIN. PERFORM ONE PERFORM TWO PERFORM THREE GOBACK.\nONE.\n"
                + body.formatted(hint.formatted("A"), "FIRST")
                + "TWO.\n"
                + body.formatted(hint.formatted("B"), "FIRST")
                + "THREE. *> Noncompliant +%d\n".formatted(2 + hint.lines().count())
                + body.formatted(hint.formatted("A"), "THIRD"));
  }

  @Test
  void readsPointerQualifiers() {
    verifier("unreachable,unused")
        .program(
            "SAMPLE",
            """
        DATA DIVISION.
        BASED-STORAGE SECTION.
        01  NODE.
            05  NEXT-NODE POINTER.
            05  MARK PIC X OCCURS 2.
        01  FLAG PIC X.
        WORKING-STORAGE SECTION.
        01  HEAD POINTER.
        01  TAIL POINTER.
        01  SPARE POINTER. *> Noncompliant
        PROCEDURE DIVISION.
            DISPLAY HEAD->NEXT-NODE OF NODE -> MARK (1)
            MOVE 'A' TO HEAD->FLAG
            IF TAIL->FLAG = 'B' DISPLAY 'OTHER' END-IF
            GOBACK.
        """)
        .verify();
  }

  private CheckVerifier verifier(String rules) {
    return new CheckVerifier(folder, rules);
  }
}
