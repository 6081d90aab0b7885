package org.coboldeadcode.fix;

import java.util.ArrayList;
import java.util.List;
import org.coboldeadcode.analysis.UnitAnalysis;
import org.coboldeadcode.checks.Fix;
import org.coboldeadcode.findings.Finding;
import org.coboldeadcode.findings.Location;
import org.coboldeadcode.fix.Outcome.Status;
import org.coboldeadcode.preprocess.Inclusion;
import org.jspecify.annotations.Nullable;

/**
 * A finding that is to be fixed.
 *
 * @param startLine in the stored file
 * @param expansion the COPY that brought its text, or null in the program's own file
 */
record Candidate(
    Finding finding, int startLine, int endLine, Fix fix, @Nullable Inclusion expansion) {
  /** The selected findings in the draft's file that have a fix and are not silenced. */
  static List<Candidate> in(Draft draft, UnitAnalysis analysis, Selection selection) {
    List<Candidate> candidates = new ArrayList<>();
    for (UnitAnalysis.Reported reported : analysis.issues()) {
      Fix fix = reported.issue().fix();
      Location location = reported.finding().location();
      if (fix == null || reported.silenced() || !location.path().equals(draft.stored().name())) {
        continue;
      }
      int startLine = draft.storedLine(location.startLine());
      Finding asked = selection.asked(reported.finding(), startLine);
      if (asked != null) {
        Inclusion expansion = reported.issue().span().asStored().first().inclusion();
        candidates.add(
            new Candidate(asked, startLine, draft.storedLine(location.endLine()), fix, expansion));
      }
    }
    return candidates;
  }

  Stage stage() {
    return Stage.of(finding);
  }

  Outcome outcome(Status status, String reason) {
    return new Outcome(finding, startLine, endLine, status, reason);
  }
}
