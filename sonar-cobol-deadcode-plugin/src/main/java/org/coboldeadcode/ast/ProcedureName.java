package org.coboldeadcode.ast;

import org.coboldeadcode.preprocess.Token;
import org.jspecify.annotations.Nullable;

/** A paragraph or section as a statement names it. */
public record ProcedureName(Token name, @Nullable Token section) implements Node {
  @Override
  public Span span() {
    return new Span(name, section != null ? section : name);
  }
}
