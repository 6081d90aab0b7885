package org.coboldeadcode.edit;

import java.util.regex.Pattern;
import org.coboldeadcode.source.Margins;
import org.coboldeadcode.source.SourceFile;

/** What kind of line a line is. A line outside the file is of no kind. */
public final class LineKinds {
  private static final Pattern LISTING_CONTROL =
      Pattern.compile("\\s*(EJECT|SKIP[123])\\s*\\.?\\s*", Pattern.CASE_INSENSITIVE);

  private LineKinds() {}

  public static boolean isComment(SourceFile file, int line) {
    if (!exists(file, line)) {
      return false;
    }
    Margins margins = file.margins(line);
    String text = file.line(line);
    return margins.isComment() || text.startsWith("*>", firstCharacter(text, margins));
  }

  public static boolean isBlank(SourceFile file, int line) {
    if (!exists(file, line)) {
      return false;
    }
    Margins margins = file.margins(line);
    return margins.indicator() == ' ' && firstCharacter(file.line(line), margins) >= margins.end();
  }

  public static boolean isCommentOrBlank(SourceFile file, int line) {
    return isComment(file, line) || isBlank(file, line);
  }

  public static boolean isListingControl(SourceFile file, int line) {
    if (!exists(file, line)) {
      return false;
    }
    Margins margins = file.margins(line);
    return LISTING_CONTROL
        .matcher(file.line(line))
        .region(margins.start(), margins.end())
        .matches();
  }

  static boolean isSeparator(char c) {
    return c <= ' ' || c == ',' || c == ';';
  }

  /** The offset at which the program text starts, or the length if there is none. */
  static int firstCharacter(String text, Margins margins) {
    int at = Math.min(margins.start(), text.length());
    while (at < text.length() && text.charAt(at) <= ' ') {
      at++;
    }
    return at;
  }

  private static boolean exists(SourceFile file, int line) {
    return line >= 1 && line <= file.lineCount();
  }
}
