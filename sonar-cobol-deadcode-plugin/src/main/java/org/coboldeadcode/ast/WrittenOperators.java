package org.coboldeadcode.ast;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The operators of an {@link Operator#ARITHMETIC} operation, in source order. {@link Formula} gives
 * them their precedence.
 *
 * @param havePrecedence false in a data description, where the tree keeps no brackets and some
 *     compilers work strictly from left to right
 */
public record WrittenOperators(List<Placed> operators, boolean havePrecedence) {
  public static final WrittenOperators NONE = new WrittenOperators(List.of(), true);

  /** An operator, with the number of the operation's operands that stand before it. */
  public record Placed(ArithmeticOperator operator, int operandsBefore) {}

  /** The first operator between this operand and the one before it, or null if there is none. */
  public @Nullable ArithmeticOperator before(int operand) {
    for (Placed placed : operators) {
      if (placed.operandsBefore == operand) {
        return placed.operator;
      }
    }
    return null;
  }
}
