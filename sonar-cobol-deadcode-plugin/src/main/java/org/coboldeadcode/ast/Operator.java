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
  /** A lone name after a relation. The operands are the name, and the relation if it is no 88. */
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
