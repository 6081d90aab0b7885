package org.coboldeadcode.ast;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Groups the operands of one arithmetic operation by the precedence of their operators. */
final class FormulaBuilder {
  private final List<Formula> operands = new ArrayList<>();

  /** The operator at each index stands between the operand at that index and the next. */
  private final List<ArithmeticOperator> operators = new ArrayList<>();

  private int at;

  private FormulaBuilder() {}

  static @Nullable Formula build(Expression.Operation operation) {
    FormulaBuilder builder = new FormulaBuilder();
    return operation.operators().havePrecedence() && builder.read(operation)
        ? builder.group(1)
        : null;
  }

  /** Gives each operand its sign, and tells whether one operator joins each to the next. */
  private boolean read(Expression.Operation operation) {
    List<WrittenOperators.Placed> written = operation.operators().operators();
    int next = 0;
    for (Expression expression : operation.operands()) {
      int index = operands.size();
      boolean negative = false;
      while (next < written.size() && written.get(next).operandsBefore() == index) {
        ArithmeticOperator operator = written.get(next++).operator();
        if (operators.size() < index && operator != ArithmeticOperator.OTHER) {
          operators.add(operator);
        } else if (operator == ArithmeticOperator.MINUS) {
          negative = !negative;
        } else if (operator != ArithmeticOperator.PLUS) {
          return false;
        }
      }
      Formula operand = Formula.of(expression);
      if (operand == null || operators.size() < index) {
        return false;
      }
      operands.add(negative ? new Formula.Negation(operand) : operand);
    }
    return !operands.isEmpty() && next == written.size();
  }

  private Formula group(int lowestRank) {
    Formula left = operands.get(at);
    while (at < operators.size() && rankOf(operators.get(at)) >= lowestRank) {
      ArithmeticOperator operator = operators.get(at++);
      left = new Formula.Binary(operator, left, group(rankOf(operator) + 1));
    }
    return left;
  }

  private static int rankOf(ArithmeticOperator operator) {
    return switch (operator) {
      case POWER -> 3;
      case TIMES, DIVIDED_BY -> 2;
      default -> 1;
    };
  }
}
