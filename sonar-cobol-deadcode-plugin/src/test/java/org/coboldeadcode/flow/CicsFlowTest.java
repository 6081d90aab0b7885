package org.coboldeadcode.flow;

import java.nio.file.Path;
import org.coboldeadcode.checks.CheckVerifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CicsFlowTest {
  @TempDir Path folder;

  /** A command in square brackets stands for its EXEC CICS block. */
  private void verify(String procedures) {
    new CheckVerifier(folder, "unreachable")
        .verifyProcedures(procedures.replace("[", "EXEC CICS ").replace("]", " END-EXEC"));
  }

  @Test
  void labelFiresOnlyWhileItIsInForce() {
    verify(
        """
        MAIN. [HANDLE CONDITION NOTFND(OLD)]
            [HANDLE CONDITION NOTFND(NEW) ERROR(FAULT)]
            [HANDLE CONDITION ERROR]
            [READ FILE('A') INTO(R)]
            GOBACK.
        OLD. GOBACK. *> Noncompliant {{in force at no command}}
        FAULT. GOBACK. *> Noncompliant {{keep each header}}
        NEW. GOBACK.
        """);
  }

  @Test
  void respAndNohandleBypassHandlers() {
    verify(
        """
        MAIN. [HANDLE CONDITION ERROR(FAULT)]
            [READ FILE('A') RESP(R)]
            [XCTL PROGRAM('B') NOHANDLE]
            GOBACK.
        FAULT. GOBACK. *> Noncompliant
        """);
  }

  @Test
  void handlerSetInARoutineOutlivesIt() {
    verify(
        """
        MAIN. PERFORM TRAPS [READ FILE('A')] GOBACK.
        FAULT. GOBACK.
        TRAPS. [HANDLE CONDITION ERROR(FAULT)].
        """);
  }

  @Test
  void ignoreDoesNotLeakBackThroughASharedRoutine() {
    verify(
        """
        MAIN. PERFORM LOG
            IF A = 1 [XCTL PROGRAM('B')]
               DISPLAY 'X' *> Noncompliant
            END-IF
            [IGNORE CONDITION PGMIDERR]
            PERFORM LOG
            [XCTL PROGRAM('B')]
            DISPLAY 'NOT INSTALLED' [RETURN]
            DISPLAY 'Y'. *> Noncompliant
        LOG. DISPLAY 'LOG'.
        """);
  }

  @Test
  void aidFiresOnlyOnTerminalInput() {
    verify(
        """
        MAIN. [HANDLE AID PF1(HELP)]
            [SEND MAP('M')]
            [HANDLE AID PF1 PF3(QUIT)]
            [RECEIVE MAP('M')]
            GOBACK.
        HELP. GOBACK. *> Noncompliant
        QUIT. GOBACK.
        """);
  }

  @Test
  void popRestoresWhatPushSuspended() {
    verify(
        """
        MAIN. [HANDLE CONDITION ERROR(OUTER)]
            [PUSH HANDLE NOHANDLE]
            [HANDLE CONDITION NOTFND(INNER)]
            [POP HANDLE NOHANDLE]
            [READ FILE('A')] GOBACK.
        INNER. GOBACK. *> Noncompliant
        OUTER. GOBACK.
        """);
  }

  @Test
  void abendLabelMayReturnFromAnyActiveRange() {
    verify(
        """
        MAIN. [HANDLE ABEND LABEL(WORK-END)]
            PERFORM WORK THRU WORK-END
            DISPLAY 'AFTER THE ABEND' GOBACK.
        WORK. [ABEND ABCODE('X')].
        WORK-END. EXIT.
        """);
  }

  @Test
  void loneGobackAfterReturnIsCustomary() {
    verify(
        """
        MAIN. [ISSUE ABEND] [SEND PAGE RETAIN]
            [RETURN] GOBACK.
        """);
  }

  @Test
  void containedProgramMayFireTheOuterLabel() {
    verify(
        """
        MAIN. [HANDLE CONDITION ERROR(FAULT)]
            CALL 'INNER' GOBACK.
        FAULT. GOBACK.
        PROGRAM-ID. INNER.
        PROCEDURE DIVISION. [READ FILE('A')].
        END PROGRAM INNER.
        END PROGRAM SAMPLE.
        """);
  }
}
