package org.coboldeadcode.its.differential.runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.coboldeadcode.its.differential.runner.Gnucobol.Patience;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The patched executable must have the meanings of PERFORM that it claims. */
class GnucobolIT {
  /**
   * INNER jumps out of its PERFORM, to the end of OUTER's range. The stack falls through there.
   * OS/VS returns, and forgets the PERFORM of INNER. IBM returns too, but INNER's end stays armed,
   * and fires when control later falls into it.
   */
  private static final String MINEFIELD =
      """
      PERFORM OUTER THRU OUTER-END
      DISPLAY 'RETURNED'
      GO TO INNER-END.
      OUTER. PERFORM INNER THRU INNER-END
      DISPLAY 'ARMED' GOBACK.
      OUTER-END. EXIT.
      BELOW-OUTER. DISPLAY 'FELL' GOBACK.
      INNER. GO TO OUTER-END.
      INNER-END. EXIT.
      BELOW-INNER. DISPLAY 'DROPPED' GOBACK.
      """;

  @TempDir Path folder;

  @Test
  void eachMeaningTakesItsOwnWayOutOfAnAbandonedPerform() {
    assertThat(run("", MINEFIELD))
        .extracting(Transcript::output)
        .containsExactly("FELL\n", "RETURNED\nDROPPED\n", "RETURNED\nARMED\n");
  }

  @Test
  void stackAndOsvsAgreeWithTheCompilersOwnCode() throws IOException {
    Path work = Files.createDirectory(folder.resolve("unpatched"));
    Files.writeString(work.resolve("P.cbl"), program("", MINEFIELD));
    String stack = Command.run(work, List.of("cobc", "-xj", "-free", "P.cbl")).output();
    String osvs =
        Command.run(work, List.of("cobc", "-xj", "-free", "-fperform-osvs", "P.cbl")).output();

    assertThat(run("", MINEFIELD)).extracting(Transcript::output).startsWith(stack, osvs);
  }

  @Test
  void ibmRestoresTheReturnPointThatAnInnerPerformReplaced() {
    String procedures =
        """
        PERFORM A THRU SHARED-END DISPLAY 'MAIN' GOBACK.
        A. PERFORM SHARED-END DISPLAY 'A'.
        SHARED-END. DISPLAY 'END'.
        BELOW. DISPLAY 'FELL'.
        """;

    assertThat(run("", procedures))
        .extracting(Transcript::output)
        .containsOnly("END\nA\nEND\nMAIN\n");
  }

  @Test
  void sixteenInSortReturnEndsTheInputProcedureUnderIbmAlone() {
    String data =
        """
        ENVIRONMENT DIVISION. INPUT-OUTPUT SECTION. FILE-CONTROL. SELECT WORK ASSIGN TO 'W'.
        DATA DIVISION. FILE SECTION. SD WORK. 01 WORK-KEY PIC X.
        """;
    String procedures =
        """
        SORT WORK ASCENDING WORK-KEY INPUT PROCEDURE FEED OUTPUT PROCEDURE DRAIN
        DISPLAY 'BELOW' GOBACK.
        FEED. MOVE 16 TO SORT-RETURN RELEASE WORK-KEY DISPLAY 'RELEASED'.
        DRAIN. EXIT.
        """;

    assertThat(run(data, procedures))
        .allMatch(run -> run.output().endsWith("BELOW\n"))
        .extracting(run -> run.output().contains("RELEASED"))
        .containsExactly(true, true, false);
  }

  @Test
  void loopsThatNeverEndAreCutShort() {
    assertThat(run("", "AGAIN. GO TO AGAIN.\n")).allMatch(Transcript::isCut);
    assertThat(run("", "PERFORM UNTIL RETURN-CODE = 1 CONTINUE END-PERFORM.\n"))
        .allMatch(Transcript::isCut);
    assertThat(run("", "AGAIN. PERFORM AGAIN.\n")).allMatch(Transcript::isCut);
  }

  private List<Transcript> run(String data, String procedures) {
    Build build =
        new Build(
            "P", Map.of("P.cbl", program(data, procedures)), true, List.of(new Input("P", "0")));
    Outcome outcome = new Gnucobol(folder).run(List.of(build), Patience.ORIGINAL).get(0);
    assertThat(outcome.error()).isEmpty();
    return outcome.transcripts();
  }

  private static String program(String data, String procedures) {
    return "IDENTIFICATION DIVISION. PROGRAM-ID. P.\n"
        + data
        + "PROCEDURE DIVISION.\n"
        + procedures
        + "END PROGRAM P.\n";
  }
}
