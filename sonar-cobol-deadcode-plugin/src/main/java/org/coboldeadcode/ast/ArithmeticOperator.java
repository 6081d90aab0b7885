package org.coboldeadcode.ast;

/** An operator of an arithmetic expression. */
public enum ArithmeticOperator {
  PLUS,
  MINUS,
  TIMES,
  DIVIDED_BY,
  POWER,
  /** Concatenation, a bit operator, or a keyword that stands in an operator's place. */
  OTHER
}
