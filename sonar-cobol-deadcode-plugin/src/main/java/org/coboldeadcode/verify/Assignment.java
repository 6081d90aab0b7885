package org.coboldeadcode.verify;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.coboldeadcode.ast.Clause;
import org.coboldeadcode.ast.Expression;
import org.coboldeadcode.ast.Operand;
import org.coboldeadcode.ast.Reference;
import org.coboldeadcode.ast.Span;
import org.coboldeadcode.ast.Statement;
import org.coboldeadcode.preprocess.Token;
import org.coboldeadcode.symbols.DataItem;
import org.coboldeadcode.symbols.Scope;
import org.coboldeadcode.symbols.Use;
import org.jspecify.annotations.Nullable;

/** What a VALUE clause or a statement leaves in an elementary item. Null stands for anything. */
final class Assignment {
  private Assignment() {}

  /** What the item holds before any statement has run. */
  static @Nullable Set<Datum> initial(DataItem item, Claims claims) {
    List<DataItem> valued = new ArrayList<>();
    for (DataItem record : item.storage().records()) {
      record.forEach(
          other -> {
            if (other.kind() == DataItem.Kind.DATA
                && other.has(Clause.Kind.VALUE)
                && other.overlaps(item)) {
              valued.add(other);
            }
          });
    }
    if (valued.size() != 1 || valued.get(0).values().size() != 1) {
      return null;
    }
    // Some compilers obey a VALUE in a redefinition, and others ignore it.
    for (DataItem outer = item; outer != null; outer = outer.parent()) {
      if (outer.redefined() != null) {
        return null;
      }
    }
    return moved(claims.constant(valued.get(0).values().get(0)), valued.get(0), item);
  }

  /** What the item holds after a use that may change it. */
  static @Nullable Set<Datum> after(
      Statement statement, Use use, DataItem item, Claims claims, Evaluation before) {
    if (!(statement instanceof Statement.Action action)
        || !(use.symbol() instanceof DataItem named)
        || !use.isWhole()
        || claims.scope().symbols().isConditional(action.span())) {
      return null;
    }
    if (isInitialize(action)) {
      return clears(action, named, item)
          ? moved(Datum.isText(item) ? Datum.SPACE : Datum.ZERO, item, item)
          : null;
    }
    if (action.verb().equals("SET") && named.kind() == DataItem.Kind.CONDITION) {
      return named.holder() == item ? moved(setBy(action, named, claims), item, item) : null;
    }
    if (!action.verb().equals("MOVE") || use.access() != Operand.Access.WRITE) {
      return null;
    }
    Expression source = action.operands().get(0).expression();
    Datum constant = claims.constant(source);
    return constant != null || named != item
        ? moved(constant, named, item)
        : copied(action, source, item, claims.scope(), before);
  }

  static boolean isInitialize(Statement statement) {
    return statement.verb().equals("INITIALIZE") || statement.verb().equals("INITIALISE");
  }

  /** A plain INITIALIZE skips FILLER and redefinitions below the item that it names. */
  static boolean clears(Statement initialize, DataItem named, DataItem field) {
    for (DataItem outer = field; outer != named; outer = outer.parent()) {
      if (outer == null || outer.isFiller() || outer.redefined() != null) {
        return false;
      }
    }
    int operandWords =
        initialize.operands().stream().mapToInt(each -> length(each.expression().span())).sum();
    return operandWords + 1 == length(initialize.span()) && !named.hasVariableLength();
  }

  private static int length(Span span) {
    return span.last().index() - span.first().index() + 1;
  }

  /** A figurative constant fills every byte of a group. What else a group gets is not followed. */
  private static @Nullable Set<Datum> moved(@Nullable Datum value, DataItem target, DataItem item) {
    if (value == null) {
      return null;
    }
    boolean filled =
        value.fills() && Datum.isText(item) && item.isWithin(target) && !target.hasVariableLength();
    Datum stored = target == item || filled ? value.movedTo(item) : null;
    return stored == null ? null : Set.of(stored);
  }

  /** What a MOVE leaves when it overwrites its own source is up to the compiler. */
  private static @Nullable Set<Datum> copied(
      Statement move, Expression operand, DataItem item, Scope scope, Evaluation before) {
    DataItem source = operand instanceof Reference name ? scope.item(name) : null;
    if (source == null
        || Datum.isText(source) != Datum.isText(item)
        || scope.uses(move).stream()
            .anyMatch(use -> use.mayChange() && Exposure.touches(use, source))) {
      return null;
    }
    Set<Datum> values = before.valuesOf(operand);
    if (values == null) {
      return null;
    }
    Set<Datum> stored = new HashSet<>();
    for (Datum value : values) {
      Datum moved = value.movedTo(item);
      if (moved == null) {
        return null;
      }
      stored.add(moved);
    }
    return stored;
  }

  /** SET a TO TRUE stores the first value of a. Some dialects allow several TO phrases. */
  private static @Nullable Datum setBy(Statement set, DataItem condition, Claims claims) {
    Token truth = set.span().last();
    long phrases =
        set.operands().stream().filter(each -> !(each.expression() instanceof Reference)).count();
    Clause clause =
        condition.entry().clause(truth.is("TRUE") ? Clause.Kind.VALUE : Clause.Kind.FALSE_VALUE);
    if (phrases != 1
        || !(truth.is("TRUE") || truth.is("FALSE"))
        || clause == null
        || clause.operands().isEmpty()) {
      return null;
    }
    Expression first = clause.operands().get(0);
    return claims.constant(first instanceof Expression.Range range ? range.from() : first);
  }
}
