package org.coboldeadcode.checks;

import java.util.List;
import org.coboldeadcode.ast.Branch;
import org.coboldeadcode.ast.Cause;
import org.coboldeadcode.ast.Sentence;
import org.coboldeadcode.ast.Span;
import org.coboldeadcode.ast.Statement;
import org.coboldeadcode.ast.Statement.Control.Kind;
import org.coboldeadcode.findings.Family;
import org.coboldeadcode.flow.Idle;
import org.coboldeadcode.preprocess.Token;

/** Reports a CONTINUE or NEXT SENTENCE that changes nothing, and that no branch needs as a body. */
final class RedundantContinueCheck extends LiveCodeCheck {
  RedundantContinueCheck() {
    super(Family.REDUNDANT, false);
  }

  @Override
  void check(LiveCodeFacts code, CheckContext context) {
    if (code.continues()) {
      super.check(code, context);
    }
  }

  @Override
  public void visitSentences(List<Sentence> sentences, CheckContext context) {
    List<Statement> all = Sentence.statementsOf(sentences);
    for (Sentence sentence : sentences) {
      List<Statement> own = sentence.statements();
      for (Statement statement : own) {
        // Many shops end each paragraph with "CONTINUE." so that it has a single period. That
        // CONTINUE stays.
        if (Idle.is(statement, Kind.CONTINUE)
            && !(own.size() > 1 && statement.span().equals(all.get(all.size() - 1).span()))) {
          check(statement, all, context);
        }
        visit(statement, context);
      }
      Idle.forEachLast(own, last -> checkNextSentence(last, context));
    }
  }

  @Override
  public void visitStatements(List<Statement> statements, CheckContext context) {
    for (Statement statement : statements) {
      if (Idle.is(statement, Kind.CONTINUE)) {
        check(statement, statements, context);
      }
    }
    super.visitStatements(statements, context);
  }

  private static void checkNextSentence(Statement lastOfSentence, CheckContext context) {
    if (lastOfSentence instanceof Statement.InlinePerform) {
      return;
    }
    for (Branch branch : lastOfSentence.branches()) {
      List<Statement> statements = branch.statements();
      if (statements.size() > 1
          && Idle.is(statements.get(statements.size() - 1), Kind.NEXT_SENTENCE)) {
        check(statements.get(statements.size() - 1), statements, context);
      }
    }
  }

  private static void check(Statement idle, List<Statement> neighbours, CheckContext context) {
    LiveCodeFacts code = context.facts().liveCode();
    Statement body =
        neighbours.stream().filter(other -> fillsInFor(other, idle)).findFirst().orElse(null);
    if (body == null || !context.flow().isLive(idle) || !code.canGo(idle)) {
      return;
    }
    boolean jumps = Idle.is(idle, Kind.NEXT_SENTENCE);
    context.report(
        Issue.on(
                idle.span(),
                code.placeOf(idle.span()),
                "Remove this " + (jumps ? "NEXT SENTENCE." : "CONTINUE."))
            .hint(
                (jumps ? "The sentence ends here anyway" : "It does nothing")
                    + ", and is not needed to fill a branch or a paragraph.")
            .causes(List.of(new Cause(Span.of(body.span().first()), "This statement stays.")))
            .fix(Fix.remove(idle)));
  }

  /**
   * Whether the other statement keeps the branch from being empty, in every build, once the idle
   * one is gone. Of several statements that do nothing, the first stays.
   */
  private static boolean fillsInFor(Statement other, Statement idle) {
    Token first = other.span().first();
    boolean mayGo = Idle.is(other, Kind.CONTINUE) || Idle.is(other, Kind.NEXT_SENTENCE);
    return other.isExecutable()
        && !first.isConditional()
        && (!mayGo || first.index() < idle.span().first().index());
  }
}
