package org.coboldeadcode.fix;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An edit leaves text that a precompiler reads as it did before. */
class PrecompiledTextTest {
  private static final Sample LEAVE = new Sample("|     GOBACK\n");

  @TempDir Path directory;

  @Test
  void leavesTheParagraphAPeriodBesideThatOfTheInclude() throws IOException {
    assertFixes(
        """
        |     EXEC SQL INCLUDE LEAVE END-EXEC.
        -     DISPLAY 'NEVER'.
        +     .
        - OLD.
        -     EXEC SQL INCLUDE LEAVE END-EXEC.
        -     DISPLAY 'NEVER'.
        """);
  }

  @Test
  void keepsThePeriodAwayFromAnIncludeThatHasNone() throws IOException {
    assertFixes(
        """
        |     IF K = 1
        |         EXEC SQL INCLUDE LEAVE END-EXEC
        -         DISPLAY 'NEVER'
        |         DISPLAY 'NOR THIS'.
        |     GOBACK.
        """);
  }

  @Test
  void keepsABlockThatHidesLiveTextFromThePrecompiler() throws IOException {
    new Folder(directory, "unreachable,unused")
        .assertFixes(
            Sample.withData(
                """
                |     EXEC SQL DECLARE OLD CURSOR FOR SELECT A FROM B
                |     END-EXEC. 01  USED PIC X.
                """,
                """
                |     DISPLAY USED
                |     GOBACK.
                - OLD.
                -     EXEC SQL COMMIT END-EXEC DISPLAY 'NEVER'.
                """));
  }

  @Test
  void takesAnIncludeWithTheBlockAroundIt() throws IOException {
    assertFixes(
        """
        |     COPY LEAVE. .
        - OLD.
        -     EXEC SQL CALL
        -     ++INCLUDE LEAVE
        -     END-EXEC.
        """);
  }

  @Test
  void leavesTheOnlyGobackBelowACicsReturn() throws IOException {
    new Folder(directory)
        .assertFixes(
            Sample.procedures(
                """
                |     EXEC CICS RETURN END-EXEC.
                | OLD.
                -     DISPLAY 'NEVER'
                |     GOBACK.
                """));
  }

  private void assertFixes(String procedures) throws IOException {
    new Folder(directory)
        .assertFixes(Map.of("A.cbl", Sample.procedures(procedures), "LEAVE.cpy", LEAVE));
  }
}
