package org.coboldeadcode.fix;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.coboldeadcode.analysis.UnitAnalysis;
import org.coboldeadcode.findings.Confidence;
import org.coboldeadcode.findings.Finding;
import org.coboldeadcode.source.SourceFile;

/**
 * Tells whether edits to programs may have left something dead in a copybook. Only a new scan can
 * say for sure, and this keeps that scan small.
 */
final class CopybookHints {
  private final Set<String> affected = new HashSet<>();

  /** For each copybook, the lines that all its edited includers could do without. */
  private final Map<String, BitSet> unneeded = new HashMap<>();

  synchronized void add(List<String> includedBefore, UnitAnalysis edited) {
    affected.addAll(includedBefore);
    Map<String, BitSet> reported = new HashMap<>();
    for (SourceFile file : Includers.filesOf(edited)) {
      reported.put(file.name(), new BitSet());
    }
    for (UnitAnalysis.Reported issue : edited.issues()) {
      Finding finding = issue.finding();
      BitSet lines = reported.get(finding.location().path());
      if (lines != null && finding.fixable() && finding.confidence() == Confidence.PROVEN) {
        lines.set(finding.location().startLine(), finding.location().endLine() + 1);
      }
    }
    reported.forEach((path, lines) -> unneeded.computeIfAbsent(path, first -> lines).and(lines));
  }

  /** A copybook that every edited includer dropped is now up to the others alone. */
  synchronized Set<String> suspects() {
    Set<String> suspects = new HashSet<>(affected);
    unneeded.forEach(
        (copybook, lines) -> {
          if (lines.isEmpty()) {
            suspects.remove(copybook);
          }
        });
    return suspects;
  }
}
