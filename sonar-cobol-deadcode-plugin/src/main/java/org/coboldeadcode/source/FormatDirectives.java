package org.coboldeadcode.source;

import java.util.BitSet;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the {@code >>SOURCE FORMAT} and {@code $SET SOURCEFORMAT} directives of a file. */
final class FormatDirectives {
  private static final Pattern DIRECTIVE =
      Pattern.compile(
          "^(?:[^*'\"]{0,6}?|\\s*)\\s*(?:>>\\s*SOURCE(?:\\s+FORMAT)?(?:\\s+IS)?\\s+"
              + "|(?:\\$|>>)\\s*SET\\b.*?SOURCE-?FORMAT\\s*[\"'(]\\s*)(FIXED|FREE|VARIABLE)",
          Pattern.CASE_INSENSITIVE);

  private FormatDirectives() {}

  /** Visits the number of each directive's line, with the format that it sets. */
  static void forEachIn(StoredText text, BiConsumer<Integer, SourceFormat> action) {
    BitSet marked = text.linesWith("$");
    marked.or(text.linesWith(">>"));
    for (int n = marked.nextSetBit(0); n >= 0; n = marked.nextSetBit(n + 1)) {
      String line = text.line(n);
      if (line.toUpperCase(Locale.ROOT).contains("SOURCE")) {
        Matcher matcher = DIRECTIVE.matcher(line);
        if (matcher.find()) {
          action.accept(n, SourceFormat.valueOf(matcher.group(1).toUpperCase(Locale.ROOT)));
        }
      }
    }
  }
}
