package org.coboldeadcode.its.sonarqube;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** Runs other programs, and waits for what they do. */
final class Processes {
  /** Something that comes true in time. */
  interface Condition {
    boolean holds() throws IOException, InterruptedException;
  }

  private static final Duration PATIENCE = Duration.ofMinutes(15);

  private Processes() {}

  /** The JVM that runs this code; SonarQube 26 needs it to be 21 or later. */
  static String java() {
    return Path.of(System.getProperty("java.home"), "bin", "java").toString();
  }

  static String run(Path folder, List<String> command) throws IOException, InterruptedException {
    return run(new ProcessBuilder(command).directory(folder.toFile()));
  }

  /** Returns all that the program printed; a failure carries it in its message. */
  static String run(ProcessBuilder builder) throws IOException, InterruptedException {
    Process process = builder.redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException(String.join(" ", builder.command()) + " failed:\n" + output);
    }
    return output;
  }

  static void await(String what, Condition condition) throws IOException, InterruptedException {
    Instant deadline = Instant.now().plus(PATIENCE);
    while (!condition.holds()) {
      if (Instant.now().isAfter(deadline)) {
        throw new IOException("Gave up waiting for " + what + ".");
      }
      Thread.sleep(500);
    }
  }
}
