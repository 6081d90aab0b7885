package org.coboldeadcode.patch;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.zip.DeflaterOutputStream;

/** Git's binary patch, for files whose lines do not end in an ASCII line feed. */
final class BinaryPatch {
  private static final String BASE_85 =
      "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz!#$%&()*+-;<=>?@^_`{|}~";
  private static final String LINE_LENGTHS = BASE_85.substring(10, 62);
  private static final int DIGITS_PER_WORD = 5;

  private BinaryPatch() {}

  /** What follows the {@code diff --git} line. The second literal lets git reverse it. */
  static String of(byte[] before, byte[] after) {
    return "index "
        + blobId(before)
        + ".."
        + blobId(after)
        + "\nGIT binary patch\n"
        + literal(after)
        + literal(before);
  }

  /** The name that git gives these bytes. */
  static String blobId(byte[] bytes) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-1");
      digest.update(("blob " + bytes.length + "\0").getBytes(StandardCharsets.US_ASCII));
      return HexFormat.of().formatHex(digest.digest(bytes));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java platform has SHA-1.", e);
    }
  }

  private static String literal(byte[] bytes) {
    byte[] deflated = deflate(bytes);
    StringBuilder out = new StringBuilder("literal " + bytes.length + "\n");
    for (int at = 0; at < deflated.length; at += LINE_LENGTHS.length()) {
      int length = Math.min(LINE_LENGTHS.length(), deflated.length - at);
      out.append(LINE_LENGTHS.charAt(length - 1));
      for (int word = at; word < at + length; word += Integer.BYTES) {
        appendWord(Arrays.copyOfRange(deflated, word, word + Integer.BYTES), out);
      }
      out.append('\n');
    }
    return out.append('\n').toString();
  }

  private static void appendWord(byte[] word, StringBuilder out) {
    long value = Integer.toUnsignedLong(ByteBuffer.wrap(word).getInt());
    char[] digits = new char[DIGITS_PER_WORD];
    for (int i = digits.length - 1; i >= 0; i--) {
      digits[i] = BASE_85.charAt((int) (value % BASE_85.length()));
      value /= BASE_85.length();
    }
    out.append(digits);
  }

  private static byte[] deflate(byte[] bytes) {
    ByteArrayOutputStream deflated = new ByteArrayOutputStream();
    try (DeflaterOutputStream out = new DeflaterOutputStream(deflated)) {
      out.write(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return deflated.toByteArray();
  }
}
