package org.coboldeadcode.ast;

import org.jspecify.annotations.Nullable;

/**
 * An arithmetic expression, grouped as COBOL evaluates it. Brackets come first, then signs, then
 * {@code **}, then {@code *} and {@code /}, then {@code +} and {@code -}. Operators of one rank go
 * from left to right.
 */
public sealed interface Formula {
  /**
   * Returns null when the expression's meaning is not certain: it has an {@link
   * ArithmeticOperator#OTHER}, lacks an operator or an operand, or stands in a data description.
   */
  static @Nullable Formula of(Expression expression) {
    return expression instanceof Expression.Operation operation
            && operation.operator() == Operator.ARITHMETIC
        ? FormulaBuilder.build(operation)
        : new Term(expression);
  }

  /** A literal, a name, a function or anything else that has no operator of its own. */
  record Term(Expression expression) implements Formula {}

  /** A unary minus. A unary plus leaves no node. */
  record Negation(Formula operand) implements Formula {}

  /** An operator with its two operands. */
  record Binary(ArithmeticOperator operator, Formula left, Formula right) implements Formula {}
}
