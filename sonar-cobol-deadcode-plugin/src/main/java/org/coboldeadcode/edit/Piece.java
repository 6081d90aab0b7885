package org.coboldeadcode.edit;

import org.coboldeadcode.preprocess.Token;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of one line. The pieces of a line, joined, are the line.
 *
 * @param offset where it starts in the decoded line
 * @param text as it is stored, in its own letter case
 * @param token for {@link Kind#CODE}, the text-word that it is all or part of; else null
 */
public record Piece(Kind kind, int offset, String text, @Nullable Token token) {
  /** What a piece is to the compiler. */
  public enum Kind {
    /** Columns 1 to 6. */
    SEQUENCE,
    /** Column 7. */
    INDICATOR,
    /** A word, literal, symbol or directive. COPY statements are words like any other. */
    CODE,
    /** Blanks, and commas and semicolons that only separate. */
    SEPARATOR,
    /** What the compiler passes over: a comment, a comment entry, or listing control. */
    COMMENT,
    /** What stands past column 72. */
    IDENTIFICATION
  }
}
