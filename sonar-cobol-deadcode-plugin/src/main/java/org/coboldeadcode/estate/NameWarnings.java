package org.coboldeadcode.estate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.coboldeadcode.estate.ProgramSummary.Trait;
import org.coboldeadcode.findings.Diagnostic;

/** Warns of names that do not lead to exactly one program. */
final class NameWarnings {
  private NameWarnings() {}

  /**
   * Warns of a root that names no program. It is probably misspelt, and the program that was meant
   * would be reported as unused.
   */
  static List<Diagnostic> aboutRoots(NamePatterns roots, List<Component> components) {
    Set<String> unknown = new TreeSet<>(roots.plainNames());
    components.forEach(component -> unknown.removeAll(component.names()));
    String message = "These roots name no program in sight: " + Names.list(unknown) + ".";
    return unknown.isEmpty() ? List.of() : List.of(Diagnostic.warning("", 0, message));
  }

  static List<Diagnostic> aboutNamesakes(List<ProgramSummary> programs) {
    Map<String, List<Component>> byName = new TreeMap<>();
    for (ProgramSummary program : programs) {
      if (!program.is(Trait.CONTAINED)) {
        Component component = program.component();
        byName.computeIfAbsent(component.name(), key -> new ArrayList<>()).add(component);
      }
    }
    return byName.values().stream()
        .filter(same -> same.size() > 1)
        .map(NameWarnings::namesakes)
        .toList();
  }

  private static Diagnostic namesakes(List<Component> same) {
    Component first = same.get(0);
    String more = same.size() > 2 ? " and in " + (same.size() - 2) + " more" : "";
    return Diagnostic.warning(
        first.path(),
        first.location().startLine(),
        "Program %s is also defined in %s%s. A use of the name counts for each of them."
            .formatted(first.name(), same.get(1).path(), more));
  }
}
