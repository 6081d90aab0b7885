package org.coboldeadcode.analysis;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.coboldeadcode.preprocess.Limits;
import org.coboldeadcode.preprocess.RefusedException;
import org.coboldeadcode.source.SourceReader;

/** Reads members, within the limit on their size. */
final class Sources {
  private Sources() {}

  static byte[] bytesOf(Path path, SourceReader reader, Settings settings) throws IOException {
    if (Files.exists(path) && Files.size(path) > Limits.FILE_BYTES) {
      throw new RefusedException(
          settings.nameOf(path),
          1,
          "The file is larger than " + (Limits.FILE_BYTES >> 20) + " MiB.");
    }
    return reader.read(path);
  }
}
