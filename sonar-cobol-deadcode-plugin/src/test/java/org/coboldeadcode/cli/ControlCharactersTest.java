package org.coboldeadcode.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.coboldeadcode.analysis.Estates.program;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ControlCharactersTest {
  private static final String CLEAR_SCREEN = "ODD\033[2J\2332J\007\177";

  @TempDir private Path folder;

  @BeforeEach
  void writePrograms() throws IOException {
    String code =
        """
        PROCEDURE DIVISION.
            CALL '@' GOBACK.
        OLD. DISPLAY '@'.
        """;
    Payroll.write(folder, "A.cbl", program("'@'", code).replace("@", CLEAR_SCREEN));
    Payroll.write(folder, "B.cbl", program("B", "COPY '" + CLEAR_SCREEN + "'."));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "scan .",
        "scan --format json .",
        "scan --format csv .",
        "fix .",
        "explain A.cbl:3",
        "graph A.cbl",
        "graph --format dot .",
        "graph --format mermaid .",
        "inventory .",
        "xref ."
      })
  void noneReachesATerminal(String line) {
    Cli run = Cli.onTerminal(folder, Map.of("NO_COLOR", "1", "TERM", "dumb"), line.split(" ", -1));

    assertThat(run.out() + run.err()).contains("ODD").doesNotContainPattern("[\\p{Cc}&&[^\r\n\t]]");
  }

  @Test
  void aDiffThatIsPipedKeepsThem() {
    assertThat(Cli.run(folder, "fix", ".").out()).contains(CLEAR_SCREEN);
  }
}
