package org.coboldeadcode.preprocess;

/** Upper-cases words without making a new string for each occurrence. */
final class Words {
  /**
   * Threads may overwrite each other's slots: strings are immutable, and a miss only costs time.
   */
  private static final String[] RECENT = new String[1 << 15];

  private Words() {}

  static String upperCase(char[] text, int start, int end) {
    int hash = 0;
    for (int i = start; i < end; i++) {
      hash = 31 * hash + upperCase(text[i]);
    }
    int slot = (hash ^ hash >>> 15) & (RECENT.length - 1);
    String known = RECENT[slot];
    if (known != null && known.hashCode() == hash && matches(known, text, start, end)) {
      return known;
    }
    char[] upper = new char[end - start];
    for (int i = start; i < end; i++) {
      upper[i - start] = upperCase(text[i]);
    }
    String word = new String(upper);
    RECENT[slot] = word;
    return word;
  }

  private static boolean matches(String word, char[] text, int start, int end) {
    if (word.length() != end - start) {
      return false;
    }
    for (int i = start; i < end; i++) {
      if (word.charAt(i - start) != upperCase(text[i])) {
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
    return (c >= 'A' && c <= 'Z')
        || isDigit(c)
        || c == '-'
        || (c >= 'a' && c <= 'z')
        || c == '_'
        || c == '$'
        || c == '#'
        || c == '@'
        || (c > 0x7F && !isBlank(c));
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
