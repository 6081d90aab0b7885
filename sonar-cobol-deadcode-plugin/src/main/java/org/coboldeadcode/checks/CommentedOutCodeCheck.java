package org.coboldeadcode.checks;

import java.util.List;
import org.coboldeadcode.ast.CompilationUnit;
import org.coboldeadcode.ast.Span;
import org.coboldeadcode.preprocess.Token;
import org.coboldeadcode.source.Lines;
import org.coboldeadcode.source.SourceFile;
import org.coboldeadcode.source.Tag;
import org.coboldeadcode.syntax.CommentedCode;

/** Reports comment lines that are COBOL rather than prose. */
final class CommentedOutCodeCheck extends LeftoverCheck {
  CommentedOutCodeCheck() {
    super(true);
  }

  @Override
  List<Lines> find(SourceFile file, ProgramFacts facts) {
    return CommentedCode.in(
        file,
        endOfPreamble(file, facts.unit()),
        new Tag(facts.settings().tag()),
        word ->
            !facts.scope().named(word).isEmpty()
                || !facts.plainFlow().procedures().named(word).isEmpty());
  }

  /**
   * Code in the comments that open a member, or its IDENTIFICATION DIVISION, shows how to use it.
   */
  private static int endOfPreamble(SourceFile file, CompilationUnit unit) {
    if (!file.name().equals(unit.text().file().name())) {
      return unit.text().inclusions().stream()
          .filter(copy -> !copy.isEmpty())
          .map(copy -> unit.text().tokens().get(copy.firstIndex()))
          .filter(first -> first.file().name().equals(file.name()))
          .mapToInt(Token::line)
          .findFirst()
          .orElse(1);
    }
    int header = unit.programs().get(0).header().last().index();
    return unit.text().tokens().stream()
        .skip(header)
        .filter(token -> token.is("DIVISION") && token.inclusion() == null)
        .mapToInt(Token::line)
        .findFirst()
        .orElse(1);
  }

  @Override
  Issue issueOn(Span lines, ProgramFacts facts) {
    return Issue.on(lines, "comment", "Remove this commented-out code.")
        .hint(
            "These comment lines read as COBOL. Delete them: version control keeps the old code.");
  }
}
