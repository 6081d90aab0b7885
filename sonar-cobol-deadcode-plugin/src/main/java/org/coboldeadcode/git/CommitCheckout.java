package org.coboldeadcode.git;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.coboldeadcode.analysis.UsageException;

/**
 * Folders of a repository as they were at one commit. Their whole absolute paths are mirrored under
 * a temporary folder, so that relative paths stay what they are in the working copy.
 */
public final class CommitCheckout {
  private static final String SUBMODULE_MODE = "160000 ";

  private final GitRunner git;
  private final Path scratch;

  /** Reads the commit's list of files. {@code git} runs at the top of the working copy. */
  public CommitCheckout(GitRunner git, String commit, Path scratch) throws IOException {
    this.git = git;
    this.scratch = scratch;
    git.run(List.of(), "read-tree", commit);
  }

  public Path mirror(Path path) {
    return scratch.resolve("tree").resolve(path.getRoot().relativize(path));
  }

  /** The files of the commit that the working copy no longer has. */
  public List<Path> deleted() throws IOException {
    return paths("ls-files", "--deleted", "-z");
  }

  /** Writes files as a checkout would. {@code git archive} would leave out or rewrite some. */
  public void write(Set<Path> folders) throws IOException {
    List<String> files = new ArrayList<>();
    // An entry is: mode, space, object, space, stage, tab, path.
    for (String entry : git.run(List.of(), "ls-files", "--stage", "-z")) {
      String name = entry.substring(entry.indexOf('\t') + 1);
      Path path = git.directory().resolve(name);
      if (entry.startsWith(SUBMODULE_MODE)) {
        writeSubmodule(path, entry.split(" ", -1)[1], folders);
      } else if (isInside(path, folders)) {
        files.add(name);
      }
    }
    Path top = Files.createDirectories(mirror(git.directory()));
    String prefix = "--prefix=" + top.toString().replace('\\', '/') + "/";
    git.run(files, "checkout-index", "--stdin", "-z", prefix);
  }

  /**
   * Copies in today's version of the files that git ignores, such as generated copybooks, because
   * no commit holds them.
   */
  public void addIgnored(List<Path> files) throws IOException {
    Set<Path> ignored =
        new HashSet<>(paths("ls-files", "-oi", "--exclude-standard", "--directory", "-z"));
    for (Path file : files) {
      if (isInside(file, ignored) && !Files.exists(mirror(file))) {
        Files.createDirectories(mirror(file).getParent());
        Files.copy(file, mirror(file));
      }
    }
  }

  private void writeSubmodule(Path path, String commit, Set<Path> folders) throws IOException {
    boolean wanted = isInside(path, folders) || folders.stream().anyMatch(f -> f.startsWith(path));
    if (wanted && Files.exists(path.resolve(".git"))) {
      GitRunner submodule = new GitRunner(path, scratch);
      if (!submodule.ask("cat-file", "-e", commit).succeeded()) {
        throw new UsageException(
            "--since: submodule " + path + " lacks commit " + commit + ". Run git fetch in it.");
      }
      new CommitCheckout(submodule, commit, scratch).write(folders);
    }
  }

  private List<Path> paths(String... arguments) throws IOException {
    return git.run(List.of(), arguments).stream().map(git.directory()::resolve).toList();
  }

  private static boolean isInside(Path path, Set<Path> folders) {
    for (Path step = path; step != null; step = step.getParent()) {
      if (folders.contains(step)) {
        return true;
      }
    }
    return false;
  }
}
