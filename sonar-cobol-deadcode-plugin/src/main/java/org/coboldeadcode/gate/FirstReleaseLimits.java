package org.coboldeadcode.gate;

import java.util.Set;
import org.coboldeadcode.findings.Finding;

/** What release 1.0.0 could prove. Its baselines do not say which source they were made from. */
final class FirstReleaseLimits {
  private static final Set<String> DEAD_CODE_RULES =
      Set.of(
          "UnreachableSection",
          "UnreachableParagraph",
          "UnreachableStatement",
          "DeadBranch",
          "UnusedDataItem",
          "UnusedConditionName",
          "UnusedFile",
          "UnusedCursor",
          "UnusedCopy");

  private FirstReleaseLimits() {}

  static boolean misses(Finding finding) {
    return finding.missedByFirstRelease() || !DEAD_CODE_RULES.contains(finding.rule().key());
  }
}
