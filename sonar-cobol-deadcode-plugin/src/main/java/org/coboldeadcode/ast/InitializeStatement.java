package org.coboldeadcode.ast;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Answers questions about an INITIALIZE, which some dialects also spell INITIALISE. */
public final class InitializeStatement {
  private final Statement.Action action;

  private InitializeStatement(Statement.Action action) {
    this.action = action;
  }

  /** Returns null for any other statement. */
  public static @Nullable InitializeStatement of(Statement statement) {
    return statement instanceof Statement.Action action
            && (action.verb().equals("INITIALIZE") || action.verb().equals("INITIALISE"))
        ? new InitializeStatement(action)
        : null;
  }

  /** The items that stand between the verb and the first keyword. */
  public List<Expression> targets() {
    return Operand.expressionsIn(action.operands(), Operand.Phrase.NONE);
  }

  /** Whether it names its targets and no more: it has no REPLACING, FILLER, VALUE or DEFAULT. */
  public boolean isPlain() {
    int next = action.span().first().index() + 1;
    for (Operand operand : action.operands()) {
      Span span = operand.expression().span();
      if (span.first().index() != next) {
        return false;
      }
      next = span.last().index() + 1;
    }
    return next > action.span().last().index();
  }
}
