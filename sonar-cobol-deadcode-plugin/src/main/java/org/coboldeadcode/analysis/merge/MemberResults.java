package org.coboldeadcode.analysis.merge;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.coboldeadcode.analysis.results.MemberResult;
import org.coboldeadcode.findings.Location;
import org.jspecify.annotations.Nullable;

/**
 * The results of all files, in the order of their paths. A file that calls an abend routine has
 * several: one for each time that more of them were known. The last one counts, but for the
 * copybook findings that the earlier ones propose.
 */
public final class MemberResults {
  private final List<MemberResult> all;
  private final List<MemberResult> latest;
  private final Set<String> included = new HashSet<>();

  /** Takes the results in any order. */
  public MemberResults(Collection<MemberResult> results) {
    all =
        results.stream()
            .sorted(
                Comparator.comparing(MemberResult::path)
                    .thenComparing(result -> result.basis().underCallersHandler())
                    .thenComparingInt(result -> result.basis().abendRoutines().size()))
            .toList();
    Map<Path, MemberResult> byFile = new LinkedHashMap<>();
    for (MemberResult result : all) {
      byFile.put(result.path(), result);
      included.addAll(result.outcome().copybooks());
    }
    latest = List.copyOf(byFile.values());
  }

  public List<MemberResult> all() {
    return all;
  }

  /** For each file, the result that knows the most abend routines. */
  public List<MemberResult> latest() {
    return latest;
  }

  /** The abend routines that were inferred, by the path of each calling file as reports show it. */
  public Map<String, Map<String, Location>> abendRoutines() {
    return latest.stream()
        .filter(result -> !result.basis().abendRoutines().isEmpty())
        .collect(
            Collectors.toUnmodifiableMap(
                MemberResult::name, result -> result.basis().abendRoutines()));
  }

  /** The files that were analysed under a caller's condition handler, as reports show them. */
  public Set<String> underCallersHandler() {
    return latest.stream()
        .filter(result -> result.basis().underCallersHandler())
        .map(MemberResult::name)
        .collect(Collectors.toUnmodifiableSet());
  }

  /** Whether a COPY statement of any file includes the file that reports show under this path. */
  boolean isIncluded(String name) {
    return included.contains(name);
  }

  /** The first file of which not even the COPY statements are known, if there is one. */
  @Nullable String firstUnread() {
    return all.stream()
        .filter(result -> result.reading() != MemberResult.Reading.READ)
        .map(MemberResult::name)
        .min(Comparator.naturalOrder())
        .orElse(null);
  }
}
