package org.coboldeadcode.gate;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.coboldeadcode.analysis.Analyzer;
import org.coboldeadcode.analysis.Settings;
import org.coboldeadcode.analysis.UsageException;
import org.coboldeadcode.findings.FileResult;
import org.coboldeadcode.findings.ScanResult;
import org.coboldeadcode.git.CommitCheckout;
import org.coboldeadcode.git.GitRunner;

/** A git revision to compare with. It is analysed in a temporary folder, which closing removes. */
public final class Revision implements AutoCloseable {
  private final List<Path> paths = new ArrayList<>();
  private final Path scratch;
  private final Path top;
  private final GitRunner git;
  private final CommitCheckout checkout;

  private Revision(String name, List<Path> scanned, Path scratch) throws IOException {
    this.scratch = scratch;
    for (Path path : scanned) {
      paths.add(path.toRealPath());
    }
    top = workingCopyOf(paths, scratch);
    git = new GitRunner(top, scratch);
    checkout = new CommitCheckout(git, commitOf(name, git), scratch);
  }

  /**
   * Looks the revision up, so that a mistake shows before any analysis.
   *
   * @throws UsageException when the paths are not in git, or git does not have the revision
   */
  public static Revision open(String name, List<Path> scanned) throws IOException {
    Path scratch = Files.createTempDirectory("cobol-deadcode");
    try {
      return new Revision(name, scanned, scratch);
    } catch (IOException | RuntimeException e) {
      delete(scratch);
      throw e;
    }
  }

  /** The dead code that the scanned paths had at this revision, under today's settings. */
  public Baseline baseline(Settings settings, ScanResult today, Analyzer.Progress progress)
      throws IOException {
    List<Path> copyDirectories = real(settings.copyDirectories());
    Set<Path> folders = new HashSet<>(copyDirectories);
    paths.forEach(path -> folders.add(folderOf(path)));
    checkout.write(folders);
    checkout.addIgnored(real(filesRead(settings, today)));

    List<Path> roots = formerRoots(folders);
    Settings then =
        settings.withDirectories(
            checkout.mirror(settings.baseDirectory().toRealPath()),
            copyDirectories.stream()
                .map(folder -> folder.startsWith(top) ? checkout.mirror(folder) : folder)
                .filter(Files::isDirectory)
                .toList());
    try {
      return Baseline.of(new Analyzer(then).scan(roots, progress));
    } catch (UsageException noCobolYet) {
      return Baseline.of(new ScanResult(List.of(), List.of(), List.of()));
    }
  }

  /**
   * The commit that gave a file the text that it has now, then its first parent if it has one.
   * Empty if the text is not committed, or a shallow clone has cut that commit's past off.
   */
  List<String> commitAndParentThatWrote(Path file) throws IOException {
    String name = file.toString();
    GitRunner.Answer log = git.ask("rev-list", "-1", "HEAD", "--", name);
    if (!log.succeeded()
        || log.out().isBlank()
        || !git.ask("diff", "--quiet", "--no-ext-diff", "--", name).succeeded()) {
      return List.of();
    }
    String commit = log.out().strip();
    GitRunner.Answer parent = git.ask("rev-parse", "--verify", commit + "^");
    if (parent.succeeded()) {
      return List.of(commit, parent.out().strip());
    }
    return isShallow(git) ? List.of() : List.of(commit);
  }

  /**
   * The paths to scan at the revision. If one of today's did not exist then, it may have been
   * renamed, so the files that have been deleted since are scanned too.
   */
  private List<Path> formerRoots(Set<Path> written) throws IOException {
    List<Path> roots = new ArrayList<>(paths);
    if (roots.removeIf(path -> !Files.exists(checkout.mirror(path)))) {
      List<Path> deleted = checkout.deleted();
      Set<Path> missing = new HashSet<>(deleted);
      missing.removeIf(path -> written.stream().anyMatch(path::startsWith));
      checkout.write(missing);
      roots.addAll(deleted);
    }
    return roots.stream().map(checkout::mirror).filter(Files::exists).toList();
  }

  @Override
  public void close() throws IOException {
    delete(scratch);
  }

  private static Set<Path> filesRead(Settings settings, ScanResult result) {
    Set<String> names = new HashSet<>();
    for (FileResult file : result.files()) {
      names.add(file.path());
      names.addAll(file.copybooks());
    }
    return new HashSet<>(names.stream().map(settings.baseDirectory()::resolve).toList());
  }

  /** Git names paths without symbolic links. */
  private static List<Path> real(Iterable<Path> paths) throws IOException {
    List<Path> real = new ArrayList<>();
    for (Path path : paths) {
      if (Files.exists(path)) {
        real.add(path.toRealPath());
      }
    }
    return real;
  }

  private static Path workingCopyOf(List<Path> paths, Path scratch) throws IOException {
    Path first = folderOf(paths.get(0));
    GitRunner.Answer answer = new GitRunner(first, scratch).ask("rev-parse", "--show-toplevel");
    if (!answer.succeeded()) {
      throw outsideGit(first + " is not in a git working copy (" + answer.err() + ")");
    }
    Path top = Path.of(answer.out().stripTrailing()).toRealPath();
    for (Path path : paths) {
      if (!path.startsWith(top)) {
        throw outsideGit(path + " is outside the git working copy " + top);
      }
    }
    return top;
  }

  private static UsageException outsideGit(String cause) {
    return new UsageException("--since: " + cause + ". Scan one clone, or use --baseline FILE.");
  }

  private static String commitOf(String name, GitRunner git) throws IOException {
    GitRunner.Answer commit =
        git.ask("rev-parse", "--verify", "--end-of-options", name + "^{commit}");
    if (commit.succeeded()) {
      return commit.out().strip();
    }
    throw new UsageException(
        "--since: unknown revision \""
            + name
            + (isShallow(git)
                ? "\" in this shallow clone. Fetch the history with git fetch --unshallow."
                : "\". Check its spelling, or fetch it with git fetch."));
  }

  private static boolean isShallow(GitRunner git) throws IOException {
    return git.ask("rev-parse", "--is-shallow-repository").out().strip().equals("true");
  }

  /** A program's copybooks may lie beside it. */
  private static Path folderOf(Path path) {
    return Files.isDirectory(path) ? path : Objects.requireNonNull(path.getParent());
  }

  private static void delete(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
