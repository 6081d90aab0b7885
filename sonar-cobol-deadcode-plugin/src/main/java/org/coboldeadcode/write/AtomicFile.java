package org.coboldeadcode.write;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Objects;
import java.util.regex.Pattern;

/** Writes one file so that a full disk or a kill leaves it either old or new, and whole. */
public final class AtomicFile {
  /** What a file is to hold, which may be too large for memory. It must not close the stream. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private static final Pattern OPEN_STREAM =
      Pattern.compile("/dev/(stdout|stderr|fd/\\d+)|/proc/[^/]+/fd/\\d+");

  private AtomicFile() {}

  /** Writes through a symbolic link, keeps the mode of a file that exists, and makes its folder. */
  public static void write(Path file, Content content) throws IOException {
    if (canBeReplaced(file)) {
      checkFileWritable(file);
      write(file, file, content);
      return;
    }
    // Content that fails half-way must at least not leave a part of itself.
    ByteArrayOutputStream whole = new ByteArrayOutputStream();
    content.writeTo(whole);
    try (OutputStream out = Files.newOutputStream(file)) {
      whole.writeTo(out);
    }
  }

  /** Replaces a regular file, and gives it the mode of {@code model} if that exists. */
  public static void write(Path file, Path model, Content content) throws IOException {
    Path target = RealPaths.of(file);
    Path folder = Files.createDirectories(RealPaths.folderOf(target));
    WorkFiles.OUTPUT.in(folder).forEach(WorkFiles::deleteUnlessHeld);
    Path part = WorkFiles.OUTPUT.newPathIn(folder);
    part.toFile().deleteOnExit();
    try (FileChannel channel = create(part)) {
      WorkFiles.hold(channel);
      fill(channel, part, model, content);
      Files.move(part, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw about(file, e);
    } finally {
      WorkFiles.discard(part);
    }
  }

  /**
   * Whether a rename can put a new file there. It cannot for a pipe, a device, a stream that the
   * shell has opened, or a file in a folder that is read-only.
   */
  public static boolean canBeReplaced(Path file) throws IOException {
    return !OPEN_STREAM.matcher(file.toString()).matches()
        && (!Files.exists(file)
            || (Files.isRegularFile(file)
                && Files.isWritable(RealPaths.folderOf(file.toRealPath()))));
  }

  /** Refuses a file that is read-only, or whose folder is. */
  public static void checkReplaceable(Path file) throws IOException {
    checkFileWritable(file);
    if (!Files.isWritable(RealPaths.folderOf(file.toRealPath()))) {
      throw new FileSystemException(file.toString(), null, "its folder is read-only");
    }
  }

  /** A rename needs no right to the file, and a superuser has every right, so ask the mode too. */
  public static void checkFileWritable(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      return;
    }
    PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
    if (!Files.isWritable(file)
        || (view != null
            && !view.readAttributes().permissions().contains(PosixFilePermission.OWNER_WRITE))) {
      throw new FileSystemException(file.toString(), null, "the file is read-only");
    }
  }

  /** Why a write failed, as a clause. */
  public static String causeOf(IOException failure) {
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    return failure instanceof FileSystemException file
        ? Objects.requireNonNullElse(file.getReason(), file.getFile() + " is missing or in the way")
        : String.valueOf(failure.getMessage());
  }

  /** The failure names a work file, or no file at all. The user knows only the target. */
  static FileSystemException about(Path target, IOException failure) {
    FileSystemException named = new FileSystemException(target.toString(), null, causeOf(failure));
    named.initCause(failure);
    return named;
  }

  static FileChannel create(Path file) throws IOException {
    return FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
  }

  static void fill(FileChannel channel, Path file, Path model, Content content) throws IOException {
    copyMode(model, file);
    OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel));
    content.writeTo(out);
    out.flush();
    channel.force(false);
  }

  private static void copyMode(Path model, Path file) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
    if (view == null || !Files.exists(model)) {
      return;
    }
    PosixFileAttributes attributes = Files.readAttributes(model, PosixFileAttributes.class);
    try {
      view.setGroup(attributes.group());
      view.setOwner(attributes.owner());
    } catch (FileSystemException notPermitted) {
      // Only a superuser may give a file away. It is then the user's own, as after any editor.
    }
    if (file.getFileSystem().supportedFileAttributeViews().contains("unix")) {
      // This also carries the set-ID bits, which a change of owner clears.
      Files.setAttribute(file, "unix:mode", Files.getAttribute(model, "unix:mode"));
    } else {
      view.setPermissions(attributes.permissions());
    }
  }
}
