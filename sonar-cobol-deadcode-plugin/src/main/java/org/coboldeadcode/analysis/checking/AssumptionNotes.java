package org.coboldeadcode.analysis.checking;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.coboldeadcode.checks.CheckContext;
import org.coboldeadcode.checks.CobolCheck;
import org.coboldeadcode.checks.Issue;
import org.coboldeadcode.checks.ProgramFacts;
import org.coboldeadcode.findings.Location;

/**
 * Runs a check with and without the values that the user gave with {@code --assume}, and adds a
 * note to each issue that arises only with them.
 */
final class AssumptionNotes {
  private record Place(Location location, int firstToken) {
    static Place of(Issue issue) {
      return new Place(issue.span().asStored().location(), issue.span().first().index());
    }
  }

  private final ProgramFacts facts;
  private final Set<String> assumptions;
  private final ProgramFacts unassumed;

  AssumptionNotes(ProgramFacts facts) {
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
