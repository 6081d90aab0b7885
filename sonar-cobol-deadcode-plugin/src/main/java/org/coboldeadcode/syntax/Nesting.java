package org.coboldeadcode.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.coboldeadcode.ast.Branch;
import org.coboldeadcode.ast.Branch.Kind;
import org.coboldeadcode.ast.Gap;
import org.coboldeadcode.ast.Span;
import org.coboldeadcode.ast.Statement;
import org.coboldeadcode.preprocess.Limits;
import org.coboldeadcode.preprocess.RefusedException;
import org.coboldeadcode.preprocess.Token;
import org.jspecify.annotations.Nullable;

/**
 * Nests the flat elements of one sentence. An ELSE, a WHEN, a phrase or a terminator pairs with the
 * nearest open statement that can take it, and closes all that were opened since.
 */
final class Nesting {
  private final List<Statement> sentence = new ArrayList<>(2);
  private final List<OpenStatement> open = new ArrayList<>(4);
  private final List<Gap> gaps;
  private boolean atPeriod;

  Nesting(List<Gap> gaps) {
    this.gaps = gaps;
  }

  void add(Statement statement) {
    closeLeaf(statement.span().first());
    destination().add(statement);
  }

  void add(OpenStatement statement) {
    closeLeaf(statement.first());
    open.add(statement);
    if (open.size() > Limits.STATEMENT_NESTING) {
      throw new RefusedException(
          statement.first(),
          "Statements are nested more than " + Limits.STATEMENT_NESTING + " deep.");
    }
  }

  /** Outside the head of a branch, THEN is OS/VS's separator between statements. */
  void then(Token then) {
    if (!open.isEmpty()
        && innermost().hasBranches()
        && innermost().branch().statements().isEmpty()) {
      innermost().extendHead(then);
    }
  }

  void otherwise(Token token) {
    reach(token, statement -> statement.verb().equals("IF") && !statement.has(Kind.ELSE))
        .open(Kind.ELSE, Span.of(token));
  }

  void when(Branch.When when) {
    reach(when.span().first(), Nesting::takesWhen).addWhen(when);
  }

  private static boolean takesWhen(OpenStatement statement) {
    return switch (statement.verb()) {
      case "EVALUATE" -> !statement.hasBranches() || !statement.branch().isOther();
      case "SEARCH" -> true;
      case "SEARCH ALL" -> !statement.has(Kind.WHEN);
      default -> false;
    };
  }

  void phrase(Kind kind, Span head) {
    Predicate<OpenStatement> takes =
        statement ->
            Phrases.takes(statement.first().text(), kind)
                && !statement.has(kind)
                && !statement.has(Kind.WHEN);
    int nearest = find(takes, open.size() - 1);
    int outer = nearest >= 0 && isContested(open.get(nearest)) ? find(takes, nearest - 1) : -1;
    if (outer >= 0 && outer == nearest - 1) {
      closeInnermost(null);
    } else if (outer >= 0) {
      gaps.add(
          new Gap(
              head,
              true,
              "compilers differ on which statement the phrase on line "
                  + head.first().line()
                  + " belongs to"));
    }
    reach(head.first(), takes).open(kind, head);
  }

  /**
   * Only some compilers let these take a phrase. The tree gives it to the statement around them,
   * and the flow graph allows for both readings.
   */
  private static boolean isContested(OpenStatement statement) {
    return !statement.hasBranches()
        && (statement.verb().equals("DISPLAY") || statement.verb().equals("ACCEPT"));
  }

  void terminator(Token token) {
    String verb = token.text().substring("END-".length());
    reach(
        token,
        statement ->
            statement.verb().equals(verb)
                || (verb.equals("SEARCH") && statement.verb().equals("SEARCH ALL")));
    closeInnermost(token);
  }

  boolean isInInlinePerform() {
    return open.stream().anyMatch(statement -> statement.verb().equals("PERFORM"));
  }

  List<Statement> end() {
    atPeriod = true;
    while (!open.isEmpty()) {
      closeInnermost(null);
    }
    return List.copyOf(sentence);
  }

  private OpenStatement reach(Token token, Predicate<OpenStatement> takes) {
    int index = find(takes, open.size() - 1);
    if (index < 0) {
      throw new SyntaxException(
          token,
          "Syntax error: no open statement takes this "
              + token.text()
              + ". Is there a period too many above it?");
    }
    while (open.size() > index + 1) {
      closeInnermost(null);
    }
    return innermost();
  }

  private int find(Predicate<OpenStatement> takes, int from) {
    int index = from;
    while (index >= 0 && !takes.test(open.get(index))) {
      index--;
    }
    return index;
  }

  /** The next statement ends one that has no branch to hold it. */
  private void closeLeaf(Token next) {
    if (!open.isEmpty() && !innermost().hasBranches()) {
      if (takesWhen(innermost())) {
        throw new SyntaxException(
            next, "Syntax error: expected WHEN, but found " + next.text() + ".");
      }
      closeInnermost(null);
    }
  }

  private void closeInnermost(@Nullable Token terminator) {
    OpenStatement statement = open.remove(open.size() - 1);
    // Micro Focus lets the period end an inline PERFORM.
    boolean ended =
        terminator != null
            || (atPeriod && statement.hasBranches() && !statement.branch().statements().isEmpty());
    if (!ended && statement.verb().equals("PERFORM")) {
      throw new SyntaxException(
          statement.first(), "Syntax error: this inline PERFORM has no END-PERFORM.");
    }
    destination().add(statement.close(terminator));
  }

  private List<Statement> destination() {
    return open.isEmpty() ? sentence : innermost().branch().statements();
  }

  private OpenStatement innermost() {
    return open.get(open.size() - 1);
  }
}
