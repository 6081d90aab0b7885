package org.coboldeadcode.write;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;

/** Each thing that a transaction does to the disk. A test can make any of them fail. */
class Disk {
  void create(Path file, Path model, AtomicFile.Content content) throws IOException {
    Files.createDirectories(RealPaths.folderOf(file));
    try (FileChannel channel = AtomicFile.create(file)) {
      AtomicFile.fill(channel, file, model, content);
    }
  }

  /** Keeps what a file holds under a second name. A hard link needs no room. */
  void keep(Path file, Path copy) throws IOException {
    try {
      Files.createLink(copy, file);
    } catch (IOException | UnsupportedOperationException noHardLinks) {
      create(copy, file, out -> Files.copy(file, out));
    }
  }

  void rename(Path from, Path to) throws IOException {
    Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
  }

  void delete(Path file) throws IOException {
    Files.deleteIfExists(file);
  }

  /** Makes the renames in a folder outlast a power cut. */
  void flush(Path folder) {
    try (FileChannel channel = FileChannel.open(folder, StandardOpenOption.READ)) {
      channel.force(true);
    } catch (IOException unsupported) {
      // Windows does not open folders, and some network drives do not flush them.
    }
  }
}
