package org.coboldeadcode.write;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Lets one run at a time write under some folders, and clears up after a run that was killed.
 *
 * <p>A run puts a locked file in each of its folders, and then looks for those of others above and
 * below. Of two runs that overlap, at least one sees the other, withdraws, and tries again.
 */
public final class FolderLock implements AutoCloseable {
  private static final int PAUSE_MILLIS = 200;

  private final Set<Path> trees = new TreeSet<>();
  private final Set<Path> folders = new TreeSet<>();
  private final Map<Path, FileChannel> own = new HashMap<>();
  private boolean followsKilledRun;

  private FolderLock(List<Path> paths) throws IOException {
    for (Path path : paths) {
      Path real = RealPaths.of(path);
      if (Files.isDirectory(real)) {
        trees.add(real);
        folders.add(real);
      } else {
        folders.add(RealPaths.folderOf(real));
      }
    }
  }

  /**
   * Waits until no other run writes under these paths. A file stands for its folder, without the
   * folders below.
   *
   * @param waiting is told once of a folder that another run holds
   */
  public static FolderLock on(List<Path> paths, Consumer<Path> waiting) throws IOException {
    FolderLock lock = new FolderLock(paths);
    Optional<Path> busy = lock.attempt();
    busy.ifPresent(waiting);
    while (busy.isPresent()) {
      lock.close();
      pause();
      busy = lock.attempt();
    }
    return lock;
  }

  /** Whether a run had been killed here after it began to write. */
  public boolean followsKilledRun() {
    return followsKilledRun;
  }

  @Override
  public void close() {
    own.forEach(
        (file, channel) -> {
          try {
            channel.close();
          } catch (IOException nothingWasWritten) {
            // The lock ends with the process at the latest.
          }
          WorkFiles.discard(file);
        });
    own.clear();
  }

  /** Returns a folder that another run holds. If there is none, the lock is taken. */
  private Optional<Path> attempt() throws IOException {
    folders.forEach(this::claim);
    Set<Path> found = workFiles();
    for (Path file : own.keySet()) {
      // Another run has taken it for a leftover, in the moment before it was locked.
      if (!Files.exists(file)) {
        return Optional.of(RealPaths.folderOf(file));
      }
    }
    found.removeAll(own.keySet());
    Optional<Path> held =
        Stream.concat(found.stream().filter(FolderLock::isLock), locksAbove().stream())
            .filter(file -> !own.containsKey(file) && WorkFiles.isHeld(file))
            .findFirst();
    if (held.isEmpty()) {
      followsKilledRun = found.stream().anyMatch(WorkFiles.STAGED::matches);
      found.forEach(WorkFiles::deleteUnlessHeld);
    }
    return held.map(RealPaths::folderOf);
  }

  private static boolean isLock(Path file) {
    return WorkFiles.TREE_LOCK.matches(file) || WorkFiles.FOLDER_LOCK.matches(file);
  }

  private void claim(Path folder) {
    Path file =
        (trees.contains(folder) ? WorkFiles.TREE_LOCK : WorkFiles.FOLDER_LOCK).newPathIn(folder);
    try {
      FileChannel channel = AtomicFile.create(file);
      own.put(file, channel);
      file.toFile().deleteOnExit();
      WorkFiles.hold(channel);
    } catch (IOException readOnly) {
      // A folder that takes no lock may hold others that can be written. A write that fails says
      // so.
    }
  }

  private List<Path> locksAbove() {
    Set<Path> above = new HashSet<>();
    for (Path folder : folders) {
      for (Path parent = folder.getParent(); parent != null; parent = parent.getParent()) {
        above.add(parent);
      }
    }
    return above.stream().flatMap(folder -> WorkFiles.TREE_LOCK.in(folder).stream()).toList();
  }

  private Set<Path> workFiles() throws IOException {
    Set<Path> found = new TreeSet<>();
    for (Path folder : folders) {
      Files.walkFileTree(
          folder,
          Set.of(),
          trees.contains(folder) ? Integer.MAX_VALUE : 1,
          new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
              if (WorkFiles.isWorkFile(file)) {
                found.add(file);
              }
              return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException unreadable) {
              return FileVisitResult.CONTINUE;
            }
          });
    }
    return found;
  }

  /** Two runs that have both withdrawn must not come back at the same moment. */
  private static void pause() throws InterruptedIOException {
    try {
      Thread.sleep(ThreadLocalRandom.current().nextInt(PAUSE_MILLIS, 2 * PAUSE_MILLIS));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("Interrupted while waiting for another run");
    }
  }
}
