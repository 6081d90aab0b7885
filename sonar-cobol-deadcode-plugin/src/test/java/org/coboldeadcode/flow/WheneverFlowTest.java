package org.coboldeadcode.flow;

import java.nio.file.Path;
import org.coboldeadcode.checks.CheckVerifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WheneverFlowTest {
  @TempDir Path folder;

  /** A statement in square brackets stands for its EXEC SQL block. */
  private void verify(String procedures) {
    new CheckVerifier(folder, "unreachable")
        .verifyProcedures(procedures.replace("[", "EXEC SQL ").replace("]", " END-EXEC"));
  }

  @Test
  void actsFromDeadCodeAndIsLeftOutOfTheFinding() {
    verify(
        """
        MAIN. PERFORM POST GOBACK.
        OLD.
            DISPLAY 'X' *> Noncompliant
            [WHENEVER SQLERROR GOTO :FAULT]
            DISPLAY 'Y'. *> Noncompliant
        POST. [COMMIT].
        FAULT. GOBACK.
        """);
  }

  @Test
  void coversOnlyWhatStandsBelowIt() {
    verify(
        """
        MAIN. PERFORM TRAPS [COMMIT]
            GOBACK.
        TRAPS. [WHENEVER SQLERROR GO TO FAULT]
            [DECLARE C CURSOR FOR SELECT 1].
        FAULT. GOBACK. *> Noncompliant {{covers no live SQL}}
        """);
  }

  @Test
  void conditionsAreIndependent() {
    verify(
        """
        MAIN. [WHENEVER NOT FOUND GO TO NONE]
            [WHENEVER SQLERROR GO TO FAULT]
            [WHENEVER SQLERROR CONTINUE]
            [WHENEVER SQLWARNING DO PERFORM WARN]
            [FETCH C INTO :A -- don't
            ]
            GOBACK.
        WARN. EXIT.
        FAULT. GOBACK. *> Noncompliant
        NONE. GOBACK.
        """);
  }

  @Test
  void cursorThatLiveCodeOpensStays() {
    verify(
        """
        MAIN. [OPEN USED]
            GOBACK.
        CURSORS. [DECLARE USED CURSOR FOR SELECT 1].
        OTHERS. [DECLARE IDLE CURSOR FOR SELECT 1]. *> Noncompliant
        """);
  }

  @Test
  void allocateAndPrepareStayForLiveCodeThatUsesTheirNames() {
    verify(
        """
        MAIN. GO TO WORK.
        CURSORS. [ALLOCATE ROWS-A CURSOR FOR RESULT SET :A].
            [ALLOCATE ROWS-B CURSOR FOR RESULT SET :B]. *> Noncompliant
        STATEMENTS. [PREPARE QUERY FROM :A].
            [PREPARE CHANGE FROM :B].
            [PREPARE AGAIN FROM :C]. *> Noncompliant
            [DECLARE ROWS-C CURSOR FOR QUERY].
        WORK. [DESCRIBE CURSOR ROWS-A INTO :D].
            [OPEN ROWS-C].
            [EXECUTE CHANGE].
            [PREPARE AGAIN FROM :D].
            [EXECUTE AGAIN].
            [DELETE FROM ROWS-B].
            GOBACK.
        """);
  }

  @Test
  void paragraphThatRestoresWhatItFoundGoesWhole() {
    verify(
        """
        MAIN. PERFORM POST PERFORM SAVE GOBACK.
        PURGE. [WHENEVER SQLERROR GO TO FAULT] *> Noncompliant +2
            [ROLLBACK]
            [WHENEVER SQLERROR CONTINUE].
        POST. [COMMIT]
            [WHENEVER SQLERROR GO TO FAULT].
        UNDO. [ROLLBACK] *> Noncompliant
            [WHENEVER SQLERROR CONTINUE].
        SAVE. [COMMIT].
        FAULT. EXIT.
        """);
  }
}
