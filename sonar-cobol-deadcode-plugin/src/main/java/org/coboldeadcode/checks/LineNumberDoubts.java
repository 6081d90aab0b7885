package org.coboldeadcode.checks;

import java.util.List;
import org.coboldeadcode.ast.Program;
import org.coboldeadcode.ast.Statement;
import org.coboldeadcode.preprocess.FeatureTrait;
import org.jspecify.annotations.Nullable;

/**
 * Doubts the issues of a program that can ask for its own line numbers. Removing a line there
 * changes the numbers that it gets for the lines below.
 */
final class LineNumberDoubts {
  private LineNumberDoubts() {}

  /**
   * Returns why the issue needs review, if it may lie above a statement whose line number the
   * program can ask for. Otherwise it returns null.
   */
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
