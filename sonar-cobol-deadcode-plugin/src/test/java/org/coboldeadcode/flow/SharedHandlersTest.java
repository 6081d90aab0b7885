package org.coboldeadcode.flow;

import java.nio.file.Path;
import org.coboldeadcode.checks.CheckVerifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Handlers that outlive a contained program, and those of Language Environment. */
class SharedHandlersTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"CONDITION MAPFAIL", "AID PF3"})
  void aContainedProgramLeavesItsHandlersInForce(String setting) {
    verify(
        """
        PROCEDURE DIVISION.
            CALL 'INNER'
            EXEC CICS RECEIVE MAP('M') END-EXEC
            GOBACK.
        IDENTIFICATION DIVISION. PROGRAM-ID. INNER.
        PROCEDURE DIVISION.
            EXEC CICS PUSH HANDLE END-EXEC
            EXEC CICS HANDLE %s(LAST-SET) END-EXEC
            GOBACK.
        LAST-SET.
            DISPLAY 'FIRED'
            GOBACK.
        NEVER-SET. *> Noncompliant +1
            DISPLAY 'NEVER'.
        END PROGRAM INNER.
        END PROGRAM SAMPLE.
        """
            .formatted(setting));
  }

  @Test
  void aContainedProgramMayRestoreWhatItsContainerSaved() {
    verify(
        """
        PROCEDURE DIVISION.
            EXEC CICS HANDLE CONDITION NOTFND(SAVED) END-EXEC
            EXEC CICS PUSH HANDLE NOHANDLE END-EXEC
            CALL 'INNER'
            EXEC CICS DELETE FILE('F') END-EXEC
            GOBACK.
        SAVED.
            DISPLAY 'FIRED'.
        IDENTIFICATION DIVISION. PROGRAM-ID. INNER.
        PROCEDURE DIVISION.
            EXEC CICS POP HANDLE END-EXEC.
        END PROGRAM INNER.
        END PROGRAM SAMPLE.
        """);
  }

  @Test
  void aCalledSiblingMayFireALabel() {
    verify(
        """
        PROCEDURE DIVISION.
            CALL 'ONE'.
        IDENTIFICATION DIVISION. PROGRAM-ID. ONE.
        PROCEDURE DIVISION.
            EXEC CICS HANDLE CONDITION NOTFND(MISSING) END-EXEC
            CALL 'TWO'
            EXEC CICS HANDLE CONDITION NOTFND END-EXEC
            GOBACK.
        MISSING.
            DISPLAY 'FIRED'.
        END PROGRAM ONE.
        IDENTIFICATION DIVISION. PROGRAM-ID. TWO COMMON.
        PROCEDURE DIVISION.
            EXEC CICS DELETE FILE('F') END-EXEC.
        END PROGRAM TWO.
        END PROGRAM SAMPLE.
        """);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ABEND ABCODE('A1')", "XCTL PROGRAM('GONE')", "RETURN TRANSID('T')"})
  void aConditionHandlerMayResumeAfterACommand(String command) {
    verify(
        """
        DATA DIVISION. WORKING-STORAGE SECTION.
        01  REGISTER-IT PIC X(8) VALUE 'ceehdlr '.
        PROCEDURE DIVISION.
            CALL REGISTER-IT
            EXEC CICS %s END-EXEC
            DISPLAY 'RESUMED'
            GOBACK.
            DISPLAY 'NEVER'. *> Noncompliant
        """
            .formatted(command));
  }

  private void verify(String text) {
    new CheckVerifier(folder, "unreachable").program("SAMPLE", text).verify();
  }
}
