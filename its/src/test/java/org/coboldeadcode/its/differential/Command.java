package org.coboldeadcode.its.differential;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A process that has run to its end. */
record Command(int status, String output, String errors) {
  private static final int MOST_MINUTES = 20;

  static Command run(Path folder, List<String> words) throws IOException, InterruptedException {
    Path output = folder.resolveSibling(folder.getFileName() + ".out");
    Path errors = folder.resolveSibling(folder.getFileName() + ".err");
    Process process =
        new ProcessBuilder(words)
            .directory(folder.toFile())
            .redirectOutput(output.toFile())
            .redirectError(errors.toFile())
            .start();
    if (!process.waitFor(MOST_MINUTES, TimeUnit.MINUTES)) {
      process.destroyForcibly();
      throw new IOException(words + " did not end in " + MOST_MINUTES + " minutes");
    }
    return new Command(process.exitValue(), read(output), read(errors));
  }

  /** Any bytes can be read this way, such as those that a wrongly edited program prints. */
  static String read(Path file) throws IOException {
    return Files.readString(file, StandardCharsets.ISO_8859_1);
  }
}
