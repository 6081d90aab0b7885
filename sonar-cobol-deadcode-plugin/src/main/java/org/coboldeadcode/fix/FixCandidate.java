package org.coboldeadcode.fix;

import java.util.ArrayList;
import java.util.List;
import org.coboldeadcode.analysis.UnitAnalysis;
import org.coboldeadcode.checks.Fix;
import org.coboldeadcode.edit.Draft;
import org.coboldeadcode.findings.Finding;
import org.coboldeadcode.findings.Location;
import org.coboldeadcode.fix.Outcome.Status;
import org.coboldeadcode.fix.plan.EditPlan;
import org.coboldeadcode.fix.plan.EditableText;
import org.coboldeadcode.preprocess.Inclusion;
import org.jspecify.annotations.Nullable;

/**
 * A finding that is to be fixed.
 *
 * @param startLine in the stored file
 * @param expansion the COPY that brought its text, or null in the program's own file
 */
record FixCandidate(
    Finding finding, int startLine, int endLine, Fix fix, @Nullable Inclusion expansion) {
  /** The selected findings in the draft's file that have a fix and are not silenced. */
  static List<FixCandidate> in(Draft draft, UnitAnalysis analysis, FindingSelection selection) {
    List<FixCandidate> candidates = new ArrayList<>();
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
            new FixCandidate(
                asked, startLine, draft.storedLine(location.endLine()), fix, expansion));
      }
    }
    return candidates;
  }

  static EditPlan plan(
      List<FixCandidate> candidates, UnitAnalysis analysis, EditableText text, FixOptions options) {
    List<Fix> fixes = candidates.stream().map(FixCandidate::fix).toList();
    return new EditPlan(analysis, text, fixes, options.keepBanners());
  }

  static List<Outcome> outcomes(List<FixCandidate> candidates, EditPlan plan) {
    return candidates.stream().map(candidate -> candidate.outcomeIn(plan)).toList();
  }

  private Outcome outcomeIn(EditPlan plan) {
    String reason = plan.whyPartStays(fix);
    Status status = reason == null ? Status.FIXED : Status.PARTLY_FIXED;
    return outcome(plan.carriesOut(fix) ? status : Status.DECLINED, reason == null ? "" : reason);
  }

  EditStage stage() {
    return EditStage.of(finding);
  }

  Outcome outcome(Status status, String reason) {
    return new Outcome(finding, startLine, endLine, status, reason);
  }
}
