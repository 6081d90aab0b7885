package org.coboldeadcode.checks;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.coboldeadcode.ast.Cause;
import org.coboldeadcode.ast.Procedure;
import org.coboldeadcode.ast.ProcedureName;
import org.coboldeadcode.ast.Sentence;
import org.coboldeadcode.ast.Span;
import org.coboldeadcode.ast.Statement;
import org.coboldeadcode.findings.Family;
import org.coboldeadcode.flow.Flow;
import org.coboldeadcode.flow.Idle;
import org.coboldeadcode.flow.Routine;
import org.coboldeadcode.preprocess.Inclusion;
import org.coboldeadcode.preprocess.Token;
import org.coboldeadcode.preprocess.WordComparison;
import org.jspecify.annotations.Nullable;

/** Reports performed paragraphs that are equal to an earlier one but for comments and layout. */
final class DuplicateParagraphCheck extends LiveCodeCheck {
  DuplicateParagraphCheck() {
    super(Family.REDUNDANT, true);
  }

  @Override
  void check(LiveCodeFacts code, CheckContext context) {
    if (code.altersSegments()) {
      return;
    }
    // The first routine with each wording is kept for each file, since only routines of one file
    // are compared.
    Map<@Nullable Inclusion, Map<List<String>, Routine>> firsts = new HashMap<>();
    Map<Long, Integer> outlines = new HashMap<>();
    code.routines().forEach(routine -> outlines.merge(outlineOf(routine), 1, Integer::sum));
    for (Routine routine : code.routines()) {
      if (outlines.getOrDefault(outlineOf(routine), 0) > 1
          && code.isOnlyPerformed(routine)
          && !routine.statements().stream().allMatch(Idle::doesNothing)
          && routine.statements().stream().allMatch(LiveCodeFacts::isPortable)) {
        Routine first =
            firsts
                .computeIfAbsent(
                    routine.range().first().name().inclusion(), home -> new HashMap<>())
                .putIfAbsent(wordingOf(routine, context), routine);
        if (first != null) {
          context.report(issueFor(routine, first, context));
        }
      }
    }
  }

  /**
   * Returns a cheap hash that equal routines share. Most routines have a hash of their own, and so
   * need not be compared word by word.
   */
  private static long outlineOf(Routine routine) {
    long hash = 0;
    for (Statement statement : routine.statements()) {
      Span span = statement.span();
      hash =
          (hash * 31 + span.first().identity().hashCode()) * 31
              + span.last().index()
              - span.first().index();
    }
    return hash;
  }

  /**
   * Returns what the routine says. The same words can mean different things in two places, so this
   * includes what its names resolve to and which WHENEVERs are in force.
   */
  private static List<String> wordingOf(Routine routine, CheckContext context) {
    LiveCodeFacts code = context.facts().liveCode();
    Map<Token, String> meanings = new HashMap<>();
    List<String> words = new ArrayList<>();
    for (Procedure part : routine.parts()) {
      meanings.put(part.name(), part.noun());
      Sentence.forEachStatement(
          part.sentences(),
          statement -> {
            for (ProcedureName name : statement.procedureNames()) {
              meanings.put(name.name(), "");
              words.add(meaningOf(name, name.name(), routine, context.flow()));
            }
            for (Statement.Sql setting : context.flow().wheneverAt(statement)) {
              words.addAll(code.wordsOf(setting.span()));
              setting
                  .procedureNames()
                  .forEach(
                      label ->
                          words.add(
                              meaningOf(label, statement.span().first(), routine, context.flow())));
            }
            if (Idle.is(statement, Statement.Control.Kind.EXIT_SECTION)
                && routine.range().first() instanceof Procedure.Paragraph) {
              words.add(routine.name() + "@" + routine.range().start());
            }
          });
    }
    words.addAll(
        WordComparison.keyOf(
            context.facts().unit().tokens(routine.span()),
            token -> meanings.getOrDefault(token, token.identity())));
    return words;
  }

  private static String meaningOf(ProcedureName name, Token place, Routine routine, Flow flow) {
    StringBuilder meaning = new StringBuilder();
    for (Procedure target : flow.procedures().resolve(name, place)) {
      int point = flow.pointOf(target);
      boolean own = routine.span().contains(target.span());
      meaning.append(own ? "+" + (point - routine.range().start()) : "@" + point);
    }
    return meaning.toString();
  }

  private static Issue issueFor(Routine copy, Routine first, CheckContext context) {
    RedirectionFix fix = new RedirectionFix(context.facts());
    List<Cause> causes = new ArrayList<>();
    causes.add(new Cause(first.span(), "This does the same."));
    for (Statement.Perform perform : copy.performs()) {
      fix.point(perform, first.range());
      causes.add(new Cause(perform.span(), "This can name " + first.range().name() + "."));
    }
    fix.add(new Fix.Remove(copy.procedures()));
    for (int i = 0; i < copy.procedures().size(); i++) {
      fix.add(new Fix.MoveComments(copy.procedures().get(i), first.procedures().get(i)));
    }
    String what = copy.range().first().noun() + " " + copy.name();
    return fix.offer(
        Issue.on(copy.span(), copy.name(), "Remove " + what + ", a copy of " + first.name() + ".")
            .hint(
                "The two differ only in comments and layout. Perform "
                    + first.name()
                    + " in its place, or correct the one that was meant to differ.")
            .causes(causes));
  }
}
