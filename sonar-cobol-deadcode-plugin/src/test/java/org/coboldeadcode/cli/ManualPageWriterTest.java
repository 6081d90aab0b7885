package org.coboldeadcode.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManualPageWriterTest {
  @TempDir Path folder;

  @Test
  void describesEveryCommandAndCompletesValuesInLowerCase() throws IOException {
    ManualPageWriter.main(new String[] {folder.toString()});

    for (String command : Main.wholeCommandLine().getSubcommands().keySet()) {
      assertThat(folder.resolve("cobol-deadcode.1")).content().contains(".SS " + command + "\n");
    }
    assertThat(folder.resolve("cobol-deadcode.bash"))
        .content()
        .contains("(\"text\" \"json\" \"sarif\" \"html\" \"csv\")", "(\"any\" \"new\")")
        .doesNotContain("\"TEXT\"");
  }
}
