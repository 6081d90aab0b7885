package org.coboldeadcode.syntax;

import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.TokenSource;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.coboldeadcode.ast.Span;
import org.coboldeadcode.preprocess.Token;
import org.jspecify.annotations.Nullable;

/**
 * One of our tokens as ANTLR sees it.
 *
 * @param isDialectWord whether it is a keyword of some dialect that nothing declares as a name
 */
record TypedToken(Token token, int type, boolean isDialectWord)
    implements org.antlr.v4.runtime.Token {
  static TypedToken of(ParseTree leaf) {
    return (TypedToken) ((TerminalNode) leaf).getSymbol();
  }

  static Token first(ParserRuleContext context) {
    return ((TypedToken) context.start).token;
  }

  static Span span(ParserRuleContext context) {
    return new Span(first(context), ((TypedToken) context.stop).token);
  }

  @Override
  public String getText() {
    return token.text();
  }

  @Override
  public int getType() {
    return type;
  }

  @Override
  public int getLine() {
    return token.line();
  }

  @Override
  public int getCharPositionInLine() {
    return token.offset();
  }

  @Override
  public int getChannel() {
    return DEFAULT_CHANNEL;
  }

  @Override
  public int getTokenIndex() {
    return token.index();
  }

  @Override
  public int getStartIndex() {
    return -1;
  }

  @Override
  public int getStopIndex() {
    return -1;
  }

  @Override
  public @Nullable TokenSource getTokenSource() {
    return null;
  }

  @Override
  public @Nullable CharStream getInputStream() {
    return null;
  }
}
