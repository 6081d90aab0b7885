package org.coboldeadcode.ast;

import java.util.ArrayList;
import java.util.List;

/**
 * An expression that a statement names, with the part that it plays there. Subscripts are always
 * only read.
 */
public record Operand(Expression expression, Access access, Phrase phrase, Rounding rounding) {
  /** An operand that no keyword introduces. */
  public Operand(Expression expression, Access access) {
    this(expression, access, Phrase.NONE, Rounding.NONE);
  }

  /** What follows the receiver of an arithmetic statement. */
  public enum Rounding {
    NONE,
    /** ROUNDED alone, which rounds as the program's default says. */
    DEFAULT_MODE,
    /** ROUNDED MODE, which may also truncate or forbid rounding. */
    NAMED_MODE
  }

  /** The keyword that introduces an operand. In {@code MOVE A TO B C}, B and C both have TO. */
  public enum Phrase {
    /**
     * No keyword does. The operand follows the verb, or is a condition or part of an EXEC block.
     */
    NONE,
    TO,
    FROM,
    BY,
    INTO,
    GIVING,
    REMAINDER,
    UP_BY,
    DOWN_BY,
    /** Any other keyword, or a word of some dialect. */
    OTHER
  }

  /** The expressions of those operands that the keyword introduces, in source order. */
  static List<Expression> expressionsIn(List<Operand> operands, Phrase phrase) {
    List<Expression> found = new ArrayList<>(operands.size());
    for (Operand operand : operands) {
      if (operand.phrase == phrase) {
        found.add(operand.expression);
      }
    }
    return found;
  }

  /** The ways a statement touches an operand. */
  public enum Access {
    READ,
    /** Stored into, without its old value being read. */
    WRITE,
    /** Read and perhaps changed, wholly or in part. Also whatever is not known better. */
    UPDATE,
    /** Its address leaves the program: BY REFERENCE, or an argument of an EXEC block. */
    EXPOSE
  }
}
