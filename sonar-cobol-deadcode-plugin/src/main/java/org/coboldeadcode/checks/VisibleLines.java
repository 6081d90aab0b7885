package org.coboldeadcode.checks;

import java.util.List;
import org.coboldeadcode.ast.Program;
import org.coboldeadcode.ast.Statement;
import org.coboldeadcode.preprocess.FeatureTrait;
import org.jspecify.annotations.Nullable;

/** In a program that asks for its own line numbers, removing a line changes those below it. */
final class VisibleLines {
  private VisibleLines() {}

  /** A clause when the issue may lie above a statement whose line the program can ask for. */
  static @Nullable String doubtAbout(Issue issue, ProgramFacts facts) {
    if (!facts.symbols().features().has(FeatureTrait.SHOWS_LINES)) {
      return null;
    }
    List<Program> programs = facts.unit().allPrograms();
    boolean above =
        programs.get(programs.size() - 1).span().first() != facts.program().span().first();
    for (Statement statement : facts.scope().statements()) {
      above |=
          facts.flow().isLive(statement)
              && statement.span().first().index() > issue.span().first().index();
    }
    return above ? "EXCEPTION-LOCATION shows the numbers of the lines below it" : null;
  }
}
