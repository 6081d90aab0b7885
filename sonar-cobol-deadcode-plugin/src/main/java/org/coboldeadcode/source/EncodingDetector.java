package org.coboldeadcode.source;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds out a file's character set from its bytes. */
final class EncodingDetector {
  private static final int SAMPLE = 4096;
  private static final long HIGH_BITS = 0x8080_8080_8080_8080L;

  private EncodingDetector() {}

  static Charset detect(byte[] bytes) {
    Charset marked = byteOrderMark(bytes);
    if (marked != null) {
      return marked;
    }
    int sample = Math.min(bytes.length, SAMPLE);
    int[] zeros = new int[2];
    int ebcdic = 0;
    int ascii = 0;
    for (int i = 0; i < sample; i++) {
      int b = bytes[i] & 0xFF;
      if (b == 0) {
        zeros[i & 1]++;
      } else if (b == 0x40 || (b >= 0xC1 && b <= 0xF9)) {
        ebcdic++;
      } else if (b == ' ' || b == '\t' || b == '\n' || (b >= '0' && b <= '9')) {
        ascii++;
      }
    }
    if (Math.abs(zeros[0] - zeros[1]) > sample / 3) {
      return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }
    if (ebcdic > sample / 4 && ascii * 50 < ebcdic) {
      return Charset.forName("IBM037");
    }
    if (isAscii(bytes)) {
      return StandardCharsets.UTF_8;
    }
    byte[] foreign = aroundForeign(bytes);
    return decode(foreign, StandardCharsets.UTF_8) != null
        ? StandardCharsets.UTF_8
        : legacy(foreign);
  }

  static @Nullable Charset byteOrderMark(byte[] bytes) {
    if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
      return StandardCharsets.UTF_8;
    }
    if (startsWith(bytes, 0xFF, 0xFE)) {
      return StandardCharsets.UTF_16LE;
    }
    return startsWith(bytes, 0xFE, 0xFF) ? StandardCharsets.UTF_16BE : null;
  }

  /** Looks at eight bytes at a time. */
  private static boolean isAscii(byte[] bytes) {
    LongBuffer words = ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder()).asLongBuffer();
    long[] block = new long[Math.min(words.remaining(), SAMPLE / Long.BYTES)];
    long all = 0;
    while (words.hasRemaining()) {
      words.get(block, 0, Math.min(block.length, words.remaining()));
      for (long word : block) {
        all |= word;
      }
    }
    for (int i = bytes.length - bytes.length % Long.BYTES; i < bytes.length; i++) {
      all |= bytes[i];
    }
    return (all & HIGH_BITS) == 0;
  }

  /**
   * Keeps only the bytes outside ASCII, each with the two bytes after it, so that trying a
   * character set is quick. The first may complete a double-byte character, and the second shows
   * whether such characters stand side by side.
   */
  private static byte[] aroundForeign(byte[] bytes) {
    ByteArrayOutputStream kept = new ByteArrayOutputStream();
    for (int at = nextForeign(bytes, 0); at < bytes.length; ) {
      int next = nextForeign(bytes, at + 1);
      kept.write(bytes, at, Math.min(next - at, 3));
      at = next;
    }
    return kept.toByteArray();
  }

  private static int nextForeign(byte[] bytes, int from) {
    int at = from;
    while (at + 3 < bytes.length
        && (bytes[at] | bytes[at + 1] | bytes[at + 2] | bytes[at + 3]) >= 0) {
      at += 4;
    }
    while (at < bytes.length && bytes[at] >= 0) {
      at++;
    }
    return at;
  }

  static boolean isEbcdic(Charset charset) {
    return charset.canEncode() && " ".getBytes(charset)[0] == 0x40;
  }

  private static Charset legacy(byte[] bytes) {
    for (String name : List.of("EUC-JP", "windows-31j")) {
      Charset charset = Charset.forName(name);
      String text = decode(bytes, charset);
      if (text != null && readsAsJapanese(text)) {
        return charset;
      }
    }
    // Latin-1 maps every byte, so what Windows-1252 leaves undefined still survives an edit.
    Charset windows = Charset.forName("windows-1252");
    return decode(bytes, windows) != null ? windows : StandardCharsets.ISO_8859_1;
  }

  /**
   * Whether the decoded text is plausible Japanese. An accented Latin letter and the byte after it
   * may also decode as a kanji, but that kanji stands alone, whereas Japanese characters come in
   * runs.
   */
  private static boolean readsAsJapanese(String text) {
    int foreign = 0;
    int inRuns = 0;
    int kana = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c > 0x7F) {
        foreign++;
        kana += c >= 0x3041 && c <= 0x30FF ? 1 : 0;
        char before = i > 0 ? text.charAt(i - 1) : ' ';
        inRuns += isFullWidth(c) && isFullWidth(before) && c != before ? 1 : 0;
      }
    }
    return inRuns * 5 >= foreign * 2 || (inRuns > 0 && kana * 10 >= foreign);
  }

  private static boolean isFullWidth(char c) {
    return (c >= 0x3000 && c <= 0x9FFF) || (c >= 0xFF01 && c <= 0xFF5E);
  }

  private static @Nullable String decode(byte[] bytes, Charset charset) {
    try {
      return charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException notThisCharset) {
      return null;
    }
  }

  private static boolean startsWith(byte[] bytes, int... prefix) {
    for (int i = 0; i < prefix.length; i++) {
      if (i >= bytes.length || (bytes[i] & 0xFF) != prefix[i]) {
        return false;
      }
    }
    return true;
  }
}
