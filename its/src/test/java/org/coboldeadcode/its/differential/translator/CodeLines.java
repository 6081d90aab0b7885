package org.coboldeadcode.its.differential.translator;

import java.util.ArrayList;
import java.util.List;

/**
 * Takes the margins and comments off a source file. No generated literal is continued or holds *>.
 */
public final class CodeLines {
  private static final int INDICATOR = 6;
  private static final int RIGHT_MARGIN = 72;

  private CodeLines() {}

  /** The code in free format, with continued words joined and no blank line. */
  public static String of(String text, boolean free) {
    List<String> code = new ArrayList<>();
    for (String line : text.lines().toList()) {
      char indicator = free || line.length() <= INDICATOR ? ' ' : line.charAt(INDICATOR);
      String words = withoutComment(free ? line : area(line)).strip();
      if (indicator == '*' || indicator == '/' || words.isEmpty() || words.startsWith(">>SOURCE")) {
        continue;
      }
      if (indicator == '-' && !code.isEmpty()) {
        code.add(code.remove(code.size() - 1) + words);
      } else {
        // A wrong indicator stays in the text, where the compiler will reject it.
        code.add(indicator == ' ' ? words : "?" + indicator + words);
      }
    }
    return String.join("\n", code) + "\n";
  }

  private static String area(String line) {
    return line.substring(
        Math.min(line.length(), INDICATOR + 1), Math.min(line.length(), RIGHT_MARGIN));
  }

  private static String withoutComment(String line) {
    int comment = line.indexOf("*>");
    return comment < 0 ? line : line.substring(0, comment);
  }
}
