package org.coboldeadcode.fix;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.coboldeadcode.patch.FileDiff;

/** A patch that deletes a whole member. It quotes every byte, so it fits no other version. */
public final class DeletionPatch {
  private DeletionPatch() {}

  public static byte[] of(Path file, String path) throws IOException {
    return FileDiff.deleting(Files.readAllBytes(file)).gitPatch(path);
  }
}
