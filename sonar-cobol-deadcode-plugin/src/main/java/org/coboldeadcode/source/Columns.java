package org.coboldeadcode.source;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * Turns offsets in a decoded line into card columns and back. Columns count from 1.
 *
 * @param byteCharset the character set whose bytes are counted, or null to count characters
 * @param hasTabs false only if no line holds a tab
 * @param prefix how many characters stand before column 1 of each line
 */
public record Columns(int tabWidth, @Nullable Charset byteCharset, boolean hasTabs, int prefix) {
  public static final int INDICATOR = 7;
  public static final int AREA_A = 8;
  public static final int AREA_B = 12;
  public static final int MARGIN = 72;

  public Columns(int tabWidth, @Nullable Charset byteCharset, boolean hasTabs) {
    this(tabWidth, byteCharset, hasTabs, 0);
  }

  /** The column in which the character at {@code offset} starts. */
  public int columnOf(String line, int offset) {
    if (byteCharset == null && !hasTabs) {
      return offset - prefix + 1;
    }
    int column = 1;
    for (int i = prefix; i < offset; i++) {
      column = i < line.length() ? after(line.charAt(i), column) : column + 1;
    }
    return column;
  }

  /** The offset of the first character that starts in or after the column, or the line's length. */
  public int offsetOf(String line, int column) {
    return offsetOf(line, column, evenFrom(line));
  }

  /** As {@link #offsetOf(String, int)}, given the result of {@link #evenFrom} for the line. */
  int offsetOf(String line, int column, int even) {
    int at = 1;
    int offset = prefix;
    while (offset < even && at < column) {
      char c = line.charAt(offset++);
      at = c >= ' ' && c < 0x80 ? at + 1 : after(c, at);
    }
    int rest = at < column ? offset + column - at : offset;
    return rest < line.length() ? rest : line.length();
  }

  /** An offset after which the line has no tab and no character that takes several columns. */
  int evenFrom(String line) {
    return byteCharset != null ? line.length() : hasTabs ? line.lastIndexOf('\t') + 1 : 0;
  }

  private int after(char c, int column) {
    if (c == '\t') {
      return column + tabWidth - (column - 1) % tabWidth;
    }
    if (c < 0x80 || byteCharset == null) {
      return column + 1;
    }
    return column + (Character.isSurrogate(c) ? 2 : String.valueOf(c).getBytes(byteCharset).length);
  }
}
