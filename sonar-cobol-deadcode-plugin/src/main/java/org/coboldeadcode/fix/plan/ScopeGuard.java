package org.coboldeadcode.fix.plan;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.coboldeadcode.ast.Branch;
import org.coboldeadcode.ast.PhraseRules;
import org.coboldeadcode.ast.Span;
import org.coboldeadcode.ast.Statement;
import org.coboldeadcode.flow.Outcomes;
import org.coboldeadcode.preprocess.Token;

/**
 * Keeps each phrase, ELSE, WHEN and scope terminator with its own statement when the text above it
 * goes. Without the MOVE, the inner ADD would take the second phrase:
 *
 * <pre>ADD A TO B ON SIZE ERROR ADD 1 TO C MOVE 1 TO D NOT ON SIZE ERROR ...</pre>
 *
 * A CONTINUE then takes the place of what goes. Where that would not help, the text stays.
 */
final class ScopeGuard {
  private static final String REASON =
      "Without it, the statement above would take what follows for its own.";

  private final List<Token> tokens;
  private final TokenEdits edits;
  private final KeptTokens kept;

  /** The statements that the remaining text so far leaves without an end, innermost first. */
  private final List<Statement> unended = new ArrayList<>();

  /** The statements that could run on into the next WHEN before the edit too. */
  private final Set<Token> ranOn = new HashSet<>();

  ScopeGuard(List<Token> tokens, TokenEdits edits, KeptTokens kept) {
    this.tokens = tokens;
    this.edits = edits;
    this.kept = kept;
  }

  /** Looks over the statements of one sentence, once they are pruned. */
  void guard(List<Statement> sentence) {
    unended.clear();
    sentence.forEach(this::follow);
  }

  private void follow(Statement statement) {
    Token verb = statement.span().first();
    boolean stays = stays(verb);
    if (stays || edits.texts.containsKey(verb.index())) {
      meet(verb, above -> stays && verb.is("PERFORM") && isBareExit(above));
    }
    for (Branch branch : statement.branches()) {
      Token head = firstLeftOf(branch.head());
      if (head != verb && stays(head)) {
        meet(head, above -> takes(above, branch, statement));
      }
      branch.statements().forEach(this::follow);
      if (stays) {
        Outcomes.runningOn(statement, branch).forEach(last -> ranOn.add(last.span().first()));
      }
      if (stays && statement instanceof Statement.Search) {
        guardEnd(branch);
      }
    }
    Token terminator = statement.terminator();
    if (terminator != null && stays(terminator)) {
      meet(terminator, above -> isEndedBy(above, terminator.text()));
    } else if (terminator != null && edits.texts.containsKey(terminator.index())) {
      edits.texts.computeIfPresent(terminator.index(), (index, written) -> withInnerEnd(written));
      unended.clear();
    } else if (stays) {
      unended.add(statement);
    }
  }

  /** A SEARCH may go on from any of its branches, the last too. */
  private void guardEnd(Branch branch) {
    Token last = branch.span().last();
    int gap = edits.removed.previousClearBit(last.index()) + 1;
    if (gap <= last.index() && !unended.isEmpty() && runsOn(unended.get(0))) {
      separate(unended.get(0), new Span(tokens.get(gap), last));
    }
  }

  /** The next remaining word ends all that is unended, and none of that may take it. */
  private void meet(Token next, Predicate<Statement> takesIt) {
    int gap = edits.removed.previousClearBit(next.index() - 1) + 1;
    for (Statement above : unended) {
      if (gap < next.index() && takesIt.test(above)) {
        separate(above, new Span(tokens.get(gap), tokens.get(next.index() - 1)));
      }
    }
    unended.clear();
  }

  private void separate(Statement above, Span gap) {
    Token first = gap.first();
    boolean alreadySo = first == gap.last() && first.is("CONTINUE");
    if (above.branches().isEmpty() && !alreadySo && !first.isConditional()) {
      edits.texts.put(first.index(), "CONTINUE");
    } else {
      kept.keep(gap, REASON);
    }
  }

  /** The terminators that a fold writes are for statements with branches, not one inside them. */
  private String withInnerEnd(String terminators) {
    String first = terminators.split(" ", -1)[0];
    boolean taken =
        !unended.isEmpty()
            && unended.get(0).branches().isEmpty()
            && isEndedBy(unended.get(0), first);
    return taken ? first + " " + terminators : terminators;
  }

  private boolean takes(Statement above, Branch next, Statement owner) {
    List<Branch> left =
        above.branches().stream().filter(branch -> stays(firstLeftOf(branch.head()))).toList();
    return switch (next.kind()) {
      case ELSE -> above instanceof Statement.If && left.size() == 1;
      case WHEN -> takesWhen(above, left) || (owner instanceof Statement.Evaluate && runsOn(above));
      default ->
          left.isEmpty()
              ? PhraseRules.isKnownFor(above.verb(), next.kind())
              : PhraseRules.takes(
                  above.verb(), left.stream().map(Branch::kind).toList(), next.kind());
    };
  }

  private boolean takesWhen(Statement above, List<Branch> left) {
    if (above instanceof Statement.Evaluate) {
      return left.stream().noneMatch(Branch::isOther);
    }
    if (above instanceof Statement.Search) {
      return !tokens.get(above.span().first().index() + 1).is("ALL");
    }
    // XML GENERATE and JSON GENERATE have SUPPRESS ... WHEN ZERO.
    return above.branches().isEmpty()
        && (above.verb().equals("XML") || above.verb().equals("JSON"));
  }

  /** Whether the statement would come to end its branch, and so run on. */
  private boolean runsOn(Statement above) {
    return unended.size() == 1
        && Outcomes.lacksJump(above)
        && !ranOn.contains(above.span().first());
  }

  private static boolean isEndedBy(Statement statement, String terminator) {
    return !(statement instanceof Statement.Perform)
        && terminator.equals("END-" + statement.verb());
  }

  private static boolean isBareExit(Statement statement) {
    return statement instanceof Statement.Control control
        && control.kind() == Statement.Control.Kind.EXIT;
  }

  /** Of stacked WHENs, the first may go alone. */
  private Token firstLeftOf(Span head) {
    int index = edits.removed.nextClearBit(head.first().index());
    return index <= head.last().index() ? tokens.get(index) : head.first();
  }

  private boolean stays(Token token) {
    return !edits.removed.get(token.index());
  }
}
