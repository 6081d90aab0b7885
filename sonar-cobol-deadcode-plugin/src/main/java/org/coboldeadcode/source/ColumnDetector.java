package org.coboldeadcode.source;

/** Finds out where column 1 lies in a file, and whether its columns count bytes or characters. */
final class ColumnDetector {
  /** A record of an IBM i source file starts with a sequence number and a date, six digits each. */
  private static final int RECORD_PREFIX = 12;

  private ColumnDetector() {}

  static Columns detect(StoredText text, int tabWidth) {
    return new Columns(
        tabWidth, countsBytes(text) ? text.charset() : null, text.hasTabs(), prefixOf(text));
  }

  private static int prefixOf(StoredText text) {
    int prefixed = 0;
    for (int n = 1; n <= text.lineCount(); n++) {
      String line = text.line(n);
      if (line.length() >= RECORD_PREFIX
          && line.chars().limit(RECORD_PREFIX).allMatch(c -> c >= '0' && c <= '9')) {
        prefixed++;
      } else if (!line.isBlank()) {
        return 0;
      }
    }
    return prefixed > 0 ? RECORD_PREFIX : 0;
  }

  /**
   * Whether a multi-byte character takes a column for each of its bytes. Lines that are padded to
   * the full card all have one length, either in bytes or in characters, and that shows which the
   * site counts.
   */
  private static boolean countsBytes(StoredText text) {
    if (text.charset().name().startsWith("UTF-16")) {
      return false;
    }
    int card = 80;
    int votes = 0;
    for (int n = 1; n <= text.lineCount(); n++) {
      int characters = text.line(n).length();
      int bytes = text.byteEnd(n) - text.byteStart(n);
      if (bytes == characters) {
        card = bytes > Columns.MARGIN ? bytes : card;
      } else if (bytes == card || characters == card) {
        votes += bytes == card ? 1 : -1;
      }
    }
    return votes > 0;
  }
}
