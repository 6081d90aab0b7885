package org.coboldeadcode.checks;

import java.util.List;
import org.coboldeadcode.ast.Cause;
import org.coboldeadcode.ast.Program;
import org.coboldeadcode.ast.Statement;
import org.coboldeadcode.findings.Family;
import org.coboldeadcode.symbols.DataItem;
import org.coboldeadcode.values.Liveness;

/** Reports stores whose value is overwritten, on every path, before anything reads it. */
final class DeadStoreCheck extends CobolCheck {
  private static final int MOST_CAUSES = 3;

  DeadStoreCheck() {
    super(Family.INEFFECTIVE, false);
  }

  @Override
  public void visit(Program program, CheckContext context) {
    Liveness liveness = context.facts().liveness();
    for (Statement statement : context.facts().scope().statements()) {
      if (liveness.isDead(statement) && !liveness.isWriteOnly(statement)) {
        context.report(issueFor(statement, context.facts()));
      }
    }
  }

  private static Issue issueFor(Statement store, ProgramFacts facts) {
    Liveness liveness = facts.liveness();
    List<DataItem> targets = liveness.targetsOf(store);
    DataItem item =
        targets.stream()
            .filter(target -> !liveness.writeOnly().containsKey(target))
            .findFirst()
            .orElseThrow();
    Issue issue =
        Issue.on(
                store.span(),
                item.name(),
                "Remove this " + store.verb() + ", whose value in " + item + " is never read.")
            .hint(
                "On every path, "
                    + item
                    + " is set again before anything reads it. Delete the statement, or check whether another item was meant.")
            .causes(
                liveness.overwriters(store, item, MOST_CAUSES).stream()
                    .map(later -> new Cause(later.span(), "This replaces the value."))
                    .toList());
    for (DataItem target : targets) {
      issue = issue.doubt(DumpMarkers.doubtAbout(target, List.of(store), facts));
    }
    return store.span().isStoredInOnePiece() ? issue.fix(Fix.remove(store)) : issue;
  }
}
