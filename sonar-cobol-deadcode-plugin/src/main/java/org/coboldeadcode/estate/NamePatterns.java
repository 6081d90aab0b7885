package org.coboldeadcode.estate;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.coboldeadcode.filenames.Globs;

/** Names that a user gave, in which * stands for any characters and ? for one. Case is ignored. */
public final class NamePatterns {
  private final Set<String> names = new TreeSet<>();
  private final List<Pattern> patterns = new ArrayList<>();

  public NamePatterns(List<String> given) {
    for (String each : given) {
      String name = each.toUpperCase(Locale.ROOT);
      if (name.contains("*") || name.contains("?")) {
        patterns.add(Globs.forNames(name));
      } else {
        names.add(Names.member(name));
      }
    }
  }

  boolean isEmpty() {
    return names.isEmpty() && patterns.isEmpty();
  }

  /** The names that hold no wildcard, sorted. */
  Set<String> plainNames() {
    return names;
  }

  public boolean match(String upperCaseName) {
    return names.contains(upperCaseName)
        || patterns.stream().anyMatch(pattern -> pattern.matcher(upperCaseName).matches());
  }
}
