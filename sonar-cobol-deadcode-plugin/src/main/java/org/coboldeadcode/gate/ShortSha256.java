package org.coboldeadcode.gate;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** The first 64 bits of a SHA-256, in hexadecimal. Baselines store it, so it must never change. */
final class ShortSha256 {
  private static final int BYTES = 8;

  private ShortSha256() {}

  static String of(byte[] bytes) {
    return hex(sha256().digest(bytes));
  }

  /** Leaves carriage returns out, since git adds them to a checkout on Windows. */
  static String ofText(Path file) throws IOException {
    MessageDigest sha = sha256();
    byte[] buffer = new byte[8192];
    try (InputStream in = Files.newInputStream(file)) {
      for (int length = in.read(buffer); length >= 0; length = in.read(buffer)) {
        int kept = 0;
        for (int i = 0; i < length; i++) {
          if (buffer[i] != '\r') {
            buffer[kept++] = buffer[i];
          }
        }
        sha.update(buffer, 0, kept);
      }
    }
    return hex(sha.digest());
  }

  private static String hex(byte[] digest) {
    return HexFormat.of().formatHex(digest, 0, BYTES);
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java has SHA-256", e);
    }
  }
}
