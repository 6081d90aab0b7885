package org.coboldeadcode.fix;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.coboldeadcode.analysis.Analyzer;
import org.coboldeadcode.analysis.Estates;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConfirmedAbendRoutinesTest {
  @TempDir Path directory;

  /** The routine changes after the scan, so that what the scan inferred may be false. */
  @ParameterizedTest
  @CsvSource({"STOP RUN, true", "GOBACK, false", "CALL 'FAIL', false"})
  void theVerifierLooksIntoTheRoutineAndIntoThoseThatItCalls(String ending, boolean confirmed)
      throws IOException {
    Folder folder =
        new Folder(directory)
            .write("MAIN.cbl", program("MAIN", "CALL 'FAIL' DISPLAY 'BACK'"))
            .write("FAIL.cbl", program("FAIL", "CALL 'HALT' GOBACK"))
            .write("HALT.cbl", program("HALT", "STOP RUN"));
    Analyzer analyzer = new Analyzer(folder.settings());
    analyzer.scan(List.of(directory), Analyzer.Progress.NONE);
    folder.write("HALT.cbl", program("HALT", ending));

    assertThat(
            new ConfirmedAbendRoutines(analyzer)
                .calledFrom(analyzer.read(directory.resolve("MAIN.cbl")))
                .test("FAIL"))
        .isEqualTo(confirmed);
  }

  private static String program(String name, String statements) {
    return Estates.program(name, "PROCEDURE DIVISION.\n    " + statements + ".\n");
  }
}
