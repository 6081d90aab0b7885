package org.coboldeadcode.ast;

import org.coboldeadcode.preprocess.Token;

/** A run of tokens, which may cross into and out of copybooks. */
public record Span(Token first, Token last) {
  public static Span of(Token token) {
    return new Span(token, token);
  }

  public Span through(Span other) {
    return new Span(first, other.last);
  }

  public boolean contains(Span other) {
    return first.index() <= other.first.index() && other.last.index() <= last.index();
  }
}
