package org.coboldeadcode.values;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.coboldeadcode.ast.Branch;
import org.coboldeadcode.ast.CompilationUnit;
import org.coboldeadcode.ast.Expression;
import org.coboldeadcode.ast.Reference;
import org.coboldeadcode.ast.Span;
import org.coboldeadcode.ast.Statement;
import org.coboldeadcode.preprocess.Token;
import org.coboldeadcode.preprocess.WordComparison;
import org.coboldeadcode.symbols.DataItem;
import org.coboldeadcode.symbols.Scope;
import org.jspecify.annotations.Nullable;

/**
 * Finds the WHENs of an EVALUATE that can never be chosen, whatever values the subjects have,
 * because an earlier WHEN matches first (<em>shadows</em> them).
 *
 * <pre>
 * WHEN 1 THRU 9 ...
 * WHEN 5 ...
 * </pre>
 */
public final class Shadows {
  private final Statement.Evaluate evaluate;
  private final CompilationUnit unit;
  private final Scope scope;
  private final boolean steady;

  public Shadows(Statement.Evaluate evaluate, CompilationUnit unit, Scope scope) {
    this.evaluate = evaluate;
    this.unit = unit;
    this.scope = scope;
    steady =
        evaluate.operands().stream()
            .noneMatch(operand -> SideEffects.mayVary(operand.expression(), scope));
  }

  /** The first WHEN above that matches whenever this one would, or null. */
  public Branch.@Nullable When over(Branch.When when) {
    if (!steady || when.objects().isEmpty()) {
      return null;
    }
    for (Branch branch : evaluate.branches()) {
      for (Branch.When earlier : branch.whens()) {
        if (earlier.span().equals(when.span())) {
          return null;
        }
        if (!earlier.span().first().isConditional() && covers(earlier, when)) {
          return earlier;
        }
      }
    }
    return null;
  }

  private boolean covers(Branch.When earlier, Branch.When later) {
    int count = evaluate.subjects().size();
    boolean all = earlier.objects().size() == count && later.objects().size() == count;
    for (int i = 0; all && i < count; i++) {
      all = covers(earlier.objects().get(i), later.objects().get(i), evaluate.subjects().get(i));
    }
    return all || areSameInEveryBuild(earlier.span(), later.span());
  }

  private boolean covers(Expression earlier, Expression later, Expression subject) {
    if (earlier.span().first().isConditional()) {
      return false;
    }
    if (earlier instanceof Expression.Range range) {
      return later instanceof Expression.Range inner
          ? holds(range, inner.from(), subject) && holds(range, inner.to(), subject)
          : holds(range, later, subject);
    }
    return earlier instanceof Expression.Literal literal
        && (literal.span().first().is("ANY")
            || (later instanceof Expression.Literal
                && areSameInEveryBuild(earlier.span(), later.span())));
  }

  /**
   * Whether the THRU range holds the value. That is decided only for numbers, since the order of
   * characters depends on the code page.
   */
  private boolean holds(Expression.Range range, Expression value, Expression subject) {
    DataItem item =
        subject instanceof Reference reference && reference.children().isEmpty()
            ? scope.item(reference)
            : null;
    BigDecimal from = numberOf(range.from());
    BigDecimal to = numberOf(range.to());
    BigDecimal number = numberOf(value);
    return item != null
        && ConstantResolver.isNumber(item)
        && from != null
        && to != null
        && number != null
        && from.compareTo(number) <= 0
        && number.compareTo(to) <= 0;
  }

  private static @Nullable BigDecimal numberOf(Expression expression) {
    ConstantValue constant =
        expression instanceof Expression.Literal literal ? ConstantValue.of(literal) : null;
    return constant == null ? null : constant.number();
  }

  private boolean areSameInEveryBuild(Span one, Span other) {
    List<Token> these = unit.tokens(one);
    List<Token> those = unit.tokens(other);
    return WordComparison.areSame(these, those)
        && IntStream.range(0, these.size())
            .allMatch(i -> these.get(i).variant() == those.get(i).variant());
  }
}
