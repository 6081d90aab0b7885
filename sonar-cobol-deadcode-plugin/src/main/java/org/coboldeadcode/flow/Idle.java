package org.coboldeadcode.flow;

import java.util.List;
import java.util.function.Consumer;
import org.coboldeadcode.ast.Branch;
import org.coboldeadcode.ast.Loop;
import org.coboldeadcode.ast.Sentence;
import org.coboldeadcode.ast.Statement;

/**
 * Finds CONTINUE and EXIT, which have no effect, and the statements that only such no-ops follow.
 */
public final class Idle {
  private Idle() {}

  public static boolean is(Statement statement, Statement.Control.Kind kind) {
    return statement instanceof Statement.Control control && control.kind() == kind;
  }

  /** Whether it is EXIT or CONTINUE. */
  public static boolean doesNothing(Statement statement) {
    return is(statement, Statement.Control.Kind.EXIT)
        || is(statement, Statement.Control.Kind.CONTINUE);
  }

  public static boolean doNothing(List<Sentence> sentences) {
    for (Sentence sentence : sentences) {
      for (Statement statement : sentence.statements()) {
        if (!doesNothing(statement)) {
          return false;
        }
      }
    }
    return true;
  }

  /**
   * Visits the last statement of the list that is not CONTINUE or EXIT, and then the last such
   * statement in each of its branches. The body of a loop is left out, since it may run again. So
   * is a WHEN that may run on.
   */
  public static void forEachLast(List<Statement> statements, Consumer<Statement> action) {
    int index = statements.size() - 1;
    while (index >= 0 && doesNothing(statements.get(index))) {
      index--;
    }
    if (index < 0) {
      return;
    }
    Statement last = statements.get(index);
    action.accept(last);
    if (last.loop().kind() == Loop.Kind.ONCE) {
      for (Branch branch : last.branches()) {
        if (Outcomes.runningOn(last, branch).isEmpty()) {
          forEachLast(branch.statements(), action);
        }
      }
    }
  }
}
