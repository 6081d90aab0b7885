package org.coboldeadcode.patch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.InflaterInputStream;

/** The working tree of a git repository, as {@code git apply} sees it. Nothing in it is written. */
final class WorkTree {
  /** A hook gets these for its own repository. */
  private static final List<String> INHERITED =
      List.of("GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE", "GIT_ALTERNATE_OBJECT_DIRECTORIES");

  private static final Set<String> NO_CONVERSION =
      Set.of("unspecified", "unset", "", "utf-8", "utf8");

  private final Path top;

  private WorkTree(Path top) {
    this.top = top;
  }

  /** The one that holds a folder, given by its real path. */
  static Optional<WorkTree> around(Path folder) {
    return Stream.iterate(folder, Objects::nonNull, Path::getParent)
        .filter(WorkTree::isTop)
        .findFirst()
        .map(WorkTree::new);
  }

  /** In a submodule or a linked working tree, {@code .git} is a file. */
  private static boolean isTop(Path folder) {
    return Files.isRegularFile(folder.resolve(".git")) || Files.exists(folder.resolve(".git/HEAD"));
  }

  Path top() {
    return top;
  }

  /** Those of these paths that git converts to UTF-8 before it applies a patch. */
  Set<String> reencoded(List<String> paths) throws IOException {
    byte[] input = String.join("\0", paths).getBytes(UTF_8);
    String[] answer =
        inScratch(
                scratch ->
                    git(scratch, input, "check-attr", "-z", "--stdin", "working-tree-encoding"))
            .split("\0", -1);
    Set<String> found = new HashSet<>();
    // Each answer is a path, the attribute's name and its value.
    for (int i = 0; i + 2 < answer.length; i += 3) {
      if (!NO_CONVERSION.contains(answer[i + 2].toLowerCase(Locale.ROOT))) {
        found.add(answer[i]);
      }
    }
    return found;
  }

  /**
   * What git makes of these bytes at this path. Only git can say: its converter and Java's disagree
   * on the line ends of EBCDIC, for one.
   */
  byte[] converted(String path, byte[] bytes) throws IOException {
    return inScratch(
        scratch -> {
          String id = git(scratch, bytes, "hash-object", "-w", "--stdin", "--path=" + path).strip();
          Path loose = scratch.resolve(id.substring(0, 2)).resolve(id.substring(2));
          try (InputStream object = new InflaterInputStream(Files.newInputStream(loose))) {
            // A loose object is its type and length, a zero byte, and its content.
            int inHeader;
            do {
              inHeader = object.read();
            } while (inHeader > 0);
            return object.readAllBytes();
          }
        });
  }

  private interface ScratchWork<T> {
    T run(Path scratch) throws IOException;
  }

  private static <T> T inScratch(ScratchWork<T> work) throws IOException {
    Path scratch = Files.createTempDirectory("cobol-deadcode");
    try {
      return work.run(scratch);
    } finally {
      try (Stream<Path> files = Files.walk(scratch)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          // Git makes its objects read-only, and Windows deletes no such file.
          file.toFile().setWritable(true);
          Files.delete(file);
        }
      }
    }
  }

  /** Files stand in for pipes, which could fill up and block both sides. */
  private String git(Path scratch, byte[] input, String... arguments) throws IOException {
    List<String> command =
        new ArrayList<>(List.of("git", "-c", "core.fsmonitor=false", "-c", "core.safecrlf=false"));
    command.addAll(List.of(arguments));
    Path errors = scratch.resolve("errors");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(top.toFile())
            .redirectInput(Files.write(scratch.resolve("input"), input).toFile())
            .redirectError(errors.toFile());
    INHERITED.forEach(builder.environment()::remove);
    builder.environment().put("GIT_OBJECT_DIRECTORY", scratch.toString());
    Process process = builder.start();
    try (InputStream out = process.getInputStream()) {
      String answer = new String(out.readAllBytes(), UTF_8);
      if (process.waitFor() != 0) {
        String complaint = new String(Files.readAllBytes(errors), UTF_8);
        throw new IOException("git says: " + complaint.strip().replaceAll("\\s+", " "));
      }
      return answer;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("Interrupted while git was running");
    }
  }
}
