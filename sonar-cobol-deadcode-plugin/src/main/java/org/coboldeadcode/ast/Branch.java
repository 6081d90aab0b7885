package org.coboldeadcode.ast;

import java.util.List;

/**
 * Statements that another statement may run.
 *
 * @param head the words that open it: the IF or PERFORM with its condition, ELSE, the stacked
 *     WHENs, NOT AT END
 * @param whens for a WHEN branch, each of the WHENs that share its statements
 */
public record Branch(Kind kind, Span head, List<When> whens, List<Statement> statements)
    implements Node {
  /** What makes control take a branch. */
  public enum Kind {
    THEN,
    ELSE,
    WHEN,
    /** The body of an inline PERFORM. */
    BODY,
    AT_END,
    NOT_AT_END,
    INVALID_KEY,
    NOT_INVALID_KEY,
    END_OF_PAGE,
    NOT_END_OF_PAGE,
    SIZE_ERROR,
    NOT_SIZE_ERROR,
    OVERFLOW,
    NOT_OVERFLOW,
    EXCEPTION,
    NOT_EXCEPTION,
    NO_DATA,
    WITH_DATA
  }

  /**
   * One WHEN.
   *
   * @param objects one per subject of the EVALUATE, or the condition of a SEARCH; none for OTHER
   */
  public record When(List<Expression> objects, Span span) implements Node {}

  public boolean isOther() {
    return !whens.isEmpty() && whens.get(whens.size() - 1).objects().isEmpty();
  }

  @Override
  public Span span() {
    return statements.isEmpty() ? head : head.through(statements.get(statements.size() - 1).span());
  }
}
