package org.coboldeadcode.verify;

import java.util.List;
import org.coboldeadcode.fix.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ClaimCheckTest {
  private static final String SWITCH =
      "| 01  REC.\n|     05  SW PIC X VALUE 'N'.\n|     88  SW-ON VALUE 'Y'.\n| 01  OTHER-SW PIC X VALUE 'N'.\n";

  /** Takes out what SW guards, on the claim that both switches always hold N. */
  private static Edit withoutGuardedCode(String before, String after) {
    String procedures =
        "| MAIN. %s\n-     IF SW-ON DISPLAY 'ON' END-IF\n|     %s.\n| SET-IT. SET SW-ON TO TRUE.\n";
    return Edit.of(Sample.withData(SWITCH, procedures.formatted(before, after)))
        .claiming((statement, item) -> List.of("N"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"CONTINUE", "MOVE 'NO' TO SW", "MOVE OTHER-SW TO SW"})
  void trueClaimsDecideATest(String before) {
    withoutGuardedCode(before, "STOP RUN").isAccepted();
  }

  @Test
  void nothingIsDecidedWithoutAClaim() {
    withoutGuardedCode("CONTINUE", "STOP RUN").claiming((statement, item) -> null).isRefused();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "MOVE 'Y' TO SW",
        "MOVE K TO REC",
        "ACCEPT SW",
        "INITIALIZE REC",
        "PERFORM SET-IT",
        "CALL 'SUB' USING REC",
        "ACCEPT OTHER-SW MOVE OTHER-SW TO SW"
      })
  void aClaimThatAStatementBreaksDecidesNothing(String before) {
    withoutGuardedCode(before, "STOP RUN").isRefused();
  }

  @Test
  void aClaimMustHoldTheFirstValue() {
    Edit.of(Sample.withData(SWITCH, "-     IF SW = 'N' DISPLAY 'OFF' END-IF\n|     STOP RUN.\n"))
        .claiming((statement, item) -> List.of("Y"))
        .isRefused();
  }

  @ParameterizedTest
  @CsvSource({"STOP RUN, true", "GOBACK, false"})
  void aClaimMustHoldWhatTheLastCallLeft(String end, boolean accepted) {
    Edit edit =
        withoutGuardedCode("CONTINUE", "MOVE 'Y' TO SW " + end)
            .claiming((statement, item) -> List.of(end.startsWith(statement.verb()) ? "Y" : "N"));
    if (accepted) {
      edit.isAccepted();
    } else {
      edit.isRefused();
    }
  }

  @ParameterizedTest
  @CsvSource({"SW, N", "SW, SPACES", "SW-ON, false"})
  void aRetiredSwitchNeedsNoClaim(String name, String value) {
    withoutGuardedCode("ACCEPT SW", "GOBACK").assuming(name, value).isAccepted();
  }

  @ParameterizedTest
  @CsvSource({"SW, Y", "SW, NO", "SW-ON, TRUE", "OTHER-SW, N"})
  void otherAssumptionsDoNotRetireIt(String name, String value) {
    withoutGuardedCode("ACCEPT SW", "GOBACK").assuming(name, value).isRefused();
  }

  @Test
  void aFalseClaimOnOneItemLeavesTheOthers() {
    withoutGuardedCode("ACCEPT OTHER-SW IF OTHER-SW = 'Y' DISPLAY 'Y' END-IF", "STOP RUN")
        .isAccepted();
  }
}
