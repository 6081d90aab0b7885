package org.coboldeadcode.checks;

import java.util.List;
import org.coboldeadcode.ast.Cause;
import org.coboldeadcode.ast.Loop;
import org.coboldeadcode.ast.Procedure;
import org.coboldeadcode.ast.Sentence;
import org.coboldeadcode.ast.Span;
import org.coboldeadcode.ast.Statement;
import org.coboldeadcode.findings.Family;
import org.coboldeadcode.flow.Flow;
import org.coboldeadcode.flow.Idle;
import org.coboldeadcode.flow.PerformRange;
import org.coboldeadcode.flow.Procedures;
import org.coboldeadcode.flow.Routine;
import org.jspecify.annotations.Nullable;

/** Reports paragraphs that only perform, or jump to, another procedure. */
final class ForwardingParagraphCheck extends LiveCodeCheck {
  ForwardingParagraphCheck() {
    super(Family.REDUNDANT, false);
  }

  @Override
  void check(LiveCodeFacts code, CheckContext context) {
    if (code.altersSegments()) {
      return;
    }
    for (Routine routine : code.routines()) {
      if (routine.range().first() instanceof Procedure.Paragraph
          && onlyStatement(routine.statements()) instanceof Statement.Perform perform
          && perform.loop().kind() == Loop.Kind.ONCE
          && code.isOnlyPerformed(routine)) {
        checkPerform(routine, perform, context);
      }
    }
    super.check(code, context);
  }

  @Override
  public void visit(Procedure.Paragraph paragraph, CheckContext context) {
    LiveCodeFacts code = context.facts().liveCode();
    if (!code.boundaries().isFallenInto(paragraph)
        && onlyStatement(Sentence.statementsOf(paragraph.sentences()))
            instanceof Statement.GoTo goTo
        && goTo.dependingOn() == null
        && goTo.targets().size() == 1
        && context.flow().isLive(goTo)
        && code.isPlainText(paragraph.span())) {
      checkJump(paragraph, goTo, context);
    }
  }

  /** A paragraph that gives an abend routine a telling name is left alone. */
  private static void checkPerform(
      Routine routine, Statement.Perform perform, CheckContext context) {
    Flow flow = context.flow();
    PerformRange target = flow.rangeAt(flow.pointOf(perform) + 1).orElse(null);
    if (target == null || !flow.isLive(perform) || !flow.returns(target) || isEmpty(target, flow)) {
      return;
    }
    RedirectionFix fix = new RedirectionFix(context.facts());
    routine.performs().forEach(caller -> fix.point(caller, target));
    fix.add(new Fix.Remove(routine.procedures()));
    context.report(
        fix.offer(issueFor(routine.span(), "performs", target.name(), routine.performs())));
  }

  /**
   * Whether the range does nothing. It is then better to remove the PERFORM than to point other
   * statements at the range.
   */
  private static boolean isEmpty(PerformRange range, Flow flow) {
    for (int point = range.start(); point < range.end(); point++) {
      Statement statement = flow.statementAt(point);
      if (statement != null && !Idle.doesNothing(statement)) {
        return false;
      }
    }
    return true;
  }

  private static void checkJump(Procedure paragraph, Statement.GoTo goTo, CheckContext context) {
    Procedures procedures = context.flow().procedures();
    List<Procedure> targets = procedures.resolve(goTo.targets().get(0));
    List<Procedures.Mention> mentions = procedures.mentionsOf(paragraph);
    if (targets.size() != 1
        || targets.get(0).name() == paragraph.name()
        || context.facts().liveCode().isAbendRoutine(targets.get(0))
        || !mentions.stream().allMatch(mention -> isOwnJump(mention, paragraph, context))) {
      return;
    }
    RedirectionFix fix = new RedirectionFix(context.facts());
    mentions.forEach(mention -> fix.point(mention.name(), targets.get(0)));
    fix.add(Fix.remove(paragraph));
    List<Statement> callers = mentions.stream().map(Procedures.Mention::statement).toList();
    context.report(
        fix.offer(issueFor(paragraph.span(), "jumps to", targets.get(0).name().text(), callers)));
  }

  /**
   * Whether the jump stands in the text of the program itself. A copybook that names a paragraph
   * expects each program to supply its own, so that paragraph must stay.
   */
  private static boolean isOwnJump(
      Procedures.Mention mention, Procedure paragraph, CheckContext context) {
    Procedures procedures = context.flow().procedures();
    Procedure home = procedures.at(mention.name().name());
    return mention.statement() instanceof Statement.GoTo
        && mention.name().name().inclusion() == paragraph.name().inclusion()
        && procedures.resolve(mention.name()).size() == 1
        && (home == null || !context.facts().liveCode().isAltered(home));
  }

  private static @Nullable Statement onlyStatement(List<Statement> statements) {
    Statement only = null;
    for (Statement statement : statements) {
      if (!Idle.doesNothing(statement)) {
        if (only != null) {
          return null;
        }
        only = statement;
      }
    }
    return only;
  }

  private static Issue issueFor(
      Span span, String verb, String target, List<? extends Statement> callers) {
    String name = span.first().text();
    return Issue.on(
            span, name, "Remove paragraph " + name + ", which only " + verb + " " + target + ".")
        .hint("Name " + target + " in its place.")
        .causes(
            callers.stream()
                .map(caller -> new Cause(caller.span(), "This can name " + target + "."))
                .toList());
  }
}
