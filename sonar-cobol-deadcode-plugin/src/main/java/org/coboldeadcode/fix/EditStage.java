package org.coboldeadcode.fix;

import java.util.List;
import org.coboldeadcode.analysis.UnitAnalysis;
import org.coboldeadcode.findings.Finding;
import org.coboldeadcode.fix.plan.CompatibleFixes;

/** The kinds of edit, in the order in which they are tried. A round makes edits of one kind. */
enum EditStage {
  /** Code that never runs and data that nothing uses. The verifier should never refuse this. */
  DEAD_CODE,
  /** Lines that no build compiles. What stays must be the same word for word. */
  LEFTOVERS,
  /** Code that runs. An edit that is beyond the verifier's proof is simply not made. */
  LIVE_CODE;

  static EditStage of(Finding finding) {
    return switch (finding.rule().family()) {
      case UNREACHABLE, UNUSED, ESTATE -> DEAD_CODE;
      case LEFTOVERS -> LEFTOVERS;
      case INEFFECTIVE, REDUNDANT, HAZARD -> LIVE_CODE;
    };
  }

  /** A refusal to remove dead code means that a verdict or the plan is wrong, so it is an error. */
  Outcome.Status whenRefused() {
    return this == DEAD_CODE ? Outcome.Status.FAILED : Outcome.Status.DECLINED;
  }

  /** The sets of candidates that one round may try, in turn. */
  List<List<FixCandidate>> batches(UnitAnalysis analysis, List<FixCandidate> candidates) {
    if (candidates.isEmpty()) {
      return List.of();
    }
    return this == LIVE_CODE
        ? CompatibleFixes.split(analysis, candidates, FixCandidate::fix)
        : List.of(candidates);
  }
}
