package org.coboldeadcode.flow;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.coboldeadcode.ast.Procedure;
import org.coboldeadcode.ast.ProcedureDivision;
import org.coboldeadcode.ast.Sentence;
import org.coboldeadcode.ast.Statement;
import org.coboldeadcode.preprocess.Token;

/**
 * Chooses one GOBACK, STOP RUN or EXIT PROGRAM to keep when all of them are unreachable. Enterprise
 * COBOL warns of a program that has none, and many builds fail on a warning.
 *
 * <pre>
 * EXEC CICS RETURN END-EXEC.
 * GOBACK.
 * </pre>
 */
final class RequiredExitFinder {
  private RequiredExitFinder() {}

  /** The verb of the statement that stays; empty when the program has a live one, or none. */
  static Optional<Token> of(Flow flow) {
    ProcedureDivision division = flow.program().procedures();
    List<Statement> exits = new ArrayList<>();
    division.forEachStatement(
        statement -> {
          if (isExit(statement) && !statement.span().first().isConditional()) {
            exits.add(statement);
          }
        });
    if (exits.isEmpty() || exits.stream().anyMatch(flow::isLive)) {
      return Optional.empty();
    }
    List<Token> outermost = new ArrayList<>();
    List<Token> afterLiveCode = new ArrayList<>();
    sort(division.opening(), flow, outermost, afterLiveCode);
    List<Token> underLiveHeader = new ArrayList<>(outermost);
    for (Procedure procedure : division.all()) {
      int above = outermost.size();
      sort(procedure.sentences(), flow, outermost, afterLiveCode);
      if (flow.isLive(procedure)) {
        underLiveHeader.addAll(outermost.subList(above, outermost.size()));
      }
    }
    // Prefer the one that forces the least other dead code, such as a header or an enclosing IF, to
    // stay with it.
    return exits.stream()
        .map(exit -> exit.span().first())
        .max(
            Comparator.<Token, Boolean>comparing(afterLiveCode::contains)
                .thenComparing(underLiveHeader::contains)
                .thenComparing(outermost::contains)
                .thenComparingInt(Token::index));
  }

  private static void sort(
      List<Sentence> sentences, Flow flow, List<Token> outermost, List<Token> afterLiveCode) {
    List<Statement> statements = Sentence.statementsOf(sentences);
    for (int at = 0; at < statements.size(); at++) {
      if (isExit(statements.get(at))) {
        outermost.add(statements.get(at).span().first());
        if (at > 0 && flow.isLive(statements.get(at - 1))) {
          afterLiveCode.add(statements.get(at).span().first());
        }
      }
    }
  }

  private static boolean isExit(Statement statement) {
    return Idle.is(statement, Statement.Control.Kind.GOBACK)
        || Idle.is(statement, Statement.Control.Kind.STOP_RUN)
        || Idle.is(statement, Statement.Control.Kind.EXIT_PROGRAM);
  }
}
