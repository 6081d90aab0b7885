package org.coboldeadcode.fix;

import java.util.Arrays;
import java.util.List;
import org.coboldeadcode.analysis.UnitAnalysis;
import org.coboldeadcode.edit.Draft;
import org.coboldeadcode.edit.UnsafeEditException;
import org.coboldeadcode.fix.plan.EditPlan;
import org.coboldeadcode.fix.plan.EditableText;
import org.jspecify.annotations.Nullable;

/**
 * A program with some fixes of one stage planned, made and verified.
 *
 * @param edited null when the plan changes nothing, or was refused
 * @param refusal a sentence on why the edit cannot be made, or null
 */
record EditTrial(
    List<Outcome> outcomes, Draft draft, @Nullable UnitAnalysis edited, @Nullable String refusal) {
  static EditTrial of(
      Workspace workspace, UnitAnalysis before, Draft draft, List<FixCandidate> candidates) {
    try {
      EditPlan plan =
          FixCandidate.plan(
              candidates, before, EditableText.ownFile(before.unit()), workspace.options());
      Draft next = draft.then(plan.lines());
      byte[] bytes = next.bytes();
      if (Arrays.equals(bytes, before.unit().text().file().text().bytes())) {
        return new EditTrial(FixCandidate.outcomes(candidates, plan), draft, null, null);
      }
      UnitAnalysis after = workspace.analyze(draft.stored().path(), bytes);
      return workspace
          .difference(candidates.get(0).stage(), before, after, plan.removedText())
          .map(difference -> refused(draft, "The verifier refused the edit: " + difference + "."))
          .orElse(new EditTrial(FixCandidate.outcomes(candidates, plan), next, after, null));
    } catch (UnsafeEditException e) {
      return refused(draft, e.reason());
    }
  }

  private static EditTrial refused(Draft draft, String refusal) {
    return new EditTrial(List.of(), draft, null, refusal);
  }
}
