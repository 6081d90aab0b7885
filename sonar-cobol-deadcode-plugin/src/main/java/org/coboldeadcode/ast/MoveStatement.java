package org.coboldeadcode.ast;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Answers questions about a MOVE. */
public final class MoveStatement {
  private final Statement.Action action;

  private MoveStatement(Statement.Action action) {
    this.action = action;
  }

  /**
   * Returns null for any other statement, and for a MOVE whose source is not known. That happens
   * when the source is a keyword of some dialect, such as NAME, that nothing in sight declares.
   */
  public static @Nullable MoveStatement of(Statement statement) {
    return statement instanceof Statement.Action action
            && action.verb().equals("MOVE")
            && !action.operands().isEmpty()
            && action.operands().get(0).phrase() == Operand.Phrase.NONE
        ? new MoveStatement(action)
        : null;
  }

  public Expression source() {
    return action.operands().get(0).expression();
  }

  public List<Expression> targets() {
    return action.operands().stream().skip(1).map(Operand::expression).toList();
  }

  public boolean isCorresponding() {
    return action.corresponding();
  }
}
