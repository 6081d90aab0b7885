package org.coboldeadcode.checks;

import org.coboldeadcode.ast.Branch;
import org.coboldeadcode.ast.Reference;
import org.coboldeadcode.ast.Statement;
import org.coboldeadcode.flow.Outcomes;
import org.coboldeadcode.symbols.Scope;
import org.jspecify.annotations.Nullable;

/**
 * Doubts a program in which a WHEN holds a CORRESPONDING statement that pairs no fields. GnuCOBOL
 * 3.1 generates nothing for it, and if it is the last statement, or an edit makes it so, control
 * runs on into the later WHENs. The flow graph is built without the data, so it cannot show that.
 */
final class PairlessCorresponding {
  private PairlessCorresponding() {}

  /** The doubt as a clause, or null when there is none. */
  static @Nullable String doubtIn(Scope scope) {
    for (Statement statement : scope.statements()) {
      for (Branch branch : statement.branches()) {
        if (Outcomes.needsJump(statement, branch)) {
          for (Statement inner : branch.statements()) {
            if (pairsNothing(inner, scope)) {
              return "the CORRESPONDING on line "
                  + inner.span().first().line()
                  + " pairs no fields, so GnuCOBOL may run on from it into the next WHEN";
            }
          }
        }
      }
    }
    return null;
  }

  /** The fields of a pair are used without being named. */
  private static boolean pairsNothing(Statement statement, Scope scope) {
    return statement instanceof Statement.Action action
        && action.corresponding()
        && action.operands().stream()
            .allMatch(
                group -> group.expression() instanceof Reference name && scope.item(name) != null)
        && scope.uses(statement).stream().allMatch(use -> use.reference() != null);
  }
}
