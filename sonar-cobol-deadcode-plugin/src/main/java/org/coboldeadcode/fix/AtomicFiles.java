package org.coboldeadcode.fix;

import java.io.IOException;
import java.nio.file.Path;
import org.coboldeadcode.write.AtomicFile;

/** Writes a file so that a full disk or a kill leaves it either old or new, and whole. */
public final class AtomicFiles {
  private AtomicFiles() {}

  /** Writes through a symbolic link, and keeps the mode of a file that exists. */
  public static void write(Path file, byte[] bytes) throws IOException {
    AtomicFile.write(file, out -> out.write(bytes));
  }
}
