package org.coboldeadcode.ast;

import java.util.List;

/**
 * How often a PERFORM runs.
 *
 * @param conditions the UNTIL conditions, the outermost first
 * @param operands the conditions, the count of TIMES, and the items of VARYING and AFTER
 */
public record Loop(
    Kind kind, boolean testAfter, List<Expression> conditions, List<Operand> operands) {
  public static final Loop ONCE = new Loop(Kind.ONCE, false, List.of(), List.of());

  /** The forms of PERFORM. */
  public enum Kind {
    ONCE,
    TIMES,
    UNTIL,
    VARYING,
    /** FOREVER or UNTIL EXIT. */
    FOREVER
  }

  public boolean mayBeSkipped() {
    return kind != Kind.ONCE && kind != Kind.FOREVER && !testAfter;
  }
}
