package org.coboldeadcode.preprocess;

import java.util.Arrays;

/**
 * Turns the words of one member into upper-case strings. A program repeats the same few words, so
 * recent ones are remembered, and their tokens share one string. Not safe for use by several
 * threads.
 */
final class UpperCaseWords {
  private static final int FEWEST_SLOTS = 1 << 4;
  private static final int MOST_SLOTS = 1 << 14;

  /** A word as it was written, in an array since that compares faster, and in upper case. */
  private static final class Word {
    final char[] characters;
    final String text;

    Word(char[] characters) {
      this.characters = characters;
      char[] upper = new char[characters.length];
      for (int i = 0; i < upper.length; i++) {
        upper[i] = upperCase(characters[i]);
      }
      text = new String(upper);
    }
  }

  /** Indexed by hash. A word replaces the one that had its slot. */
  private final Word[] recent;

  UpperCaseWords(int lineCount) {
    recent =
        new Word
            [Integer.highestOneBit(Math.max(FEWEST_SLOTS, Math.min(lineCount * 4, MOST_SLOTS)))];
  }

  String of(char[] text, int start, int end) {
    int hash = 0;
    for (int i = start; i < end; i++) {
      hash = 31 * hash + text[i];
    }
    int slot = (hash ^ hash >>> 16) & (recent.length - 1);
    Word known = recent[slot];
    if (known == null || !matches(known.characters, text, start, end)) {
      known = new Word(Arrays.copyOfRange(text, start, end));
      recent[slot] = known;
    }
    return known.text;
  }

  private static boolean matches(char[] word, char[] text, int start, int end) {
    if (word.length != end - start) {
      return false;
    }
    for (int i = 0; i < word.length; i++) {
      if (word[i] != text[start + i]) {
        return false;
      }
    }
    return true;
  }

  private static char upperCase(char c) {
    if (c < 'a') {
      return c;
    }
    return c <= 'z' ? (char) (c - 'a' + 'A') : Character.toUpperCase(c);
  }
}
