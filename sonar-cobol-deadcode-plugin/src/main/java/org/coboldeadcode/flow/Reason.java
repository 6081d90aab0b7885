package org.coboldeadcode.flow;

import java.util.List;
import java.util.Set;
import org.coboldeadcode.ast.Cause;

/**
 * Why control cannot arrive somewhere.
 *
 * @param text a clause that follows "Control cannot arrive here:"
 * @param endingCalls the programs whose CALL the reason names as never returning
 */
public record Reason(String text, List<Cause> causes, Set<String> endingCalls) {
  /** A reason that does not depend on any CALL never returning. */
  public Reason(String text, List<Cause> causes) {
    this(text, causes, Set.of());
  }
}
