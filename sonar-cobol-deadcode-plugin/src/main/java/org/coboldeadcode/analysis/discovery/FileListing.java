package org.coboldeadcode.analysis.discovery;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.coboldeadcode.analysis.settings.FileSettings;
import org.coboldeadcode.analysis.settings.InvalidSettingException;
import org.coboldeadcode.findings.Diagnostic;

/** The files under the scanned paths. */
public final class FileListing {
  private final Set<Path> files = new TreeSet<>();
  private final List<Diagnostic> diagnostics;
  private final List<Path> copyCandidates;
  private final Set<Path> scannedNames;
  private final LinkedNames links;

  /** A file that {@code ignored} accepts is taken not to exist. */
  public FileListing(List<Path> paths, FileSettings settings, Predicate<Path> ignored) {
    List<Path> roots = new ArrayList<>();
    for (Path path : paths) {
      Path root = settings.baseDirectory().resolve(path).normalize();
      if (!Files.exists(root)) {
        throw new InvalidSettingException("There is no file or folder " + path + ".");
      }
      roots.add(root);
    }
    FileWalk scanned = new FileWalk(roots, settings, ignored);
    diagnostics = scanned.diagnostics();
    scannedNames = scanned.identities().keySet();
    Map<Path, Object> all = withCopybookFolders(scanned.identities(), settings, ignored);
    copyCandidates = all.keySet().stream().sorted().toList();
    links = new LinkedNames(all, scannedNames::contains, roots);
    scannedNames.forEach(name -> files.add(links.ownName(name)));
  }

  /** Adds the -I folders, and what lies beside a scanned file even if its folder is not scanned. */
  private static Map<Path, Object> withCopybookFolders(
      Map<Path, Object> scanned, FileSettings settings, Predicate<Path> ignored) {
    List<Path> folders = new ArrayList<>();
    for (Path directory : settings.copyDirectories()) {
      if (!Files.isDirectory(directory)) {
        throw new InvalidSettingException(
            "The copybook folder " + settings.nameOf(directory) + " does not exist.");
      }
      folders.add(settings.baseDirectory().resolve(directory).normalize());
    }
    FileWalk walk = new FileWalk(folders, settings, ignored);
    walk.identities().putAll(scanned);
    scanned.keySet().stream().map(FileListing::parentOf).distinct().forEach(walk::addFilesIn);
    return walk.identities();
  }

  /** Absolute paths, sorted. A file with several names is listed under one. */
  public List<Path> files() {
    return List.copyOf(files);
  }

  public boolean contains(Path file) {
    return files.contains(file);
  }

  /** Each name of each file that a COPY statement could mean. */
  public List<Path> copyCandidates() {
    return copyCandidates;
  }

  /** The links under the scanned paths that give a member another file name. */
  public List<Path> otherMemberNames(Path member) {
    return links.otherNames(member).stream()
        .filter(scannedNames::contains)
        .filter(name -> !Objects.equals(name.getFileName(), member.getFileName()))
        .toList();
  }

  public LinkedNames links() {
    return links;
  }

  /** An error for each file or folder that could not be listed. */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  /** The folder of a file, or the file itself if it is a root. */
  public static Path parentOf(Path file) {
    return Objects.requireNonNullElse(file.getParent(), file);
  }
}
