package org.coboldeadcode.filenames;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Turns the wildcards that a user writes into patterns. Any character but * and ? stands for
 * itself.
 */
public final class Globs {
  private static final Pattern PART = Pattern.compile("\\*\\*/?|\\*|\\?|[^*?]+");

  private Globs() {}

  /** For the name of a program: * stands for any characters, and ? for one. */
  public static Pattern forNames(String glob) {
    return Pattern.compile(regexOf(glob.replaceAll("\\*+", "*"), "."));
  }

  /**
   * For a relative path: * and ? stay within one folder, ** does not, and a folder stands for all
   * under it. As in SonarQube, and unlike in the JDK, a leading double star may match no folder at
   * all.
   */
  public static Pattern forPaths(String glob) {
    String plain = glob.replace('\\', '/').replaceAll("^\\./|/$", "");
    return Pattern.compile(regexOf(plain, "[^/]") + "(?:/.*)?", Pattern.DOTALL);
  }

  private static String regexOf(String glob, String anyCharacter) {
    StringBuilder regex = new StringBuilder();
    Matcher part = PART.matcher(glob);
    while (part.find()) {
      regex.append(
          switch (part.group()) {
            case "**/" -> "(?:.*/)?";
            case "**" -> ".*";
            case "*" -> anyCharacter + "*";
            case "?" -> anyCharacter;
            default -> Pattern.quote(part.group());
          });
    }
    return regex.toString();
  }
}
