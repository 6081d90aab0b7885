package org.coboldeadcode.ast;

/** What a statement does with an expression. Subscripts are always only read. */
public record Operand(Expression expression, Access access) {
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
