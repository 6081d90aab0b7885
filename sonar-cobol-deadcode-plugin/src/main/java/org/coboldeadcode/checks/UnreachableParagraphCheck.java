package org.coboldeadcode.checks;

import java.util.List;
import org.coboldeadcode.ast.Procedure;
import org.coboldeadcode.ast.Sentence;
import org.coboldeadcode.findings.Family;

/** Reports paragraphs that control cannot enter by PERFORM, by a jump or by falling in. */
final class UnreachableParagraphCheck extends CobolCheck {
  UnreachableParagraphCheck() {
    super(Family.UNREACHABLE, true);
  }

  @Override
  public void visit(Procedure.Section section, CheckContext context) {
    // A section with nothing live in it is a single UnreachableSection finding.
    if (!context.facts().unreachable().isRegion(section)) {
      super.visit(section, context);
    }
  }

  @Override
  public void visit(Procedure.Paragraph paragraph, CheckContext context) {
    UnreachableRegions unreachable = context.facts().unreachable();
    if (unreachable.isRegion(paragraph)) {
      context.report(unreachable.issueFor(paragraph));
    }
  }

  @Override
  public void visitSentences(List<Sentence> sentences, CheckContext context) {}
}
