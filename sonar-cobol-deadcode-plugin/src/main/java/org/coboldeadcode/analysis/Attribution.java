package org.coboldeadcode.analysis;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.coboldeadcode.checks.CheckContext;
import org.coboldeadcode.checks.CobolCheck;
import org.coboldeadcode.checks.Issue;
import org.coboldeadcode.checks.ProgramFacts;
import org.coboldeadcode.findings.Location;

/** Says so in each issue that a check would not report without the user's assumptions. */
final class Attribution {
  private record Place(Location location, int firstToken) {
    static Place of(Issue issue) {
      return new Place(issue.span().asStored().location(), issue.span().first().index());
    }
  }

  private final ProgramFacts facts;
  private final Set<String> assumptions;
  private final ProgramFacts unassumed;

  Attribution(ProgramFacts facts) {
    this.facts = facts;
    assumptions = facts.assumptions().applied();
    unassumed = assumptions.isEmpty() ? facts : facts.withoutAssumptions();
  }

  void run(CobolCheck check, Consumer<Issue> issues) {
    if (assumptions.isEmpty()) {
      check.visit(facts.program(), new CheckContext(facts, issues));
      return;
    }
    Set<Place> anyway = new HashSet<>();
    check.visit(facts.program(), new CheckContext(unassumed, issue -> anyway.add(Place.of(issue))));
    String note = " This rests on the assumption " + String.join(", ", assumptions) + ".";
    check.visit(
        facts.program(),
        new CheckContext(
            facts,
            issue ->
                issues.accept(
                    anyway.contains(Place.of(issue)) ? issue : issue.hint(issue.hint() + note))));
  }
}
