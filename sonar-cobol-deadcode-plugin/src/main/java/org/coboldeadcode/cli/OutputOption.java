package org.coboldeadcode.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a command's result goes. */
final class OutputOption {
  @Option(
      names = {"-o", "--output"},
      order = 2,
      paramLabel = "FILE",
      description = "Write to this file, not to standard output.")
  @Nullable Path file;

  boolean hasColour(CommandTerminal terminal) {
    return file == null && terminal.colourOnOut();
  }

  void write(CommandTerminal terminal, CommandTerminal.Content content) throws IOException {
    if (file == null) {
      content.writeTo(terminal.out());
    } else {
      terminal.writeFile(file, content);
    }
  }
}
