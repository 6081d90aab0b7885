package org.coboldeadcode.write;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;

/** The files that exist only while a write is under way. A kill leaves them behind. */
public enum WorkFiles {
  /** Empty. The run that holds its lock may write in its folder and all below it. */
  TREE_LOCK(".tree-lock"),
  /** Likewise, for its folder alone. */
  FOLDER_LOCK(".folder-lock"),
  /** Text that a transaction is about to put in place, or has kept in order to put it back. */
  STAGED(".staged"),
  /** A single output, which is locked while it is being written. */
  OUTPUT(".part");

  /** The number is the version of these names and of what they mean. */
  private static final String PREFIX = ".cobol-deadcode-1-";

  private final String suffix;

  WorkFiles(String suffix) {
    this.suffix = suffix;
  }

  /** Whether it is of any of these kinds. Such a file may hold a program, but is no source. */
  public static boolean isWorkFile(Path file) {
    return String.valueOf(file.getFileName()).startsWith(PREFIX)
        && Stream.of(values()).anyMatch(kind -> kind.matches(file));
  }

  boolean matches(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.startsWith(PREFIX) && name.endsWith(suffix);
  }

  Path newPathIn(Path folder) {
    return folder.resolve(PREFIX + UUID.randomUUID() + suffix);
  }

  /** The files of this kind in a folder; none if it cannot be listed. */
  List<Path> in(Path folder) {
    List<Path> found = new ArrayList<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, this::matches)) {
      files.forEach(found::add);
      return found;
    } catch (IOException | DirectoryIteratorException unlisted) {
      return found;
    }
  }

  /** Marks a file as in use until the channel is closed or the process ends, however it ends. */
  static void hold(FileChannel channel) {
    try {
      channel.lock();
    } catch (IOException | OverlappingFileLockException noLocks) {
      // Some network drives have no locks. One run at a time must still work there.
    }
  }

  /** Deletes a file unless a running process holds it. Returns false if one does. */
  static boolean deleteUnlessHeld(Path file) {
    return unlessHeld(file, () -> discard(file));
  }

  static boolean isHeld(Path file) {
    return !unlessHeld(file, () -> {});
  }

  private static boolean unlessHeld(Path file, Runnable action) {
    if (!Files.isRegularFile(file, NOFOLLOW_LINKS)) {
      return true;
    }
    try (FileChannel channel = FileChannel.open(file, StandardOpenOption.READ)) {
      if (channel.tryLock(0, Long.MAX_VALUE, true) == null) {
        return false;
      }
      action.run();
    } catch (OverlappingFileLockException heldInThisProcess) {
      return false;
    } catch (IOException goneOrNoLocks) {
      action.run();
    }
    return true;
  }

  static void discard(Path file) {
    try {
      Files.deleteIfExists(file);
    } catch (IOException stays) {
      // It does no harm, since no scan reads it, and the next run tries again.
    }
  }
}
