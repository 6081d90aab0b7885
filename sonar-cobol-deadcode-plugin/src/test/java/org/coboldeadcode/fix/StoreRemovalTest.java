package org.coboldeadcode.fix;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StoreRemovalTest {
  @TempDir Path directory;

  @Test
  void aMoveThatClearsSeveralTotalsGoesWithAllThatAddToThem() throws IOException {
    FixResult result =
        new Folder(directory, "WriteOnlyData,UnusedDataItem")
            .assertFixes(
                Sample.withData(
                    """
                    - 01  DEBITS PIC S9(5) COMP-3.
                    - 01  CREDITS PIC S9(5) COMP-3.
                    """,
                    """
                    -     MOVE ZERO TO DEBITS CREDITS
                    -     ADD K TO DEBITS
                    -     ADD K TO CREDITS
                    |     GOBACK.
                    """));

    assertThat(result.outcomes()).allMatch(outcome -> outcome.status().isEdited());
  }

  @ParameterizedTest
  @ValueSource(strings = {"**", "^"})
  void aPowerMayFailAndSoStays(String operator) throws IOException {
    new Folder(directory, "WriteOnlyData")
        .assertFixes(
            Sample.withData(
                "| 01  N PIC 9.\n", "|     COMPUTE N = K " + operator + " K\n|     GOBACK.\n"));
  }
}
