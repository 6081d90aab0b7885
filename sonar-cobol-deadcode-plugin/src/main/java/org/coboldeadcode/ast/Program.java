package org.coboldeadcode.ast;

import java.util.List;

/**
 * A program or a user-defined function.
 *
 * @param header the PROGRAM-ID paragraph, with any INITIAL, RECURSIVE, COMMON or AS phrase
 * @param entries the entries of the ENVIRONMENT and DATA divisions, in source order
 * @param gaps where its text is not known
 */
public record Program(
    String name,
    Span header,
    boolean isFunction,
    boolean isContained,
    List<Entry> entries,
    ProcedureDivision procedures,
    List<Program> contained,
    List<Gap> gaps,
    Span span)
    implements Node {}
