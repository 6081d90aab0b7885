package org.coboldeadcode.ast;

import java.util.List;

/**
 * A clause of a data description.
 *
 * @param text what {@link Kind} says, or empty
 */
public record Clause(Kind kind, String text, List<Expression> operands, Span span) implements Node {
  /** The clauses that decide storage. */
  public enum Kind {
    /** The text is the character-string, which may name a constant: {@code X(LABEL-WIDTH)}. */
    PICTURE,
    /** The text is the usage word. For a user-defined type it is empty and the operand names it. */
    USAGE,
    /** The operands are the values; {@code a THRU b} is an {@link Expression.Range}. */
    VALUE,
    /** The value of an 88 for SET TO FALSE. */
    FALSE_VALUE,
    /** The operands are the number of occurrences, or the least and the most. */
    OCCURS,
    DEPENDING_ON,
    KEY,
    /** The operands declare index names. */
    INDEXED_BY,
    REDEFINES,
    /** One operand, or two with THRU. */
    RENAMES,
    /** The text is SEPARATE when the sign takes a character. */
    SIGN,
    SYNCHRONIZED,
    JUSTIFIED,
    BLANK_WHEN_ZERO,
    EXTERNAL,
    GLOBAL,
    BASED,
    VOLATILE,
    TYPEDEF,
    /** TYPE TO or SAME AS; the operand names the model. In a report, the group's type. */
    TYPE,
    /** {@code 01 name CONSTANT AS value}. */
    CONSTANT,
    /** Any other word or operand: report and screen clauses, DYNAMIC LENGTH, VARYING and so on. */
    OTHER
  }
}
