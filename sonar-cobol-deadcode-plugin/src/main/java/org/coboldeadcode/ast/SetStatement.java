package org.coboldeadcode.ast;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Answers questions about a SET. */
public final class SetStatement {
  /** What the statement does to its targets. */
  public enum Form {
    TO_TRUE,
    TO_FALSE,
    /** {@code SET index TO 1}, or {@code SET pointer TO ADDRESS OF item}. */
    TO_VALUE,
    UP_BY,
    DOWN_BY,
    /** TO ON, TO ENTRY, ENVIRONMENT, several TO phrases in one statement, and the like. */
    OTHER
  }

  private final Statement.Action action;

  private SetStatement(Statement.Action action) {
    this.action = action;
  }

  /** Returns null for any other statement. */
  public static @Nullable SetStatement of(Statement statement) {
    return statement instanceof Statement.Action action && action.verb().equals("SET")
        ? new SetStatement(action)
        : null;
  }

  /** What stands between the verb and the first keyword. */
  public List<Expression> targets() {
    return Operand.expressionsIn(action.operands(), Operand.Phrase.NONE);
  }

  /** The operand at the end of its last phrase, or null if no operand follows a keyword. */
  public @Nullable Expression value() {
    List<Operand> operands = action.operands();
    Operand last = operands.isEmpty() ? null : operands.get(operands.size() - 1);
    return last == null || last.phrase() == Operand.Phrase.NONE ? null : last.expression();
  }

  public Form form() {
    List<Operand> operands = action.operands();
    int last = operands.size() - 1;
    if (last < 1 || operands.get(last - 1).phrase() != Operand.Phrase.NONE) {
      return Form.OTHER;
    }
    Expression value = operands.get(last).expression();
    if (value.span().last() != action.span().last()) {
      return Form.OTHER;
    }
    return switch (operands.get(last).phrase()) {
      case TO -> formOfTo(value);
      case UP_BY -> Form.UP_BY;
      case DOWN_BY -> Form.DOWN_BY;
      default -> Form.OTHER;
    };
  }

  private static Form formOfTo(Expression value) {
    if (!(value instanceof Expression.Literal word)
        || word.type() != Expression.Literal.Type.KEYWORD) {
      return Form.TO_VALUE;
    }
    return switch (word.value()) {
      case "TRUE" -> Form.TO_TRUE;
      case "FALSE" -> Form.TO_FALSE;
      default -> Form.OTHER;
    };
  }
}
