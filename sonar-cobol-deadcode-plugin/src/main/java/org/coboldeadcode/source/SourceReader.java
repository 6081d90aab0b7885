package org.coboldeadcode.source;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Where the bytes of members come from: the disk, a git revision, or edits not yet written. */
@FunctionalInterface
public interface SourceReader {
  SourceReader DISK = Files::readAllBytes;

  byte[] read(Path path) throws IOException;
}
