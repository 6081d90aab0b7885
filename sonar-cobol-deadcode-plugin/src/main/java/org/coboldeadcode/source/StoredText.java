package org.coboldeadcode.source;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A file's bytes, split into decoded lines. Each line records which bytes it came from, so an edit
 * can leave all other lines as they are. Lines count from 1.
 */
public final class StoredText {
  private static final int CARD = 80;
  private static final int CTRL_Z = 0x1A;
  private static final int NEL = 0x85;
  private static final Set<String> ASCII_EXTENSIONS = Set.of("UTF-8", "ISO-8859-1", "windows-1252");

  private final byte[] bytes;
  private final Charset charset;
  private final int unit;
  private final boolean bigEndian;
  private final boolean ebcdic;
  private final int recordLength;
  private final boolean extendsAscii;

  /**
   * Each line is decoded when it is first asked for. Two threads that share a copybook may both
   * decode a line, which is harmless since strings are immutable.
   */
  private final @Nullable String[] lines;

  private int lineCount;
  private boolean hasTabs = true;
  private int[] starts = new int[64];
  private int[] ends = new int[64];

  /** The {@link CharacterMask} of each line. */
  private long[] masks = new long[64];

  /** For each ASCII line, the offset after its last tab. */
  private int[] tabEnds = new int[64];

  /** Reads the bytes in {@code encoding}, or in the one they show when it is null. */
  public StoredText(byte[] bytes, @Nullable Charset encoding) {
    Charset marked = EncodingDetector.byteOrderMark(bytes);
    this.bytes = bytes;
    charset = marked != null ? marked : withByteOrder(encoding, bytes);
    bigEndian = charset.equals(StandardCharsets.UTF_16BE);
    unit = bigEndian || charset.equals(StandardCharsets.UTF_16LE) ? 2 : 1;
    ebcdic = !charset.equals(StandardCharsets.UTF_8) && EncodingDetector.isEbcdic(charset);
    extendsAscii = ASCII_EXTENSIONS.contains(charset.name());
    int start = marked == null ? 0 : unit == 2 ? 2 : 3;
    int end = bytes.length - (bytes.length - start) % unit;
    while (end > start && unitAt(end - unit) == CTRL_Z) {
      end -= unit;
    }
    int recordsEnd = endOfBareRecords(start, end);
    recordLength = recordsEnd > start ? CARD : 0;
    if (recordLength > 0) {
      for (int at = start; at < recordsEnd; at += CARD) {
        addLine(at, at + CARD, at + CARD, CharacterMask.ANY, at);
      }
    } else {
      splitAtLineEnds(start, end);
    }
    lines = new String[lineCount];
  }

  private static Charset withByteOrder(@Nullable Charset encoding, byte[] bytes) {
    return encoding == null || encoding.equals(StandardCharsets.UTF_16)
        ? EncodingDetector.detect(bytes)
        : encoding;
  }

  /** The stored bytes themselves, not a copy. */
  public byte[] bytes() {
    return bytes;
  }

  public Charset charset() {
    return charset;
  }

  /**
   * The record length of a file that is stored as fixed-length records with no line ends, as after
   * a binary download from z/OS. It is 0 for a file with line ends.
   */
  public int recordLength() {
    return recordLength;
  }

  /** False only if no line holds a tab. */
  public boolean hasTabs() {
    return hasTabs;
  }

  public int lineCount() {
    return lineCount;
  }

  /** The decoded line, margins and tabs included, without its line end. */
  public String line(int line) {
    String known = lines[line - 1];
    return known != null ? known : decode(line - 1);
  }

  private String decode(int index) {
    // An ASCII line reads the same in Latin-1, which is the quickest to decode.
    Charset decoder = masks[index] == CharacterMask.ANY ? charset : StandardCharsets.ISO_8859_1;
    String line = new String(bytes, starts[index], ends[index] - starts[index], decoder);
    lines[index] = line;
    return line;
  }

  /** The offset after the line's last tab: 0 if it has none, -1 if it is not known to be ASCII. */
  int tabEnd(int line) {
    return masks[line - 1] == CharacterMask.ANY ? -1 : tabEnds[line - 1];
  }

