package org.coboldeadcode.git;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.coboldeadcode.analysis.UsageException;

/** Runs git in one working copy, with an index of its own so that the user's is never written. */
public final class GitRunner {
  /** What git answered. */
  public record Answer(boolean succeeded, String out, String err) {
    /** The items of an answer to a command with {@code -z}. */
    List<String> items() {
      return Arrays.stream(out.split("\0", -1)).filter(item -> !item.isEmpty()).toList();
    }
  }

  /**
   * Git sets these variables for a hook. They are removed, since they would point git at the wrong
   * repository inside a submodule.
   */
  private static final List<String> INHERITED = List.of("GIT_DIR", "GIT_WORK_TREE");

  private final Path directory;
  private final Path scratch;

  public GitRunner(Path directory, Path scratchParent) throws IOException {
    this.directory = directory;
    this.scratch = Files.createTempDirectory(scratchParent, "git");
  }

  public Path directory() {
    return directory;
  }

  public Answer ask(String... arguments) throws IOException {
    return execute(List.of(arguments), List.of());
  }

  /**
   * Runs a command that must succeed.
   *
   * @param input items for {@code --stdin -z}
   */
  public List<String> run(List<String> input, String... arguments) throws IOException {
    Answer answer = execute(List.of(arguments), input);
    if (!answer.succeeded()) {
      throw new IOException("git " + arguments[0] + " failed: " + answer.err());
    }
    return answer.items();
  }

  /**
   * Standard input and standard error go through files, because a full pipe would block both git
   * and this process.
   */
  private Answer execute(List<String> arguments, List<String> input) throws IOException {
    List<String> command = new ArrayList<>(List.of("git", "--literal-pathspecs"));
    for (String setting : List.of("splitIndex", "sparseCheckout", "fsmonitor")) {
      command.addAll(List.of("-c", "core." + setting + "=false"));
    }
    command.addAll(arguments);
    Path in = Files.writeString(scratch.resolve("in"), String.join("\0", input), UTF_8);
    Path err = scratch.resolve("err");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(directory.toFile())
            .redirectInput(in.toFile())
            .redirectError(err.toFile());
    INHERITED.forEach(builder.environment()::remove);
    builder.environment().put("GIT_INDEX_FILE", scratch.resolve("index").toString());

    Process process = start(builder);
    try {
      String out = new String(process.getInputStream().readAllBytes(), UTF_8);
      boolean succeeded = process.waitFor() == 0;
      String complaint = new String(Files.readAllBytes(err), UTF_8);
      return new Answer(succeeded, out, complaint.strip().replaceAll("\\s+", " "));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("Interrupted while git was running");
    }
  }

  private static Process start(ProcessBuilder builder) {
    try {
      return builder.start();
    } catch (IOException e) {
      throw new UsageException(
          "--since needs git, which could not be started. Put it on the PATH, or use --baseline.");
    }
  }
}
