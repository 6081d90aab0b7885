package org.coboldeadcode.write;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** Finds where a path leads, even if nothing is there yet. */
public final class RealPaths {
  /** Linux follows no more links than this in one path. */
  private static final int MAX_LINKS = 40;

  private RealPaths() {}

  /** The absolute path without symbolic links. */
  public static Path of(Path path) throws IOException {
    return of(path.toAbsolutePath(), 0);
  }

  private static Path of(Path path, int links) throws IOException {
    Path folder = path.getParent();
    if (folder == null || Files.exists(path)) {
      return path.toRealPath();
    }
    if (!Files.isSymbolicLink(path)) {
      return of(folder, links).resolve(path.getFileName()).normalize();
    }
    if (links == MAX_LINKS) {
      throw new FileSystemException(path.toString(), null, "its links form a loop");
    }
    return of(folder.resolve(Files.readSymbolicLink(path)), links + 1);
  }

  static Path folderOf(Path file) {
    return Objects.requireNonNullElse(file.getParent(), file);
  }
}
