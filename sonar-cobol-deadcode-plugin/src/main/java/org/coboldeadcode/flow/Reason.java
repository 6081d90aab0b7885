package org.coboldeadcode.flow;

import java.util.List;
import org.coboldeadcode.ast.Cause;

/**
 * Why control cannot arrive somewhere.
 *
 * @param text a clause that follows "Control cannot arrive here:"
 */
public record Reason(String text, List<Cause> causes) {}
