package org.coboldeadcode.ast;

import org.jspecify.annotations.Nullable;

/**
 * What an SQL WHENEVER sets.
 *
 * @param condition SQLERROR, SQLWARNING or NOT FOUND
 */
public record Whenever(String condition, Action action, @Nullable ProcedureName label) {
  /** What happens when the condition arises. */
  public enum Action {
    CONTINUE,
    GO_TO,
    PERFORM,
    /** STOP or DO CALL: no procedure of this program gets control. */
    OTHER
  }
}
