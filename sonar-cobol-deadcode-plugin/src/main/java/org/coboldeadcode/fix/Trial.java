package org.coboldeadcode.fix;

import java.util.Arrays;
import java.util.List;
import org.coboldeadcode.analysis.UnitAnalysis;
import org.jspecify.annotations.Nullable;

/**
 * A program with some fixes of one stage planned, made and verified.
 *
 * @param edited null when the plan changes nothing, or was refused
 * @param refusal a sentence on why the edit cannot be made, or null
 */
record Trial(
    List<Outcome> outcomes, Draft draft, @Nullable UnitAnalysis edited, @Nullable String refusal) {
  static Trial of(
      Workspace workspace, UnitAnalysis before, Draft draft, List<Candidate> candidates) {
    try {
      Plan plan =
          new Plan(before, Editable.ownFile(before.unit()), candidates, workspace.options());
      Draft next = draft.then(plan.lines());
      byte[] bytes = next.bytes();
      if (Arrays.equals(bytes, before.unit().text().file().text().bytes())) {
        return new Trial(plan.outcomes(), draft, null, null);
      }
      UnitAnalysis after = workspace.analyze(draft.stored().path(), bytes);
      return candidates
          .get(0)
          .stage()
          .difference(before, after, plan.cuts())
          .map(difference -> refused(draft, "The verifier refused the edit: " + difference + "."))
          .orElse(new Trial(plan.outcomes(), next, after, null));
    } catch (UnsafeEditException e) {
      return refused(draft, e.reason());
    }
  }

  private static Trial refused(Draft draft, String refusal) {
    return new Trial(List.of(), draft, null, refusal);
  }
}
