package org.coboldeadcode.checks;

import java.util.List;
import org.coboldeadcode.ast.Cause;
import org.coboldeadcode.ast.Procedure;
import org.coboldeadcode.ast.Sentence;
import org.coboldeadcode.ast.Statement;
import org.coboldeadcode.findings.Family;
import org.coboldeadcode.flow.Idle;

/** Reports jumps to where control would go anyway, whichever PERFORMs are active. */
final class RedundantGoToCheck extends LiveCodeCheck {
  RedundantGoToCheck() {
    super(Family.REDUNDANT, false);
  }

  @Override
  public void visitSentences(List<Sentence> sentences, CheckContext context) {
    Idle.forEachLast(
        Sentence.statementsOf(sentences),
        last -> {
          if (last instanceof Statement.GoTo goTo
              && goTo.dependingOn() == null
              && goTo.targets().size() == 1
              && context.flow().isLive(goTo)) {
            check(goTo, context);
          }
        });
  }

  private static void check(Statement.GoTo goTo, CheckContext context) {
    LiveCodeFacts code = context.facts().liveCode();
    Procedure here = context.flow().procedures().at(goTo.span().first());
    List<Procedure> targets = context.flow().procedures().resolve(goTo.targets().get(0));
    if (targets.size() != 1
        || !code.boundaries().runsOn(here, targets.get(0))
        || isExitParagraph(targets.get(0))
        || code.isAbendRoutine(targets.get(0))
        || (here != null && code.isAltered(here))
        || !code.canGo(goTo)) {
      return;
    }
    Procedure target = targets.get(0);
    context.report(
        Issue.on(goTo.span(), code.placeOf(goTo.span()), "Remove this GO TO " + target.name() + ".")
            .hint(
                "Control runs on to "
                    + target.name()
                    + " without it, and no PERFORM can return on the way.")
            .causes(List.of(new Cause(target.header(), "Control arrives here anyway.")))
            .fix(Fix.remove(goTo)));
  }

  /** Many shops require every way out of a routine to be a GO TO to its EXIT paragraph. */
  private static boolean isExitParagraph(Procedure target) {
    List<Statement> statements = Sentence.statementsOf(target.sentences());
    return statements.size() == 1
        && (Idle.doesNothing(statements.get(0)) || statements.get(0).verb().equals("EXIT"));
  }
}
