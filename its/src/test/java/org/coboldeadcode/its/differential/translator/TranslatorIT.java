package org.coboldeadcode.its.differential.translator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coboldeadcode.its.differential.runner.Build;
import org.coboldeadcode.its.differential.runner.Gnucobol;
import org.coboldeadcode.its.differential.runner.Input;
import org.coboldeadcode.its.differential.runner.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The translator and its stubs must follow the rules of CICS and Db2. */
class TranslatorIT {
  private static final String READ = "EXEC CICS READ FILE('F') INTO(ITEM) RIDFLD(ITEM) END-EXEC\n";
  private static final String ENDINGS =
      """
      DISPLAY '>NEXT' GOBACK.
      ON-A. DISPLAY '>A' GOBACK.
      ON-B. DISPLAY '>B' GOBACK.
      """;
  private static final int SCRIPTS = 60;

  @TempDir Path folder;

  @Test
  void conditionGoesToItsOwnLabelBeforeThatOfError() {
    assertThat(ways(cics("HANDLE CONDITION NOTFND(ON-A) ERROR(ON-B)") + READ))
        .containsOnly(">NEXT", ">A", ">B");
  }

  @Test
  void conditionWithoutLabelAbendsDespiteError() {
    assertThat(ways(cics("HANDLE CONDITION NOTFND LENGERR INVREQ ERROR(ON-B)") + READ))
        .containsOnly(">NEXT", "abended");
  }

  @Test
  void respAndIgnoreKeepControlInSequence() {
    String handle = cics("HANDLE CONDITION ERROR(ON-A)");

    assertThat(ways(handle + cics("SEND MAP('M') FROM(ITEM) NOHANDLE"))).containsOnly(">NEXT");
    assertThat(ways(handle + cics("IGNORE CONDITION ERROR") + READ)).containsOnly(">NEXT");
  }

  @Test
  void popRestoresWhatPushSuspended() {
    String pushed = cics("HANDLE CONDITION ERROR(ON-A)") + cics("PUSH HANDLE");

    assertThat(ways(pushed + READ)).containsOnly(">NEXT", "abended");
    assertThat(ways(pushed + cics("HANDLE CONDITION ERROR(ON-B)") + cics("POP HANDLE") + READ))
        .containsOnly(">NEXT", ">A");
  }

  @Test
  void keysFireOnlyAtTerminalInput() {
    String handlers = cics("HANDLE AID PF3(ON-A) ANYKEY(ON-B)") + cics("IGNORE CONDITION ERROR");

    assertThat(ways(handlers + READ)).containsOnly(">NEXT");
    assertThat(ways(handlers + cics("RECEIVE MAP('M') INTO(ITEM)")))
        .containsOnly(">NEXT", ">A", ">B");
  }

  @Test
  void returnComesBackOnlyWhenItFailsUnderNohandle() {
    assertThat(ways(cics("RETURN"))).containsOnly("left", "abended");
    assertThat(ways(cics("RETURN NOHANDLE"))).containsOnly("left", ">NEXT");
  }

  @Test
  void abendGoesToItsLabelUnlessCancelled() {
    String handle = cics("HANDLE ABEND LABEL(ON-A)");

    assertThat(ways(handle + cics("ABEND ABCODE('X')"))).containsOnly(">A");
    assertThat(ways(handle + cics("ABEND ABCODE('X') CANCEL"))).containsOnly("abended");
  }

  @Test
  void wheneverActsByItsPlaceEvenIfItNeverRuns() {
    String procedures =
        """
        EXEC SQL WHENEVER SQLERROR GO TO ON-A END-EXEC
        GO TO WORK.
        SKIPPED. EXEC SQL WHENEVER SQLERROR GO TO :ON-B END-EXEC.
        WORK. EXEC SQL COMMIT END-EXEC
        """;

    assertThat(ways(procedures)).containsOnly(">NEXT", ">B");
  }

  @Test
  void toolchainsDifferOnThePeriodOfAnInclude() {
    String procedures = "IF ITEM = 'X' EXEC SQL INCLUDE MEMBER END-EXEC.\nGO TO ON-A.\n";

    assertThat(ways(procedures, Toolchain.DB2_COPROCESSOR)).containsOnly(">NEXT");
    assertThat(ways(procedures, Toolchain.PERIOD_KEEPING_PRECOMPILER)).containsOnly(">A");
  }

  @Test
  void toolchainsDifferOnCodeAfterEndExec() {
    String procedures = "EXEC SQL COMMIT END-EXEC GO TO ON-A\n";

    assertThat(ways(procedures, Toolchain.DB2_COPROCESSOR)).containsOnly(">A");
    assertThat(ways(procedures, Toolchain.DB2_PRECOMPILER)).containsOnly(">NEXT");
  }

  @Test
  void cursorMustBeDeclared() {
    assertThatThrownBy(() -> ways("EXEC SQL OPEN C1 END-EXEC\n"))
        .isInstanceOf(TranslationException.class);
  }

  private static String cics(String command) {
    return "EXEC CICS " + command + " END-EXEC\n";
  }

  private Set<String> ways(String procedures) {
    return ways(procedures, Toolchain.DB2_COPROCESSOR);
  }

  /** For each of many scripts, the marked line that the run prints, or else how it ends. */
  private Set<String> ways(String procedures, Toolchain toolchain) {
    String program =
        """
        IDENTIFICATION DIVISION. PROGRAM-ID. P.
        DATA DIVISION. WORKING-STORAGE SECTION. 01 ITEM PIC X.
        EXEC SQL INCLUDE SQLCA END-EXEC.
        PROCEDURE DIVISION.
        """
            + procedures
            + ENDINGS
            + "END PROGRAM P.\n";
    String translated =
        Translator.translate(
            "P.cbl", Map.of("P.cbl", program, "MEMBER.cpy", "CONTINUE"), true, toolchain);
    List<Input> inputs =
        IntStream.range(0, SCRIPTS)
            .mapToObj(script -> new Input("P", String.valueOf(script)))
            .toList();
    Build build = new Build("P", Map.of("P.cbl", translated), true, inputs);
    Outcome outcome = new Gnucobol(folder).run(List.of(build), Gnucobol.Patience.ORIGINAL).get(0);
    assertThat(outcome.error()).isEmpty();
    return outcome.transcripts().stream()
        .map(
            run ->
                run.output()
                    .lines()
                    .filter(line -> line.startsWith(">"))
                    .findFirst()
                    .orElse(run.ending().replace(" 0", "")))
        .collect(Collectors.toSet());
  }
}
