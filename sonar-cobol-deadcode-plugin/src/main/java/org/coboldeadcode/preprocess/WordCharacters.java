package org.coboldeadcode.preprocess;

/** Tells which characters are blanks, digits, quotes and parts of a COBOL word. */
final class WordCharacters {
  private static final boolean[] ASCII_WORD_PARTS = new boolean[0x80];

  static {
    for (char c = 0; c < ASCII_WORD_PARTS.length; c++) {
      ASCII_WORD_PARTS[c] = Character.isLetterOrDigit(c) || "-_$#@".indexOf(c) >= 0;
    }
  }

  private WordCharacters() {}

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
