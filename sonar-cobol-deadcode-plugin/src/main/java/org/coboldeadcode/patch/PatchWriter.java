package org.coboldeadcode.patch;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Words patches so that {@code git apply} takes them in one folder, and {@code patch -p1} too
 * wherever it can.
 *
 * <p>Under a {@code diff --git} line, git reads a path from the top of the repository, and silently
 * skips it if it lies outside the current folder. Without that line, it reads the path from the
 * current folder, as {@code patch} does. So in a subfolder the line is left out.
 */
public final class PatchWriter {
  private final Path folder;
  private final @Nullable WorkTree workTree;

  /** The way from the top of the repository to the folder; it ends in a slash unless empty. */
  private final String prefix;

  private final Set<String> reencoded = new HashSet<>();
  private final Set<String> onlyForGit = new TreeSet<>();
  private final List<String> notes = new ArrayList<>();

  /** Prepares the patches to these files, which will be applied in this folder. */
  public PatchWriter(Path folder, List<Path> files) throws IOException {
    this.folder = folder.toRealPath();
    workTree = WorkTree.around(this.folder).orElse(null);
    prefix =
        workTree == null || workTree.top().equals(this.folder)
            ? ""
            : slashed(workTree.top().relativize(this.folder)) + "/";
    if (workTree != null && !files.isEmpty()) {
      findReencoded(workTree, files);
    }
  }

  private void findReencoded(WorkTree tree, List<Path> files) {
    try {
      List<String> paths = new ArrayList<>();
      for (Path file : files) {
        paths.add(prefix + nameOf(file));
      }
      reencoded.addAll(tree.reencoded(paths));
    } catch (IOException e) {
      notes.add(
          "git could not be asked about working-tree-encoding (%s). git apply will refuse the patch to a file that has it."
              .formatted(e.getMessage()));
    }
  }

  /**
   * The folder in which to apply patches to files under these paths: the preferred one if it holds
   * them all, else the nearest that does. A patch cannot name a file outside its folder.
   */
  public static Optional<Path> folderFor(Path preferred, List<Path> paths) {
    return Stream.concat(
            Stream.of(preferred), Stream.iterate(paths.get(0), Objects::nonNull, Path::getParent))
        .filter(Files::isDirectory)
        .filter(folder -> paths.stream().allMatch(path -> path.startsWith(folder)))
        .findFirst();
  }

  /** The patch to one file. It fails if git cannot read the file in its declared encoding. */
  public byte[] patch(Path file, FileDiff stored) throws IOException {
    String name = nameOf(file);
    FileDiff diff = stored;
    if (workTree != null && reencoded.contains(prefix + name)) {
      diff =
          stored.convertedTo(
              workTree.converted(prefix + name, stored.bytesBefore()),
              workTree.converted(prefix + name, stored.bytesAfter()));
      onlyForGit.add(name);
    }
    if (!diff.isText() || needsFullPath(name)) {
      onlyForGit.add(name);
      return diff.gitPatch(prefix + name);
    }
    return worded(name, diff);
  }

  /** A diff of text for people to read, whatever git would make of it. */
  public byte[] forReading(Path file, FileDiff text) throws IOException {
    return worded(nameOf(file), text);
  }

  /** Sentences on where the patches so far do not apply. */
  public List<String> notes() {
    List<String> all = new ArrayList<>(notes);
    if (!onlyForGit.isEmpty()) {
      String others = onlyForGit.size() > 1 ? " and " + (onlyForGit.size() - 1) + " more" : "";
      all.add(
          "Only git apply, not patch, takes the edit to %s%s."
              .formatted(onlyForGit.iterator().next(), others));
    }
    return all;
  }

  private byte[] worded(String name, FileDiff diff) {
    return prefix.isEmpty() ? diff.gitPatch(name) : diff.plainPatch(name);
  }

  /**
   * Git guesses that a path which begins like the subfolder starts at the top. In {@code pay}, it
   * would take {@code pay/A.cbl} for {@code A.cbl}.
   */
  private boolean needsFullPath(String name) {
    return !prefix.isEmpty()
        && Stream.of(name, "a/" + name, "b/" + name).anyMatch(path -> path.startsWith(prefix));
  }

  /** Neither tool edits a file through a symbolic link. */
  private String nameOf(Path file) throws IOException {
    Path real = file.toRealPath();
    if (!real.startsWith(folder)) {
      throw new FileSystemException(
          file.toString(), null, "it lies outside " + folder + ", so no patch there can name it");
    }
    return slashed(folder.relativize(real));
  }

  private static String slashed(Path path) {
    return path.toString().replace(path.getFileSystem().getSeparator(), "/");
  }
}
