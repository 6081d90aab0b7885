package org.coboldeadcode.ast;

import org.jspecify.annotations.Nullable;

/**
 * A keyword of a CICS command, with what stands in its brackets.
 *
 * @param argument null when there are no brackets, or they hold a label
 * @param label the procedure that a HANDLE names
 */
public record ExecOption(
    String keyword, @Nullable Expression argument, @Nullable ProcedureName label, Span span)
    implements Node {}
