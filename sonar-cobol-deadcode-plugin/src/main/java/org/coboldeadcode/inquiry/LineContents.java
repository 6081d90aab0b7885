package org.coboldeadcode.inquiry;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.coboldeadcode.analysis.UnitAnalysis;
import org.coboldeadcode.ast.Branch;
import org.coboldeadcode.ast.Entry;
import org.coboldeadcode.ast.Node;
import org.coboldeadcode.ast.Procedure;
import org.coboldeadcode.ast.Program;
import org.coboldeadcode.ast.Span;
import org.coboldeadcode.ast.Statement;
import org.coboldeadcode.findings.Family;
import org.coboldeadcode.model.ProgramModel;
import org.coboldeadcode.preprocess.Inclusion;
import org.coboldeadcode.preprocess.Token;
import org.jspecify.annotations.Nullable;

/** The statements, headers and entries that stand on one stored line, in every expansion of it. */
record LineContents(List<Piece> pieces) {
  /** A node, with the program that it belongs to. */
  record Piece(Node node, ProgramModel model, boolean isInUse) {}

  static LineContents of(UnitAnalysis analysis, String path, int line) {
    List<Token> tokens = new ArrayList<>();
    for (Token token : analysis.unit().text().tokens()) {
      if (standsOn(token, path, line)) {
        tokens.add(token);
      }
    }
    // For a line with a COPY statement, all the code that the copybook brings is explained.
    for (Inclusion copy : analysis.unit().text().inclusions()) {
      if (!copy.isEmpty() && standsOn(copy.statement(), path, line)) {
        analysis.unit().text().tokens().subList(copy.firstIndex(), copy.lastIndex() + 1).stream()
            .filter(Token::startsLine)
            .forEach(tokens::add);
      }
    }
    List<Piece> pieces = new ArrayList<>();
    for (Token token : tokens) {
      for (ProgramModel model : analysis.models()) {
        boolean closesOthers = token.kind() == Token.Kind.PERIOD && !pieces.isEmpty();
        Node node = closesOthers ? null : innermost(model, Span.of(token));
        if (node != null) {
          pieces.add(new Piece(node, model, isInUse(node, model, analysis)));
        }
      }
    }
    return new LineContents(pieces);
  }

  /** A line of the program's own file that lies inside it, and in no program that it contains. */
  static int lineOf(Program program) {
    Token name = program.header().last().asSeenFrom(null);
    return name == null ? 1 : name.line();
  }

  boolean isInUse() {
    return pieces.stream().anyMatch(Piece::isInUse);
  }

  /**
   * The first piece, and the first whose verdict differs from it. A line may be live in one COPY of
   * its copybook and dead in another.
   */
  List<Piece> distinct() {
    return Stream.concat(
            pieces.stream().limit(1),
            pieces.stream().filter(piece -> piece.isInUse() != pieces.get(0).isInUse()).limit(1))
        .toList();
  }

  private static boolean standsOn(Token token, String path, int line) {
    return token.line() <= line && line <= token.endLine() && token.file().name().equals(path);
  }

  private static @Nullable Node innermost(ProgramModel model, Span token) {
    for (Entry entry : model.program().entries()) {
      if (entry.span().contains(token)) {
        return entry instanceof Entry.Environment ? null : entry;
      }
    }
    Node found = null;
    for (Statement statement : model.scope().statements()) {
      if (statement.span().contains(token)) {
        found = statement;
        // An ELSE or a WHEN is as live as the statements under it.
        for (Branch branch : statement.branches()) {
          boolean own = branch.head().first() != statement.span().first();
          if (own && branch.head().contains(token) && !branch.statements().isEmpty()) {
            return branch.statements().get(0);
          }
        }
      }
    }
    Procedure procedure = model.flow().procedures().at(token.first());
    return found != null ? found : procedure;
  }

  private static boolean isInUse(Node node, ProgramModel model, UnitAnalysis analysis) {
    if (node instanceof Entry) {
      return analysis.issues().stream()
          .filter(each -> each.finding().rule().family() == Family.UNUSED)
          .noneMatch(each -> covers(each.issue().span(), node.span().first()));
    }
    return !model.flow().isWhollyDead(node)
        || (node instanceof Statement statement && model.flow().mustStay(statement));
  }

  /** An issue on a COPY statement covers all that the statement brings. */
  private static boolean covers(Span issue, Token token) {
    return issue.first().index() < 0
        ? token.asSeenFrom(issue.first().inclusion()) == issue.first()
        : issue.contains(Span.of(token));
  }
}
