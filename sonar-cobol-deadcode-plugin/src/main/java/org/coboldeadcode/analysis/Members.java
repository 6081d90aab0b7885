package org.coboldeadcode.analysis;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.coboldeadcode.findings.Diagnostic;

/** The files under the scanned paths. */
public final class Members {
  private static final Set<String> TOOL_FOLDERS =
      Set.of(".git", ".svn", ".hg", ".scannerwork", "node_modules");

  private final Set<Path> files = new TreeSet<>();
  private final List<Diagnostic> diagnostics = new ArrayList<>();

  Members(List<Path> paths, Settings settings) {
    Set<Object> seen = new HashSet<>();
    for (Path path : paths) {
      Path start = settings.baseDirectory().resolve(path).normalize();
      if (!Files.exists(start)) {
        throw new UsageException("There is no file or folder " + path + ".");
      }
      try {
        Files.walkFileTree(
            start,
            EnumSet.of(FileVisitOption.FOLLOW_LINKS),
            Integer.MAX_VALUE,
            new Walker(settings, seen));
      } catch (IOException e) {
        diagnostics.add(unreadable(settings.nameOf(start), e));
      }
    }
  }

  /** Absolute paths, sorted. */
  public List<Path> files() {
    return List.copyOf(files);
  }

  public boolean contains(Path file) {
    return files.contains(file);
  }

  List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  static Diagnostic unreadable(String name, IOException cause) {
    String why =
        cause instanceof java.nio.file.AccessDeniedException
            ? "permission denied"
            : String.valueOf(cause.getMessage());
    return Diagnostic.error(name, 0, "It cannot be read: " + why + ".");
  }

  private final class Walker extends SimpleFileVisitor<Path> {
    private final Settings settings;
    private final Set<Object> seen;

    Walker(Settings settings, Set<Object> seen) {
      this.settings = settings;
      this.seen = seen;
    }

    @Override
    public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
      boolean skip =
          TOOL_FOLDERS.contains(String.valueOf(folder.getFileName()))
              || !isFirstSight(folder, attributes);
      return skip ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
      if (attributes.isRegularFile()) {
        files.add(file);
      }
      return FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFileFailed(Path file, IOException cause) {
      if (!(cause instanceof java.nio.file.FileSystemLoopException)) {
        diagnostics.add(unreadable(settings.nameOf(file), cause));
      }
      return FileVisitResult.CONTINUE;
    }

    /** A link may lead to a folder that is walked under its own name too. */
    private boolean isFirstSight(Path folder, BasicFileAttributes attributes) {
      return seen.add(Objects.requireNonNullElse(attributes.fileKey(), folder));
    }
  }
}
