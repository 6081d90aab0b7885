package org.coboldeadcode.checks;

import java.util.List;
import org.coboldeadcode.ast.Branch;
import org.coboldeadcode.ast.Procedure;
import org.coboldeadcode.ast.Statement;
import org.coboldeadcode.findings.Family;

/** Reports statements that control cannot reach, in procedures that are not reported whole. */
final class UnreachableStatementCheck extends CobolCheck {
  UnreachableStatementCheck() {
    super(Family.UNREACHABLE, true);
  }

  @Override
  public void visit(Procedure.Section section, CheckContext context) {
    if (!context.facts().unreachable().isRegion(section)) {
      super.visit(section, context);
    }
  }

  @Override
  public void visit(Procedure.Paragraph paragraph, CheckContext context) {
    if (!context.facts().unreachable().isRegion(paragraph)) {
      super.visit(paragraph, context);
    }
  }

  @Override
  public void visit(Branch branch, CheckContext context) {
    // A dead branch is reported with the dead statement that holds it, or by DeadBranch if values
    // rule it out.
    if (context.flow().isLive(branch)) {
      super.visit(branch, context);
    }
  }

  @Override
  public void visitStatements(List<Statement> statements, CheckContext context) {
    UnreachableRegions unreachable = context.facts().unreachable();
    for (List<Statement> run : unreachable.runs(statements)) {
      context.report(unreachable.issueFor(run));
    }
    super.visitStatements(statements, context);
  }
}
