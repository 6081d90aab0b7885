package org.coboldeadcode.checks;

import java.util.List;
import org.coboldeadcode.ast.Procedure;
import org.coboldeadcode.ast.Sentence;
import org.coboldeadcode.findings.Family;

/** Reports sections that control can enter neither at the header nor at any paragraph. */
final class UnreachableSectionCheck extends CobolCheck {
  UnreachableSectionCheck() {
    super(Family.UNREACHABLE, true);
  }

  @Override
  public void visit(Procedure.Section section, CheckContext context) {
    UnreachableRegions unreachable = context.facts().unreachable();
    if (unreachable.isRegion(section)) {
      context.report(unreachable.issueFor(section));
    }
  }

  @Override
  public void visitSentences(List<Sentence> sentences, CheckContext context) {}
}
