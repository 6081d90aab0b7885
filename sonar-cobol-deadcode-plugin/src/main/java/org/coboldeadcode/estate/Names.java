package org.coboldeadcode.estate;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.coboldeadcode.filenames.FileSuffixes;

/** The names of members, as they are compared: in upper case and without a folder. */
public final class Names {
  private static final int LISTED = 3;

  private Names() {}

  /** The last part of a path, with its suffix. */
  public static String fileName(String path) {
    int folder = Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\'));
    return path.substring(folder + 1).strip().toUpperCase(Locale.ROOT);
  }

  /** The member that a path or a called name stands for. {@code LIB.SRC(PAY01)} is PAY01. */
  public static String member(String path) {
    String name = fileName(path);
    int open = name.indexOf('(');
    int close = name.indexOf(')', open + 1);
    if (open > 0 && close > open && name.charAt(open - 1) != ' ') {
      return name.substring(open + 1, close);
    }
    int suffix = name.lastIndexOf('.');
    return suffix > 0 ? name.substring(0, suffix) : name;
  }

  static String suffix(String path) {
    return FileSuffixes.of(fileName(path));
  }

  /** Whether the text could be a whole name. */
  public static boolean isName(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (!isNamePart(text.charAt(i))) {
        return false;
      }
    }
    return !text.isEmpty();
  }

  /** The runs of characters that could be names. */
  public static List<String> in(String text) {
    List<String> names = new ArrayList<>();
    int start = 0;
    for (int at = 0; at <= text.length(); at++) {
      if (at == text.length() || !isNamePart(text.charAt(at))) {
        if (at > start) {
          names.add(text.substring(start, at));
        }
        start = at + 1;
      }
    }
    return names;
  }

  /** For a message: the first few, and how many more there are. */
  static String list(Set<String> names) {
    String first = String.join(", ", names.stream().limit(LISTED).toList());
    int more = names.size() - LISTED;
    return more > 0 ? first + " and " + more + " more" : first;
  }

  private static boolean isNamePart(char c) {
    return Character.isLetterOrDigit(c) || "@#$_-£§".indexOf(c) >= 0;
  }
}
