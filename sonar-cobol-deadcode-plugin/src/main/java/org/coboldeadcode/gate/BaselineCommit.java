package org.coboldeadcode.gate;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.coboldeadcode.analysis.Analyzer;
import org.coboldeadcode.analysis.Settings;
import org.coboldeadcode.analysis.UsageException;
import org.coboldeadcode.findings.Finding;
import org.coboldeadcode.findings.ScanResult;

/** Asks git for the source that a baseline file was written from, and analyses it again. */
final class BaselineCommit {
  private BaselineCommit() {}

  /**
   * Today's dead code that today's analysis also finds at the commit that last changed the file.
   * Nothing if git cannot tell, for a gate with a baseline file must work without git.
   */
  static Set<Finding> alreadyDead(Path file, Settings settings, List<Path> paths, ScanResult today)
      throws IOException {
    try {
      List<String> commits;
      try (Revision head = Revision.open("HEAD", paths)) {
        commits = head.commitAndParentThatWrote(file.toRealPath());
      }
      if (commits.isEmpty()) {
        return Set.of();
      }
      Set<Finding> dead = new HashSet<>(today.findings());
      baselineAt(commits.get(0), settings, paths, today).added(today).forEach(dead::remove);
      if (commits.size() > 1) {
        // That commit may have killed code after the baseline was written.
        Baseline parent = baselineAt(commits.get(1), settings, paths, today);
        parent.added(today).stream()
            .filter(finding -> parent.lists(finding.location().path()))
            .forEach(dead::remove);
      }
      return dead;
    } catch (UsageException noHistory) {
      return Set.of();
    }
  }

  private static Baseline baselineAt(
      String commit, Settings settings, List<Path> paths, ScanResult today) throws IOException {
    try (Revision revision = Revision.open(commit, paths)) {
      return revision.baseline(settings, today, Analyzer.Progress.NONE);
    }
  }
}
