package org.coboldeadcode.analysis.settings;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * The value of a setting that is a list. An item may hold a comma if it stands in double quotes, as
 * SonarScanner allows, or if it gives a name a COBOL literal: {@code "a, b"} and {@code SIGN=','}.
 */
public final class CommaList {
  private static final String QUOTED_ITEM = "\"((?:[^\"]++|\"\")*+)\"";
  private static final String NAMED_LITERAL =
      "[^,=]*=\\s*[A-Za-z]?(?:(?:'[^']*')++|(?:\"[^\"]*\")++)";
  private static final Pattern ITEM =
      Pattern.compile("\\s*(?:" + QUOTED_ITEM + "|" + NAMED_LITERAL + ")\\s*(?=,|$)|[^,]+");

  private CommaList() {}

  public static List<String> split(String value) {
    return ITEM.matcher(value)
        .results()
        .map(CommaList::text)
        .filter(item -> !item.isEmpty())
        .toList();
  }

  public static String join(List<String> items) {
    return items.stream()
        .map(item -> item.contains(",") ? '"' + item.replace("\"", "\"\"") + '"' : item)
        .collect(joining(","));
  }

  private static String text(MatchResult item) {
    return (item.group(1) == null ? item.group() : item.group(1).replace("\"\"", "\"")).strip();
  }
}
