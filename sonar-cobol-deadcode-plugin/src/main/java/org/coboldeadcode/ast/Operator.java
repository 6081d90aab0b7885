package org.coboldeadcode.ast;

/** What an {@link Expression.Operation} does. */
public enum Operator {
  /** Any number of operands, as for OR. */
  AND,
  OR,
  NOT,
  EQUAL,
  LESS,
  GREATER,
  LESS_OR_EQUAL,
  GREATER_OR_EQUAL,
  /** A class or sign test of its one operand: NUMERIC, POSITIVE, ZERO, a class-name. */
  TEST,
  /**
   * The B of {@code A = 1 OR B}, which may be a condition-name or may stand for {@code A = B}. The
   * operands are the name, and then the relation that is meant if it is no condition-name.
   */
  CONDITION_OR_OBJECT,
  /** Arithmetic, concatenation or a bit operation. {@link Formula#of} groups its operands. */
  ARITHMETIC,
  /** {@code ALL literal}. */
  ALL,
  LENGTH_OF,
  ADDRESS_OF,
  FUNCTION,
  /** A condition that is not modelled, such as a WHEN that starts with a relational operator. */
  UNKNOWN
}
