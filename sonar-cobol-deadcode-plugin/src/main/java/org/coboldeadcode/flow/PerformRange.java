package org.coboldeadcode.flow;

import org.coboldeadcode.ast.Procedure;

/**
 * What a PERFORM runs: a start and an end point, not the text between them.
 *
 * @param number counts the distinct ranges of a program from 1; 0 is the main line
 */
public record PerformRange(int number, Procedure first, Procedure last, int start, int end) {}
