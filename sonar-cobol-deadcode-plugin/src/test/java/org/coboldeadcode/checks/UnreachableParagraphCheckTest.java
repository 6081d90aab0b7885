package org.coboldeadcode.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.coboldeadcode.findings.ScanResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UnreachableParagraphCheckTest {
  @TempDir Path folder;

  @Test
  void pointsAtTheJumpAboveAndAtDeadCallers() {
    ScanResult result =
        new CheckVerifier(folder, "unreachable")
            .verifyProcedures(
                """
        MAIN. GO TO DONE.
        HELPER. *> Noncompliant +1 {{the GO TO above it always jumps away}}
            DISPLAY 'X'.
        CALLER. PERFORM HELPER. *> Noncompliant {{HELPER, is unreachable too}}
        DONE. GOBACK.
        """);

    assertThat(result.findings().get(0).related())
        .map(related -> related.location().startLine())
        .containsExactly(6, 3);
  }

  @Test
  void leavesTheExitParagraphThatALiveRangeNames() {
    new CheckVerifier(folder, "unreachable")
        .verifyProcedures(
            """
        MAIN. PERFORM QUIT THRU QUIT-EXIT.
        QUIT. STOP RUN.
        QUIT-EXIT. EXIT.
        UNNAMED-EXIT. EXIT. *> Noncompliant
        """);
  }

  @Test
  void stopsShortOfACopyThatBringsALiveParagraph() {
    new CheckVerifier(folder, "unreachable")
        .copybook("TAIL", "    DISPLAY 'Y'. *> Noncompliant\nUSED. EXIT.")
        .verifyProcedures(
            """
            MAIN. PERFORM USED GOBACK.
            SPARE.
                DISPLAY 'X'. *> Noncompliant
                COPY TAIL.
            """);
  }

  @Test
  void takesInACopyThatLiesWhollyInside() {
    new CheckVerifier(folder, "unreachable")
        .copybook("BODY", "    DISPLAY 'Y'.")
        .verifyProcedures(
            """
        MAIN. GOBACK.
        SPARE. *> Noncompliant +1
            COPY BODY.
        """);
  }
}
