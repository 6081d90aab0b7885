package org.coboldeadcode.analysis.discovery;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.coboldeadcode.analysis.settings.FileSettings;
import org.coboldeadcode.findings.Diagnostic;
import org.coboldeadcode.preprocess.Limits;
import org.coboldeadcode.preprocess.RefusedException;
import org.coboldeadcode.source.SourceFile;
import org.coboldeadcode.source.SourceReader;
import org.jspecify.annotations.Nullable;

/** Reads members. One that is too large is refused with a {@link RefusedException}. */
public final class MemberLoader {
  /** LF, CR and NEL; and NEL and LF in EBCDIC. */
  private static final String LINE_ENDS = "\n\r\u0085\u0015%";

  private final FileSettings settings;
  private final SourceReader reader;

  public MemberLoader(FileSettings settings, SourceReader reader) {
    this.settings = settings;
    this.reader = reader;
  }

  public FileSettings settings() {
    return settings;
  }

  /** The error for a file that cannot be read. */
  public static Diagnostic unreadable(String name, IOException cause) {
    String why =
        cause instanceof AccessDeniedException
            ? "permission denied"
            : String.valueOf(cause.getMessage());
    return Diagnostic.error(name, 0, "It cannot be read: " + why + ".");
  }

  public SourceFile read(Path path) throws IOException {
    Path file = resolve(path);
    return new SourceFile(file, settings.nameOf(file), bytesAt(file), settings.source());
  }

  public byte[] bytesOf(Path path) throws IOException {
    return bytesAt(resolve(path));
  }

  /** The member, or null if it cannot be had, in which case the error is passed on. */
  public @Nullable SourceFile readOrReport(String name, Consumer<Diagnostic> errors) {
    return orReport(name, this::read, errors);
  }

  /** The bytes, or null if they cannot be had, in which case the error is passed on. */
  public byte @Nullable [] bytesOrReport(String name, Consumer<Diagnostic> errors) {
    return orReport(name, this::bytesOf, errors);
  }

  private interface Loading<T> {
    T load(Path path) throws IOException;
  }

  private static <T> @Nullable T orReport(
      String name, Loading<T> loading, Consumer<Diagnostic> errors) {
    try {
      return loading.load(Path.of(name));
    } catch (IOException e) {
      errors.accept(unreadable(name, e));
    } catch (RefusedException e) {
      errors.accept(e.diagnostic());
    }
    return null;
  }

  private Path resolve(Path path) {
    return settings.baseDirectory().resolve(path).normalize();
  }

  private byte[] bytesAt(Path path) throws IOException {
    if (Files.exists(path) && Files.size(path) > Limits.FILE_BYTES) {
      throw new RefusedException(
          settings.nameOf(path),
          1,
          "The file is larger than " + (Limits.FILE_BYTES >> 20) + " MiB.");
    }
    byte[] bytes = reader.read(path);
    if (bytes.length > Limits.LINES && lineEndsIn(bytes) > Limits.LINES) {
      throw new RefusedException(
          settings.nameOf(path), 1, "The file has more than " + Limits.LINES + " lines.");
    }
    return bytes;
  }

  /** Each line costs memory once it is decoded, so they are counted first, in any encoding. */
  private static int lineEndsIn(byte[] bytes) {
    int[] counts = new int[256];
    for (byte each : bytes) {
      counts[each & 0xFF]++;
    }
    return LINE_ENDS.chars().map(end -> counts[end]).max().orElse(0);
  }
}
