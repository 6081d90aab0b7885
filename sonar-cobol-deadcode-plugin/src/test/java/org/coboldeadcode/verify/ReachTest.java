package org.coboldeadcode.verify;

import org.junit.jupiter.api.Test;

class ReachTest {
  @Test
  void codeAfterARoutineThatNeverReturnsCanGo() {
    Edit.ofProcedures(
            """
            |     PERFORM FAIL.
            -     DISPLAY 'BACK'.
            | FAIL. STOP RUN.
            """)
        .isAccepted();
  }

  @Test
  void codeAfterARoutineThatMayReturnStays() {
    Edit.ofProcedures(
            """
            |     PERFORM FAIL.
            -     DISPLAY 'BACK'.
            |     GOBACK.
            | FAIL. IF K = 1 STOP RUN.
            """)
        .isRefused();
  }

  @Test
  void aPerformedParagraphDoesNotFallThrough() {
    Edit.ofProcedures(
            """
            |     PERFORM A GOBACK.
            | A.  DISPLAY 'A'.
            - B.  DISPLAY 'B'.
            """)
        .isAccepted();
  }

  @Test
  void aStackFallsThroughTheEndOfAnOuterRange() {
    Edit.ofProcedures(
            """
            |     PERFORM A THRU A-END GOBACK.
            | A.  PERFORM B.
            | A-END. EXIT.
            - C.  DISPLAY 'C'.
            | D.  GOBACK.
            | B.  GO TO A-END.
            """)
        .isRefused();
  }

  @Test
  void osvsReturnsAtTheEndOfAnOuterRange() {
    Edit.ofProcedures(
            """
            |     PERFORM A THRU A-END.
            -     DISPLAY 'BACK'.
            |     GOBACK.
            | A.  PERFORM B.
            | A-END. EXIT.
            | D.  GOBACK.
            | B.  GO TO A-END.
            """)
        .isRefused();
  }

  @Test
  void ibmReturnsThroughAnAbandonedReturnPoint() {
    Edit.ofProcedures(
            """
            |     PERFORM A THRU A-END GO TO B-END.
            | A.  PERFORM B THRU B-END.
            -     DISPLAY 'LATE'.
            |     GOBACK.
            | A-END. EXIT.
            | D.  GOBACK.
            | B.  GO TO A-END.
            | B-END. EXIT.
            """)
        .isRefused();
  }

  @Test
  void ibmFallsThroughAnEndThatAnInnerRangeUsedUp() {
    Edit.ofProcedures(
            """
            |     PERFORM A THRU A-END GOBACK.
            | A.  PERFORM B THRU A-END.
            | B.  DISPLAY 'B'.
            | A-END. EXIT.
            - C.  DISPLAY 'C'.
            """)
        .isRefused();
  }

  @Test
  void anAlterThatRunsOpensItsTarget() {
    Edit.ofProcedures(
            """
            |     ALTER SWITCH TO PROCEED TO B.
            | SWITCH. GO TO A.
            | B.
            -     DISPLAY 'B'.
            | A.  GOBACK.
            |     ALTER SWITCH TO PROCEED TO B.
            """)
        .isRefused();
  }

  @Test
  void anAlterThatNeverRunsOpensNothing() {
    Edit.ofProcedures(
            """
            |     CONTINUE.
            | SWITCH. GO TO A.
            | B.
            -     DISPLAY 'B'.
            | A.  GOBACK.
            |     ALTER SWITCH TO PROCEED TO B.
            """)
        .isAccepted();
  }

  @Test
  void aHandlerInForceIsLive() {
    Edit.ofProcedures(
            """
            |     EXEC CICS HANDLE CONDITION NOTFND(Z) END-EXEC
            |     EXEC CICS READ FILE('F') INTO(K) END-EXEC
            |     GOBACK.
            | Z.
            -     DISPLAY 'Z'.
            """)
        .isRefused();
  }

  @Test
  void aReplacedHandlerIsDead() {
    Edit.ofProcedures(
            """
            |     EXEC CICS HANDLE CONDITION NOTFND(Z) END-EXEC
            |     EXEC CICS HANDLE CONDITION NOTFND END-EXEC
            |     EXEC CICS READ FILE('F') INTO(K) END-EXEC
            |     GOBACK.
            | Z.
            -     DISPLAY 'Z'.
            """)
        .isAccepted();
  }

  @Test
  void aHandlerGovernsNoCommandWithNohandle() {
    Edit.ofProcedures(
            """
            |     EXEC CICS HANDLE CONDITION NOTFND(Z) END-EXEC
            |     EXEC CICS READ FILE('F') INTO(K) NOHANDLE END-EXEC
            |     GOBACK.
            | Z.
            -     DISPLAY 'Z'.
            """)
        .isAccepted();
  }

  @Test
  void popBringsAHandlerBack() {
    Edit.ofProcedures(
            """
            |     EXEC CICS HANDLE CONDITION NOTFND(Z) END-EXEC
            |     EXEC CICS PUSH HANDLE NOHANDLE END-EXEC
            |     EXEC CICS POP HANDLE NOHANDLE END-EXEC
            |     EXEC CICS READ FILE('F') INTO(K) END-EXEC
            |     GOBACK.
            | Z.
            -     DISPLAY 'Z'.
            """)
        .isRefused();
  }

  @Test
  void returnGoesOnUnderIgnore() {
    Edit.ofProcedures(
            """
            |     EXEC CICS IGNORE CONDITION INVREQ END-EXEC
            |     EXEC CICS RETURN END-EXEC
            -     DISPLAY 'FAILED'
            |     GOBACK.
            """)
        .isRefused();
  }

  @Test
  void aBuildWithoutDebuggingLinesGoesOn() {
    Edit.ofProcedures(
            """
            |D    IF K = 1 GOBACK ELSE STOP RUN END-IF
            -     DISPLAY 'PLAIN'
            |     GOBACK.
            """)
        .isRefused();
  }
}
