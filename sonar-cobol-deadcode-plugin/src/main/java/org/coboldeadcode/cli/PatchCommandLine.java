package org.coboldeadcode.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The command that applies a patch, ready to be pasted into a shell. */
final class PatchCommandLine {
  private PatchCommandLine() {}

  /** For a patch, as the user named it, whose paths start at the folder {@code base}. */
  static String of(Path patch, Path base, CommandTerminal terminal) throws IOException {
    return Files.isSameFile(base, terminal.directory())
        ? "git apply " + quoted(patch)
        : "git -C " + quoted(base) + " apply " + quoted(terminal.resolve(patch));
  }

  private static String quoted(Path path) {
    String text = path.toString().replace(path.getFileSystem().getSeparator(), "/");
    return text.matches("[\\p{L}\\p{N}_./:+,@-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
  }
}
