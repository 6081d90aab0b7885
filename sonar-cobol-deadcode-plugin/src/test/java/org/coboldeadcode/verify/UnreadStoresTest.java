package org.coboldeadcode.verify;

import org.coboldeadcode.fix.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UnreadStoresTest {
  private static final String DATA =
      "| 01  REC.\n|     05  N PIC 99.\n|     05  M PIC 99.\n| 01  VIEW-1 REDEFINES REC PIC X(4).\n| 01  T PIC 99.\n";

  private static Edit without(String store, String rest) {
    return Edit.of(Sample.withData(DATA, "-     " + store + "\n|     " + rest + ".\n"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "DISPLAY M GOBACK",
        "MOVE 2 TO N DISPLAY N",
        "INITIALIZE REC DISPLAY N",
        "MOVE SPACES TO REC DISPLAY VIEW-1"
      })
  void aStoreThatNothingSeesCanGo(String rest) {
    without("MOVE 1 TO N", rest).isAccepted();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "DISPLAY N",
        "DISPLAY VIEW-1",
        "CALL 'SUB' USING M",
        "IF K = 1 MOVE 2 TO N END-IF DISPLAY N",
        "MOVE 2 TO N (1:1) DISPLAY N",
        "ADD 1 TO N DISPLAY N",
        "IF K = 1 GOBACK END-IF MOVE 2 TO N DISPLAY N"
      })
  void aStoreThatSomethingMaySeeStays(String rest) {
    without("MOVE 1 TO N", rest).isRefused();
  }

  @ParameterizedTest
  @ValueSource(strings = {"COMPUTE T = 1 / K", "COMPUTE T = FUNCTION RANDOM", "MOVE 1 TO K"})
  void aStatementThatDoesMoreThanStoreStays(String store) {
    without(store, "GOBACK").isRefused();
  }

  @Test
  void aSortThatIsStoppedSeesWhatItsProcedureHadStoredSoFar() {
    Edit.of(
            Sample.withData(
                DATA,
                """
                |     SORT WORK ON ASCENDING KEY T INPUT PROCEDURE FEED
                |         GIVING SORTED
                |     DISPLAY N GOBACK.
                | FEED.
                -     MOVE 1 TO N
                |     RELEASE WORK-REC
                |     MOVE 2 TO N.
                """))
        .isRefused();
  }

  @Test
  void aStoreThatGoesOverwritesNothing() {
    without("MOVE 1 TO N\n-     MOVE 2 TO N", "DISPLAY N").isRefused();
  }
}
