package org.coboldeadcode.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Finds the places at which code may pass from one line to the next. */
final class Unbreakables {
  private static final char NO_QUOTE = 0;

  /** As in NX'4142'. */
  private static final int LONGEST_LITERAL_PREFIX = 2;

  private Unbreakables() {}

  /** What stands between the blanks that lie outside literals. */
  static List<String> words(String code) {
    return split(code, at -> code.charAt(at) == ' ').stream()
        .map(String::strip)
        .filter(word -> !word.isEmpty())
        .toList();
  }

  /** A word cut where a blank would change nothing: inside its brackets, and before its period. */
  static List<String> parts(String word) {
    return split(
        word,
        at -> {
          char before = word.charAt(at - 1);
          char next = word.charAt(at);
          return before == '(' || next == ')' || (next == '.' && at == word.length() - 1);
        });
  }

  /**
   * What a continuation line starts with if the word is cut before this offset: the quote of an
   * open literal, or nothing inside a name. Null where it must not be cut.
   */
  static @Nullable String reopening(String word, int cut) {
    char quote = NO_QUOTE;
    for (int at = 0; at < cut; at++) {
      quote = after(quote, word.charAt(at));
    }
    if (quote != NO_QUOTE) {
      return cut > word.indexOf(quote) + 1 && !Character.isLowSurrogate(word.charAt(cut))
          ? String.valueOf(quote)
          : null;
    }
    String next = word.substring(cut, Math.min(word.length(), cut + LONGEST_LITERAL_PREFIX + 1));
    return Character.isLetterOrDigit(word.charAt(cut - 1))
            && Character.isLetterOrDigit(word.charAt(cut))
            && next.chars().noneMatch(Unbreakables::isQuote)
        ? ""
        : null;
  }

  private static List<String> split(String text, IntPredicate startsPart) {
    List<String> parts = new ArrayList<>();
    char quote = NO_QUOTE;
    int start = 0;
    for (int at = 0; at < text.length(); at++) {
      if (at > start && quote == NO_QUOTE && startsPart.test(at)) {
        parts.add(text.substring(start, at));
        start = at;
      }
      quote = after(quote, text.charAt(at));
    }
    parts.add(text.substring(start));
    return parts;
  }

  /** A doubled quote closes its literal and opens it again, so nothing is cut between the two. */
  private static char after(char open, char next) {
    if (open == NO_QUOTE) {
      return isQuote(next) ? next : NO_QUOTE;
    }
    return next == open ? NO_QUOTE : open;
  }

  private static boolean isQuote(int c) {
    return c == '\'' || c == '"';
  }
}
