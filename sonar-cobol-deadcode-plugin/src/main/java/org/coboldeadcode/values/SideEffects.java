package org.coboldeadcode.values;

import org.coboldeadcode.ast.Expression;
import org.coboldeadcode.ast.Operand;
import org.coboldeadcode.ast.Operator;
import org.coboldeadcode.ast.Reference;
import org.coboldeadcode.ast.Statement;
import org.coboldeadcode.symbols.Scope;

/** Finds operands that do something when they are evaluated, and so cannot be dropped. */
final class SideEffects {
  private SideEffects() {}

  static boolean in(Statement statement, Scope scope) {
    for (Operand operand : statement.operands()) {
      if (in(operand.expression(), scope)) {
        return true;
      }
    }
    return false;
  }

  /**
   * RANDOM moves on in its sequence, and a user's function, listed in REPOSITORY, does anything.
   */
  private static boolean in(Expression expression, Scope scope) {
    String function = "";
    if (expression instanceof Expression.Operation call && call.operator() == Operator.FUNCTION) {
      function = call.name();
    } else if (expression instanceof Reference name
        && scope.visible(name.name().text()).isEmpty()) {
      function = name.name().text();
    }
    if (function.equals("RANDOM") || scope.isConfigured(function)) {
      return true;
    }
    for (Expression child : expression.children()) {
      if (in(child, scope)) {
        return true;
      }
    }
    return false;
  }
}
