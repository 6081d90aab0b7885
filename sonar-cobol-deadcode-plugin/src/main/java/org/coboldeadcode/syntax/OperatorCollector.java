package org.coboldeadcode.syntax;

import java.util.ArrayList;
import java.util.List;
import org.coboldeadcode.ast.ArithmeticOperator;
import org.coboldeadcode.ast.Expression;
import org.coboldeadcode.ast.Operator;
import org.coboldeadcode.ast.Span;
import org.coboldeadcode.ast.WrittenOperators;

/** Notes the operators of one arithmetic expression while its operands are being built. */
final class OperatorCollector {
  private List<WrittenOperators.Placed> operators = List.of();

  /** Notes the word, which stands after so many operands. */
  void add(String word, int operandsBefore) {
    ArithmeticOperator operator =
        switch (word) {
          case "+" -> ArithmeticOperator.PLUS;
          case "-" -> ArithmeticOperator.MINUS;
          case "*" -> ArithmeticOperator.TIMES;
          case "/" -> ArithmeticOperator.DIVIDED_BY;
          case "**", "^" -> ArithmeticOperator.POWER;
          default -> ArithmeticOperator.OTHER;
        };
    if (operators.isEmpty()) {
      operators = new ArrayList<>(2);
    }
    operators.add(new WrittenOperators.Placed(operator, operandsBefore));
  }

  /** Joins the operands with the operators that were noted. */
  Expression.Operation join(List<Expression> operands, boolean havePrecedence, Span span) {
    return new Expression.Operation(
        Operator.ARITHMETIC, "", operands, new WrittenOperators(operators, havePrecedence), span);
  }

  void clear() {
    operators = List.of();
  }
}
