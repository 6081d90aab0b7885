package org.coboldeadcode.analysis;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.coboldeadcode.preprocess.Limits;
import org.coboldeadcode.preprocess.RefusedException;
import org.coboldeadcode.source.SourceReader;

/** Reads members, within the limit on their size. */
final class Sources {
  /** LF, CR and NEL; and NEL and LF in EBCDIC. */
  private static final String LINE_ENDS = "\n\r\u0085\u0015%";

  private Sources() {}

  static byte[] bytesOf(Path path, SourceReader reader, Settings settings) throws IOException {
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
