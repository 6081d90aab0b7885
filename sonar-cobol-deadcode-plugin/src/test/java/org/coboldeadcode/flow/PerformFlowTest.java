package org.coboldeadcode.flow;

import java.nio.file.Path;
import org.coboldeadcode.checks.CheckVerifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PerformFlowTest {
  @TempDir Path folder;

  private void verify(String procedures) {
    new CheckVerifier(folder, "unreachable").verifyProcedures(procedures);
  }

  @Test
  void performedParagraphDoesNotFallThrough() {
    verify(
        """
        MAIN. PERFORM USED STOP RUN.
        USED. DISPLAY 'A'.
        SPARE. DISPLAY 'B'. *> Noncompliant {{USED above it returns to its PERFORM}}
        """);
  }

  @Test
  void paragraphThatIsAlsoFallenIntoFallsThrough() {
    verify(
        """
        MAIN. PERFORM USED.
        USED. DISPLAY 'A'.
        BELOW. STOP RUN.
        """);
  }

  @Test
  void codeAfterARoutineThatNeverReturnsIsDead() {
    verify(
        """
        MAIN. PERFORM QUIT UNTIL A = 1
            PERFORM QUIT WITH TEST AFTER UNTIL A = 1
            DISPLAY 'X'. *> Noncompliant {{the PERFORM of QUIT above it never returns}}
        QUIT. STOP RUN.
        """);
  }

  @Test
  void rangeMayEndAboveItsStart() {
    verify(
        """
        MAIN. PERFORM LOW THRU HIGH STOP RUN.
        HIGH. EXIT.
        BETWEEN. DISPLAY 'X'. *> Noncompliant
        LOW. GO TO HIGH.
        """);
  }

  @Test
  void innerRoutineThatHitsTheOuterEndBothReturnsAndFallsThrough() {
    verify(
        """
        MAIN. PERFORM OUTER THRU OUTER-END
            DISPLAY 'OS/VS AND IBM' STOP RUN.
        OUTER. PERFORM INNER.
        OUTER-END. EXIT.
        BELOW. DISPLAY 'STACK' STOP RUN.
        SPARE. DISPLAY 'X'. *> Noncompliant
        INNER. GO TO OUTER-END.
        """);
  }

  @Test
  void abandonedReturnPointFiresLaterOnIbm() {
    verify(
        """
        MAIN. PERFORM OUTER THRU OUTER-END
            GO TO INNER-END.
        OUTER. PERFORM INNER THRU INNER-END
            DISPLAY 'ONLY BY THE STALE RETURN POINT'.
        OUTER-END. EXIT.
        BELOW. STOP RUN.
        INNER. GO TO OUTER-END.
        INNER-END. EXIT.
        TAIL. STOP RUN.
        """);
  }

  @Test
  void sharedExitMayLoseTheOuterReturnPoint() {
    verify(
        """
        MAIN. PERFORM FIRST-PART THRU BOTH-END STOP RUN.
        FIRST-PART. PERFORM SECOND-PART THRU BOTH-END.
        SECOND-PART. DISPLAY 'A'.
        BOTH-END. EXIT.
        BELOW. DISPLAY 'MAY BE FALLEN INTO'.
        """);
  }

  @Test
  void exitSectionSkipsTheReturnOfItsParagraph() {
    verify(
        """
        MAIN SECTION. PERFORM LAST-ONE
            DISPLAY 'X'. *> Noncompliant
        WORK SECTION.
        LAST-ONE. EXIT SECTION.
        NEXT-ONE SECTION. STOP RUN.
        """);
  }

  @Test
  void inlineLoopsAreLeftByTheirTestOrByExitPerform() {
    verify(
        """
        MAIN. PERFORM FOREVER
              IF A = 1 EXIT PERFORM END-IF
              EXIT PERFORM CYCLE
              DISPLAY 'X' *> Noncompliant
            END-PERFORM
            PERFORM UNTIL EXIT DISPLAY 'A' END-PERFORM
            DISPLAY 'Y'. *> Noncompliant {{never left}}
        """);
  }

  @Test
  void sortAndXmlParsePerformTheirProcedures() {
    verify(
        """
        MAIN. SORT WORK-FILE ON ASCENDING KEY K
              INPUT PROCEDURE IS FEED THRU FEED-END
              OUTPUT PROCEDURE DRAIN
            XML PARSE DOC PROCESSING PROCEDURE EVENTS
            STOP RUN.
        FEED. RELEASE REC.
        FEED-END. EXIT.
        DRAIN. RETURN WORK-FILE AT END CONTINUE.
        EVENTS. DISPLAY XML-EVENT.
        SPARE. DISPLAY 'X'. *> Noncompliant
        """);
  }

  @Test
  void useSectionMayJumpToTheEndOfTheRangeThatFailed() {
    verify(
        """
        DECLARATIVES.
        ON-FAULT SECTION. USE AFTER ERROR PROCEDURE ON LEDGER.
            GO TO FETCH-END.
        END DECLARATIVES.
        MAIN SECTION.
        START-UP. PERFORM FETCH THRU FETCH-END
            DISPLAY 'BY WAY OF THE USE SECTION' STOP RUN.
        FETCH. READ LEDGER STOP RUN.
        FETCH-END. EXIT.
        """);
  }

  @Test
  void largeTangledProgramIsSolvedExactly() {
    StringBuilder text = new StringBuilder("MAIN.\n");
    int routines = 400;
    for (int i = 0; i < routines; i++) {
      text.append("    PERFORM P").append(i).append(" THRU X").append(i).append('\n');
    }
    text.append("    STOP RUN.\n");
    for (int i = 0; i < routines; i++) {
      text.append("P%d. IF A = 1 GO TO X%d. GO TO X%d.\n".formatted(i, (i * 7 + 1) % routines, i));
      text.append("D%d. DISPLAY 'X'. *> Noncompliant\nX%d. EXIT.\n".formatted(i, i));
    }
    verify(text.toString());
  }
}
