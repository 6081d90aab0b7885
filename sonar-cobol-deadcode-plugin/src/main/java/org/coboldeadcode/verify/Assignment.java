package org.coboldeadcode.verify;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.coboldeadcode.ast.Clause;
import org.coboldeadcode.ast.Expression;
import org.coboldeadcode.ast.InitializeStatement;
import org.coboldeadcode.ast.MoveStatement;
import org.coboldeadcode.ast.Operand;
import org.coboldeadcode.ast.Reference;
import org.coboldeadcode.ast.SetStatement;
import org.coboldeadcode.ast.Statement;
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
    if (!(use.symbol() instanceof DataItem named)
        || !use.isWhole()
        || claims.scope().symbols().isConditional(statement.span())) {
      return null;
    }
    if (isInitialize(statement)) {
      return clears(statement, named, item)
          ? moved(Datum.isText(item) ? Datum.SPACE : Datum.ZERO, item, item)
          : null;
    }
    SetStatement set = SetStatement.of(statement);
    if (set != null && named.kind() == DataItem.Kind.CONDITION) {
      return named.holder() == item ? moved(setBy(set, named, claims), item, item) : null;
    }
    MoveStatement move = MoveStatement.of(statement);
    if (move == null || use.access() != Operand.Access.WRITE) {
      return null;
    }
    Expression source = move.source();
    Datum constant = claims.constant(source);
    return constant != null || named != item
        ? moved(constant, named, item)
        : copied(statement, source, item, claims.scope(), before);
  }

  static boolean isInitialize(Statement statement) {
    return InitializeStatement.of(statement) != null;
  }

  /** A plain INITIALIZE skips FILLER and redefinitions below the item that it names. */
  static boolean clears(Statement statement, DataItem named, DataItem field) {
    for (DataItem outer = field; outer != named; outer = outer.parent()) {
      if (outer == null || outer.isFiller() || outer.redefined() != null) {
        return false;
      }
    }
    InitializeStatement initialize = InitializeStatement.of(statement);
    return initialize != null && initialize.isPlain() && !named.hasVariableLength();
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

  /** SET a TO TRUE stores the first value of a. */
  private static @Nullable Datum setBy(SetStatement set, DataItem condition, Claims claims) {
    Clause clause =
        switch (set.form()) {
          case TO_TRUE -> condition.entry().clause(Clause.Kind.VALUE);
          case TO_FALSE -> condition.entry().clause(Clause.Kind.FALSE_VALUE);
          default -> null;
        };
    if (clause == null || clause.operands().isEmpty()) {
      return null;
    }
    Expression first = clause.operands().get(0);
    return claims.constant(first instanceof Expression.Range range ? range.from() : first);
  }
}
