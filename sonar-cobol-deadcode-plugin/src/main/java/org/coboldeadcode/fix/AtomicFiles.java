package org.coboldeadcode.fix;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Objects;
import java.util.UUID;

/** Writes a file so that a full disk or a kill leaves it either old or new, and whole. */
public final class AtomicFiles {
  private AtomicFiles() {}

  /** Writes through a symbolic link, and keeps the mode of a file that exists. */
  public static void write(Path file, byte[] bytes) throws IOException {
    if (Files.isRegularFile(file)) {
      checkWritable(file);
    }
    replace(file, bytes, file);
  }

  /** Gives the file the mode of {@code model}, if that exists. */
  static void replace(Path file, byte[] bytes, Path model) throws IOException {
    Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
    if (Files.exists(target) && !Files.isRegularFile(target)) {
      // A rename would put a file in the place of a pipe or a device.
      Files.write(target, bytes);
      return;
    }

    Files.createDirectories(Objects.requireNonNull(target.getParent()));
    Path temporary = target.resolveSibling("." + UUID.randomUUID() + ".tmp");
    // An interrupted run must not leave a second copy of a program for the next scan to find.
    temporary.toFile().deleteOnExit();
    try {
      try (FileChannel channel =
          FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        copyMode(model, temporary);
        ByteBuffer buffer = ByteBuffer.wrap(bytes);
        while (buffer.hasRemaining()) {
          channel.write(buffer);
        }
        channel.force(false);
      }
      Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(temporary);
    }
  }

  /** A rename needs no right to the file, and a superuser has every right, so ask the mode too. */
  static void checkWritable(Path file) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
    if (!Files.isWritable(file)
        || (view != null
            && !view.readAttributes().permissions().contains(PosixFilePermission.OWNER_WRITE))) {
      throw new FileSystemException(file.toString(), null, "the file is read-only");
    }
    if (!Files.isWritable(file.toRealPath().getParent())) {
      throw new FileSystemException(file.toString(), null, "its folder is read-only");
    }
  }

  private static void copyMode(Path model, Path file) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
    if (view == null || !Files.exists(model)) {
      return;
    }
    PosixFileAttributes attributes = Files.readAttributes(model, PosixFileAttributes.class);
    view.setPermissions(attributes.permissions());
    try {
      view.setGroup(attributes.group());
      view.setOwner(attributes.owner());
    } catch (FileSystemException notPermitted) {
      // Only a superuser may give a file away. It is then the user's own, as after any editor.
    }
  }
}
