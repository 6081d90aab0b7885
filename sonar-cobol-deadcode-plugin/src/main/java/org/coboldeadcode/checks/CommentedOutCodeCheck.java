package org.coboldeadcode.checks;

import java.util.List;
import org.coboldeadcode.ast.Span;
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
        new Tag(facts.settings().tag()),
        word ->
            !facts.scope().named(word).isEmpty()
                || !facts.plainFlow().procedures().named(word).isEmpty());
  }

  @Override
  Issue issueOn(Span lines, ProgramFacts facts) {
    return Issue.on(lines, "comment", "Remove this commented-out code.")
        .hint(
            "These comment lines read as COBOL. Delete them: version control keeps the old code.");
  }
}
