package org.coboldeadcode.ast;

/**
 * Text that is not known, and so may do anything.
 *
 * @param inProcedures whether it lies in the PROCEDURE DIVISION
 * @param cause a clause such as "copybook ERRCHECK was not found"
 */
public record Gap(Span span, boolean inProcedures, String cause) implements Node {}
