package org.coboldeadcode.analysis.discovery;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.coboldeadcode.analysis.settings.FileSettings;
import org.coboldeadcode.findings.Diagnostic;
import org.coboldeadcode.write.WorkFiles;
import org.jspecify.annotations.Nullable;

/** Lists the files under some paths, through links too, and notes what each name leads to. */
final class FileWalk extends SimpleFileVisitor<Path> {
  private static final Set<String> TOOL_FOLDERS =
      Set.of(".git", ".svn", ".hg", ".scannerwork", "node_modules");

  private final FileSettings settings;
  private final Predicate<Path> ignored;
  private final Map<Path, Object> identities = new HashMap<>();
  private final Map<Object, Path> walkedFolders = new HashMap<>();
  private final List<Diagnostic> diagnostics = new ArrayList<>();

  /**
   * Links to folders are walked last, so that a folder is listed under its real name if that is
   * among the paths.
   */
  private final TreeSet<Path> linksToFolders = new TreeSet<>();

  private @Nullable Path start;

  FileWalk(List<Path> starts, FileSettings settings, Predicate<Path> ignored) {
    this.settings = settings;
    this.ignored = ignored;
    starts.forEach(this::walk);
    while (!linksToFolders.isEmpty()) {
      Path link = linksToFolders.first();
      linksToFolders.remove(link);
      walk(link);
    }
  }

  /** For each name of a file, something that is equal for all its names. */
  Map<Path, Object> identities() {
    return identities;
  }

  List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  /** Adds the files that lie directly in a folder. One that cannot be listed adds none. */
  void addFilesIn(Path folder) {
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
      for (Path file : files) {
        if (!identities.containsKey(file) && Files.isRegularFile(file)) {
          visitFile(file, Files.readAttributes(file, BasicFileAttributes.class));
        }
      }
    } catch (IOException | DirectoryIteratorException unlisted) {
      // A copybook that is not found for this reason gets its own warning.
    }
  }

  private void walk(Path path) {
    start = path;
    try {
      Files.walkFileTree(path, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, this);
    } catch (IOException e) {
      diagnostics.add(MemberLoader.unreadable(settings.nameOf(path), e));
    }
  }

  @Override
  public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes)
      throws IOException {
    if (TOOL_FOLDERS.contains(String.valueOf(folder.getFileName()))) {
      return FileVisitResult.SKIP_SUBTREE;
    }
    if (!folder.equals(start) && Files.isSymbolicLink(folder)) {
      linksToFolders.add(folder);
      return FileVisitResult.SKIP_SUBTREE;
    }
    Object key = attributes.fileKey();
    Path firstName = walkedFolders.putIfAbsent(key == null ? folder.toRealPath() : key, folder);
    if (firstName == null) {
      return FileVisitResult.CONTINUE;
    }
    if (!firstName.equals(folder)) {
      // COPY ... OF may ask for the folder by this name.
      addFilesIn(folder);
    }
    return FileVisitResult.SKIP_SUBTREE;
  }

  @Override
  public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
    if (attributes.isRegularFile()
        && !WorkFiles.isWorkFile(file)
        && !isPatch(file)
        && !ignored.test(file)) {
      identities.put(file, identityOf(file, attributes));
    }
    return FileVisitResult.CONTINUE;
  }

  @Override
  public FileVisitResult visitFileFailed(Path file, IOException cause) {
    if (!(cause instanceof FileSystemLoopException) && !WorkFiles.isWorkFile(file)) {
      diagnostics.add(MemberLoader.unreadable(settings.nameOf(file), cause));
    }
    return FileVisitResult.CONTINUE;
  }

  /** A patch quotes COPY statements, but no build reads them. */
  private static boolean isPatch(Path file) {
    String name = String.valueOf(file.getFileName());
    return (name.contains(".patch") || name.endsWith(".diff")) && SourceDetector.holdsPatch(file);
  }

  /**
   * Windows gives files no {@code fileKey}, and some network drives give several files the same
   * one.
   */
  private static Object identityOf(Path file, BasicFileAttributes attributes) throws IOException {
    Object key = attributes.fileKey();
    return key == null
        ? file.toRealPath()
        : List.of(key, attributes.size(), attributes.lastModifiedTime());
  }
}
