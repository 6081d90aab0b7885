package org.coboldeadcode.checks;

import java.util.ArrayList;
import java.util.List;
import org.coboldeadcode.ast.Branch;
import org.coboldeadcode.ast.Procedure;
import org.coboldeadcode.ast.Program;
import org.coboldeadcode.ast.Span;
import org.coboldeadcode.ast.Statement;
import org.coboldeadcode.findings.Family;
import org.coboldeadcode.flow.Flow;
import org.coboldeadcode.values.Evidence;
import org.coboldeadcode.values.Values;

/** Reports the branches of live statements that the values of their tests rule out. */
final class DeadBranchCheck extends CobolCheck {
  static final String KEY = "DeadBranch";

  DeadBranchCheck() {
    super(Family.UNREACHABLE, true);
  }

  @Override
  public void visit(Program program, CheckContext context) {
    Values values = context.facts().values();
    Flow flow = values.flow();
    for (Statement statement : values.decided()) {
      List<Branch> dead = new ArrayList<>(statement.branches());
      dead.removeIf(branch -> branch.statements().isEmpty() || !flow.isWhollyDead(branch));
      dead.forEach(branch -> context.report(issueFor(statement, branch, values)));
      if (dead.isEmpty() && !context.facts().assumptions().applied().isEmpty()) {
        reportRetiredTest(statement, values, context);
      }
    }
  }

  private static Issue issueFor(Statement statement, Branch branch, Values values) {
    Evidence evidence = values.evidence(values.flow().pointOf(statement), branch);
    List<Statement> body = branch.statements();
    Span span = body.get(0).span().through(body.get(body.size() - 1).span());
    String place = placeOf(statement, values.flow());
    String what = branch.kind() == Branch.Kind.BODY ? "loop body" : branch.kind() + " branch";
    Fix fold = DecidedStatementFixes.of(statement, values);
    Issue issue =
        Issue.on(span, place, "Remove the " + what + " in " + place + " that never runs.")
            .hint(
                "Control cannot arrive here: "
                    + evidence.text()
                    + ". Delete it, or correct the test or the value.")
            .causes(evidence.causes());
    Fix fix = fold != null ? fold : Fix.remove(branch);
    return (fold != null ? statement : branch).span().isStoredInOnePiece() ? issue.fix(fix) : issue;
  }

  /**
   * Reports a test that always goes one way but has no dead branch. Such a test leaves no code
   * dead, so it is reported only when the user has declared its switch retired.
   */
  private static void reportRetiredTest(Statement statement, Values values, CheckContext context) {
    Evidence evidence = values.evidence(values.flow().pointOf(statement), null);
    Fix fold = DecidedStatementFixes.of(statement, values);
    if (evidence.assumed() && fold != null && statement.span().isStoredInOnePiece()) {
      String place = placeOf(statement, values.flow());
      Span head =
          statement.branches().isEmpty()
              ? statement.span()
              : new Span(statement.span().first(), statement.branches().get(0).head().last());
      context.report(
          Issue.on(head, place, "Remove the test of a retired switch in " + place + ".")
              .hint("It always goes the same way: " + evidence.text() + ". Keep only what it runs.")
              .causes(evidence.causes())
              .fix(fold));
    }
  }

  private static String placeOf(Statement statement, Flow flow) {
    Procedure procedure = flow.procedures().at(statement.span().first());
    return procedure == null ? flow.program().name() : procedure.name().text();
  }
}
