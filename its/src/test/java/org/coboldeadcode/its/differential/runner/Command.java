package org.coboldeadcode.its.differential.runner;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** A process that has run to its end. */
public record Command(int status, String output, String errors) {
  private static final int MOST_MINUTES = 20;

  public static Command run(Path folder, List<String> words) throws IOException {
    return run(folder, words, Map.of());
  }

  static Command run(Path folder, List<String> words, Map<String, String> environment)
      throws IOException {
    Path output = folder.resolveSibling(folder.getFileName() + ".out");
    Path errors = folder.resolveSibling(folder.getFileName() + ".err");
    ProcessBuilder builder =
        new ProcessBuilder(words)
            .directory(folder.toFile())
            .redirectOutput(output.toFile())
            .redirectError(errors.toFile());
    builder.environment().putAll(environment);
    Process process = builder.start();
    if (!ends(process)) {
      process.destroyForcibly();
      throw new IOException(words + " did not end in " + MOST_MINUTES + " minutes");
    }
    return new Command(process.exitValue(), read(output), read(errors));
  }

  private static boolean ends(Process process) {
    try {
      return process.waitFor(MOST_MINUTES, TimeUnit.MINUTES);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  /** Any bytes can be read this way, such as those that a wrongly edited program prints. */
  public static String read(Path file) throws IOException {
    return Files.readString(file, StandardCharsets.ISO_8859_1);
  }
}
