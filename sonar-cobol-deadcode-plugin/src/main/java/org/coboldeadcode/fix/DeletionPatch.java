package org.coboldeadcode.fix;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A patch that deletes a whole member. It quotes every byte, so it fits no other version. */
public final class DeletionPatch {
  private DeletionPatch() {}

  public static byte[] of(Path file, String path) throws IOException {
    // Latin-1 carries each byte through a string unchanged.
    String text = Files.readString(file, ISO_8859_1);
    boolean ended = text.endsWith("\n");
    String[] lines = (ended ? text.substring(0, text.length() - 1) : text).split("\n", -1);
    String patch =
        Diff.header(path)
            + "deleted file mode 100644\n--- "
            + Diff.quoted("a/" + path)
            + "\n+++ /dev/null\n@@ -1,"
            + lines.length
            + " +0,0 @@\n-"
            + String.join("\n-", lines)
            + (ended ? "\n" : "\n\\ No newline at end of file\n");
    return patch.getBytes(ISO_8859_1);
  }
}