  /** The numbers of the lines that hold this text. */
  public BitSet linesWith(String text) {
    long wanted = CharacterMask.of(text);
    BitSet found = new BitSet();
    for (int i = 0; i < lineCount; i++) {
      if ((masks[i] & wanted) == wanted && line(i + 1).contains(text)) {
        found.set(i + 1);
      }
    }
    return found;
  }

  /**
   * Where the line's bytes start. For the line after the last it is where the trailer (Ctrl-Z)
   * starts, or the file's length. What stands before line 1 is the byte order mark.
   */
  public int byteStart(int line) {
    return starts[line - 1];
  }

  /** Where the line's text ends; its line end runs from there to the next line's start. */
  public int byteEnd(int line) {
    return ends[line - 1];
  }

  /**
   * Where the file's 80-byte records end, or {@code start} if it is stored as lines. A literal may
   * hold a byte that looks like a line end, so a few such bytes do not rule records out.
   */
  private int endOfBareRecords(int start, int end) {
    int last = end;
    while (last > start && (last - start) % CARD != 0 && isLineEnd(unitAt(last - unit))) {
      last -= unit;
    }
    int length = last - start;
    if (unit > 1 || length <= CARD || length % CARD != 0) {
      return start;
    }
    int lineEnds = 0;
    for (int at = start; at < last; at++) {
      lineEnds += isLineEnd(unitAt(at)) || (!ebcdic && unitAt(at) == NEL) ? 1 : 0;
    }
    return lineEnds * 8 * CARD < length ? last : start;
  }

  private void splitAtLineEnds(int start, int end) {
    starts[0] = start;
    // In Windows-1252 the byte of NEL is an ellipsis, so it ends lines only where nothing else
    // does.
    boolean nel = !ebcdic && !hasLineEnd(start, end);
    int nelLead = charset.equals(StandardCharsets.UTF_8) ? 1 : 0;
    int from = start;
    int at = start;
    int tabEnd = start;
    long empty = extendsAscii ? 0 : CharacterMask.ANY;
    long mask = empty;
    byte[] text = bytes;
    long[] bits = CharacterMask.BITS;
    int last = unit == 1 && !ebcdic ? end - 1 : 0;
    while (at < end) {
      // Printable ASCII ends no line, and is nearly all that a file holds.
      while (at < last && text[at] >= ' ') {
        mask |= bits[text[at++]];
      }
      int c = unitAt(at);
      mask |= c < bits.length ? bits[c] : CharacterMask.ANY;
      int next = at + unit;
      tabEnd = c == '\t' ? next : tabEnd;
      if (c <= 0x25 && isLineEnd(c)) {
        if (c == '\r' && next < end && unitAt(next) != '\r' && isLineEnd(unitAt(next))) {
          next += unit;
        }
        addLine(from, at, next, mask, tabEnd);
        from = next;
        mask = empty;
      } else if (nel && c == NEL && (nelLead == 0 || (at > from && unitAt(at - 1) == 0xC2))) {
        addLine(from, at - nelLead, next, mask, tabEnd);
        from = next;
        mask = empty;
      }
      at = next;
    }
    if (from < end) {
      addLine(from, end, end, mask, tabEnd);
    }
    hasTabs = ebcdic || tabEnd > start;
  }

  private boolean hasLineEnd(int start, int end) {
    for (int at = start; at < end; at += unit) {
      if (isLineEnd(unitAt(at))) {
        return true;
      }
    }
    return false;
  }

  private boolean isLineEnd(int c) {
    return c == '\r' || (ebcdic ? c == 0x15 || c == 0x25 : c == '\n');
  }

  private int unitAt(int at) {
    int first = bytes[at] & 0xFF;
    if (unit == 1) {
      return first;
    }
    int second = bytes[at + 1] & 0xFF;
    return bigEndian ? first << 8 | second : second << 8 | first;
  }

  private void addLine(int start, int end, int next, long mask, int tabEnd) {
    int index = lineCount++;
    if (index + 1 >= starts.length) {
      starts = Arrays.copyOf(starts, index * 4);
      ends = Arrays.copyOf(ends, index * 4);
      masks = Arrays.copyOf(masks, index * 4);
      tabEnds = Arrays.copyOf(tabEnds, index * 4);
    }
    starts[index] = start;
    ends[index] = end;
    starts[index + 1] = next;
    masks[index] = mask;
    tabEnds[index] = tabEnd > start ? tabEnd - start : 0;
  }
}
