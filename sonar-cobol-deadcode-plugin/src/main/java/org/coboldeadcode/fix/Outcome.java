package org.coboldeadcode.fix;

import org.coboldeadcode.findings.Finding;
import org.coboldeadcode.fix.plan.EditPlan;

/**
 * What became of a finding.
 *
 * @param startLine in the file as it is stored. A finding that an earlier edit exposed has its own
 *     location in the edited text.
 * @param reason a sentence on what stayed and why; empty when it was fixed
 */
public record Outcome(Finding finding, int startLine, int endLine, Status status, String reason) {
  /** How much of the edit was made. */
  public enum Status {
    FIXED,
    /** Something that the remaining code needs was kept. */
    PARTLY_FIXED,
    /** No safe edit was found. */
    DECLINED,
    /** The verifier refused the edit. */
    FAILED;

    public boolean isEdited() {
      return this == FIXED || this == PARTLY_FIXED;
    }
  }

  public static Outcome of(Finding finding, Status status, String reason) {
    return new Outcome(
        finding, finding.location().startLine(), finding.location().endLine(), status, reason);
  }

  /** The outcome, given that the file stays as it is. */
  Outcome unedited() {
    return status.isEdited()
        ? with(Status.DECLINED, reason.isEmpty() ? EditPlan.NEEDED : reason)
        : this;
  }

  Outcome with(Status other, String why) {
    return new Outcome(finding, startLine, endLine, other, why);
  }
}
