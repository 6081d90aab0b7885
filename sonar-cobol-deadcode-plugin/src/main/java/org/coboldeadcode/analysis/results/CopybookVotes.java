package org.coboldeadcode.analysis.results;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.coboldeadcode.findings.Finding;

/**
 * What one file says about the copybooks that it includes. A finding in a copybook is reported only
 * if every includer votes for its lines.
 *
 * @param lines by the path of each copybook, the lines that the file's findings of each kind cover.
 *     A copybook with no lines is in use as a whole.
 * @param candidates by the name of each program in the file, its findings that lie in copybooks.
 *     They name no program themselves, so that a thousand includers can share one object.
 */
public record CopybookVotes(
    Map<String, Map<FindingKind, LineSet>> lines, Map<String, List<Finding>> candidates) {
  public static final CopybookVotes NONE = new CopybookVotes(Map.of(), Map.of());

  public CopybookVotes {
    lines = copyOf(lines, Map::copyOf);
    candidates = copyOf(candidates, List::copyOf);
  }

  /**
   * These votes, but with all of some copybooks in use, as for a program that was not understood.
   */
  public CopybookVotes usingAllOf(Collection<String> copybooks) {
    Map<String, Map<FindingKind, LineSet>> all = new HashMap<>(lines);
    copybooks.forEach(copybook -> all.put(copybook, Map.of()));
    return new CopybookVotes(all, candidates);
  }

  private static <T> Map<String, T> copyOf(Map<String, T> map, UnaryOperator<T> copier) {
    Map<String, T> copy = new HashMap<>(map);
    copy.replaceAll((key, value) -> copier.apply(value));
    return Map.copyOf(copy);
  }
}
