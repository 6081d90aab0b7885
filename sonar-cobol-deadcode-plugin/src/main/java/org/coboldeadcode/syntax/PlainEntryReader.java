package org.coboldeadcode.syntax;

import java.util.ArrayList;
import java.util.List;
import org.coboldeadcode.ast.Clause;
import org.coboldeadcode.ast.Clause.Kind;
import org.coboldeadcode.ast.Entry;
import org.coboldeadcode.ast.Expression;
import org.coboldeadcode.ast.Span;
import org.coboldeadcode.preprocess.Token;
import org.coboldeadcode.preprocess.WordSet;
import org.jspecify.annotations.Nullable;

/**
 * Reads the commonest data descriptions without the parser: a name, a PICTURE, a usage and a single
 * VALUE. Copybooks make them most of an estate's text. The result is what the grammar would give.
 */
final class PlainEntryReader {
  private static final WordSet USAGES =
      WordSet.of("COMP", "COMP-3", "COMP-5", "BINARY", "PACKED-DECIMAL");
  private static final WordSet FIGURATIVES =
      WordSet.of("SPACE", "SPACES", "ZERO", "ZEROS", "ZEROES");

  private PlainEntryReader() {}

  /**
   * Returns null for an entry of any other shape, and for one that may have an error. The grammar
   * then reads it.
   */
  static Entry.@Nullable DataDescription read(List<Token> tokens, Entry.Area area, Span span) {
    int size = tokens.size();
    if (size < 2
        || tokens.get(0).kind() != Token.Kind.NUMBER
        || area == Entry.Area.SCREEN
        || area == Entry.Area.REPORT) {
      return null;
    }
    Token name = tokens.get(1);
    boolean filler = name.is("FILLER");
    if (!filler && !(name.isWord() && Keywords.find(name) == null)) {
      return null;
    }
    List<Clause> clauses = new ArrayList<>(2);

    for (int at = 2; at < size; ) {
      Token first = tokens.get(at);
      Clause clause = clause(first, at + 1 < size ? tokens.get(at + 1) : first);
      if (clause == null || repeats(clause, clauses)) {
        return null;
      }

      clauses.add(clause);
      at += clause.span().last() == first ? 1 : 2;
    }
    return new Entry.DataDescription(
        area,
        DataDescriptionBuilder.level(tokens.get(0)),
        filler ? null : name,
        List.copyOf(clauses),
        span);
  }

  private static boolean repeats(Clause clause, List<Clause> earlier) {
    for (int i = 0; i < earlier.size(); i++) {
      if (earlier.get(i).kind() == clause.kind()) {
        return true;
      }
    }
    return false;
  }

  private static @Nullable Clause clause(Token first, Token next) {
    if (next.kind() == Token.Kind.PICTURE && (first.is("PIC") || first.is("PICTURE"))) {
      return new Clause(
          Kind.PICTURE, DataDescriptionBuilder.picture(next), List.of(), new Span(first, next));
    }
    if (first.is("VALUE")) {
      Expression value = value(next);
      return value == null
          ? null
          : new Clause(Kind.VALUE, "", List.of(value), new Span(first, next));
    }
    return USAGES.has(first)
        ? new Clause(Kind.USAGE, first.text(), List.of(), Span.of(first))
        : null;
  }

  private static @Nullable Expression value(Token token) {
    if (token.kind() == Token.Kind.NUMBER) {
      return new Expression.Literal(Expression.Literal.Type.NUMERIC, token.text(), Span.of(token));
    }
    return token.kind() == Token.Kind.LITERAL || (token.isWord() && FIGURATIVES.has(token))
        ? ExpressionBuilder.literal(token)
        : null;
  }
}
