package org.coboldeadcode.syntax;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.coboldeadcode.preprocess.Token;
import org.coboldeadcode.preprocess.Token.Kind;
import org.jspecify.annotations.Nullable;

/** The place reached in a file's tokens, and the headers that can be seen from it. */
final class TokenReader {
  private final List<Token> tokens;
  private int at;

  TokenReader(List<Token> tokens) {
    this.tokens = tokens;
  }

  boolean atEnd() {
    return at >= tokens.size();
  }

  Token peek() {
    return tokens.get(at);
  }

  Token next() {
    return tokens.get(at++);
  }

  Token last() {
    return tokens.get(at - 1);
  }

  /** The text of the token so far ahead, or empty past the end. */
  String text(int ahead) {
    return at + ahead < tokens.size() ? tokens.get(at + ahead).text() : "";
  }

  boolean sees(Kind kind, int ahead) {
    return at + ahead < tokens.size() && tokens.get(at + ahead).kind() == kind;
  }

  /** Whether the token after this one starts a line. */
  boolean nextStartsLine() {
    return at + 1 < tokens.size() && tokens.get(at + 1).startsLine();
  }

  /** Takes a period if one stands here. */
  @Nullable Token period() {
    return sees(Kind.PERIOD, 0) ? next() : null;
  }

  void skip(int count) {
    at = Math.min(tokens.size(), at + count);
  }

  /**
   * Takes the tokens up to the next period, missing copybook or header of a division or program.
   */
  List<Token> upToPeriod() {
    return upToPeriodOr(() -> false);
  }

  List<Token> upToPeriodOr(BooleanSupplier boundary) {
    int start = at;
    while (!atEnd()
        && peek().kind() != Kind.PERIOD
        && peek().kind() != Kind.MISSING_COPY
        && (at == start || !(atHeader() || boundary.getAsBoolean()))) {
      at++;
    }
    return tokens.subList(start, at);
  }

  private boolean atHeader() {
    return peek().isWord() && (atProgramBoundary() || atDivision() || atEndOf("DECLARATIVES"));
  }

  boolean atDivision() {
    return text(1).equals("DIVISION");
  }

  boolean atEndOf(String what) {
    return text(0).equals("END") && text(1).equals(what);
  }

  boolean atEndMarker() {
    return atEndOf("PROGRAM") || atEndOf("FUNCTION");
  }

  /** Whether the file ends here, or a program starts or ends. */
  boolean atProgramBoundary() {
    return switch (text(0)) {
      case "", "PROGRAM-ID", "FUNCTION-ID" -> true;
      case "IDENTIFICATION", "ID" -> atDivision();
      case "END" -> atEndMarker();
      default -> false;
    };
  }

  /** Whether the same word stands anywhere above this one. */
  boolean occursEarlier(Token word) {
    return tokens.subList(0, word.index()).stream().anyMatch(token -> token.is(word.text()));
  }
}
