package org.coboldeadcode.estate;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.coboldeadcode.findings.Diagnostic;

/** The programs that the user says are started from outside the estate. */
public final class Roots {
  private final Set<String> names = new HashSet<>();
  private final List<Pattern> patterns = new ArrayList<>();

  /** Each is a name, or a pattern in which * stands for any characters and ? for one. */
  public Roots(List<String> given) {
    for (String each : given) {
      String root = each.toUpperCase(Locale.ROOT);
      if (root.contains("*") || root.contains("?")) {
        String quoted = Pattern.quote(root.replaceAll("\\*+", "*"));
        patterns.add(Pattern.compile(quoted.replace("*", "\\E.*\\Q").replace("?", "\\E.\\Q")));
      } else {
        names.add(Names.member(root));
      }
    }
  }

  boolean isEmpty() {
    return names.isEmpty() && patterns.isEmpty();
  }

  /**
   * A mistyped root would get its program reported. A list of past runs names many that are gone.
   */
  Optional<Diagnostic> unmatched(List<Component> components) {
    Set<String> unknown = new TreeSet<>(names);
    components.forEach(component -> unknown.removeAll(component.names()));
    String message = "No program in sight has the name of these roots: %s.";
    return unknown.isEmpty()
        ? Optional.empty()
        : Optional.of(Diagnostic.warning("", 0, message.formatted(UnusedMembers.list(unknown))));
  }

  boolean include(Component component) {
    return component.kind().namespace() == Kind.PROGRAM
        && component.names().stream().anyMatch(this::include);
  }

  private boolean include(String name) {
    return names.contains(name)
        || patterns.stream().anyMatch(pattern -> pattern.matcher(name).matches());
  }
}
