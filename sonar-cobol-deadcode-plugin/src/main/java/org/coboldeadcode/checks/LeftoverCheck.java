package org.coboldeadcode.checks;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.coboldeadcode.ast.CompilationUnit;
import org.coboldeadcode.ast.Program;
import org.coboldeadcode.ast.Span;
import org.coboldeadcode.findings.Family;
import org.coboldeadcode.preprocess.Inclusion;
import org.coboldeadcode.preprocess.Token;
import org.coboldeadcode.source.Lines;
import org.coboldeadcode.source.SourceFile;
import org.jspecify.annotations.Nullable;

/** A rule on lines that the compiler skips, in a program's own file and in its copybooks. */
abstract class LeftoverCheck extends CobolCheck {
  LeftoverCheck(boolean inProfile) {
    super(Family.LEFTOVERS, inProfile);
  }

  abstract List<Lines> find(SourceFile file, ProgramFacts facts);

  abstract Issue issueOn(Span lines, ProgramFacts facts);

  @Override
  public final void visit(Program program, CheckContext context) {
    CompilationUnit unit = context.facts().unit();
    // Comments belong to the file, however many programs it holds.
    if (program.span().first() != unit.programs().get(0).span().first()) {
      return;
    }
    report(unit.text().file(), null, context);
    Set<String> seen = new HashSet<>();
    for (Inclusion inclusion : unit.text().inclusions()) {
      SourceFile copybook = inclusion.copybook();
      if (copybook != null && seen.add(copybook.name())) {
        report(copybook, inclusion, context);
      }
    }
  }

  private void report(SourceFile file, @Nullable Inclusion inclusion, CheckContext context) {
    for (Lines lines : find(file, context.facts())) {
      Span span = Span.of(Token.ofSkipped(file, lines, inclusion));
      context.report(
          issueOn(span, context.facts())
              .fix(new Fix.RemoveLines(file, lines.first(), lines.last())));
    }
  }
}
