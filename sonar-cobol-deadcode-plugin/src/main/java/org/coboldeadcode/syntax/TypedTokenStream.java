package org.coboldeadcode.syntax;

import org.antlr.v4.runtime.RuleContext;
import org.antlr.v4.runtime.TokenSource;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.misc.Interval;
import org.jspecify.annotations.Nullable;

/** Feeds the parser one sentence or entry. The last terminal is the end of input. */
final class TypedTokenStream implements TokenStream {
  private final TypedToken[] terminals;
  private int at;
  private TypedToken next;

  TypedTokenStream(TypedToken[] terminals) {
    this.terminals = terminals;
    next = terminals[0];
  }

  @Override
  public TypedToken LT(int k) {
    return k == 1 ? next : get(k > 0 ? at + k - 1 : at + k);
  }

  @Override
  public TypedToken get(int index) {
    return terminals[Math.max(0, Math.min(index, terminals.length - 1))];
  }

  @Override
  public int LA(int k) {
    return LT(k).type();
  }

  @Override
  public void consume() {
    seek(at + 1);
  }

  @Override
  public int index() {
    return at;
  }

  @Override
  public void seek(int index) {
    at = index;
    next = get(index);
  }

  @Override
  public int size() {
    return terminals.length;
  }

  @Override
  public int mark() {
    return 0;
  }

  @Override
  public void release(int marker) {}

  @Override
  public @Nullable TokenSource getTokenSource() {
    return null;
  }

  @Override
  public String getSourceName() {
    return UNKNOWN_SOURCE_NAME;
  }

  // ANTLR asks for text only to word its own messages, which are not shown.

  @Override
  public String getText() {
    return "";
  }

  @Override
  public String getText(Interval interval) {
    return "";
  }

  @Override
  public String getText(RuleContext context) {
    return "";
  }

  @Override
  public String getText(org.antlr.v4.runtime.Token start, org.antlr.v4.runtime.Token stop) {
    return "";
  }
}
