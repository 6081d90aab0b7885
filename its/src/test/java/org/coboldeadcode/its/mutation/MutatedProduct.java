package org.coboldeadcode.its.mutation;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.pitest.mutationtest.engine.Mutant;

/** Runs {@code fix} on one estate with mutants in the product, through a {@link FixServer}. */
final class MutatedProduct implements AutoCloseable {
  /** A folder with the files that one run edited, and how many edits the verifier refused. */
  record Run(Path edited, int refused) {}

  private final Path estate;
  private final Path scratch;
  private final Path agent;
  private Process server;

  MutatedProduct(Path estate, Path scratch) throws IOException {
    this.estate = estate;
    this.scratch = Files.createDirectories(scratch);
    agent = scratch.resolve("agent.jar");
    Manifest manifest = new Manifest();
    Attributes attributes = manifest.getMainAttributes();
    attributes.put(Attributes.Name.MANIFEST_VERSION, "1.0");
    attributes.putValue("Premain-Class", FixServer.class.getName());
    attributes.putValue("Can-Redefine-Classes", "true");
    new JarOutputStream(Files.newOutputStream(agent), manifest).close();
  }

  /** Nothing when the mutants made the run crash or never end, so that it wrote no edit. */
  Optional<Run> fix(Duration patience, Mutant... mutants) throws IOException {
    Path folder = Files.createTempDirectory(scratch, "run");
    Path classes = Files.createDirectory(folder.resolve(FixServer.CLASSES));
    for (Mutant mutant : mutants) {
      Files.write(
          classes.resolve(mutant.getDetails().getClassName().asJavaName()), mutant.getBytes());
    }
    server = server != null ? server : start();
    server.outputWriter(StandardCharsets.UTF_8).append(folder + "\n").flush();
    BufferedReader answers = server.inputReader(StandardCharsets.UTF_8);
    String answer =
        CompletableFuture.supplyAsync(() -> nextLine(answers), task -> new Thread(task).start())
            .completeOnTimeout(null, patience.toMillis(), TimeUnit.MILLISECONDS)
            .join();
    if (answer == null) {
      close();
      return Optional.empty();
    }
    return Optional.of(new Run(folder.resolve(FixServer.EDITED), Integer.parseInt(answer)));
  }

  @Override
  public void close() {
    if (server != null) {
      server.destroyForcibly();
      server = null;
    }
  }

  private Process start() throws IOException {
    return new ProcessBuilder(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Xmx512m",
                "-XX:+ExitOnOutOfMemoryError",
                "-XX:+DisplayVMOutputToStderr",
                "-javaagent:" + agent,
                "-cp",
                System.getProperty("java.class.path"),
                FixServer.class.getName(),
                estate.toString()))
        .redirectError(scratch.resolve("server.log").toFile())
        .start();
  }

  private static String nextLine(BufferedReader answers) {
    try {
      String line = answers.readLine();
      return line != null && line.matches("\\d+") ? line : null;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
