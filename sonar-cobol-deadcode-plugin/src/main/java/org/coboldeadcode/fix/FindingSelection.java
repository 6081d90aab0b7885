package org.coboldeadcode.fix;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.coboldeadcode.findings.Confidence;
import org.coboldeadcode.findings.Finding;
import org.coboldeadcode.findings.Location;
import org.jspecify.annotations.Nullable;

/** Which findings to fix. Each round finds them anew, in a text whose lines have moved. */
@FunctionalInterface
interface FindingSelection {
  FindingSelection PROVEN =
      (found, storedLine) -> found.confidence() == Confidence.PROVEN ? found : null;

  /**
   * The finding that was asked for, of which this is what is left; null when it was not asked for.
   */
  @Nullable Finding asked(Finding found, int storedLine);

  /** These findings of the stored text, and no code that they did not hold. */
  static FindingSelection of(Collection<Finding> findings) {
    Map<String, List<Finding>> byPlace =
        findings.stream().collect(Collectors.groupingBy(f -> place(f, f.location().startLine())));
    return (found, storedLine) ->
        byPlace.getOrDefault(place(found, storedLine), List.of()).stream()
            .filter(asked -> asked.name().equals(found.name()))
            .filter(asked -> new HashSet<>(asked.content()).containsAll(found.content()))
            .findFirst()
            .orElse(null);
  }

  /** These findings, in a text that has not been edited since they were found. */
  static FindingSelection exactly(Collection<Finding> findings) {
    Set<Location> places = findings.stream().map(Finding::location).collect(Collectors.toSet());
    return (found, storedLine) ->
        places.contains(found.location()) ? PROVEN.asked(found, storedLine) : null;
  }

  private static String place(Finding finding, int line) {
    return finding.rule().key() + " " + line + " " + finding.location().path();
  }
}
