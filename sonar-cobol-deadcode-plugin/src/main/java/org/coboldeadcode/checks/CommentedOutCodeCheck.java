package org.coboldeadcode.checks;

import java.util.List;
import java.util.function.Predicate;
import org.coboldeadcode.ast.CompilationUnit;
import org.coboldeadcode.ast.Span;
import org.coboldeadcode.preprocess.Inclusion;
import org.coboldeadcode.preprocess.ProgramText;
import org.coboldeadcode.preprocess.Token;
import org.coboldeadcode.source.Lines;
import org.coboldeadcode.source.SourceFile;
import org.coboldeadcode.source.Tag;
import org.coboldeadcode.syntax.CommentedCode;
import org.coboldeadcode.syntax.CopybookComments;

/** Reports comment lines that are COBOL rather than prose. */
final class CommentedOutCodeCheck extends LeftoverCheck {
  CommentedOutCodeCheck() {
    super(true);
  }

  @Override
  List<Lines> find(SourceFile file, ProgramFacts facts) {
    Tag tag = new Tag(facts.settings().tag());
    Predicate<String> isDeclared =
        word ->
            !facts.scope().named(word).isEmpty()
                || !facts.plainFlow().procedures().named(word).isEmpty();
    ProgramText text = facts.unit().text();
    return file.name().equals(text.file().name())
        ? CommentedCode.in(file, endOfIdentification(facts.unit()), tag, isDeclared)
        : CopybookComments.codeIn(file, firstCodeLine(file, text), tag, isDeclared);
  }

  /**
   * Returns the line at which the search starts. Code in the comments at the top of a member, or in
   * its IDENTIFICATION DIVISION, is usually an example of how to use the member.
   */
  private static int endOfIdentification(CompilationUnit unit) {
    List<Token> tokens = unit.text().tokens();
    for (int i = unit.programs().get(0).header().last().index(); i < tokens.size(); i++) {
      if (tokens.get(i).is("DIVISION") && tokens.get(i).inclusion() == null) {
        return tokens.get(i).line();
      }
    }
    return 1;
  }

  private static int firstCodeLine(SourceFile copybook, ProgramText text) {
    for (Inclusion copy : text.inclusions()) {
      Token first = copy.isEmpty() ? null : text.tokens().get(copy.firstIndex());
      if (first != null && first.file().name().equals(copybook.name())) {
        return first.line();
      }
    }
    return 1;
  }

  @Override
  Issue issueOn(Span lines, ProgramFacts facts) {
    return Issue.on(lines, "comment", "Remove this commented-out code.")
        .hint(
            "These comment lines read as COBOL. Delete them: version control keeps the old code.");
  }
}
