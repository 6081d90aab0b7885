package org.coboldeadcode.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.coboldeadcode.analysis.Settings;
import org.coboldeadcode.analysis.UsageException;
import org.coboldeadcode.write.RealPaths;

/** The folder of {@code --out-dir}, which may lie among the sources without being one of them. */
final class EditedCopiesFolder {
  private final Path given;
  private final Path folder;
  private final Path base;

  /** The real paths of all that the user named as source. */
  private final List<Path> sources = new ArrayList<>();

  /** The path of a copy within the folder is that of its original within {@code base}. */
  EditedCopiesFolder(Path given, Path base, List<Path> roots, Settings settings)
      throws IOException {
    this.given = given;
    this.base = base;
    folder = RealPaths.of(settings.baseDirectory().resolve(given));
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new UsageException("--out-dir " + given + " is a file, but must be a folder.");
    }
    for (Path path : Stream.concat(roots.stream(), settings.copyDirectories().stream()).toList()) {
      sources.add(RealPaths.of(path));
    }
    if (folder.equals(RealPaths.of(base))) {
      throw holdsSources();
    }
  }

  Path folder() {
    return folder;
  }

  /**
   * Whether a file is here only as an output: no path that the user named leads into the folder.
   */
  boolean holds(Path file) {
    return placeOf(file).isPresent();
  }

  /**
   * Whether the file may be a copy that an earlier run wrote. Any other program in the folder is
   * scanned, since it may include a copybook that is to be edited.
   */
  boolean isCopy(Path file) {
    return placeOf(file).map(base::resolve).filter(Files::isRegularFile).isPresent();
  }

  private Optional<Path> placeOf(Path file) {
    try {
      Path real = RealPaths.of(file);
      boolean isNamed =
          sources.stream().anyMatch(path -> path.startsWith(folder) && real.startsWith(path));
      return real.startsWith(folder) && !isNamed
          ? Optional.of(folder.relativize(real))
          : Optional.empty();
    } catch (IOException unreadable) {
      // The scan reports a file that cannot be read.
      return Optional.empty();
    }
  }

  Path copyOf(Path file) {
    return folder.resolve(base.relativize(file));
  }

  /** Refuses a copy that would replace a source, or whatever a link leads to outside the folder. */
  void checkCopyOf(Path file) throws IOException {
    Path copy = copyOf(file);
    if (Files.exists(copy) && !holds(copy)) {
      throw holdsSources();
    }
  }

  private UsageException holdsSources() {
    return new UsageException(
        "--out-dir " + given + " holds the sources. To replace them, use --in-place.");
  }
}
