package org.coboldeadcode.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.ParseResult;

/** Explains a path that was written for Windows, and so names no file on this system. */
final class BackslashWarnings {
  private BackslashWarnings() {}

  static void explainIn(ParseResult command, CommandTerminal terminal) {
    if (terminal.directory().getFileSystem().getSeparator().equals("\\")) {
      return;
    }
    for (ArgSpec argument : command.matchedArgs()) {
      if (!isPath(argument)) {
        continue;
      }
      for (String path : argument.originalStringValues()) {
        if (path.contains("\\") && !Files.exists(terminal.resolve(Path.of(path)))) {
          terminal.warnOnce(
              "%s: a backslash does not separate folders on this system. Did you mean %s?"
                  .formatted(path, path.replace('\\', '/')));
        }
      }
    }
  }

  /**
   * Every positional argument counts as a path, since the FILE:LINE of {@code explain} is read as a
   * string.
   */
  private static boolean isPath(ArgSpec argument) {
    return argument.isPositional() || List.of(argument.auxiliaryTypes()).contains(Path.class);
  }
}
