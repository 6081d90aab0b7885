package org.coboldeadcode.values;

import org.coboldeadcode.ast.Operand;
import org.coboldeadcode.ast.Span;
import org.coboldeadcode.ast.Statement;
import org.coboldeadcode.symbols.DataItem;

/** Which fields an INITIALIZE statement is sure to set to spaces or zero. */
final class InitializeRules {
  private InitializeRules() {}

  /**
   * Whether an INITIALIZE of {@code named} sets the field. It skips FILLER and redefinitions below
   * the item that it names, and phrases such as REPLACING change what it sets.
   */
  static boolean clears(Statement.Action initialize, DataItem named, DataItem field) {
    for (DataItem outer = field; outer != named; outer = outer.parent()) {
      if (outer == null || outer.isFiller() || outer.redefined() != null) {
        return false;
      }
    }
    return hasNoPhrase(initialize) && !named.hasVariableLength();
  }

  private static boolean hasNoPhrase(Statement.Action initialize) {
    int next = initialize.span().first().index() + 1;
    for (Operand operand : initialize.operands()) {
      Span span = operand.expression().span();
      if (span.first().index() != next) {
        return false;
      }
      next = span.last().index() + 1;
    }
    return next > initialize.span().last().index();
  }
}
