package org.coboldeadcode.preprocess;

import java.util.Arrays;

/** Upper-cases words without making a new string for each occurrence. */
final class WordCharacters {
  /** Threads may overwrite each other's slots: words are immutable, and a miss only costs time. */
  private static final Word[] RECENT = new Word[1 << 16];

  /** Characters compare faster in an array than in a string. */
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

  private static final boolean[] ASCII_WORD_PARTS = new boolean[0x80];

  static {
    for (char c = 0; c < ASCII_WORD_PARTS.length; c++) {
      ASCII_WORD_PARTS[c] = Character.isLetterOrDigit(c) || "-_$#@".indexOf(c) >= 0;
    }
  }

  private WordCharacters() {}

  static String upperCase(char[] text, int start, int end) {
    int hash = 0;
    for (int i = start; i < end; i++) {
      hash = 31 * hash + text[i];
    }
    int slot = (hash ^ hash >>> 16) & (RECENT.length - 1);
    Word known = RECENT[slot];
    if (known == null || !matches(known.characters, text, start, end)) {
      known = new Word(Arrays.copyOfRange(text, start, end));
      RECENT[slot] = known;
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

  static boolean isBlank(char c) {
    return c <= ' ' || c == 0x3000 || c == 0xA0 || c == 0xFEFF;
  }

  static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  static boolean isQuote(char c) {
    return c == '"' || c == '\'';
  }

  static boolean isWordPart(char c) {
    return c < 0x80 ? ASCII_WORD_PARTS[c] : !isBlank(c);
  }

  static int skipBlanks(String line, int from, int end) {
    int at = from;
    while (at < end && isBlank(line.charAt(at))) {
      at++;
    }
    return at;
  }

  static String unquoted(String text) {
    return text.length() > 1 && isQuote(text.charAt(0))
        ? text.substring(1, text.length() - 1)
        : text;
  }
}
