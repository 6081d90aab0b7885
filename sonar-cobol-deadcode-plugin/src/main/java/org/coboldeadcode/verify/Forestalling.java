package org.coboldeadcode.verify;

import java.util.List;
import java.util.stream.IntStream;
import org.coboldeadcode.ast.Branch;
import org.coboldeadcode.ast.CompilationUnit;
import org.coboldeadcode.ast.Expression;
import org.coboldeadcode.ast.Node;
import org.coboldeadcode.ast.Operator;
import org.coboldeadcode.ast.Reference;
import org.coboldeadcode.ast.Statement;
import org.coboldeadcode.preprocess.Token;
import org.coboldeadcode.symbols.DataItem;
import org.coboldeadcode.symbols.Scope;

/**
 * Whether an earlier WHEN matches whenever a later one would, whatever values the subjects have.
 */
final class Forestalling {
  private Forestalling() {}

  static boolean isForestalled(Branch.When later, Statement.Evaluate evaluate, Claims claims) {
    List<Branch.When> earlier =
        evaluate.branches().stream()
            .flatMap(branch -> branch.whens().stream())
            .takeWhile(when -> when.span().first() != later.span().first())
            .toList();
    Scope scope = claims.scope();
    return !later.objects().isEmpty()
        && earlier.stream().anyMatch(when -> covers(when, later, evaluate.subjects(), claims))
        && !Purity.callsImpureFunction(evaluate, scope)
        && later.objects().stream().noneMatch(Purity::callsFunction);
  }

  private static boolean covers(
      Branch.When earlier, Branch.When later, List<Expression> subjects, Claims claims) {
    int count = subjects.size();
    return !earlier.span().first().isConditional()
        && (areSame(earlier, later, claims)
            || (earlier.objects().size() == count
                && later.objects().size() == count
                && IntStream.range(0, count)
                    .allMatch(
                        i ->
                            covers(
                                earlier.objects().get(i),
                                later.objects().get(i),
                                subjects.get(i),
                                claims))));
  }

  private static boolean covers(
      Expression earlier, Expression later, Expression subject, Claims claims) {
    if (earlier.span().first().isConditional()) {
      return false;
    }
    if (!(earlier instanceof Expression.Range range)) {
      return Evaluation.isWord(earlier, "ANY") || areSame(earlier, later, claims);
    }
    // Only numbers have the same order in every code page.
    DataItem item =
        subject instanceof Reference name && name.modifier().isEmpty()
            ? claims.scope().item(name)
            : null;
    List<Expression> ends = later instanceof Expression.Range ? later.children() : List.of(later);
    return item != null
        && Datum.isNumber(item)
        && ends.stream()
            .allMatch(
                end -> isAtMost(range.from(), end, claims) && isAtMost(end, range.to(), claims));
  }

  private static boolean isAtMost(Expression low, Expression high, Claims claims) {
    Datum one = claims.constant(low);
    Datum other = claims.constant(high);
    return one != null
        && other != null
        && one.number() != null
        && other.number() != null
        && one.is(Operator.LESS_OR_EQUAL, other) == Truth.YES;
  }

  private static boolean areSame(Node one, Node other, Claims claims) {
    CompilationUnit unit = claims.scope().symbols().unit();
    List<Token> these = unit.tokens(one.span());
    List<Token> those = unit.tokens(other.span());
    return these.size() == those.size()
        && IntStream.range(0, these.size())
            .allMatch(
                i ->
                    these.get(i).variant() == those.get(i).variant()
                        && these.get(i).identity().equals(those.get(i).identity()));
  }
}
