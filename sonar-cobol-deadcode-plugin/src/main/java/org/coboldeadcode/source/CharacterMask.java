package org.coboldeadcode.source;

/**
 * Sums up the characters of a line in one {@code long}, so that a search can skip the lines that
 * lack a character of the wanted text without decoding them. Some characters share a bit, so a
 * match still has to be confirmed.
 */
final class CharacterMask {
  /** The mask of a line that is not known to be ASCII. It matches every search. */
  static final long ANY = -1;

  /** The bit of each character, by its ASCII code. Only {@link #ANY} has the highest bit. */
  static final long[] BITS = new long[0x80];

  static {
    for (int c = ' '; c < BITS.length; c++) {
      BITS[c] = 1L << ((Character.toUpperCase(c) - ' ') % (Long.SIZE - 1));
    }
  }

  private CharacterMask() {}

  static long of(String text) {
    long mask = 0;
    for (int i = 0; i < text.length(); i++) {
      mask |= text.charAt(i) < BITS.length ? BITS[text.charAt(i)] : ANY;
    }
    return mask;
  }
}
